import type { Readable } from "node:stream";
import { sourceOf } from "../io/descriptor-source.js";
import { type OutputStream, openOutput } from "../io/output.js";
import { sourceOfStream } from "../io/stream-source.js";
import { interruptProcess } from "../process/interrupt.js";
import { colorSupport } from "../style/color-support.js";
import { DETACHED } from "./detached.js";
import type { Device } from "./device.js";
import { withKeypresses } from "./keypresses.js";

type Keys = Readable & { readonly fd?: number; setRawMode?(raw: boolean): unknown };
type Screen = OutputStream & { readonly columns?: number; readonly rows?: number };

/** A keyboard and a screen at the far end of two streams, as those of an SSH session are. Only async reads can wait on it. */
export function streamDevice(input: object, output: OutputStream): Device {
  const [keys, screen, opened] = [input as Keys, output as Screen, openOutput(output)];
  return {
    ...DETACHED,
    source: keys.fd === 0 ? sourceOf(0) : sourceOfStream(withKeypresses(keys)),
    colors: colorSupport(screen.isTTY === true),
    write: (text) => void opened.write(text),
    size: () => ({ columns: Math.max(2, screen.columns || 80), rows: screen.rows || 24 }),
    setRaw: (raw) => void (keys.destroyed || keys.setRawMode?.(raw)),
    interrupt: interruptProcess,
  };
}

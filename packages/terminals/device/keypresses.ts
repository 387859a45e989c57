// Tests of programs that use readline send keys as `keypress` events, often on a stream that cannot be read.
import type { Readable } from "node:stream";
import { patch } from "../process/patch.js";

type Emit = (event: string | symbol, ...values: unknown[]) => boolean;

interface Keypress {
  readonly name?: string;
  readonly sequence?: string;
  readonly ctrl?: boolean;
  readonly shift?: boolean;
}

const SEQUENCES = new Map(
  Object.entries({
    ...{ return: "\r", enter: "\r", tab: "\t", space: " ", backspace: "\x7f", delete: "\x1b[3~" },
    ...{ up: "\x1b[A", down: "\x1b[B", right: "\x1b[C", left: "\x1b[D", home: "\x1b[H", end: "\x1b[F" },
    // A bare Escape would join the next key.
    ...{ pageup: "\x1b[5~", pagedown: "\x1b[6~", escape: "\x1b[27u" },
  }),
);

function sequenceOf(text: string | null | undefined, { name = "", sequence, ctrl, shift }: Keypress): string {
  if (ctrl && /^[a-z]$/.test(name)) return String.fromCharCode(name.charCodeAt(0) - 96);
  const letter = [...name].length === 1 ? (shift ? name.toUpperCase() : name) : "";
  return SEQUENCES.get(name) ?? (text || sequence || letter);
}

const readables = new WeakMap<object, Readable>();

/** A readable stream of the input's bytes, and of its `keypress` events that nobody listens for. */
export function withKeypresses(input: Readable): Readable {
  const known = readables.get(input);
  if (known) return known;
  const isOldStyle = typeof input.read !== "function";
  const keys = isOldStyle ? new (process.getBuiltinModule("node:stream").PassThrough)() : input;
  readables.set(input, keys);
  // @inquirer/testing writes a text, and then names each of its characters in an event.
  let written = "";
  if (isOldStyle) {
    input.on("end", () => keys.push(null));
    input.on("data", (chunk) => keys.push(chunk));
  }
  const push = keys.push.bind(keys);
  patch<Readable["push"]>(keys, "push", () => (chunk, encoding) => {
    written = String(chunk ?? "");
    return push(chunk, encoding);
  });
  const press = (text: string | null | undefined, key: Keypress = {}): void => {
    const isRepeated = !text && key.name !== undefined && written.startsWith(key.name);
    written = isRepeated ? written.slice(key.name?.length) : "";
    if (!isRepeated && keys.readable) push(sequenceOf(text, key));
  };
  // A listener would make readline, if it was ever on this stream, consume the bytes between two reads.
  patch<Emit>(input, "emit", (emit) => (event, ...values) => {
    const isHeard = emit.call(input, event, ...values);
    if (event === "keypress" && !isHeard) press(...(values as Parameters<typeof press>));
    return isHeard;
  });
  return keys;
}

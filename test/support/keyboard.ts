import { onTestFinished, vi } from "vitest";
import { type ByteRequest, ByteSource, type Device } from "../../packages/terminals/index.js";

/** What terminals send that is no key, in Latin-1. */
export const REPORTS = [
  // The mouse: X10, its coordinates past 127 and past its range, UTF-8, SGR, urxvt, highlight tracking and the locator.
  "\x1b[M *%",
  "\x1b[M#y\xff",
  "\x1b[M \x9b\x00",
  "\x1b[M \xc4\x80\xc2\x9b",
  "\x1b[<0;10;5M",
  "\x1b[<35;-4;5m",
  "\x1b[32;10;5M",
  "\x1b[ty!",
  "\x1b[T!!yy##",
  "\x1b[2;4;10;5;1&w",
  // Focus, position, status, attributes, modes, size and keyboard flags.
  "\x1b[I",
  "\x1b[O",
  "\x1b[12;40R",
  "\x1b[?12;40;1R",
  "\x1b[0n",
  "\x1b[?64;1;2;6;9;15;16;17;18;21;22;28;29;32;42;44;45;46c",
  "\x1b[>41;379;0c",
  "\x1b[?2004;1$y",
  "\x1b[4;2$y",
  "\x1b[8;24;80t",
  "\x1b[?13u",
  "\x1b[?1;0;256S",
  "\x1b[201~",
  // Control strings.
  "\x1b]11;rgb:1e1e/1e1e/1e1e\x1b\\",
  "\x1b]10;rgb:ffff/ffff/ffff\x07",
  "\x1b]l\xe2\x80\x9ctitle\xe2\x80\x9d\x1b\\",
  "\x1bP>|XTerm(379)\x1b\\",
  "\x1bP1$r0;1m\x1b\\",
  "\x1b_Gi=1;OK\x1b\\",
  "\x1b^private\x1b\\",
  "\x1bXstring\x1b\\",
  // The 8-bit forms, bare and as UTF-8.
  "\x9b12;40R",
  "\x9d11;rgb:0/0/0\x9c",
  "\xc2\x901$r0m\xc2\x9c",
];

/** Makes the process claim to be this Node on Windows, until the test ends. */
export function fakeWindows(version: string) {
  const set = (platform: string, node: string) => {
    Object.defineProperty(process, "platform", { value: platform });
    Object.defineProperty(process.versions, "node", { value: node });
  };
  const [platform, node] = [process.platform, process.versions.node];
  onTestFinished(() => set(platform, node));
  set("win32", version);
}

/** Bytes in Latin-1 and silences in milliseconds, which pass at once. Then the input ends. */
class TimedKeys extends ByteSource {
  constructor(readonly steps: (string | number)[]) {
    super();
  }

  protected wait({ timeout = Infinity }: ByteRequest) {
    let left = timeout;
    while (typeof this.steps[0] === "number" && this.steps[0] < left) left -= this.steps.shift() as number;
    if (typeof this.steps[0] !== "number") return Buffer.from((this.steps.shift() as string) ?? "", "latin1");
    this.steps[0] -= left;
    return undefined;
  }

  /** Moves vitest's fake clock on, a little at a time, so that the reader's own timers end the wait. */
  protected async waitAsync({ signal }: ByteRequest) {
    while (!signal?.aborted) {
      const bytes = this.wait({ timeout: 10 });
      if (bytes) return bytes;
      vi.advanceTimersByTime(10);
    }
    return undefined;
  }
}

/** A keyboard that plays these steps. Async reads need fake timers. */
export function timedDevice(steps: (string | number)[]): Device {
  const nothing = () => {};
  const device = {
    source: new TimedKeys(steps.filter((step) => step !== "")),
    colors: "none",
    hasUnicode: true,
    editsLines: false,
    sharing: undefined,
    size: () => ({ columns: 80, rows: 24 }),
    interrupt() {
      throw new Error("Interrupted");
    },
  };
  // Every other member does nothing, or starts a watch that sees nothing.
  return new Proxy(device, { get: (own, name) => (name in own ? own[name] : () => nothing) }) as Device;
}

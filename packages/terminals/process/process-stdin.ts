import type { Bytes } from "../io/byte-source.js";
import { mayPatch, patch } from "./patch.js";

/** The libuv handle under `process.stdin`, which Node leaves undocumented. */
interface Handle {
  /** Whether the stream wants to read. Node sets it beside each call of the next two. */
  readonly reading: boolean;
  readStart(): number;
  readStop(): number;
  hasRef(): boolean;
  ref(): void;
  unref(): void;
}

/** Gives nothing once the stream has closed, with patching off, and on Bun and Deno, whose handles only look like Node's. */
export function stdinHandle(): Handle | undefined {
  if (process.versions.bun || process.versions.deno || !mayPatch()) return undefined;
  const handle = (process.stdin as { _handle?: Handle | null })._handle;
  return handle?.readStop ? handle : undefined;
}

/**
 * Cuts the stream off from starting and stopping its handle. Other libraries may pause and resume it meanwhile, and
 * the returned function puts their last request into effect.
 */
function takeHandle(handle: Handle, read: boolean): () => void {
  handle.readStop();
  if (read) handle.readStart();
  const undo = ["readStart", "readStop"].map((name) => patch(handle, name, () => () => 0));
  return () => {
    for (const restore of undo) restore();
    if (!handle.reading) handle.readStop();
    else if (!read) handle.readStart();
  };
}

/** Newer versions of Node have several raw modes, and name them. */
const modeOf = (stdin: NodeJS.ReadStream & { rawMode?: unknown }): boolean => (stdin.rawMode ?? stdin.isRaw) as boolean;

function pauseStdin(): () => void {
  const { stdin } = process;
  const { readableFlowing } = stdin;
  const mode = modeOf(stdin);
  if (readableFlowing) stdin.pause();
  return () => {
    if (mode) stdin.setRawMode(mode);
    if (readableFlowing) stdin.resume();
  };
}

/**
 * Keeps `process.stdin` from reading its terminal and from changing the mode, until the returned function is called.
 * To other libraries the stream looks the same, and what they last asked of it takes effect then.
 */
export function setStdinAside(onRawWanted: () => void): () => void {
  const { stdin } = process;
  const handle = stdinHandle();
  if (!stdin.isTTY || !handle) return pauseStdin();
  const { setRawMode } = stdin;
  const noteMode = (mode: unknown): void => {
    stdin.isRaw = Boolean(mode);
    if ("rawMode" in stdin) stdin.rawMode = typeof mode === "string" ? mode : Boolean(mode) && "raw";
  };
  const earlier = modeOf(stdin);
  if (earlier) setRawMode.call(stdin, false);
  noteMode(earlier);
  const giveHandleBack = takeHandle(handle, false);
  const restore = patch(stdin, "setRawMode", () => (mode: unknown) => {
    noteMode(mode);
    if (mode) onRawWanted();
    return stdin;
  });
  return () => {
    restore();
    giveHandleBack();
    if (stdin.isRaw) setRawMode.call(stdin, modeOf(stdin));
  };
}

/** Takes the next chunk of a piped stdin before it enters the stream, whose listeners and state are not touched. */
export async function takeBeforeStream(
  handle: Handle,
  queue: Buffer[],
  signal: AbortSignal | undefined,
): Promise<Bytes> {
  const { stdin } = process;
  const { push } = stdin;
  const hadRef = handle.hasRef();
  let wake = (): void => {};
  let fail = (_error: Error): void => {};
  const woken = new Promise<void>((resolve, reject) => {
    wake = resolve;
    fail = reject;
  });
  const restore = patch(stdin, "push", () => (chunk: Buffer | string | null) => {
    if (chunk?.length === 0) return true;
    wake();
    if (chunk === null) return push.call(stdin, null);
    queue.push(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
    return true;
  });
  const giveBack = takeHandle(handle, true);
  handle.ref();
  stdin.on("close", wake).on("error", fail);
  signal?.addEventListener("abort", wake);
  try {
    if (!signal?.aborted) await woken;
  } finally {
    signal?.removeEventListener("abort", wake);
    stdin.off("close", wake).off("error", fail);
    if (!hadRef) handle.unref();
    restore();
    giveBack();
  }
  return signal?.aborted ? undefined : (queue.shift() ?? Buffer.alloc(0));
}

import { AnsiTextTerminal, type OutputStream, SystemTextTerminal, streamDevice } from "../terminals/index.js";
import { TextIO, TextIoFactory } from "../textio/index.js";

/** Where one question or message goes, in place of stdin and stdout. */
export interface Streams {
  readonly input?: object | undefined;
  readonly output?: OutputStream | undefined;
}

const byOutput = new WeakMap<object, WeakMap<object, TextIO>>();
const STDIN = {};

const isDescriptor = (stream: object | undefined, fd: number): boolean => !stream || Reflect.get(stream, "fd") === fd;

/** The factory's `TextIO`, unless the program names streams that it does not reach. Supplied answers apply to both. */
export function textIoOn({ input, output }: Streams): TextIO {
  const shared = TextIoFactory.getTextIO();
  const { isLocal, redraws } = shared.getTextTerminal();
  const isStdin = isDescriptor(input, 0);
  const sharesScreen = isDescriptor(output, 2) && (!isLocal || (redraws && output?.isTTY));
  if (isStdin && (isDescriptor(output, 1) || sharesScreen)) return shared;

  const screen = output ?? process.stdout;
  const byInput = byOutput.get(screen) ?? new WeakMap<object, TextIO>();
  const keys = isStdin ? STDIN : (input as object);
  const textIO =
    byInput.get(keys) ??
    // The originals take a stream of the program's own for a keyboard.
    new TextIO(isStdin ? new SystemTextTerminal({ output: screen }) : new AnsiTextTerminal(streamDevice(keys, screen)));
  byOutput.set(screen, byInput.set(keys, textIO));
  if (shared.answerer) textIO.answerFrom(shared.answerer);
  return textIO;
}

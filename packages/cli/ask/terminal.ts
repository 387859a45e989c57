import { type MinimalTerminal, withoutStyleCodes } from "../../core/index.js";
import {
  AnsiTextTerminal,
  ConsoleTextTerminal,
  isTerminal,
  type OutputStream,
  openOutput,
  SystemTextTerminal,
} from "../../terminals/index.js";
import {
  chooseTerminal,
  JsonTextTerminal,
  registerBuiltIn,
  SystemProperties,
  TextIO,
  TextIoFactory,
} from "../../textio/index.js";

const READ_AHEAD = "textio.system.read.ahead";

/** Plain lines on stderr. A piped answer is not echoed, so the prompt's line is ended for what is printed next. */
class StderrTerminal extends SystemTextTerminal {
  readonly #endLine: () => void;

  constructor() {
    const stderr = openOutput(2);
    let midLine = false;
    const output: OutputStream = {
      isTTY: stderr.isTTY,
      write(text) {
        midLine = !withoutStyleCodes(text).endsWith("\n");
        stderr.write(text);
      },
    };
    super({ output });
    this.#endLine = () => {
      if (midLine && !isTerminal(0)) output.write("\n");
    };
  }

  override dispose(): void {
    this.#endLine();
  }
}

function unlessDetached(Terminal: new () => MinimalTerminal): MinimalTerminal | undefined {
  try {
    return new Terminal();
  } catch {
    // The process has no terminal, which a supplied answer does not need.
    return undefined;
  }
}

/** Makes the factory choose a terminal that leaves stdout alone. */
function leaveStdout(hasScreen: boolean, plain: () => MinimalTerminal): void {
  registerBuiltIn(["system"], plain);
  registerBuiltIn(["json"], () => new JsonTextTerminal({ output: 2 }));
  if (!hasScreen) return;
  // These find the controlling terminal even if no standard stream leads there.
  const isPlain = process.env.TERM === "dumb" || process.env.ACCESSIBLE;
  const getTextTerminal = () => unlessDetached(isPlain ? ConsoleTextTerminal : AnsiTextTerminal);
  TextIoFactory.registerProvider({ name: "keyboard", getTextTerminal });
}

/** A `TextIO` for a command that only prints: on stderr, wherever that leads. */
export function openOutputTextIO(): TextIO {
  leaveStdout(isTerminal(2), () => new StderrTerminal());
  TextIoFactory.registerProvider({ name: "stderr", getTextTerminal: () => new StderrTerminal() });
  // Not the factory's, because supplied answers and a recording are for the script's questions.
  return new TextIO(chooseTerminal());
}

/** The factory's `TextIO`, on a terminal that leaves stdout to the answer. */
export function openTextIO(stdinIsUsedUp: boolean): TextIO {
  // The next line of a pipe belongs to the script's next command.
  if (SystemProperties.get(READ_AHEAD) === undefined) SystemProperties.set(READ_AHEAD, false);
  const plain = (): MinimalTerminal => (stdinIsUsedUp && unlessDetached(ConsoleTextTerminal)) || new StderrTerminal();
  leaveStdout(stdinIsUsedUp || isTerminal(0), plain);
  // A terminal of the user's own may print there.
  if (!isTerminal(1)) process.stdout.write = process.stderr.write.bind(process.stderr);
  return TextIoFactory.getTextIO();
}

/** Whether the terminal reads stdin for want of a keyboard. */
export function readsStdin(textIO: TextIO): boolean {
  return textIO.getTextTerminal() instanceof StderrTerminal;
}

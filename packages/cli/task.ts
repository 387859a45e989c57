import { type ChildProcess, spawn } from "node:child_process";
import { constants } from "node:os";
import { isTerminal } from "../terminals/index.js";
import { openOutputTextIO } from "./ask/terminal.js";
import { type Arguments, type Command, quote, tell, UsageError } from "./command.js";
import { adoptPackageOf } from "./surroundings.js";

const SIGNALS = ["SIGINT", "SIGQUIT", "SIGTERM", "SIGHUP", "SIGUSR2"] as const;
const KEPT_STDERR = 1024 * 1024;
// A daemon that the command has started may hold its pipes open for ever.
const DRAIN_TIME = 200;
const [CANNOT_RUN, NOT_FOUND, SIGNALLED] = [126, 127, 128];

type Ending = { readonly code: number | null; readonly signal: NodeJS.Signals | null } | NodeJS.ErrnoException;

/** Passes signals on until the command has ended. */
function endOf(start: () => ChildProcess): Promise<Ending> {
  let child: ChildProcess | undefined;
  // A terminal sends its keys' signals to the command too, and many commands take a second one as an order to quit at once.
  const hasKeyboard = [0, 1, 2].some(isTerminal);
  const pass = (signal: NodeJS.Signals): unknown =>
    (hasKeyboard && (signal === "SIGINT" || signal === "SIGQUIT")) || child?.kill(signal);
  for (const signal of SIGNALS) process.on(signal, pass);
  const ended = new Promise<Ending>((resolve) => {
    child = start();
    const { stdout, stderr } = child;
    child.on("error", resolve).on("close", (code, signal) => resolve({ code, signal }));
    const stopReading = (): unknown => setImmediate(() => [stdout?.destroy(), stderr?.destroy()]);
    child.on("exit", () => setTimeout(stopReading, DRAIN_TIME).unref());
  });
  return ended
    .catch((error: NodeJS.ErrnoException) => error)
    .finally(() => {
      for (const signal of SIGNALS) process.off(signal, pass);
    });
}

async function run({ positionals }: Arguments): Promise<number> {
  const [label, command, ...args] = positionals;
  if (label === undefined) throw new UsageError("The label is missing.");
  if (!command) throw new UsageError("The command is missing. Put it after the label and --.");
  adoptPackageOf();
  const textIO = openOutputTextIO();
  const { redraws } = textIO.getTextTerminal();
  const task = textIO.say.start({ label });
  let errors = "";
  let hasDropped = false;
  const ending = await endOf(() => {
    // On a terminal, output passes through this process, so that it appears above the spinner.
    const child = spawn(command, args, { stdio: ["inherit", isTerminal(1) ? "pipe" : "inherit", "pipe"] });
    child.stdout?.on("data", (chunk) => process.stdout.write(chunk));
    child.stderr?.setEncoding("utf8").on("data", (text: string) => {
      hasDropped ||= errors.length > 2 * KEPT_STDERR;
      errors = (errors.length > 2 * KEPT_STDERR ? errors.slice(-KEPT_STDERR) : errors) + text;
      if (redraws) task.log(text);
    });
    return child;
  });
  const status =
    ending instanceof Error
      ? ending.code === "ENOENT"
        ? NOT_FOUND
        : CANNOT_RUN
      : (ending.code ?? SIGNALLED + constants.signals[ending.signal as NodeJS.Signals]);
  const isInterrupted = status === SIGNALLED + constants.signals.SIGINT;
  task.end(status === 0 ? "succeeded" : isInterrupted ? "cancelled" : "failed", undefined, false);
  textIO.dispose();
  if (ending instanceof Error) {
    tell(`${quote(command)} ${status === NOT_FOUND ? "was not found" : `cannot be run: ${ending.code}`}.`);
  } else if (status !== 0 && errors !== "") {
    if (hasDropped) tell("The start of the command's stderr is left out.");
    await new Promise((written) => process.stderr.write(errors.endsWith("\n") ? errors : `${errors}\n`, written));
  }
  // A shell stops its script only if the command has died of the signal.
  if (!(ending instanceof Error) && ending.signal === "SIGINT") process.kill(process.pid, "SIGINT");
  return status;
}

export const task: Command = {
  usage: `Usage: textio task LABEL -- COMMAND [ARGUMENT...]

Runs a command, with no shell, under a spinner. It gives the command's stdout and exit status, and its stderr if it fails.

  commit=$(textio task "Fetching" -- git ls-remote origin HEAD) || exit
`,
  options: {},
  run,
};

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync } from "node:fs";
import { constants } from "node:os";
import type { Readable } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { isTerminal } from "../terminals/index.js";
import { openOutputTextIO } from "./ask/terminal.js";
import { type Arguments, type Command, quote, tell, UsageError } from "./command.js";
import { adoptPackageOf } from "./environment.js";
import { openRealPipe } from "./real-pipe.js";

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
    child.on("error", resolve).on("exit", (code, signal) => resolve({ code, signal }));
  });
  return ended
    .catch((error: NodeJS.ErrnoException) => error)
    .finally(() => {
      for (const signal of SIGNALS) process.off(signal, pass);
    });
}

/** Reads a pipe to its end. One that stays open is left to `cat`, or the daemon would die at its next write. */
async function drain(pipe: Readable | null | undefined, fd: 1 | 2): Promise<void> {
  if (!pipe || pipe.closed) return;
  await Promise.race([once(pipe, "close").catch(() => {}), delay(DRAIN_TIME, undefined, { ref: false })]);
  await new Promise(setImmediate);
  if (pipe.destroyed) return;
  spawn("cat", { stdio: [pipe, fd, "ignore"], detached: true })
    .on("error", () => {})
    .unref();
  pipe.destroy();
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
  let [stdout, stderr]: (Readable | null | undefined)[] = [];
  const ending = await endOf(() => {
    // On a terminal, output passes through this process, so that it appears above the spinner.
    const [out, err] = [isTerminal(1) ? openRealPipe() : undefined, openRealPipe()];
    const child = spawn(command, args, {
      stdio: ["inherit", out?.fd ?? (isTerminal(1) ? "pipe" : "inherit"), err?.fd ?? "pipe"],
    });
    for (const pipe of [out, err]) if (pipe) closeSync(pipe.fd);
    [stdout, stderr] = [out?.reader ?? child.stdout, err?.reader ?? child.stderr];
    stdout?.on("data", (chunk) => process.stdout.write(chunk));
    stderr?.setEncoding("utf8").on("data", (text: string) => {
      hasDropped ||= errors.length > 2 * KEPT_STDERR;
      errors = (errors.length > 2 * KEPT_STDERR ? errors.slice(-KEPT_STDERR) : errors) + text;
      if (redraws) task.log(text);
    });
    return child;
  });
  await Promise.all([drain(stdout, 1), drain(stderr, 2)]);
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

import { CancelledError, ConfigurationError, EndOfInputError, TextIoError } from "../errors.js";
import type { Hold } from "../terminal/hold.js";
import { internalsOf } from "../terminal/internals.js";
import type { ReadOptions } from "../terminal/question.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { abortError, following, refusePromise, timeOutWhenDue } from "../terminal/waiting.js";
import { type Dialogue, type Request, timeLeft, type WaitOptions } from "./dialogue.js";
import { type Turns, turnsOf } from "./turns.js";

/** Serves a request that nothing is waited for. */
function output(terminal: TextTerminal, request: Request & { kind: "print" | "ended" }): void {
  if (request.kind === "ended") terminal.questionEnded?.(request.question, request.ending);
  else if (request.prefix === undefined) terminal.print(request.text);
  else terminal.executeWithPropertiesPrefix(request.prefix, () => terminal.print(request.text));
}

const blocking = (value: unknown, role: string): unknown =>
  refusePromise(value, `${role} returned a promise, which a blocking call cannot wait for. Use the async form.`);

/** Takes, keeps or gives up a dialogue's hold on its terminal, as the next request needs. */
function holdFor(terminal: TextTerminal, request: Request, held: Hold | undefined): Hold | undefined {
  if (request.kind === "ask" || request.kind === "read") {
    const wanted = request.kind === "ask" ? "drawn" : request.masking ? "secret" : "line";
    const hold = held ?? internalsOf(terminal).holdForDialogue?.(wanted);
    const { signal, canCancel } = request.waitOptions;
    hold?.ask(wanted, {
      signal,
      canCancel,
      timeout: timeLeft(request.waitOptions),
      singleKey: request.kind === "read" && request.singleKey,
    });
    return hold;
  }
  if (request.kind !== "call") return held;
  if (request.isCheck) held?.check();
  else held?.release();
  return request.isCheck ? held : undefined;
}

function optionsOf(waitOptions: WaitOptions): ReadOptions {
  const { deadline, canCancel, onKey } = waitOptions;
  return deadline === undefined ? { canCancel } : { canCancel, onKey, timeLeft: () => timeLeft(waitOptions) as number };
}

function serveBlocking(terminal: TextTerminal, request: Request): unknown {
  if (request.kind === "print" || request.kind === "ended") return output(terminal, request);
  if (request.kind === "call") return blocking(request.run(), request.role);
  if (turnsOf(terminal).busy) throw busyError();
  if (request.kind === "read" && request.prompt) terminal.print(request.prompt);
  const options = { timeout: timeLeft(request.waitOptions), ...optionsOf(request.waitOptions) };
  const reply =
    request.kind === "ask"
      ? terminal.ask?.(request.question, options)
      : terminal.read(request.masking, { ...options, singleKey: request.singleKey });
  if (reply === undefined || reply === null) throw new EndOfInputError();
  return blocking(reply, "The terminal");
}

function busyError(): Error {
  return new ConfigurationError("A blocking read cannot start while an async read waits on the same terminal.");
}

/** Runs a dialogue to its end, blocking the thread. */
export function runBlocking<T>(terminal: TextTerminal, dialogue: Dialogue<T>): T {
  let hold: Hold | undefined;
  try {
    let step = dialogue.next();
    // Thrown into the dialogue, so that the error names the prompt.
    if (!step.done && turnsOf(terminal).busy) step = dialogue.throw(busyError());
    while (!step.done) {
      let result: unknown;
      try {
        hold = holdFor(terminal, step.value, hold);
        result = serveBlocking(terminal, step.value);
      } catch (error) {
        step = dialogue.throw(error);
        continue;
      }
      step = dialogue.next(result);
    }
    return step.value;
  } catch (error) {
    if (error instanceof TextIoError) error.retrace();
    throw error;
  } finally {
    hold?.release();
  }
}

/** Joins a deadline and a signal into the one signal that a terminal has to watch. */
async function withOneSignal<T>(waitOptions: WaitOptions, wait: (options: ReadOptions) => T): Promise<T> {
  const { signal } = waitOptions;
  const options = optionsOf(waitOptions);
  const left = options.timeLeft;
  if (signal?.aborted) throw abortError(signal);
  if (!left) return wait({ signal, ...options });
  return following(signal, async (both) => {
    const cancelTimeout = timeOutWhenDue(left, both);
    try {
      return await wait({ signal: both.signal, withoutTimeout: { signal }, ...options });
    } finally {
      cancelTimeout();
    }
  });
}

/** A signal or a cancel ends the wait for a check at once. The check runs on, and its result is ignored. */
function callAsync({ run, waitOptions }: Request & { kind: "call" }, turns: Turns, hold?: Hold): Promise<unknown> {
  if (!(hold && waitOptions?.canCancel)) return turns.lend(run, waitOptions?.signal);
  return following(waitOptions.signal, async (own) => {
    const keys = waitOptions.ignoresEscape ? ["ctrl+c"] : ["ctrl+c", "escape"];
    let isCancelled = false;
    const cancel = (): void => {
      isCancelled = true;
      own.abort();
    };
    hold.check({ keys, cancel });
    try {
      return await turns.lend(run, own.signal);
    } catch (error) {
      throw isCancelled ? new CancelledError() : error;
    }
  });
}

async function serveAsync(terminal: TextTerminal, request: Request & { kind: "ask" | "read" }): Promise<unknown> {
  if (request.kind === "read" && request.prompt) terminal.print(request.prompt);
  const reply = await withOneSignal(request.waitOptions, (options) => {
    if (request.kind === "read")
      return terminal.readAsync(request.masking, { ...options, singleKey: request.singleKey });
    return terminal.askAsync ? terminal.askAsync(request.question, options) : terminal.ask?.(request.question, options);
  });
  if (reply === undefined || reply === null) throw new EndOfInputError();
  return reply;
}

async function drive<T>(terminal: TextTerminal, dialogue: Dialogue<T>, turns: Turns): Promise<T> {
  let hold: Hold | undefined;
  try {
    let step = dialogue.next();
    while (!step.done) {
      const request = step.value;
      let result: unknown;
      try {
        hold = holdFor(terminal, request, hold);
        if (request.kind === "print" || request.kind === "ended") output(terminal, request);
        else if (request.kind === "call") result = await (request.runAsync?.() ?? callAsync(request, turns, hold));
        else result = await serveAsync(terminal, request);
      } catch (error) {
        step = dialogue.throw(error);
        continue;
      }
      step = dialogue.next(result);
    }
    return step.value;
  } catch (error) {
    if (error instanceof TextIoError) error.retrace();
    throw error;
  } finally {
    hold?.release();
  }
}

/**
 * Runs a dialogue with promises, after those already started on the terminal. Give a `signal` only with a dialogue
 * that throws at its start if that signal is aborted.
 */
export function runAsync<T>(terminal: TextTerminal, dialogue: Dialogue<T>, signal?: AbortSignal): Promise<T> {
  const turns = turnsOf(terminal);
  return turns.take(() => drive(terminal, dialogue, turns), signal);
}

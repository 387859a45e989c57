import { ConfigurationError, EndOfInputError, TextIoError } from "../errors.js";
import type { Hold, Holdable } from "../terminal/hold.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { abortError, following, isPromiseLike, timeOutAfter } from "../terminal/waiting.js";
import { type Dialogue, type Patience, type Request, timeLeft } from "./dialogue.js";
import { type Turns, turnsOf } from "./turns.js";

function write(terminal: TextTerminal, { text, prefix }: Request & { kind: "print" }): void {
  if (prefix === undefined) terminal.print(text);
  else terminal.executeWithPropertiesPrefix(prefix, () => terminal.print(text));
}

function refusePromise(value: unknown, role: string): unknown {
  if (!isPromiseLike(value)) return value;
  // The error below is the one to report, so the promise must not add an unhandled rejection.
  value.then(undefined, () => {});
  throw new ConfigurationError(
    `${role} returned a promise, which a blocking call cannot wait for. Use the async form.`,
  );
}

/** Takes, keeps or gives up a dialogue's hold on its terminal, as the next request needs. */
function holdFor(terminal: TextTerminal, request: Request, held: Hold | undefined): Hold | undefined {
  if (request.kind === "ask" || request.kind === "read") {
    const wanted = request.kind === "ask" ? "drawn" : request.masking ? "secret" : "line";
    const hold = held ?? (terminal as Holdable).holdForDialogue?.(wanted);
    hold?.ask(wanted);
    return hold;
  }
  if (request.kind !== "call") return held;
  if (request.isCheck) held?.check();
  else held?.release();
  return request.isCheck ? held : undefined;
}

function serveBlocking(terminal: TextTerminal, request: Request): unknown {
  if (request.kind === "print") return write(terminal, request);
  if (request.kind === "ended") return terminal.questionEnded?.(request.question, request.ending);
  if (request.kind === "call") return refusePromise(request.run(), request.role);
  if (turnsOf(terminal).busy) throw busyError();
  if (request.kind === "read" && request.prompt) terminal.print(request.prompt);
  const timeout = timeLeft(request.patience);
  const { canCancel } = request.patience;
  const reply =
    request.kind === "ask"
      ? terminal.ask?.(request.question, { timeout, canCancel })
      : terminal.read(request.masking, { timeout, canCancel, singleKey: request.singleKey });
  if (reply === undefined || reply === null) throw new EndOfInputError();
  return refusePromise(reply, "The terminal");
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
async function withinPatience<T>(patience: Patience, wait: (signal: AbortSignal | undefined) => T): Promise<T> {
  const { signal } = patience;
  const timeout = timeLeft(patience);
  if (signal?.aborted) throw abortError(signal);
  if (timeout === undefined) return wait(signal);
  return following(signal, async (both) => {
    const cancelTimeout = timeOutAfter(timeout, both);
    try {
      return await wait(both.signal);
    } finally {
      cancelTimeout();
    }
  });
}

async function serveAsync(terminal: TextTerminal, request: Request & { kind: "ask" | "read" }): Promise<unknown> {
  if (request.kind === "read" && request.prompt) terminal.print(request.prompt);
  const { canCancel } = request.patience;
  const reply = await withinPatience(request.patience, (signal) => {
    if (request.kind === "read")
      return terminal.readAsync(request.masking, { signal, canCancel, singleKey: request.singleKey });
    return terminal.askAsync
      ? terminal.askAsync(request.question, { signal, canCancel })
      : terminal.ask?.(request.question, { signal, canCancel });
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
        if (request.kind === "print") write(terminal, request);
        else if (request.kind === "ended") terminal.questionEnded?.(request.question, request.ending);
        else if (request.kind === "call") result = await (request.runAsync?.() ?? turns.lend(request.run));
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

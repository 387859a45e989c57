import { InputTooLongError, ReadTimeoutError, TextIoError, TooManyAttemptsError } from "../errors.js";
import { MAX_INPUT_LENGTH } from "../limits.js";
import { messagesOf } from "../messages/messages.js";
import type { Question, Reply } from "../terminal/question.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { abortError } from "../terminal/waiting.js";
import { quotable } from "../text/visible.js";
import type { Answerer } from "./answerer.js";
import { type Asking, type ReadRequest, startAsking } from "./asking.js";
import { checkDefault, checkSettings } from "./check-configuration.js";
import { composeQuestion } from "./compose-question.js";
import { type Dialogue, now } from "./dialogue.js";
import type { Verdict } from "./interpret.js";
import { type Answer, judgeText, judgeValues } from "./judge.js";
import { lastLineOf } from "./labels.js";
import { type Put, printRefusal, putQuestion, type ReaderDefinition } from "./put-question.js";
import { invalidLine } from "./refusal.js";

/** A reply may come from a browser, so its indexes are checked like any other input. */
function pickedIn(reply: Reply, count: number): readonly number[] | undefined {
  const picked = typeof reply === "object" && "picked" in reply ? reply.picked : undefined;
  return picked?.every((index) => Number.isInteger(index) && index >= 0 && index < count) ? picked : undefined;
}

function* judgePicked<T>(asking: Asking<T>, reply: Reply): Dialogue<Verdict<Answer<T>>> {
  const possible = asking.definition.possibleValues?.values ?? [];
  const picked = pickedIn(reply, possible.length);
  const fits = asking.request.list || picked?.length === 1 || (asking.definition.optional && picked?.length === 0);
  if (!picked || !fits) return { errors: [invalidLine(asking)] };
  const values = picked.map((index) => possible[index] as T);
  return yield* judgeValues(asking, values);
}

function askAgain(question: Question, reply: Reply, errors: readonly string[]): Question {
  const { choices, mode, masking } = question;
  const chosen = choices && pickedIn(reply, choices.count);
  return {
    ...question,
    errors,
    // A refused line is cleared, so that type-ahead means the same everywhere. Longer work is kept.
    initialInput: mode === "text" && !masking && typeof reply === "string" ? reply : undefined,
    choices: choices && chosen ? { ...choices, initial: chosen } : choices,
  };
}

function* askUntilValid<T>(terminal: TextTerminal, asking: Asking<T>, put: Put<T>): Dialogue<Answer<T> | undefined> {
  const { timeout, signal, maxAttempts, optional } = asking.definition;
  const { canGoBack, backText } = asking.request;
  const patience = { signal, deadline: timeout === undefined ? undefined : now() + timeout };
  let question = composeQuestion(asking);
  for (let attempt = 1; ; attempt++) {
    if (signal?.aborted) throw abortError(signal);
    let reply: Reply;
    try {
      // A terminal that always has a line ready never notices the time.
      if (attempt > 1 && patience.deadline !== undefined && now() >= patience.deadline) throw new ReadTimeoutError();
      reply = yield* put(terminal, asking, question, patience);
    } catch (error) {
      if (!(error instanceof ReadTimeoutError && (asking.defaults || optional))) throw error;
      const fallback = yield* judgeValues(asking, asking.defaults ?? []);
      if ("errors" in fallback) throw error;
      return fallback.value;
    }
    if ((canGoBack || backText) && typeof reply === "object" && "back" in reply) return undefined;

    if (typeof reply === "string" && reply.length > MAX_INPUT_LENGTH) throw new InputTooLongError();
    const verdict = yield* typeof reply === "string" ? judgeText(asking, reply) : judgePicked(asking, reply);
    if ("value" in verdict) return verdict.value;
    if (attempt >= maxAttempts) {
      yield* printRefusal(verdict.errors);
      throw new TooManyAttemptsError(attempt, verdict.errors);
    }
    question = askAgain(question, reply, verdict.errors);
  }
}

/** The whole of one read. Gives `undefined` only for a step back, which the request must allow. */
export function* readAnswer<T>(
  terminal: TextTerminal,
  definition: ReaderDefinition<T>,
  request: ReadRequest<T>,
  answerer: Answerer | undefined,
): Dialogue<Answer<T> | undefined> {
  const properties = terminal.getProperties();
  let closeScope: (() => void) | undefined;
  try {
    if (definition.signal?.aborted) throw abortError(definition.signal);
    closeScope = definition.configurator && properties.openScope(definition.configurator);
    const asking = startAsking(definition, request, messagesOf(properties));
    checkSettings(asking);
    if (definition.defaultValue) yield* checkDefault(asking, definition.defaultValue.value);
    const { put = putQuestion } = definition;
    if (!answerer) return yield* askUntilValid(terminal, asking, put);
    return yield* answerer.answer(terminal, asking, (changed) => askUntilValid(terminal, changed, put));
  } catch (error) {
    if (error instanceof TextIoError) {
      error.attribute(quotable(lastLineOf(request.prompt)), messagesOf(properties));
    }
    throw error;
  } finally {
    closeScope?.();
  }
}

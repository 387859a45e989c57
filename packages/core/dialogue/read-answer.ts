import { TextIoError } from "../errors.js";
import { messagesOf } from "../messages/messages.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { abortError } from "../terminal/waiting.js";
import { quotable } from "../text/visible.js";
import type { Answerer } from "./answerer.js";
import { type ReadRequest, startAsking } from "./asking.js";
import { askUntilValid } from "./attempts.js";
import { checkDefault, checkSettings } from "./check-configuration.js";
import type { Dialogue } from "./dialogue.js";
import type { Answer } from "./judge.js";
import { lastLineOf } from "./labels.js";
import { dataPutOf, putQuestion, type ReaderDefinition } from "./put-question.js";

/** Has an error of textio's name the question at which it arose. */
export function attribute<T>(error: unknown, terminal: TextTerminal, { prompt }: ReadRequest<T>): void {
  if (error instanceof TextIoError) error.attribute(quotable(lastLineOf(prompt)), messagesOf(terminal.getProperties()));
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
    if (definition.defaults) for (const value of definition.defaults) yield* checkDefault(asking, value);
    const put = dataPutOf<T>(terminal) ?? definition.put ?? putQuestion;
    if (!answerer) return yield* askUntilValid(terminal, asking, put);
    return yield* answerer.answer(terminal, asking, (changed) => askUntilValid(terminal, changed, put));
  } catch (error) {
    attribute(error, terminal, request);
    throw error;
  } finally {
    closeScope?.();
  }
}

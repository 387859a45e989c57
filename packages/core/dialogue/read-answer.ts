import { loadFailure } from "../answers/failure.lazy.js";
import { TextIoError } from "../errors.js";
import { messagesOf } from "../messages/messages.js";
import { internalsOf } from "../terminal/internals.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { abortError } from "../terminal/waiting.js";
import { quotable } from "../text/visible.js";
import { loadPutWidget } from "../widgets/put-widget.lazy.js";
import type { Answerer } from "./answerer.js";
import { type Asking, type ReadRequest, startAsking } from "./asking.js";
import { askUntilValid } from "./attempts.js";
import { checkDefault, checkSettings } from "./check-configuration.js";
import { type Dialogue, print } from "./dialogue.js";
import type { Answer } from "./judge.js";
import { loadJudging } from "./judging.lazy.js";
import { lastLineOf } from "./labels.js";
import { marksRefusals, type Put, putQuestion, type ReaderDefinition } from "./put-question.js";

/** Adds the prompt to one of textio's own errors. */
export function attribute<T>(error: unknown, terminal: TextTerminal, { prompt }: ReadRequest<T>): void {
  if (error instanceof TextIoError) error.attribute(quotable(lastLineOf(prompt)), messagesOf(terminal.getProperties()));
}

/** A theme puts a symbol before the prompt, so blank lines at its start are printed first, and not as part of it. */
function* askPerson<T>(terminal: TextTerminal, asking: Asking<T>, put: Put<T>): Dialogue<Answer<T> | undefined> {
  const text = asking.request.prompt.join("\n");
  const blank = text.slice(0, text.lastIndexOf("\n", text.search(/\S/)) + 1);
  if (!blank || !marksRefusals(terminal) || !terminal.accepts) return yield* askUntilValid(terminal, asking, put);
  yield* print(blank);
  const request = { ...asking.request, prompt: [text.slice(blank.length)] };
  return yield* askUntilValid(terminal, { ...asking, request }, put);
}

function putFor<T>(terminal: TextTerminal, { widget, put, confirm }: ReaderDefinition<T>): Put<T> {
  const { drawsWidgets, putAsData } = internalsOf(terminal);
  if (widget && drawsWidgets) return loadPutWidget().widgetPut(widget);
  return (putAsData as Put<T> | undefined) ?? put ?? (confirm ? loadJudging().putTwice : putQuestion);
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
    const put = putFor(terminal, definition);
    if (!answerer) return yield* askPerson(terminal, asking, put);
    return yield* answerer.answer(terminal, asking, (changed) => askPerson(terminal, changed, put));
  } catch (error) {
    attribute(error, terminal, request);
    // A form reports for all its fields at once.
    if (error instanceof TextIoError && error.asked && !request.isInForm)
      loadFailure().reportFailure(terminal, error, [error]);
    throw error;
  } finally {
    closeScope?.();
  }
}

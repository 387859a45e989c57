import { loadFailure } from "../answers/failure.lazy.js";
import { TextIoError } from "../errors.js";
import { messagesOf } from "../messages/messages.js";
import { internalsOf } from "../terminal/internals.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { abortError } from "../terminal/waiting.js";
import { quotable } from "../text/visible.js";
import { loadAskWidget } from "../widgets/ask-widget.lazy.js";
import { loadChecks } from "./after-reply.lazy.js";
import type { Answerer } from "./answerer.js";
import { type AskFunction, askOnce, marksRefusals, type ReaderDefinition } from "./ask/ask-once.js";
import { type Asking, type ReadRequest, startAsking } from "./asking.js";
import { askUntilValid } from "./attempts.js";
import type { Answer } from "./checks/check-answer.js";
import { checkDefault, checkSettings } from "./checks/check-configuration.js";
import { type Dialogue, print } from "./dialogue.js";
import { lastLineOf } from "./wording/labels.js";

/** Adds the prompt to one of textio's own errors. */
export function attribute<T>(error: unknown, terminal: TextTerminal, { prompt }: ReadRequest<T>): void {
  if (error instanceof TextIoError) error.attribute(quotable(lastLineOf(prompt)), messagesOf(terminal.getProperties()));
}

/** A theme puts a symbol before the prompt, so blank lines at its start are printed first, and not as part of it. */
function* askPerson<T>(
  terminal: TextTerminal,
  asking: Asking<T>,
  ask: AskFunction<T>,
): Dialogue<Answer<T> | undefined> {
  const text = asking.request.prompt.join("\n");
  const blank = text.slice(0, text.lastIndexOf("\n", text.search(/\S/)) + 1);
  if (!blank || !marksRefusals(terminal) || !terminal.accepts) return yield* askUntilValid(terminal, asking, ask);
  yield* print(blank);
  const request = { ...asking.request, prompt: [text.slice(blank.length)] };
  return yield* askUntilValid(terminal, { ...asking, request }, ask);
}

function askFunctionFor<T>(terminal: TextTerminal, { widget, ask, confirm }: ReaderDefinition<T>): AskFunction<T> {
  const { drawsWidgets, askAsData } = internalsOf(terminal);
  if (widget && drawsWidgets) return loadAskWidget().askWithWidget(widget);
  return (askAsData as AskFunction<T> | undefined) ?? ask ?? (confirm ? loadChecks().askTwice : askOnce);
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
    const ask = askFunctionFor(terminal, definition);
    if (!answerer) return yield* askPerson(terminal, asking, ask);
    return yield* answerer.answer(terminal, asking, (changed) => askPerson(terminal, changed, ask));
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

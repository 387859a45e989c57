import { messagesOf } from "../messages/messages.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { loadChecks } from "./after-reply.lazy.js";
import type { ReaderDefinition } from "./ask/ask-once.js";
import { type Asking, type ReadRequest, startAsking } from "./asking.js";
import { checkSettings } from "./checks/check-configuration.js";
import { attribute } from "./read-answer.js";
import { turnsOf } from "./turns.js";
import { composeQuestion } from "./wording/compose-question.js";
import { plainText } from "./wording/plain-text.js";

/** Whether a read is a prompt and a line for one of textio's own parsers, with no code of the program's to wait for. */
function isSimple<T>(definition: ReaderDefinition<T>): boolean {
  const { builtInType, search, mode, masking, ask, configurator, signal, defaults, checkers, schema, resultOf } =
    definition;
  if (!builtInType || search || mode !== "line" || masking || ask || configurator || signal?.aborted) return false;
  return (
    !defaults && checkers.length === 0 && !schema && !resultOf && !definition.parseErrors && !definition.indexErrors
  );
}

let last: { readonly prompt: string; readonly text: string } | undefined;

/** A loop asks the same again and again, and the wording of a simple read that has no hints depends on its prompt alone. */
function promptOf<T>(terminal: TextTerminal, asking: Asking<T>): string {
  const { usage, possibleValues, help, promptAdjustments } = asking.definition;
  const lines = asking.request.prompt;
  const prompt = lines.length === 1 && promptAdjustments && !(usage || possibleValues || help) ? lines[0] : undefined;
  if (last && last.prompt === prompt) return last.text;
  const text = plainText(composeQuestion(terminal, asking), asking.messages);
  if (prompt !== undefined) last = { prompt, text };
  return text;
}

/**
 * Reads a line that the terminal holds already, without a dialogue: a pipe may hold millions, and the generators would
 * double the cost of each. Gives its value, or else the line for the dialogue to go on with, or nothing if the read is
 * not simple enough.
 */
export function readWaitingLine<T>(
  terminal: TextTerminal,
  definition: ReaderDefinition<T>,
  request: ReadRequest<T>,
): { readonly value: T } | string | undefined {
  if (request.list || !isSimple(definition) || turnsOf(terminal).busy) return undefined;
  const asking = startAsking(definition, request, messagesOf(terminal.getProperties()));
  try {
    checkSettings(asking);
    terminal.print(promptOf(terminal, asking));
    const line = terminal.read(false);
    return loadChecks().validValueOf(asking, line) ?? line;
  } catch (error) {
    attribute(error, terminal, request);
    throw error;
  }
}

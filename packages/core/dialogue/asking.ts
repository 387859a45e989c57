import type { Messages } from "../messages/messages.js";
import type { Choice } from "../terminal/question.js";
import { HIDDEN, quotable, visible, visibleLines, withoutStyleCodes } from "../text/visible.js";
import type { Answerer } from "./answerer.js";
import type { CheckResult, Definition } from "./definition.js";

/** What one use of a reader adds to its definition. */
export interface ReadRequest<T> {
  readonly prompt: readonly string[];
  readonly list: boolean;
  /** An earlier answer, which takes the default's place. */
  readonly offered?: readonly T[] | undefined;
  readonly canGoBack?: boolean | undefined;
  /** The line that asks for a step back on a plain terminal. */
  readonly backText?: string | undefined;
  /** The key of a supplied answer, in place of the item name or the prompt. */
  readonly key?: string | undefined;
  /** Takes the place of the answerer that the reader would find. */
  readonly answerer?: Answerer | undefined;
  /** Replaces all that a plain terminal shows before an attempt: the prompt, the list and the refusal. */
  readonly plainText?: ((errors: readonly string[] | undefined) => string) | undefined;
}

/** One read in progress. */
export interface Asking<T> {
  readonly definition: Definition<T>;
  readonly request: ReadRequest<T>;
  readonly messages: Messages;
  /** What an empty answer stands for. */
  readonly defaults: readonly T[] | undefined;
  readonly separator: string;
}

export function startAsking<T>(definition: Definition<T>, request: ReadRequest<T>, messages: Messages): Asking<T> {
  return {
    definition,
    request,
    messages,
    defaults: request.offered ?? (definition.defaultValue && [definition.defaultValue.value]),
    separator: definition.separator ?? definition.listSeparator?.(messages) ?? ",",
  };
}

/** The last line of a prompt that says anything. */
export function lastLineOf(prompt: readonly string[]): string {
  return withoutStyleCodes(prompt.join("\n")).trim().split("\n").at(-1)?.trim() ?? "";
}

export function labelOf<T>({ definition, messages }: Asking<T>, value: T): string {
  return visibleLines(String(definition.formatter ? definition.formatter(value) : definition.format(value, messages)));
}

export function choiceOf<T>(asking: Asking<T>, value: T): Choice {
  return { label: labelOf(asking, value), ...asking.definition.describeChoice?.(value, asking.messages) };
}

/** Values as a person may see them. */
export function showValues<T>(asking: Asking<T>, values: readonly T[]): string {
  if (asking.definition.masking) return HIDDEN;
  return values.map((value) => labelOf(asking, value)).join(`${asking.separator.trim()} `);
}

export function indexOfValue<T>({ definition }: Asking<T>, value: T): number {
  return definition.possibleValues?.values.findIndex((possible) => definition.equals(value, possible)) ?? -1;
}

/** The first line of a refusal. */
export function invalidLine<T>({ definition, request, messages, separator }: Asking<T>, text = ""): string {
  const item = definition.itemName ?? "";
  if (!request.list) return messages.text(item ? "invalid.item" : "invalid.value", { item });
  const list = messages.text(separator === "," ? "list.commaSeparated" : "list.separated");
  if (text === "" || definition.masking) {
    return messages.text(item ? "invalid.inListOfItem" : "invalid.inList", { list, item });
  }
  return messages.text(item ? "invalid.entryOfItem" : "invalid.entry", {
    list,
    item,
    input: quotable(text),
  });
}

// Anything shorter occurs inside ordinary words, where hiding it would garble the message and give it away.
const SHORTEST_DISTINCT_SECRET = 4;

function conceal(message: string, secret: string): string {
  if (secret.length >= SHORTEST_DISTINCT_SECRET) return message.replaceAll(secret, HIDDEN);
  if (secret === "") return message;
  const escaped = secret.replace(/[^\w]/g, "\\$&");
  return message.replace(new RegExp(`(?<!\\w)${escaped}(?!\\w)`, "g"), HIDDEN);
}

/** How a message might quote a value, which need not be how it was typed. */
export function spellingsOf(value: unknown): string[] {
  return [value].flat().flatMap((part) => (typeof part === "object" ? [] : String(part)));
}

/** Messages from the program's code, which may quote what was typed: as a secret, or with control characters. */
export function programMessages<T>({ definition }: Asking<T>, result: CheckResult, typed: readonly string[]): string[] {
  const lines = (Array.isArray(result) ? result : result ? [result] : []).map(String);
  if (lines.length === 0) return lines;
  // The longest first, so that hiding a part does not leave the rest of the whole.
  const spellings = [...new Set(typed.flatMap((text) => [text, text.trim(), JSON.stringify(text).slice(1, -1)]))];
  spellings.sort((a, b) => b.length - a.length);
  const hide = definition.masking
    ? conceal
    : (line: string, text: string) => (visibleLines(text) === text ? line : line.split(text).join(visible(text)));
  return lines.map((line) => spellings.reduce(hide, line));
}

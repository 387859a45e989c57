import type { Asking } from "../dialogue/asking.js";
import { wordIssue } from "../dialogue/checks/check-answer.js";
import { conceal, disguisesOf, inputOf, programMessages, spellingsOf } from "../dialogue/checks/secrets.js";
import type { CheckResult, StandardSchema, ValueChecker } from "../dialogue/definition.js";
import { whenReady } from "../terminal/waiting.js";
import type { Given } from "./kept-answer.js";

// A schema may give an object that reaches all of the program, such as a client that holds the token.
const MOST_OBJECTS_SEARCHED = 1000;

/** How an object of a class may appear in a message as a whole. */
function wholeSpellings(value: object): string[] {
  const { toString: toText } = value as { toString?: unknown };
  if (Array.isArray(value) || typeof toText !== "function" || toText === Object.prototype.toString) return [];
  const texts = [String(value)];
  if (value instanceof Uint8Array) texts.push(value.join(), toText.call(value, "hex"), toText.call(value, "base64"));
  if (value instanceof Date) texts.push(String(value.toJSON()));
  return texts;
}

/** Every text and number that a message could take from a value. */
function quotableParts(root: unknown): string[] {
  const parts: string[] = [];
  const objects = new Set<object>();
  const visit = (value: unknown): void => {
    if (["string", "number", "bigint"].includes(typeof value)) parts.push(String(value));
    else if (typeof value === "object" && value !== null && objects.size < MOST_OBJECTS_SEARCHED) objects.add(value);
  };
  visit(root);
  for (const object of objects) {
    parts.push(...wholeSpellings(object));
    if (object instanceof Map || object instanceof Set) for (const member of object) visit(member);
    else if (!ArrayBuffer.isView(object)) for (const member of Object.values(object)) visit(member);
  }
  return parts;
}

/** The secrets of one run of a form. The program's functions see them among the answers, and may quote them. */
export class FormSecrets {
  /** Those that were replaced stay, since a program may remember them. */
  readonly #given = new Set<Given["answer"]>();
  /** Their spellings by length, so that searching a text takes no longer with thousands of secrets. */
  readonly #spellings = new Map<number, Set<string>>();
  #masked: Asking<unknown> | undefined;

  note({ asking, answer }: Given): void {
    if (!asking.definition.masking) return;
    this.#masked = asking;
    this.#given.add(answer);
    for (const text of [answer.typed ?? [], answer.values, answer.result ?? []].flatMap(spellingsOf))
      for (const each of disguisesOf(text.trim()))
        this.#spellings.set(each.length, (this.#spellings.get(each.length) ?? new Set<string>()).add(each));
  }

  /** Whether a value holds one of the secrets, as a URL may hold a password. */
  areIn(value: unknown): boolean {
    const text = this.#masked ? quotableParts(value).join("\n") : "";
    const isHidden = (secret: string): boolean => text.includes(secret) && conceal(text, secret) !== text;
    return [...this.#spellings].some(([length, secrets]) => {
      if (secrets.size < text.length) return [...secrets].some(isHidden);
      const parts = Array.from({ length: text.length - length + 1 }, (_, at) => text.slice(at, at + length));
      return parts.some((part) => secrets.has(part) && isHidden(part));
    });
  }

  get hasAny(): boolean {
    return this.#masked !== undefined;
  }

  /** What a schema has made of a secret. */
  noteValue(result: unknown): void {
    this.#given.add({ values: [], result });
  }

  /** Hides each secret as it was typed, as it was parsed, and as its schema transformed it. */
  hideIn(messages: CheckResult): string[] {
    if (!messages) return [];
    if (!this.#masked) return [messages].flat();
    const spellings = [...this.#given].flatMap(({ typed = [], values, result }) => [
      ...typed,
      ...values.flatMap(spellingsOf),
      ...quotableParts([values, result]),
    ]);
    return programMessages(this.#masked, messages, spellings);
  }

  /** The same question, whose checks and refusals cannot show another field's secret. */
  guard<T>(asking: Asking<T>): Asking<T> {
    if (!this.#masked) return asking;
    const { checkers, listCheckers, absenceChecker, schema, parseErrors } = asking.definition;
    const guarded =
      <V>(checker: ValueChecker<V>): ValueChecker<V> =>
      (...args) =>
        whenReady(checker(...args), (messages) => this.hideIn(messages));
    const definition = {
      ...asking.definition,
      checkers: checkers.map(guarded),
      listCheckers: listCheckers.map(guarded),
    };
    if (absenceChecker) definition.absenceChecker = guarded(absenceChecker);
    if (schema) definition.schema = this.#guardSchema(schema, asking.definition.masking);
    if (parseErrors) definition.parseErrors = (...args) => this.hideIn(parseErrors(...args));
    return { ...asking, definition };
  }

  #guardSchema(schema: StandardSchema, isSecret: boolean): StandardSchema {
    const validate: StandardSchema["~standard"]["validate"] = (value) =>
      whenReady(schema["~standard"].validate(value), (result) => {
        if (!result.issues) return result;
        const messages = this.hideIn(result.issues.map((issue) => wordIssue(issue, isSecret)));
        return {
          issues: result.issues.map((issue, at) => ({ message: messages[at] as string, input: inputOf(issue) })),
        };
      });
    return { "~standard": { validate } };
  }
}

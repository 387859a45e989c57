import { type ParseResult, unexpected } from "../dialogue/definition.js";
import type { MessageCode } from "../messages/catalogue.js";
import type { Messages } from "../messages/messages.js";
import type { QuestionType } from "../terminal/question-spec.js";
import { visible } from "../text/visible.js";
import { describeAs, InputReader, type TerminalSource } from "./input-reader.js";

/** What sets one ordered type apart. */
export interface RangedType<T> {
  readonly type: QuestionType;
  /** What an error calls an answer of this type. */
  readonly noun: MessageCode;
  /** The value one step away, if values can be stepped. A type with fractions steps by one in that decimal place. */
  next?(value: T, direction: 1 | -1, place: number): T | undefined;
  /** The message that names the type, as in "Expected a byte value". */
  readonly name: MessageCode;
  /** The least and the greatest value that the type can hold. */
  readonly limits?: readonly [T, T] | undefined;
}

/** Text that is no value at all, with any advice on how to write one. */
export interface Unreadable {
  readonly advice: readonly string[];
}

/** A reader of ordered values, which can have a minimum and a maximum. */
export abstract class RangedInputReader<T, In = T> extends InputReader<T, In> {
  readonly #next: RangedType<T>["next"];

  constructor(source: TerminalSource, { type, noun, name, limits, next }: RangedType<T>) {
    super(source);
    this.#next = next;
    describeAs(this, RangedInputReader.prototype.parse, type, noun);
    this.set({
      valueName: name,
      limits,
      step: next && ((typed, direction, messages) => this.#step(typed, direction, messages)),
      findConflict: (messages) => {
        const { min, max } = this.definition;
        if (min === undefined || max === undefined || this.compare(min, max) <= 0) return undefined;
        return `The minimum, ${this.format(min, messages)}, is above the maximum, ${this.format(max, messages)}.`;
      },
    });
  }

  /** The least value to accept. */
  withMinVal(min: In | null | undefined): this {
    return this.set({ min: min === undefined || min === null ? undefined : this.adopt(min) });
  }

  /** The greatest value to accept. */
  withMaxVal(max: In | null | undefined): this {
    return this.set({ max: max === undefined || max === null ? undefined : this.adopt(max) });
  }

  /** Reads a value, whether or not it is in range. */
  protected abstract scan(text: string, messages: Messages): { readonly value: T } | Unreadable;

  protected compare(a: T, b: T): number {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  #within(value: T, min: T | undefined, max: T | undefined): boolean {
    return (min === undefined || this.compare(value, min) >= 0) && (max === undefined || this.compare(value, max) <= 0);
  }

  #step(typed: string, direction: 1 | -1, messages: Messages): string | undefined {
    const scanned = this.scan(typed, messages);
    if ("advice" in scanned) return undefined;
    const { min, max, limits } = this.definition;
    // A narrow range has at least five steps, so that from 0 to 1 a step is 0.1.
    const span = Number(max) - Number(min);
    const place = span > 0 && span < 5 ? Math.min(15, Math.ceil(Math.log10(5 / span))) : 0;
    let value = this.#next?.(scanned.value, direction, place) ?? scanned.value;
    for (const least of [min, limits?.[0]]) if (least !== undefined && this.compare(value, least) < 0) value = least;
    for (const most of [max, limits?.[1]]) if (most !== undefined && this.compare(value, most) > 0) value = most;
    return this.format(value, messages);
  }

  #expected(messages: Messages, min = this.definition.min, max = this.definition.max): string {
    const { formatter, valueName } = this.definition;
    const show = (value: T | undefined): string =>
      value === undefined ? "" : visible(formatter?.(value) ?? this.format(value, messages));
    const withMin = max === undefined ? "range.atLeast" : "range.between";
    const withoutMin = max === undefined ? "range.any" : "range.atMost";
    const code = min === undefined ? withoutMin : withMin;
    return messages.text(code, { type: messages.text(valueName as MessageCode), min: show(min), max: show(max) });
  }

  protected parse(text: string, messages: Messages): ParseResult<T> {
    const scanned = this.scan(text, messages);
    if ("advice" in scanned) return unexpected(this.#expected(messages), ...scanned.advice);
    const broken = this.constrain(scanned.value, messages);
    return broken.length > 0 ? unexpected(...broken) : scanned;
  }

  protected override constrain(value: T, messages: Messages): readonly string[] {
    const { min, max, limits } = this.definition;
    if (!this.#within(value, min, max)) return [this.#expected(messages)];
    if (!limits || this.#within(value, limits[0], limits[1])) return [];
    const inner = (bound: T | undefined, limit: T): T =>
      bound !== undefined && this.#within(bound, limits[0], limits[1]) ? bound : limit;
    return [this.#expected(messages, inner(min, limits[0]), inner(max, limits[1]))];
  }
}

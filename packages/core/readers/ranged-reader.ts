import { type ParseResult, unexpected } from "../dialogue/definition.js";
import { jsonScalar } from "../dialogue/spec-of.js";
import type { MessageCode } from "../messages/catalogue.js";
import type { Messages } from "../messages/messages.js";
import type { QuestionSpec } from "../terminal/question-spec.js";
import { visible } from "../text/visible.js";
import { describeAs, InputReader, type TerminalSource } from "./input-reader.js";

/** What sets one ordered type apart. */
export interface RangedType<T> {
  /** The type's name in a spec, with its options other than the bounds. */
  describe(): QuestionSpec;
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

/** An infinite bound is none. */
function boundOf(bound: unknown): string | number | undefined {
  const isOpen = bound === undefined || (typeof bound === "number" && !Number.isFinite(bound));
  return isOpen ? undefined : jsonScalar(bound as string | number | bigint);
}

/** A reader of ordered values, which can have a minimum and a maximum. */
export abstract class RangedInputReader<T, In = T> extends InputReader<T, In> {
  readonly #type: RangedType<T>;
  #min: T | undefined;
  #max: T | undefined;

  constructor(source: TerminalSource, type: RangedType<T>) {
    super(source);
    this.#type = type;
    describeAs(this, RangedInputReader.prototype.parse, () => ({
      ...type.describe(),
      min: boundOf(this.#min),
      max: boundOf(this.#max),
    }));
    if (type.next) this.definition.step = (typed, direction, messages) => this.#step(typed, direction, messages);
    this.definition.findConflict = (messages) => {
      const [min, max] = [this.#min, this.#max];
      if (min === undefined || max === undefined || this.compare(min, max) <= 0) return undefined;
      return `The minimum, ${this.format(min, messages)}, is above the maximum, ${this.format(max, messages)}.`;
    };
  }

  /** The least value to accept. */
  withMinVal(min: In | null | undefined): this {
    this.#min = min === undefined || min === null ? undefined : this.adopt(min);
    return this;
  }

  /** The greatest value to accept. */
  withMaxVal(max: In | null | undefined): this {
    this.#max = max === undefined || max === null ? undefined : this.adopt(max);
    return this;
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
    const { next, limits } = this.#type;
    // A narrow range has at least five steps, so that from 0 to 1 a step is 0.1.
    const span = Number(this.#max) - Number(this.#min);
    const place = span > 0 && span < 5 ? Math.min(15, Math.ceil(Math.log10(5 / span))) : 0;
    let value = next?.(scanned.value, direction, place) ?? scanned.value;
    for (const min of [this.#min, limits?.[0]]) if (min !== undefined && this.compare(value, min) < 0) value = min;
    for (const max of [this.#max, limits?.[1]]) if (max !== undefined && this.compare(value, max) > 0) value = max;
    return this.format(value, messages);
  }

  #expected(messages: Messages, min: T | undefined, max: T | undefined): string {
    const show = (value: T | undefined): string =>
      value === undefined ? "" : visible(this.definition.formatter?.(value) ?? this.format(value, messages));
    const open = min === undefined ? "range.atMost" : "range.atLeast";
    const code =
      min === undefined && max === undefined
        ? "range.any"
        : min === undefined || max === undefined
          ? open
          : "range.between";
    return messages.text(code, { type: messages.text(this.#type.name), min: show(min), max: show(max) });
  }

  protected parse(text: string, messages: Messages): ParseResult<T> {
    const scanned = this.scan(text, messages);
    if ("advice" in scanned) return unexpected(this.#expected(messages, this.#min, this.#max), ...scanned.advice);
    const broken = this.constrain(scanned.value, messages);
    return broken.length > 0 ? unexpected(...broken) : scanned;
  }

  protected override constrain(value: T, messages: Messages): readonly string[] {
    if (!this.#within(value, this.#min, this.#max)) return [this.#expected(messages, this.#min, this.#max)];
    const { limits } = this.#type;
    if (!limits || this.#within(value, limits[0], limits[1])) return [];
    const inner = (bound: T | undefined, limit: T): T =>
      bound !== undefined && this.#within(bound, limits[0], limits[1]) ? bound : limit;
    return [this.#expected(messages, inner(this.#min, limits[0]), inner(this.#max, limits[1]))];
  }
}

import { type ParseResult, unexpected } from "../dialogue/definition.js";
import { ConfigurationError } from "../errors.js";
import type { Messages } from "../messages/messages.js";
import { equalsIgnoringCase } from "../text/fold.js";
import { visible } from "../text/visible.js";
import { isIterable } from "./arguments.js";
import type { TerminalSource } from "./input-reader.js";
import { SelectionReader } from "./selection-reader.js";

const shown = (text: string | undefined): string | undefined => (text ? visible(String(text)) : undefined);

/** Reads one of any values. An object is shown by its `label`, `name` or `title`, unless `withValueFormatter` is set. */
export class ChoiceInputReader<T> extends SelectionReader<T> {
  #hint: ((value: T) => string | undefined) | undefined;
  #group: ((value: T) => string | undefined) | undefined;
  #disabled: ((value: T) => boolean | string | undefined) | undefined;

  constructor(source: TerminalSource, values: Iterable<T>) {
    if (!isIterable(values)) throw new ConfigurationError("A choice reader needs an array or another iterable.");
    super(source, [...values]);
    this.definition.describeChoice = (value, messages) => {
      const disabled = this.#disabled?.(value);
      return {
        hint: shown(this.#hint?.(value)),
        group: shown(this.#group?.(value)),
        disabled: disabled === true ? messages.text("choice.unavailable") : shown(disabled || undefined),
      };
    };
  }

  /** Gives an entry a remark, shown beside its label. */
  withHints(hint: (value: T) => string | undefined): this {
    this.#hint = hint;
    return this;
  }

  /** Gives an entry a heading. Neighbours with the same heading stand under it together. */
  withGroups(group: (value: T) => string | undefined): this {
    this.#group = group;
    return this;
  }

  /** Shows an entry without letting it be chosen, if this gives `true` or a reason. */
  withDisabled(disabled: (value: T) => boolean | string | undefined): this {
    this.#disabled = disabled;
    return this;
  }

  protected parse(text: string, messages: Messages): ParseResult<T> {
    const labels = this.allValues.map((value) => this.definition.formatter?.(value) ?? this.format(value));
    let index = labels.indexOf(text);
    if (index < 0) index = labels.findIndex((label) => equalsIgnoringCase(label, text));
    return index >= 0 ? { value: this.allValues[index] as T } : unexpected(messages.text("choice.notDisplayed"));
  }

  protected override format(value: T): string {
    if (typeof value !== "object" || value === null) return String(value);
    const { label, name, title } = value as Record<string, unknown>;
    const named = [label, name, title].find((text) => typeof text === "string");
    if (named !== undefined) return named;
    const saysNothing = value.toString === undefined || value.toString === Object.prototype.toString;
    return saysNothing ? JSON.stringify(value) : String(value);
  }
}

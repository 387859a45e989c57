import { type ParseResult, unexpected } from "../dialogue/definition.js";
import { ConfigurationError } from "../errors.js";
import type { Messages } from "../messages/messages.js";
import { equalsIgnoringCase } from "../text/fold.js";
import { withoutStyleCodes } from "../text/visible.js";
import { isIterable } from "./arguments.js";
import type { TerminalSource } from "./input-reader.js";
import { defaultLabel } from "./listing-reader.js";
import { SelectionReader } from "./selection-reader.js";

/** Reads one of any values. An object is shown by its `label`, `name` or `title`, unless `withValueFormatter` is set. */
export class ChoiceInputReader<T> extends SelectionReader<T> {
  constructor(source: TerminalSource, values: Iterable<T>) {
    if (!isIterable(values)) throw new ConfigurationError("A choice reader needs an array or another iterable.");
    super(source, [...values]);
  }

  protected parse(text: string, messages: Messages): ParseResult<T> {
    const { formatter, styledLabels, resultOf } = this.definition;
    const labels = this.allValues.map((value) => {
      const label = String(formatter?.(value) ?? this.format(value));
      return styledLabels ? withoutStyleCodes(label) : label;
    });
    let index = labels.indexOf(text);
    if (index < 0 && resultOf) index = this.allValues.findIndex((value) => defaultLabel(resultOf(value)) === text);
    // This comes first, because the next also takes `ı` for `i`.
    const lower = text.toLowerCase();
    if (index < 0) index = labels.findIndex((label) => label.toLowerCase() === lower);
    if (index < 0) index = labels.findIndex((label) => equalsIgnoringCase(label, text));
    return index >= 0 ? { value: this.allValues[index] as T } : unexpected(messages.text("choice.notDisplayed"));
  }

  protected override format(value: T): string {
    return defaultLabel(value);
  }
}

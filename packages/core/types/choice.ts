import type { ReaderDefinition } from "../dialogue/ask/ask-once.js";
import { type ParseResult, unexpected } from "../dialogue/definition.js";
import { defaultLabel } from "../dialogue/wording/labels.js";
import { ConfigurationError } from "../errors.js";
import type { Messages } from "../messages/messages.js";
import { positionsBy } from "../positions-by.js";
import { isIterable } from "../readers/arguments.js";
import type { TerminalSource } from "../readers/input-reader.js";
import { SelectionReader } from "../readers/selection-reader.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { caseless } from "../text/fold.js";
import { withoutStyleCodes } from "../text/visible.js";
import { listingEntries, requireEntries } from "./choice-entries.js";
import type { TypeDefinition } from "./type-definition.js";

type Lookup = (text: string) => readonly number[] | undefined;

/** Finds the names that read as a text does. Its index is built at the first use. */
function lookupIn(names: () => readonly string[], simplify = (text: string): string => text): Lookup {
  let positions: Map<string, number[]> | undefined;
  return (text) => {
    positions ??= positionsBy(names(), simplify);
    return positions.get(simplify(text));
  };
}

/** Reads one of any values. An object is shown by its `label`, `name` or `title`, unless `withValueFormatter` is set. */
export class ChoiceInputReader<T> extends SelectionReader<T> {
  /** Kept for one read, in which a list may have thousands of entries to find. */
  #lookups: Lookup[] | undefined;

  constructor(source: TerminalSource, values: Iterable<T>) {
    if (!isIterable(values)) throw new ConfigurationError("A choice reader needs an array or another iterable.");
    super(source, [...values]);
  }

  /** @internal */
  protected override snapshot(terminal: TextTerminal): ReaderDefinition<T> {
    this.#lookups = undefined;
    return super.snapshot(terminal);
  }

  #makeLookups(): Lookup[] {
    const { formatter, styledLabels, resultOf } = this.definition;
    const labels = this.allValues.map((value) => {
      const label = String(formatter?.(value) ?? this.format(value));
      return styledLabels ? withoutStyleCodes(label) : label;
    });
    return [
      lookupIn(() => labels),
      lookupIn(() => (resultOf ? this.allValues.map((value) => defaultLabel(resultOf(value))) : [])),
      // This comes first, because the next also takes `ı` for `i`.
      lookupIn(
        () => labels,
        (text) => text.toLowerCase(),
      ),
      lookupIn(() => labels, caseless),
    ];
  }

  protected parse(text: string, messages: Messages): ParseResult<T> {
    this.#lookups ??= this.#makeLookups();
    const { takesNames, resultOf = (value: T): unknown => value } = this.definition;
    for (const lookup of this.#lookups) {
      const named = lookup(text)?.map((index) => this.allValues[index] as T);
      if (!named) continue;
      // A name that several values share says which is meant only by Text-IO's rule that the first one wins.
      if (takesNames && new Set(named.map((value) => resultOf(value))).size > 1) break;
      return { value: named[0] as T };
    }
    return unexpected(messages.text("choice.notDisplayed"));
  }
}

export const choice: TypeDefinition = {
  help: "One of the CHOICEs, or of the lines on stdin",
  alias: "enum",
  options: ["choices", "numbers", "inline", "noNumbers", "columns"],
  create: (terminal, { choices }) =>
    listingEntries(new ChoiceInputReader(terminal, requireEntries("choices", choices))),
};

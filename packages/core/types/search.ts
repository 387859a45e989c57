import type { ReaderDefinition } from "../dialogue/ask/ask-once.js";
import { SearchDialogue } from "../dialogue/ask/ask-search.js";
import { SearchListDialogue } from "../dialogue/ask/ask-search-list.js";
import { type ParseResult, unexpected } from "../dialogue/definition.js";
import { ConfigurationError } from "../errors.js";
import type { Messages } from "../messages/messages.js";
import { isIterable, optionError } from "../readers/arguments.js";
import type { TerminalSource } from "../readers/input-reader.js";
import { ListingReader } from "../readers/listing-reader.js";
import type { ChoiceEntry, SearchSource } from "../readers/spec-types.js";
import { whenReady } from "../terminal/waiting.js";
import { listingEntries, requireEntries, valueOfEntry } from "./choice-entries.js";
import type { TypeDefinition } from "./type-definition.js";

function listed<T>(found: Iterable<T>): T[] {
  if (isIterable(found)) return [...found];
  throw new ConfigurationError("The source of a search must give an array or another iterable.");
}

/** Reads among the values that the program finds for a term. They are shown as `ChoiceInputReader` shows its own. */
export class SearchInputReader<T> extends ListingReader<T> {
  constructor(terminal: TerminalSource, source: SearchSource<T>) {
    if (typeof source !== "function") throw new ConfigurationError("A search needs a function as its source.");
    super(terminal);
    this.set({
      builtInType: "search",
      noun: "accepts.search",
      search: (term, signal) => whenReady(source(term, { signal }), listed<T>),
    });
  }

  /** @internal */
  protected override snapshot(): ReaderDefinition<T> {
    const [one, several] = [new SearchDialogue<T>(), new SearchListDialogue<T>()];
    return { ...this.definition, ask: (attempt) => (attempt.asking.request.list ? several : one).ask(attempt) };
  }

  /** A term is no value until the source has matched it. */
  protected parse(_text: string, messages: Messages): ParseResult<T> {
    return unexpected(messages.text("choice.notDisplayed"));
  }
}

export const search: TypeDefinition = {
  options: ["source", "columns"],
  create(terminal, { source }) {
    if (typeof source !== "function") throw optionError("source", " needs a function.");
    const entries = (found: unknown): ChoiceEntry[] => requireEntries("source", found);
    const reader = new SearchInputReader<ChoiceEntry>(terminal, (term, context) =>
      whenReady(source(term, context), entries),
    );
    // A source makes its entries anew for each term.
    return listingEntries(reader).withEqualsFunc((a, b) => Object.is(valueOfEntry(a), valueOfEntry(b)));
  },
};

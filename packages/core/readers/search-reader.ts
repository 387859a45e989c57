import { type ParseResult, unexpected } from "../dialogue/definition.js";
import type { ReaderDefinition } from "../dialogue/put-question.js";
import { SearchDialogue } from "../dialogue/put-search.js";
import { ConfigurationError } from "../errors.js";
import type { Messages } from "../messages/messages.js";
import { isPromiseLike } from "../terminal/waiting.js";
import { isIterable } from "./arguments.js";
import type { TerminalSource } from "./input-reader.js";
import { defaultLabel, ListingReader } from "./listing-reader.js";
import type { SearchSource } from "./spec-types.js";

function listed<T>(found: Iterable<T>): T[] {
  if (isIterable(found)) return [...found];
  throw new ConfigurationError("The source of a search must give an array or another iterable.");
}

/** Reads one of the values that the program finds for a term. They are shown as `ChoiceInputReader` shows its own. */
export class SearchInputReader<T> extends ListingReader<T> {
  constructor(terminal: TerminalSource, source: SearchSource<T>) {
    if (typeof source !== "function") throw new ConfigurationError("A search needs a function as its source.");
    super(terminal);
    this.set({
      single: true,
      describe: () => ({ type: "search" }),
      search(term, signal) {
        const found = source(term, { signal });
        return isPromiseLike(found) ? Promise.resolve(found).then(listed<T>) : listed(found);
      },
    });
  }

  /** @internal */
  protected override snapshot(): ReaderDefinition<T> {
    const dialogue = new SearchDialogue<T>();
    return { ...this.definition, put: (...attempt) => dialogue.put(...attempt) };
  }

  /** A term is no value until the source has matched it. */
  protected parse(_text: string, messages: Messages): ParseResult<T> {
    return unexpected(messages.text("choice.notDisplayed"));
  }

  protected override format(value: T): string {
    return defaultLabel(value);
  }
}

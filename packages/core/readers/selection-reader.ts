import type { PossibleValues } from "../dialogue/definition.js";
import type { TerminalSource } from "./input-reader.js";
import { ListingReader } from "./listing-reader.js";

/** A reader whose values are all known beforehand. It starts as a numbered list of them. */
export abstract class SelectionReader<T> extends ListingReader<T> {
  /** @internal */
  protected readonly allValues: readonly T[];

  constructor(source: TerminalSource, values: readonly T[]) {
    super(source);
    this.allValues = values;
    this.set({ possibleValues: { layout: "numbered", values, numberedByDefault: true } });
  }

  #offerAll(layout: PossibleValues<T>["layout"]): this {
    return this.set({ possibleValues: { layout, values: this.allValues } });
  }

  /** Lists the values one a line, to be answered by name. */
  withAllValues(): this {
    return this.#offerAll("list");
  }

  /** Lists the values with the numbers to answer with. */
  withAllValuesNumbered(): this {
    return this.#offerAll("numbered");
  }

  /** Names the values on the prompt's line. */
  withAllValuesInline(): this {
    return this.#offerAll("inline");
  }
}

import { defaultLabel } from "../dialogue/wording/labels.js";
import type { Description } from "../terminal/question-spec.js";
import { settingOf } from "./arguments.js";
import { InputReader, type TerminalSource } from "./input-reader.js";

const asText = (text: unknown): string | undefined => (text ? String(text) : undefined);

/** A reader that shows its values as the entries of a list. */
export abstract class ListingReader<T> extends InputReader<T> {
  #hint: ((value: T) => string | undefined) | undefined;
  #group: ((value: T) => string | undefined) | undefined;
  #disabled: ((value: T) => boolean | string | undefined) | undefined;

  constructor(source: TerminalSource) {
    super(source);
    this.set({
      describeChoice: (value, messages) => {
        const disabled = this.#disabled?.(value);
        return {
          hint: asText(this.#hint?.(value)),
          group: asText(this.#group?.(value)),
          disabled: disabled === true ? messages.text("choice.unavailable") : asText(disabled),
        };
      },
    });
  }

  protected override format(value: T): string {
    return defaultLabel(value);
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

  /** Gives the text that shows under the list while an entry is highlighted. It is called only then, and may give a promise. */
  withDescriptions(description: (value: T) => string | undefined | PromiseLike<string | undefined>): this {
    return this.set({
      descriptionOf:
        (value): Description =>
        () =>
          description(value),
    });
  }

  /** Draws the list as a table with this heading, and with each entry's `cells` as its row. */
  withColumns(columns: readonly string[], cells?: (value: T) => readonly unknown[] | undefined): this {
    this.set(settingOf("columns", columns, "withColumns"));
    return cells ? this.withCells(cells) : this;
  }

  /** Gives an entry its row in a list with columns. */
  withCells(cells: (value: T) => readonly unknown[] | undefined): this {
    return this.set({ cellsOf: cells });
  }

  /** Shows an entry without letting it be chosen, if this gives `true` or a reason. */
  withDisabled(disabled: (value: T) => boolean | string | undefined): this {
    this.#disabled = disabled;
    return this;
  }
}

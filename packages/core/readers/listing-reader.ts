import { InputReader, type TerminalSource } from "./input-reader.js";

const asText = (text: unknown): string | undefined => (text ? String(text) : undefined);

/** How any value is shown in a list: an object by its `label`, `name` or `title`. */
export function defaultLabel(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  const { label, name, title } = value as Record<string, unknown>;
  const named = [label, name, title].find((text) => typeof text === "string");
  if (named !== undefined) return named;
  const saysNothing = value.toString === undefined || value.toString === Object.prototype.toString;
  return saysNothing ? JSON.stringify(value) : String(value);
}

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

  /** Shows an entry without letting it be chosen, if this gives `true` or a reason. */
  withDisabled(disabled: (value: T) => boolean | string | undefined): this {
    this.#disabled = disabled;
    return this;
  }
}

import { withoutStyleCodes } from "../core/index.js";
import type { Entry } from "../dropin/index.js";

/** Stands between choices. One with words is the heading of those that follow. */
export class Separator {
  readonly separator: string;
  readonly type: string = "separator";

  constructor(separator?: string) {
    this.separator = separator || "─".repeat(14);
  }

  static isSeparator(choice: unknown): choice is Separator {
    return (choice as Separator | undefined)?.type === "separator";
  }
}

export interface Choice<Value> {
  value: Value;
  name?: string;
  short?: string;
  description?: string;
  disabled?: boolean | string;
  checked?: boolean;
  checkedName?: string;
  key?: string;
  type?: never;
}

export type Choices<Value> = readonly (Value | Choice<Value> | Separator)[];

export type FullChoice<Value> = Choice<Value> &
  Required<Pick<Choice<Value>, "name" | "short" | "checkedName" | "disabled" | "checked">>;

export interface ChoiceEntry extends Entry {
  readonly choice: FullChoice<unknown>;
}

export const isChoice = (given: unknown): given is Choice<unknown> =>
  typeof given === "object" && given !== null && "value" in given;

export function entriesOf(choices: Choices<unknown>): ChoiceEntry[] {
  let group: string | undefined;
  return choices.flatMap((given) => {
    if (Separator.isSeparator(given)) {
      // A program may write a separator as a plain object, whose words inquirer 9 and before call `line`.
      const words = String(given.separator ?? Reflect.get(given, "line") ?? "").trim();
      group = /[^\s\p{P}\p{S}]/u.test(withoutStyleCodes(words)) ? words : undefined;
      return [];
    }
    const { value, description, key, ...rest } = isChoice(given) ? given : ({ value: given } as Choice<unknown>);
    const { name = String(value), short = name, checkedName = name, disabled = false, checked = false } = rest;
    const choice = { value, name, short, checkedName, disabled, checked, ...(description && { description }) };
    return { value, label: String(name), description, group, disabled, key, choice };
  });
}

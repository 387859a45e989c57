import { type ParseResult, unexpected } from "../dialogue/definition.js";
import { ConfigurationError } from "../errors.js";
import type { TerminalSource } from "./input-reader.js";
import { SelectionReader } from "./selection-reader.js";

/** The members of a TypeScript enum or a const object, or the elements of an array. */
export type EnumValue<Enum> = Enum extends readonly (infer Element)[] ? Element : Enum[Extract<keyof Enum, string>];

function membersOf(enumeration: object): [name: string, value: unknown][] {
  if (Array.isArray(enumeration)) return enumeration.map((value) => [String(value), value]);
  if (typeof enumeration !== "object" || enumeration === null) {
    throw new ConfigurationError("An enum reader needs an enum, an object or an array.");
  }
  const members = enumeration as Record<string, unknown>;
  // A numeric enum also maps each number back to its name.
  const isReverse = ([key, name]: [string, unknown]): boolean =>
    typeof name === "string" && typeof members[name] === "number" && String(members[name]) === key;
  return Object.entries(members).filter((entry) => !isReverse(entry));
}

/** Reads a member of an enum, and shows the members by name. */
export class EnumInputReader<T> extends SelectionReader<T> {
  readonly #members: [name: string, value: T][];
  #names: Map<T, string> | undefined;

  constructor(source: TerminalSource, enumeration: object) {
    const members = membersOf(enumeration) as [string, T][];
    super(source, [...new Set(members.map(([, value]) => value))]);
    this.#members = members;
    // An array's elements are their own names. Where members share a value, the first one names it.
    if (!Array.isArray(enumeration))
      this.#names = new Map(members.map(([name, value]) => [value, name] as const).reverse());
  }

  protected parse(text: string): ParseResult<T> {
    const member = this.#members.find(([name]) => name === text);
    return member ? { value: member[1] } : unexpected();
  }

  protected override format(value: T): string {
    return this.#names?.get(value) ?? String(value);
  }
}

// The types and the flags of `textio ask`, made from the library's types and options.
import { OPTION_NAMES, OPTIONS, type OptionName, type SpecType, TYPE_NAMES } from "../../core/index.js";
import { table, typeNamed, windowWidth } from "../../textio/index.js";
import { wholeNumber } from "../arguments.js";
import { type Option, quote, UsageError } from "../command.js";

/** What the help calls a flag's value. The other kinds of option take none. */
const VALUE_NAMES: Readonly<Record<string, string>> = {
  text: "TEXT",
  texts: "TEXT",
  separator: "TEXT",
  count: "N",
  time: "SECONDS",
  pattern: "REGEXP",
  oneOf: "WORD",
  value: "VALUE",
  history: "FILE",
};

export const FLAGGED: readonly OptionName[] = OPTION_NAMES.filter((name) => OPTIONS[name].help);

export function flagOf(name: OptionName): string {
  return OPTIONS[name].flag ?? name.replace(/[A-Z]/g, "-$&").toLowerCase();
}

const offeredTypes = (): SpecType[] => TYPE_NAMES.filter((type) => typeNamed(type).help);

function helpOf(name: OptionName): string {
  const { scope, help, oneOf } = OPTIONS[name];
  const types = offeredTypes().filter((type) => typeNamed(type).options.includes(name));
  // The help of an option that many types take names them in its own words.
  const where = scope === "lists" ? "--list" : types.length <= 3 && types.join(", ");
  return [where, help, oneOf?.join(", ")].filter(Boolean).join(": ");
}

const describeFlag = (name: OptionName): Option => ({
  value: VALUE_NAMES[OPTIONS[name].takes],
  // Only when it is printed, because it loads every type.
  get help() {
    return helpOf(name);
  },
});

export const FLAGS: Readonly<Record<string, Option>> = {
  json: { help: "Print the answer as JSON" },
  ...Object.fromEntries(FLAGGED.map((name) => [flagOf(name), describeFlag(name)])),
};

export function typesHelp(): string {
  return table(
    offeredTypes().map((type) => {
      const { alias, help = "" } = typeNamed(type);
      return [alias ? `${type}, ${alias}` : type, help];
    }),
    windowWidth(),
  );
}

export function findType(name: string | undefined): SpecType {
  const wanted = name?.toLowerCase() ?? "";
  const found =
    TYPE_NAMES.find((type) => type === wanted) ?? TYPE_NAMES.find((type) => typeNamed(type).alias === wanted);
  if (found && typeNamed(found).help) return found;
  const problem = name === undefined ? "The type is missing" : `Unknown type ${quote(name)}`;
  throw new UsageError(`${problem}. The types: ${offeredTypes().join(", ")}.`);
}

function milliseconds(flag: string, text: string): number {
  const [, amount, unit = "s"] = /^(\d+\.?\d*|\.\d+)(ms|s|m)?$/.exec(text) ?? [];
  if (amount) return Number(amount) * (unit === "ms" ? 1 : unit === "s" ? 1000 : 60_000);
  throw new UsageError(`--${flag} needs seconds, or a time such as 500ms or 2m, but got ${quote(text)}.`);
}

/** An option's value in a spec, from all that its flag was given. */
export function valueOfFlag(name: OptionName, given: readonly string[]): unknown {
  const { takes, flag } = OPTIONS[name];
  const text = given.at(-1) as string;
  if (!VALUE_NAMES[takes]) return !flag?.startsWith("no-");
  if (takes === "count") return wholeNumber(flagOf(name), text);
  if (takes === "time") return milliseconds(flagOf(name), text);
  if (takes === "history") return { file: text };
  return takes === "texts" ? given : text;
}

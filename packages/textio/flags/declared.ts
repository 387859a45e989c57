import {
  type Asker,
  ConfigurationError,
  type FlagOptions,
  type FormPlan,
  type ListedField,
  listFields,
  type Nested,
  VARIABLE_PREFIX,
  variableFor,
} from "../../core/index.js";

/** A field's flag. A secret has a name too, so that its use can be refused. */
export interface Flag {
  readonly name: string;
  readonly key: string;
  /** A `switch` is a yes or no. What a field of `any` kind takes is known only in a run. */
  readonly kind: "value" | "list" | "switch" | "json" | "secret" | "any";
  /** The field, in each branch that has one of this key. */
  readonly fields: readonly [ListedField, ...ListedField[]];
}

const OPTION_NAMES = ["argv", "name", "description", "version", "positional", "short", "printCommand"];

/** A field and the groups around it, the outermost first. */
export const chainOf = (listed: ListedField | undefined): ListedField[] =>
  listed ? [...chainOf(listed.parent), listed] : [];

export const askerOf = ({ kind, field }: ListedField): Asker | undefined =>
  kind === "question" ? (field.asker as Asker) : undefined;

function kindOf(listed: ListedField): Flag["kind"] | undefined {
  const { kind, field } = listed;
  const asker = askerOf(listed);
  if (kind === "computed") return "any";
  if (!asker) return kind === "repeat" || (field.asker as Nested).recursion ? "json" : field.ifEmpty && "switch";
  const { masking, noun, possibleValues, joinEntries } = asker.reader.definition;
  if (field.asks === false && possibleValues?.values.length === 1 && !asker.list) return undefined;
  return masking ? "secret" : asker.list || joinEntries ? "list" : noun === "accepts.boolean" ? "switch" : "value";
}

/** The flags of a form, under each name that they have. */
export function declareFlags(plan: FormPlan): Map<string, Flag> {
  const flags = new Map<string, Flag>();
  const isInBranch = (listed: ListedField): boolean => chainOf(listed).some(({ field }) => field.branch);
  for (const listed of listFields(plan)) {
    const { key, parent } = listed;
    const name = variableFor(key).slice(VARIABLE_PREFIX.length).toLowerCase().replaceAll("_", "-");
    const kind = name && !chainOf(parent).some((outer) => outer.kind === "repeat") && kindOf(listed);
    if (!kind) continue;
    const twin = flags.get(name);
    const isShared = twin?.key === key && isInBranch(listed) && isInBranch(twin.fields[0]);
    const flag: Flag = isShared
      ? { ...twin, kind: twin.kind === kind ? kind : "any", fields: [...twin.fields, listed] }
      : { name, key, kind, fields: [listed] };
    for (const each of flag.kind === "switch" || flag.kind === "any" ? [name, `no-${name}`] : [name]) {
      const other = flags.get(each);
      if (other && !(isShared && other === twin))
        throw new ConfigurationError(
          `The fields "${other.key}" and "${key}" would both have the flag --${each}. Rename one.`,
        );
      flags.set(each, flag);
    }
  }
  return flags;
}

/** The flags that bare arguments give, and the letter of each flag that has one. */
export function resolveOptions(
  flags: readonly Flag[],
  options: FlagOptions,
): { positional: Flag[]; shorts: Map<Flag, string> } {
  const refuse = (problem: string): never => {
    throw new ConfigurationError(`withFlags ${problem}.`);
  };
  const { argv = [], positional = [], short = {} } = options;
  const stray = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (stray !== undefined) refuse(`has no option "${stray}". Its options are ${OPTION_NAMES.join(", ")}`);
  if (![argv, positional].every((list) => Array.isArray(list) && list.every((each) => typeof each === "string")))
    refuse('needs arrays of text as "argv" and "positional"');
  const letters = Object.values(short);
  if (new Set(letters).size < letters.length || !letters.every((letter) => /^[a-z]$/i.test(letter)))
    refuse('needs a letter of its own for each field in "short"');
  const flagOf = (key: string): Flag =>
    flags.find((flag) => flag.key === key && flag.kind !== "secret") ??
    refuse(`names "${key}", which is no field with a flag`);
  const shorts = new Map(Object.entries(short).map(([key, letter]) => [flagOf(key), letter]));
  return { positional: positional.map(flagOf), shorts };
}

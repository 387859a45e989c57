import {
  acceptedRules,
  type FormPlan,
  type ListedField,
  listFields,
  type Messages,
  type Nested,
  promptOfField,
  type SpecValue,
  specOfAsker,
  variableFor,
  visible,
  withoutStyleCodes,
} from "../../core/index.js";
import { askerOf, chainOf, type Flag } from "./declared.js";
import { rowOf, table } from "./help-layout.js";

const titleOf = ({ field }: ListedField): string =>
  visible(withoutStyleCodes(promptOfField(field) ?? "")).replace(/\s*[:：]\s*$/, "");

/** The JSON that a repeat or a group takes, with the types of its questions as values. Secrets are left out. */
export function shapeOf({ field }: ListedField): string {
  const { plan, repeat, recursion } = field.asker as Nested;
  const members = [...(recursion ? [] : listFields(plan()))].flatMap((member) => {
    const asker = askerOf(member);
    if (member.parent || asker?.reader.definition.masking) return [];
    const value = asker ? `<${specOfAsker(asker).type}>` : member.kind === "computed" ? "..." : shapeOf(member);
    return `${visible(JSON.stringify(member.key))}: ${asker?.list ? `[${value}]` : value}`;
  });
  const object = `{${members.join(", ") || "..."}}`;
  return repeat ? `[${object}]` : object;
}

/** Words the flags of one form. It runs none of the program's checks. */
export class Help {
  readonly #plan: FormPlan;
  readonly #shorts: ReadonlyMap<Flag, string>;
  readonly #messages: Messages;

  constructor(plan: FormPlan, shorts: ReadonlyMap<Flag, string>, messages: Messages) {
    this.#plan = plan;
    this.#shorts = shorts;
    this.#messages = messages;
  }

  #rulesOf(listed: ListedField, { name, kind }: Flag): string | undefined {
    const asker = askerOf(listed);
    if (!asker) return listed.kind === "repeat" ? shapeOf(listed) : undefined;
    const spec = { ...specOfAsker(asker, this.#messages) };
    const offered = this.#plan.defaults
      .map((values) => chainOf(listed).reduce<unknown>((value, { field }) => Object(value)[field.key], values))
      .find((value) => value !== undefined && value !== null);
    if (offered !== undefined && !spec.mask && !spec.radix) spec.default = offered as SpecValue;
    if (kind === "switch" && spec.default === undefined) return undefined;
    if (kind === "switch")
      return this.#messages.text("accepts.default", { value: `--${spec.default ? "" : "no-"}${name}` });
    spec.pattern ??= listed.field.keywords?.pattern as string | undefined;
    return acceptedRules(spec, asker.reader.definition.noun, this.#messages);
  }

  /** When the field applies, as far as that is declared. */
  #conditionsOf(listed: ListedField, flags: readonly Flag[]): string[] {
    return chainOf(listed).flatMap(({ field: { branch, when }, kind, parent }) => {
      const tag = branch && flags.find(({ key }) => key === (parent ? `${parent.key}.` : "") + branch.key);
      if (tag) return `--${tag.name}=${visible(branch.values.join("|"))}`;
      return when || kind === "computed" ? this.#messages.text("flags.depends") : [];
    });
  }

  /** A row for each of the flag's fields. `flags` are all the form's. */
  rowsOf(flag: Flag, flags: readonly Flag[]): (readonly [string, string])[] {
    const { name, kind, key } = flag;
    return flag.fields.map((listed) => {
      const asker = askerOf(listed);
      const spec = asker && specOfAsker(asker, this.#messages);
      const conditions = [...new Set(this.#conditionsOf(listed, flags))].join(", ");
      const rules = this.#rulesOf(listed, flag);
      const words = [titleOf(listed), spec?.help].filter(Boolean).join(". ").replace("?. ", "? ");
      const help = [conditions && `[${conditions}]`, words, rules && `(${rules})`].filter(Boolean).join(" ");
      const value =
        kind === "switch"
          ? undefined
          : `<${kind === "json" ? kind : (spec?.type ?? "value")}${spec?.list ? ",..." : ""}>`;
      const short = this.#shorts.get(flag);
      return kind === "secret"
        ? [variableFor(key), help]
        : rowOf(kind === "switch" ? `${name}, --no-${name}` : name, { short, value, help });
    });
  }

  /** The flags under the names of their groups, then the secrets, and then the built-in flags. */
  sections(flags: readonly Flag[], builtIn: (readonly [string, string])[], width: number): string {
    const [options, secrets] = [this.#messages.text("flags.options"), this.#messages.text("flags.secrets")];
    const sections = new Map<string, (readonly [string, string])[]>([[options, []]]);
    for (const flag of flags.toSorted(
      (one, other) => Number(one.kind === "secret") - Number(other.kind === "secret"),
    )) {
      const groups = chainOf(flag.fields[0]).filter(({ kind }) => kind === "group");
      const title =
        flag.kind === "secret"
          ? secrets
          : groups.map((group) => titleOf(group) || visible(group.key)).join(" / ") || options;
      const rows = this.rowsOf(flag, flags);
      if (!sections.get(title)?.push(...rows)) sections.set(title, rows);
    }
    sections.get(options)?.push(...builtIn);
    const all = [...sections.values()].flat();
    return [...sections].map(([title, rows]) => `${title}:\n${table(rows, width, all)}`).join("\n");
  }
}

import { EMPTY_TEXT } from "../answers/marks.js";
import type { Lookup } from "../answers/unattended.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { customize } from "../readers/input-reader.js";
import { BooleanInputReader } from "../types/boolean.js";
import type { Asker, Field } from "./field.js";
import { FieldState } from "./field-state.js";
import type { Scope } from "./part.js";
import type { RunState } from "./run-state.js";

const askers = [false, true].map((fallback): Asker => {
  const reader = new BooleanInputReader(() => undefined as never).withDefaultValue(fallback);
  customize(reader, { typeName: "confirm" });
  return { reader: reader as Asker["reader"], list: false };
});

/** The yes or no that says whether there is an item, or a group that may be left out. Its key is theirs. */
export class Gate {
  readonly state: FieldState;
  readonly #run: RunState;
  /** The person asked for the item in the review. */
  readonly #isAdded: boolean;
  /** Set if a source answers it outright, as an array does for each of its items. */
  statedBy: Lookup["set"];

  constructor(run: RunState, isAdded: boolean) {
    this.state = new FieldState(run, true);
    this.#run = run;
    this.#isAdded = isAdded;
  }

  /** An answer for one of the fields is a yes too. */
  #complete(lookup: Lookup, { key, sourceKey, supplied: sources, empty }: Scope, fields: readonly Field[]): Lookup {
    const { unattended } = this.#run;
    const { supplied } = lookup;
    if (this.#isAdded) return { ...lookup, supplied: { given: "true", source: "", resumed: true } };
    if (supplied) {
      if (!supplied.resumed) this.statedBy = lookup.set;
      const given = supplied.given === EMPTY_TEXT ? "false" : (supplied.given ?? "false");
      const isFirst = key === empty?.key || key === `${empty?.key}.0`;
      return { ...lookup, supplied: { ...supplied, given }, empty: isFirst ? empty : undefined };
    }
    const set = sources.findGroup(sourceKey, fields);
    return set
      ? { ...lookup, supplied: { given: "true", source: set.name, resumed: unattended.resumes(set) } }
      : lookup;
  }

  /** `bound` is the only answer that the bounds of a repeat allow. It is taken without asking. */
  ask(scope: Scope, fields: readonly Field[], bound: boolean | undefined): Dialogue<boolean> {
    const { key, sourceKey, label, defaults } = scope;
    const offers = (): unknown[] => {
      const [stated] = defaults.peek(sourceKey, false);
      return stated ? [stated.given ?? "false"] : defaults.findGroup(sourceKey, fields) ? ["true"] : [];
    };
    return this.#run.ask(this.state, [this.#run.messages.text("form.add", { name: label })], {
      key,
      sourceKey,
      asker: askers[Number(bound ?? false)] as Asker,
      wording: [],
      asks: bound === undefined ? scope.asks : "never",
      isComputed: false,
      lookUp: (asking) => this.#complete(this.#run.lookUp(asking, scope.supplied), scope, fields),
      offers: bound === undefined ? offers : () => [],
    });
  }
}

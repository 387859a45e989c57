import { AnswerSet, type IsForAnother, membersOf, type SuppliedEntry } from "../answers/answer-set.js";
import { GROUP } from "../answers/marks.js";
import { InvalidAnswerError } from "../errors.js";
import { MAX_FORM_ITEMS } from "../limits.js";
import type { Messages } from "../messages/messages.js";

/** What all the sources of one run share. */
export interface SourceRules {
  readonly isForAnother: IsForAnother;
  readonly messages: Messages;
  /** Gives `undefined` for text that is no JSON. */
  parseJson(text: string): unknown;
  /** Gets each set that is made of an object or an array. Defaults have none, and what does not fit there is ignored. */
  readonly unpacked?: AnswerSet[];
}

const isObject = (given: unknown): given is object =>
  typeof given === "object" && given !== null && !Array.isArray(given);

/** The members of an object. An array among them is one answer, and never several successive ones. */
export function answersIn(group: string, object: object, source: string): SuppliedEntry[] {
  return membersOf(group, object, source).map((entry) =>
    Array.isArray(entry.given) ? { ...entry, given: [entry.given] } : entry,
  );
}

/** A supplied value with its own types. */
export interface Typed {
  readonly value: unknown;
  readonly source: string;
  readonly set: AnswerSet;
}

/** A repeat as a run asks it: a yes for each item, with the item's answers, and then a no. */
function itemsOf(key: string, items: readonly object[], source: string): SuppliedEntry[] {
  const entries = items.flatMap((item, at) => [
    { key: `${key}.${at}`, given: "true", source },
    ...answersIn(`${key}.${at}`, item, source),
  ]);
  return [...entries, { key: `${key}.${items.length}`, given: "false", source }];
}

/** Supplied answers, or defaults, as one group of a form sees them. The first set that has a key answers it. */
export class Sources {
  readonly sets: readonly AnswerSet[];
  readonly #rules: SourceRules;

  constructor(sets: readonly AnswerSet[], rules: SourceRules) {
    this.sets = sets;
    this.#rules = rules;
  }

  get isForAnother(): IsForAnother {
    return this.#rules.isForAnother;
  }

  with(sets: readonly AnswerSet[]): Sources {
    return new Sources(sets, this.#rules);
  }

  /** What each set that has this key would answer. */
  peek(key: string, takesList: boolean): { readonly given: unknown; readonly set: AnswerSet }[] {
    return this.sets.flatMap((set) => {
      const place = set.peek(key, takesList, this.isForAnother);
      return place && place.index < place.answers.length ? { given: place.answers[place.index], set } : [];
    });
  }

  /** The unused answer under a key, if the first set that has one knows its types. */
  typedAt(key: string): Typed | undefined {
    for (const set of this.sets) {
      const place = set.peek(key, false, this.isForAnother);
      const entry = place?.entry ?? set.groupAt(key);
      if (entry) return entry.typed && !place?.index ? { value: entry.typed(), source: entry.source, set } : undefined;
    }
    return undefined;
  }

  /** The answer that a set has given to a key, or else would give. */
  statedIn(set: AnswerSet, key: string): unknown {
    const place = set.peek(key, false, this.isForAnother);
    return place?.answers[Math.max(0, place.index - 1)];
  }

  filter(keeps: (set: AnswerSet) => boolean): Sources {
    return this.with(this.sets.filter(keeps));
  }

  /** The first set that has a group, or anything for one of its fields. */
  findGroup(key: string, fields: readonly { readonly key: string }[]): AnswerSet | undefined {
    return this.sets.find(
      (set) => set.groupAt(key) || fields.some((field) => set.mentions(`${key}.${field.key}`, this.isForAnother)),
    );
  }

  /** Without the other sets that speak of an item, so that two arrays are never mixed. */
  keepOnly(key: string, kept: AnswerSet): Sources {
    return this.filter((set) => set === kept || !set.peek(key, false, this.isForAnother));
  }

  #entriesOf(
    key: string,
    given: unknown,
    source: string,
    shape: "group" | "optional" | "repeat",
  ): SuppliedEntry[] | undefined {
    const isText = typeof given === "string";
    if (isText && given.trim() === "") return undefined;
    // What else stands there says whether there is such a group.
    if (shape === "optional" && !(isText ? given.trimStart().startsWith("{") : isObject(given))) return undefined;
    const value = isText ? this.#rules.parseJson(given) : given;
    if (shape !== "repeat" && isObject(value)) return [{ key, given: GROUP, source }, ...answersIn(key, value, source)];
    const items = value === null || given === false || given === "false" ? [] : value;
    const isRepeat = shape === "repeat" && Array.isArray(items) && items.every(isObject);
    if (isRepeat && items.length <= MAX_FORM_ITEMS) return itemsOf(key, items, source);
    const { messages, unpacked } = this.#rules;
    if (!unpacked) return undefined;
    const reason = isRepeat
      ? messages.text("accepts.sentence", { rules: messages.text("accepts.maxItems", { value: MAX_FORM_ITEMS }) })
      : messages.text(shape === "repeat" ? "answer.notItems" : "answer.notGroup");
    throw new InvalidAnswerError(key, source, reason);
  }

  /** Spreads an object or an array that stands under a key, also as JSON text, into the keys of its members. */
  unpack(key: string, shape: "group" | "optional" | "repeat"): Sources {
    return this.with(
      this.sets.flatMap((set) => {
        const place = set.peek(key, shape === "repeat", this.isForAnother);
        if (!place || place.index >= place.answers.length) return set;
        const entries = this.#entriesOf(key, place.answers[place.index], place.entry.source, shape);
        if (!entries) return set;
        set.take(key, shape === "repeat", this.isForAnother);
        const unpacked = new AnswerSet(entries);
        this.#rules.unpacked?.push(unpacked);
        return [set, unpacked];
      }),
    );
  }
}

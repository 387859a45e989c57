import { ConfigurationError } from "../errors.js";
import { noteError } from "../host.js";
import { MAX_FORM_DEPTH } from "../limits.js";
import { quotable } from "../text/visible.js";
import { differsInHyphens, differsInProse, isName, leavesSignsOut, normalKey, signedKey } from "./keys.js";
import { GROUP, WITHHELD } from "./marks.js";

/** What a source says under one key: an answer, or an array of successive answers. */
export interface SuppliedEntry {
  readonly key: string;
  /** The outermost key, if this one is joined from nested mappings. */
  readonly under?: string | undefined;
  /** Its line, if that may really be the rest of the value above it. */
  readonly doubtfulLine?: number | undefined;
  /** The key is a copy of its question, and so leaves none of that question's signs out. */
  readonly verbatim?: boolean | undefined;
  readonly given: unknown;
  /** Gives the value with its own types, where the source has any: in code and in JSON, but not in a recording. */
  readonly typed?: (() => unknown) | undefined;
  /** The mapping or the array of a JSON file that it lies in, as an entry of its own. */
  readonly parent?: SuppliedEntry | undefined;
  readonly source: string;
}

/** A question's turn among an entry's successive answers. It lies past their end once they are used up. */
export interface Place {
  readonly entry: SuppliedEntry;
  readonly answers: readonly unknown[];
  readonly index: number;
  /** Whether the source holds a place for a withheld answer under this key, or under one that looks like it. */
  readonly besideWithheld: boolean;
}

/** Whether a supplied key is the very name of another question than the one that is asked. */
export type IsForAnother = (supplied: string, asked: string) => boolean;

interface Queue {
  readonly entry: SuppliedEntry;
  /** Settled by the first question, because only that tells whether an array is a list. */
  answers?: readonly unknown[];
  next: number;
  /** The object that it is a member of. Once that has answered a question as a whole, its members answer none. */
  readonly outer?: Queue | undefined;
}

/** The members of an object or a `Map`, under their keys within `group`. */
export function membersOf(group: string, object: object, source: string): SuppliedEntry[] {
  const pairs: [unknown, unknown][] = object instanceof Map ? [...object] : Object.entries(object);
  // Parsed JSON holds its numbers as text, and knows their types apart from that.
  const parsed = (object instanceof Map ? object : {}) as { typedAt?(key: unknown): SuppliedEntry["typed"] };
  return pairs.flatMap(([key, given]) => {
    const typed = parsed.typedAt ? parsed.typedAt(key) : () => given;
    return given === undefined ? [] : { key: (group && `${group}.`) + String(key), given, typed, source };
  });
}

const isMapping = (given: unknown): given is object =>
  given instanceof Map || (Object(given) === given && [null, Object.prototype].includes(Object.getPrototypeOf(given)));

const isOpen = ({ outer }: Queue): boolean => !outer || (!outer.answers && isOpen(outer));

/** The queues whose keys have the same letters and digits. */
interface Lookalikes {
  readonly queues: Queue[];
  withholds: boolean;
}

function successiveAnswers(given: unknown, takesList: boolean): readonly unknown[] {
  const isWhole = (each: unknown): boolean => each === null || each === WITHHELD || Array.isArray(each);
  return Array.isArray(given) && !(takesList && !given.some(isWhole)) ? given : [given];
}

const MOST_KEYS_NAMED = 5;
const MOST_OPENED = 10_000;
const LONGEST_GROUP_KEY = 2000;

const withoutGaps = (normal: string): string => normal.replaceAll("_", "");

/** Properties files often write `routes[0].path` for `routes.0.path`. */
const dotted = (key: string): string => key.replace(/\[(\d+)\](?=\.)/g, ".$1");

function queueFor(key: string, queues: readonly Queue[]): Queue | undefined {
  const exact = queues.find(({ entry }) => entry.key === key) ?? queues.find(({ entry }) => dotted(entry.key) === key);
  if (exact) return exact;
  const [normal, signed] = [normalKey(key), signedKey(key)];
  const alike = queues.filter(({ entry }) => normalKey(entry.key) === normal);
  let fitting = alike.filter(({ entry }) => signedKey(entry.key) === signed);
  if (fitting.length === 0) fitting = alike.filter(({ entry }) => !entry.verbatim && leavesSignsOut(entry.key, key));
  if (fitting.length === 0) fitting = alike.filter(({ entry }) => differsInProse(entry.key, key));
  if (fitting.length === 0) fitting = alike.filter(({ entry }) => !entry.verbatim && differsInHyphens(entry.key, key));
  // The bare `C` may mean `C++` as well as `C#`.
  if (fitting.length === 0 && alike.length > 1 && isName(key)) fitting = alike;
  if (fitting.length <= 1) return fitting[0];
  const spellings = fitting
    .slice(0, MOST_KEYS_NAMED)
    .map(({ entry }) => `"${quotable(entry.key)}" from ${entry.source}`);
  throw noteError(
    new ConfigurationError(`Several supplied answers fit one question: ${spellings.join(" and ")}. Keep one.`),
    1,
  );
}

/**
 * Release 0.1 recorded lookalike questions in one array. A lookalike that comes in the middle of an array may thus own
 * some of the rest, so none of that is given out, and no default stands in for it.
 */
function doubtPooled(key: string, [only, other]: readonly Queue[]): Place | undefined {
  if (!only?.answers || other || only.next >= only.answers.length) return undefined;
  if (only.answers.at(-1) !== WITHHELD) only.answers = [...only.answers].fill(WITHHELD, only.next);
  const entry = { key, given: WITHHELD, source: only.entry.source };
  return { entry, answers: [WITHHELD], index: 0, besideWithheld: false };
}

/** The answers of one source. Each is used once. */
export class AnswerSet {
  readonly #lookalikes = new Map<string, Lookalikes>();
  readonly #groups = new Map<string, SuppliedEntry>();
  readonly #takenGroups = new Set<string>();
  /** The groups that keys lie in: `a` and `a.b` for `a.b.c`. Made when first needed. */
  #prefixes: Map<string, string[]> | undefined;
  #opened = 0;
  /** What an error calls it, where no one entry is meant. */
  name = "";

  constructor(entries: Iterable<SuppliedEntry>) {
    for (const entry of entries) this.#add(entry, undefined, []);
  }

  #add(entry: SuppliedEntry, outer: Queue | undefined, around: readonly object[]): void {
    const { given, source } = entry;
    this.name ||= source;
    for (let group = entry.parent; group && !this.#groups.has(group.key); group = group.parent)
      this.#groups.set(group.key, group);
    if (given === GROUP) return void this.#groups.set(entry.key, entry);
    const key = withoutGaps(normalKey(entry.key));
    const known = this.#lookalikes.get(key);
    const withholds = given === WITHHELD || (Array.isArray(given) && given.includes(WITHHELD));
    const queue = { entry, next: 0, outer };
    if (known?.queues.push(queue)) known.withholds ||= withholds;
    else this.#lookalikes.set(key, { queues: [queue], withholds });
    // An object of the program's own may link to all the others, so only so much of it is opened.
    if (!isMapping(given) || around.includes(given) || around.length >= MAX_FORM_DEPTH || ++this.#opened > MOST_OPENED)
      return;
    for (const member of membersOf(entry.key, given, source)) this.#add(member, queue, [...around, given]);
  }

  #find(key: string, isForAnother?: IsForAnother): Lookalikes | undefined {
    const all = this.#lookalikes.get(withoutGaps(normalKey(key)));
    // What an earlier field has left of an array is for its lookalikes, as release 0.1 recorded them.
    const fits = ({ entry, answers = [], next }: Queue) =>
      entry.key === key || next < answers.length || !isForAnother?.(entry.key, key);
    return all && { ...all, queues: all.queues.filter((queue) => isOpen(queue) && fits(queue)) };
  }

  get #queues(): Queue[] {
    return [...this.#lookalikes.values()].flatMap(({ queues }) => queues);
  }

  /** A question's next answer, which stays unused. */
  peek(key: string, takesList: boolean, isForAnother?: IsForAnother): Place | undefined {
    const queue = queueFor(key, this.#find(key, isForAnother)?.queues ?? []);
    if (!queue) return undefined;
    const answers = queue.answers ?? successiveAnswers(queue.entry.given, takesList);
    return { entry: queue.entry, answers, index: queue.next, besideWithheld: false };
  }

  /** Uses up a question's next answer. Gives nothing if the source lacks its key. */
  take(key: string, takesList: boolean, isForAnother?: IsForAnother): Place | undefined {
    const lookalikes = this.#find(key, isForAnother);
    if (!lookalikes) return undefined;
    const queue = queueFor(key, lookalikes.queues);
    if (!queue) return doubtPooled(key, lookalikes.queues);
    const { entry } = queue;
    queue.answers ??= successiveAnswers(entry.given, takesList);
    return { entry, answers: queue.answers, index: queue.next++, besideWithheld: lookalikes.withholds };
  }

  /** The entry which says that a group is there, whatever it has for its fields. */
  groupAt(key: string): SuppliedEntry | undefined {
    return this.#groups.get(key);
  }

  /** Counts every key within a group as used. */
  takeGroup(key: string): void {
    this.#takenGroups.add(key);
  }

  #findPrefixes(): Map<string, string[]> {
    const keys = this.#queues.map(({ entry }) => entry.key);
    const prefixes = new Set(this.#groups.keys());
    for (const key of [...keys, ...this.#groups.keys()]) {
      for (const { index } of key.slice(0, LONGEST_GROUP_KEY).matchAll(/[._[]/g)) prefixes.add(key.slice(0, index));
    }
    const spellings = new Map<string, string[]>();
    for (const prefix of prefixes) {
      const normal = normalKey(prefix);
      if (!spellings.get(normal)?.push(prefix)) spellings.set(normal, [prefix]);
    }
    return spellings;
  }

  /** Whether it has an unused answer under this key, or any within it. */
  mentions(key: string, isForAnother: IsForAnother): boolean {
    const place = this.peek(key, true, isForAnother);
    if (place) return place.index < place.answers.length;
    this.#prefixes ??= this.#findPrefixes();
    return this.#prefixes.get(normalKey(key))?.some((prefix) => !isForAnother(prefix, key)) ?? false;
  }

  /** Gives the function that puts back every answer taken from now on. */
  bookmark(): () => void {
    const saved = this.#queues.map((queue) => [queue, { answers: queue.answers, next: queue.next }] as const);
    return () => {
      for (const [queue, state] of saved) Object.assign(queue, state);
    };
  }

  /** The entries that no question has had. */
  unusedEntries(): SuppliedEntry[] {
    const isTaken = ({ key }: SuppliedEntry): boolean =>
      [...key.slice(0, LONGEST_GROUP_KEY).matchAll(/\./g)].some(({ index }) =>
        this.#takenGroups.has(key.slice(0, index)),
      );
    return this.#queues.flatMap(({ entry, answers, outer }) => (answers || outer || isTaken(entry) ? [] : entry));
  }

  /** The entries that hold more answers than their question had turns. */
  unfinishedEntries(): SuppliedEntry[] {
    return this.#queues.flatMap(({ entry, answers, next }) =>
      answers?.slice(next).some((one) => one !== WITHHELD) ? entry : [],
    );
  }

  unusedKeys(): string[] {
    return this.unusedEntries().map(({ key }) => key);
  }
}

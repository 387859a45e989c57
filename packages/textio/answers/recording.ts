import {
  ConfigurationError,
  normalKey,
  now,
  type Place,
  type Recorded,
  type Recorder,
  type SuppliedEntry,
  signedKey,
  visible,
  warn,
} from "../../core/index.js";
import { describeFileError, statOfPath } from "../files.js";
import { formatNamed } from "./answers-file.js";
import { type Format, VERSION_KEY } from "./format.js";
import { jsonFormat } from "./json-format.js";
import { replaceableFile, replacePrivately } from "./private-file.js";
import { inOldestVersion } from "./versions.js";

// Each save writes the whole file. Once saving has taken this many milliseconds more than its share of the run, a flood
// of answers is saved in batches.
const FREE_TIME = 1000;
const SHARE = 0.1;

/** Successive answers as one entry holds them. */
function bundle(answers: readonly unknown[]): unknown {
  return answers.length === 1 ? answers[0] : answers;
}

/** A secret leaves no trace, unless another question's answer could slip into its place. */
function worthSaving(answers: readonly Recorded[]): readonly Recorded[] {
  if (!answers.some(({ dispensable }) => dispensable)) return answers;
  const answered = new Set(answers.flatMap(({ key, dispensable }) => (dispensable ? [] : normalKey(key))));
  return answers.filter(({ key, dispensable }) => !dispensable || answered.has(normalKey(key)));
}

/** Keeps a file up to date with the answers given so far. */
export class Recording implements Recorder {
  readonly #file: string;
  readonly #format: Format;
  readonly #answers = new Set<Recorded>();
  /** What the file held, where it is also the one that answers are taken from. */
  readonly #resumed: readonly SuppliedEntry[];
  /** How far the run has come in each of those entries. */
  readonly #reached = new Map<SuppliedEntry, Place>();
  /** When saving will be back within its share. */
  #paidUntil = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #unsaved = false;

  constructor(path: string, resumed: readonly SuppliedEntry[]) {
    try {
      this.#file = replaceableFile(path);
    } catch (error) {
      throw new ConfigurationError(
        visible(`Answers cannot be recorded in ${path}, because ${describeFileError(error)}.`),
      );
    }
    this.#format = formatNamed(path) ?? jsonFormat;
    this.#resumed = resumed;
    // A run without questions still leaves a recording that replays it.
    process.once("exit", (status) => {
      if (this.#unsaved || (status === 0 && !statOfPath(this.#file))) this.#save();
    });
  }

  add(recorded: Recorded): () => void {
    const { place } = recorded;
    if (place && place.index >= (this.#reached.get(place.entry)?.index ?? 0)) this.#reached.set(place.entry, place);
    this.#answers.add(recorded);
    this.#changed();
    return () => {
      this.#answers.delete(recorded);
      this.#changed();
    };
  }

  #changed(): void {
    this.#unsaved = true;
    const delay = this.#paidUntil - FREE_TIME / SHARE - now();
    if (delay <= 0) this.#save();
    else this.#timer ??= setTimeout(() => this.#save(), delay).unref();
  }

  /** The turns of one question share an entry, under its first spelling. Resumed answers still to come stay. */
  #entries(): (readonly [string, unknown])[] {
    const groups = new Map<SuppliedEntry | string, { readonly key: string; readonly answers: unknown[] }>();
    const signed = new Map<string, string>();
    for (const entry of this.#resumed) groups.set(entry, { key: entry.key, answers: [] });
    for (const { key, written, place } of worthSaving([...this.#answers])) {
      if (!signed.has(key)) signed.set(key, signedKey(key));
      const owner = place?.entry ?? (signed.get(key) as string);
      // A dot changes no key's matching.
      if (!groups.has(owner)) groups.set(owner, { key: key === VERSION_KEY ? `${key}.` : key, answers: [] });
      groups.get(owner)?.answers.push(written);
    }
    return [...groups].flatMap(([owner, { key, answers }]) => {
      if (typeof owner === "string") return [[key, bundle(answers)] as const];
      const reached = this.#reached.get(owner);
      if (!reached) return [[key, owner.given] as const];
      const all = answers.concat(reached.answers.slice(reached.index + 1));
      return all.length > 0 ? [[key, bundle(all)] as const] : [];
    });
  }

  #save(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const start = now();
    const { entries, version } = inOldestVersion(this.#entries());
    const text = this.#format.write(entries, version);
    try {
      replacePrivately(this.#file, text);
      this.#unsaved = false;
    } catch (error) {
      warn(`Answers cannot be recorded in ${this.#file}, because ${describeFileError(error).split(",")[0]}.`);
    }
    this.#paidUntil = Math.max(start, this.#paidUntil) + (now() - start) / SHARE;
  }
}

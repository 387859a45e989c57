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

// Each save writes the whole file. Past this size, a flood of answers spends only about a tenth of its time on that.
const ALWAYS_SAVED_LENGTH = 16 * 1024;
const REST_PER_SAVE = 10;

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
  #restUntil = 0;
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
    if (now() >= this.#restUntil) this.#save();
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
    const start = now();
    const { entries, version } = inOldestVersion(this.#entries());
    const text = this.#format.write(entries, version);
    try {
      replacePrivately(this.#file, text);
      this.#unsaved = false;
    } catch (error) {
      warn(`Answers cannot be recorded in ${this.#file}, because ${describeFileError(error).split(",")[0]}.`);
    }
    this.#restUntil = text.length > ALWAYS_SAVED_LENGTH ? now() + (now() - start) * REST_PER_SAVE : 0;
  }
}

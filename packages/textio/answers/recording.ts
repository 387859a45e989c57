import { realpathSync } from "node:fs";
import {
  ConfigurationError,
  normalKey,
  now,
  type Recorder,
  type SuppliedEntry,
  visible,
  type Written,
  warn,
} from "../../core/index.js";
import { describeFileError, statOfPath } from "../files.js";
import { formatNamed } from "./answers-file.js";
import { type Format, type Stored, VERSION_KEY } from "./format.js";
import { jsonFormat } from "./json-format.js";
import { replaceableFile, replacePrivately } from "./private-file.js";
import { inOldestVersion } from "./versions.js";

// Each save writes the whole file. Past this size, a flood of answers spends only about a tenth of its time on that.
const ALWAYS_SAVED_LENGTH = 16 * 1024;
const REST_PER_SAVE = 10;

interface Recorded {
  readonly key: string;
  readonly written: Written;
  readonly source: string | undefined;
}

/** Keeps a file up to date with the answers given so far. */
export class Recording implements Recorder {
  readonly #file: string;
  readonly #format: Format;
  readonly #answers = new Set<Recorded>();
  /** What the file held, where it is also the one that answers are taken from. */
  readonly #resumed: readonly SuppliedEntry[];
  #restUntil = 0;
  #unsaved = false;

  constructor(path: string, supplied: readonly SuppliedEntry[]) {
    try {
      this.#file = replaceableFile(path);
    } catch (error) {
      throw new ConfigurationError(
        visible(`Answers cannot be recorded in ${path}, because ${describeFileError(error)}.`),
      );
    }
    this.#format = formatNamed(path) ?? jsonFormat;
    const source = supplied[0]?.source;
    const resumes = source && statOfPath(source)?.isFile() && realpathSync(source) === this.#file;
    this.#resumed = resumes ? supplied : [];
    // A run without questions still leaves a recording that replays it.
    process.once("exit", (status) => {
      if (this.#unsaved || (status === 0 && !statOfPath(this.#file))) this.#save();
    });
  }

  add(key: string, written: Written, source: string | undefined): () => void {
    const recorded = { key: key === VERSION_KEY ? key.slice(1) : key, written, source };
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

  /** Questions whose keys match share one entry, under the first spelling. */
  #entries(): (readonly [string, Stored])[] {
    const groups = new Map<string, Recorded[]>();
    for (const recorded of this.#answers) {
      const key = normalKey(recorded.key);
      if (!groups.get(key)?.push(recorded)) groups.set(key, [recorded]);
    }
    // An entry of a resumed file stays as it is until it gains an answer, so that none still to come is lost.
    const kept = this.#resumed.filter(({ key, source }) =>
      (groups.get(normalKey(key)) ?? []).every((recorded) => recorded.source === source),
    );
    for (const { key } of kept) groups.delete(normalKey(key));
    return [
      ...kept.map(({ key, given }) => [key, given as Stored] as const),
      ...[...groups.values()].map((group) => {
        const { key, written } = group[0] as Recorded;
        return [key, group.length === 1 ? written : group.map((recorded) => recorded.written)] as const;
      }),
    ];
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

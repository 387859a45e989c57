import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { type SuppliedEntry, warn } from "../../core/index.js";
import { describeFileError, statOfPath } from "../files.js";
import { formatNamed, readAnswersFile } from "./answers-file.js";
import { jsonFormat } from "./json-format.js";
import { replaceableFile, replacePrivately } from "./private-file.js";
import { storableKey } from "./recording.js";
import { inOldestVersion } from "./versions.js";

/** The answers of the last finished run. They are only a convenience, so no fault of the file ends a run. */
export function recall(file: string): SuppliedEntry[] {
  try {
    // Reading a pipe would wait for ever.
    return statOfPath(file)?.isFile() ? readAnswersFile(file) : [];
  } catch (error) {
    warn(`${(error as Error).message} Its answers are not offered.`);
    return [];
  }
}

export function remember(file: string, answers: readonly (readonly [key: string, written: unknown])[]): void {
  const { entries, version } = inOldestVersion(answers.map(([key, written]) => [storableKey(key), written]));
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    replacePrivately(replaceableFile(file), (formatNamed(file) ?? jsonFormat).write(entries, version));
  } catch (error) {
    warn(`Answers cannot be remembered in ${file}, because ${describeFileError(error).split(",")[0]}.`);
  }
}

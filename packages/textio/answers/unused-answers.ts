import {
  type AnswerSet,
  abbreviate,
  editDistance,
  normalKey,
  type SuppliedEntry,
  variableFor,
  warn,
} from "../../core/index.js";
import { looksLikeNoValue } from "./format.js";

const MOST_KEYS_NAMED = 20;
const MOST_KEYS_COMPARED = 1000;
const SHORTEST_MISSPELT = 3;

/**
 * A file's syntax may cut a value into keys. `password: {s3cret}` nests one, and the second line of a wrapped token is
 * one without an answer. So such keys are counted or placed, and not quoted.
 * A file that is resumed is saved with its nested keys joined.
 */
function safeNameOf({ key, under, doubtfulLine, given }: SuppliedEntry, resumes: boolean): string | undefined {
  const outer = under ?? (resumes && !doubtfulLine ? /^([^.]*)\../s.exec(key)?.[1] : undefined);
  if (outer !== undefined) return `"${abbreviate(outer)}.*"`;
  if (given === null || (typeof given === "string" && looksLikeNoValue(given))) return undefined;
  return doubtfulLine ? `at line ${doubtfulLine}` : `"${abbreviate(key)}"`;
}

export function warnOfUnusedKeys(file: string, answers: AnswerSet, resumes: boolean, asked: Iterable<string>): void {
  for (const { key } of answers.unfinishedEntries().slice(0, MOST_KEYS_NAMED))
    warn(`${file}: the key "${abbreviate(key)}" has more answers than its question was asked for.`);
  const open = [...asked].slice(0, MOST_KEYS_COMPARED);
  // A key that is one letter from a question's is no part of a secret.
  const isSlip = (key: string, at: number): boolean =>
    at < MOST_KEYS_NAMED && open.some((other) => isSlipFor(key, other));
  // `$schema` is there for an editor.
  const unused = answers
    .unusedEntries()
    .filter(({ key }) => key !== "$schema")
    .map((entry, at) => (isSlip(entry.key, at) ? `"${abbreviate(entry.key)}"` : safeNameOf(entry, resumes)));
  if (unused.length === 0) return;
  const names = [...new Set(unused.filter((name) => name !== undefined))];
  const named = names.slice(0, MOST_KEYS_NAMED);
  const more = names.length - named.length + unused.filter((name) => name === undefined).length;
  const keys = unused.length === 1 ? "key" : "keys";
  const which =
    named.length === 0
      ? `${more} ${keys} without an answer`
      : `the ${keys} ${named.join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
  warn(`${file}: no question used ${which}.`);
}

/** Keys that differ only in their numbers are other questions. */
function isSlipFor(given: string, asked: string): boolean {
  const [one = "", other = ""] = [given, asked].map((key) => normalKey(key).replace(/[\d_]/g, ""));
  const isClose = Math.abs(one.length - other.length) <= 1 && Math.min(one.length, other.length) >= SHORTEST_MISSPELT;
  return isClose && editDistance(one, other) === 1;
}

/** Other programs may be meant by a variable too, so only one that is a letter away from an open question is named. */
export function warnOfMisspeltVariables(variables: AnswerSet, keysWithoutAnswer: ReadonlySet<string>): void {
  for (const { key, source } of variables.unusedEntries()) {
    const meant = [...keysWithoutAnswer].find((asked) => isSlipFor(key, asked));
    if (meant !== undefined) warn(`no question used ${source}. Did you mean ${variableFor(meant)}?`);
  }
}

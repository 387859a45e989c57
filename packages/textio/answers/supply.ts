import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import {
  AnswerSet,
  abbreviate,
  booleanKind,
  ConfigurationError,
  isForLaterTurn,
  type SuppliedEntry,
  Unattended,
  VARIABLE_PREFIX,
  warn,
} from "../../core/index.js";
import { statOfPath } from "../files.js";
import { readAnswersFile } from "./answers-file.js";
import { looksLikeNoValue } from "./format.js";
import type { TextIoOptions } from "./options.js";
import type { OutsideSettings } from "./outside-settings.js";
import { Recording } from "./recording.js";

const MOST_KEYS_NAMED = 20;

export function fromCode({ answers = {}, noInput = false }: TextIoOptions): Unattended {
  if (typeof answers !== "object" || answers === null || Array.isArray(answers)) {
    throw new ConfigurationError("The answers must be an object or a Map of keys and answers.");
  }
  const pairs: [unknown, unknown][] = answers instanceof Map ? [...answers] : Object.entries(answers);
  const entries = pairs.flatMap(([key, given]) =>
    given === undefined ? [] : { key: String(key), given, source: "code" },
  );
  return new Unattended({ sources: [new AnswerSet(entries)], noInput });
}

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

function warnOfUnused(file: string, answers: AnswerSet, resumes: boolean): void {
  const unused = answers.unusedEntries().map((entry) => safeNameOf(entry, resumes));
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

function isSameFile(one: string, other: string): boolean {
  const real = (path: string): string => (statOfPath(path)?.isFile() ? realpathSync(path) : path);
  return real(one) === real(other);
}

function create({ variables, answersFile, recordFile, noInput: flag }: OutsideSettings): Unattended {
  const noInput = flag ? booleanKind.parse(flag) : false;
  // Guessing false could leave an unattended run waiting for ever.
  if (noInput === undefined) throw new ConfigurationError(`TEXTIO_NO_INPUT must be ${booleanKind.expected}.`);

  const [file, record] = [answersFile, recordFile].map((path) => (path ? resolve(path) : undefined));
  const resumes = file !== undefined && record !== undefined && isSameFile(file, record);
  // The first of the runs that resume each other has nothing to read yet.
  const entries = file && (!resumes || statOfPath(file)) ? readAnswersFile(file) : [];
  const recorder = record ? new Recording(record, resumes ? entries : []) : undefined;
  const fromFile = new AnswerSet(entries);
  const fromVariables = new AnswerSet(
    variables
      .filter(([name]) => !isForLaterTurn(name))
      .map(([name, given]) => ({ key: name.slice(VARIABLE_PREFIX.length) || "answer", given, source: name })),
  );
  const sources = [fromVariables, fromFile];
  const unattended = new Unattended({
    sources,
    laterTurns: variables,
    noInput,
    recorder,
    resumed: resumes ? fromFile : undefined,
  });
  // A run that failed never reached its later questions, so their keys are not at fault.
  if (file)
    process.once("exit", (status) => status === 0 && !unattended.inQuestion && warnOfUnused(file, fromFile, resumes));
  return unattended;
}

let latest: { readonly settings: string; readonly unattended: Unattended } | undefined;

/** The same settings give the same answerer, so a `dispose` neither repeats answers nor restarts the recording. */
export function fromOutside(outside: OutsideSettings): Unattended {
  const settings = JSON.stringify(outside);
  if (latest?.settings !== settings) latest = { settings, unattended: create(outside) };
  return latest.unattended;
}

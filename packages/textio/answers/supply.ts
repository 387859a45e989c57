import { resolve } from "node:path";
import {
  AnswerSet,
  abbreviate,
  booleanKind,
  ConfigurationError,
  Unattended,
  VARIABLE_PREFIX,
  warn,
} from "../../core/index.js";
import { readAnswersFile } from "./answers-file.js";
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

function warnOfUnused(file: string, answers: AnswerSet): void {
  const unused = answers.unusedKeys();
  if (unused.length === 0) return;
  const named = unused.slice(0, MOST_KEYS_NAMED).map((key) => `"${abbreviate(key)}"`);
  const rest = unused.length > named.length ? ` and ${unused.length - named.length} more` : "";
  warn(`${file}: no question used the ${unused.length === 1 ? "key" : "keys"} ${named.join(", ")}${rest}.`);
}

function create({ variables, answersFile, recordFile, noInput: flag }: OutsideSettings): Unattended {
  const noInput = flag ? booleanKind.parse(flag) : false;
  // Guessing false could leave an unattended run waiting for ever.
  if (noInput === undefined) throw new ConfigurationError(`TEXTIO_NO_INPUT must be ${booleanKind.expected}.`);

  const file = answersFile ? resolve(answersFile) : undefined;
  const entries = file ? readAnswersFile(file) : [];
  const recorder = recordFile ? new Recording(resolve(recordFile), entries) : undefined;
  const fromFile = new AnswerSet(entries);
  if (file) process.once("exit", () => warnOfUnused(file, fromFile));
  const fromVariables = new AnswerSet(
    variables.map(([name, given]) => ({ key: name.slice(VARIABLE_PREFIX.length) || "answer", given, source: name })),
  );
  return new Unattended({ sources: [fromVariables, fromFile], noInput, recorder });
}

let latest: { readonly settings: string; readonly unattended: Unattended } | undefined;

/** The same settings give the same answerer, so a `dispose` neither repeats answers nor restarts the recording. */
export function fromOutside(outside: OutsideSettings): Unattended {
  const settings = JSON.stringify(outside);
  if (latest?.settings !== settings) latest = { settings, unattended: create(outside) };
  return latest.unattended;
}

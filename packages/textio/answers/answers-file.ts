import { basename, extname } from "node:path";
import {
  abbreviate,
  ConfigurationError,
  GROUP,
  isForLaterTurn,
  MAX_INPUT_LENGTH,
  type SuppliedEntry,
  VARIABLE_PREFIX,
  visible,
} from "../../core/index.js";
import { decodeText } from "../../terminals/index.js";
import { unwrap } from "../fence.js";
import { describeFileError, readFileUpTo } from "../files.js";
import { parseEnvFile } from "./env-format.js";
import {
  type Allowance,
  DEEPEST_MAPPING,
  type Format,
  FormatFault,
  isRecording,
  Mapping,
  type Parse,
  tooDeep,
  tooMany,
  VERSION_KEY,
} from "./format.js";
import { jsonFormat } from "./json-format.js";
import { propertiesFormat } from "./properties-format.js";
import { readerOfVersion } from "./versions.js";
import { yamlFormat } from "./yaml-format.js";

const BY_EXTENSION: Readonly<Record<string, Format>> = {
  ".json": jsonFormat,
  ".properties": propertiesFormat,
  ".yaml": yamlFormat,
  ".yml": yamlFormat,
};

/** These fit in a heap of `SMALL_HEAP` bytes. */
const ALLOWANCE: Allowance = { lines: 500_000, keys: 100_000, values: 500_000, yamlTokens: 750_000 };
const SMALL_HEAP = 256 * 2 ** 20;

/** The format that a file's name calls for, if it is one that can also be written. */
export function formatNamed(file: string): Format | undefined {
  return BY_EXTENSION[extname(file).toLowerCase()];
}

/** The first line decides even for `.env`, because a recording of that name is JSON. */
function parserFor(file: string, text: string): Parse {
  const named = formatNamed(file);
  if (named) return named.parse;
  const firstLine = /^[^\S\n]*([^\s#!].*)/m.exec(text)?.[1] ?? "";
  if (/^(?:[{[]|\/[/*])/.test(firstLine)) return jsonFormat.parse;
  // `tags[0]=a` is no name of a variable, but an array in a properties file.
  const isEnv = /^\.env\.|\.env$/i.test(basename(file)) && !/^[\w.-]+\[\d*\][[=]/m.test(text);
  if (/^[^:="']*=/.test(firstLine)) return isEnv ? parseEnvFile : propertiesFormat.parse;
  return isEnv && !/:|^---/.test(firstLine) ? parseEnvFile : yamlFormat.parse;
}

/** What textio has recorded must open again, so a recording's limits grow with the heap. */
function allowanceFor(text: string): Allowance {
  if (text.length < ALLOWANCE.keys || !isRecording(text)) return ALLOWANCE;
  const heap = process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit;
  const times = Math.max(1, Math.floor(heap / SMALL_HEAP));
  const { lines, keys, values, yamlTokens } = ALLOWANCE;
  return { lines: lines * times, keys: keys * times, values: values * times, yamlTokens: yamlTokens * times };
}

function isAnswer(value: unknown, depth = 0): boolean {
  if (Array.isArray(value)) return depth < 2 && value.every((element) => isAnswer(element, depth + 1));
  return value === null || typeof value === "string";
}

function entriesOf(root: Mapping, source: string, limit: number): SuppliedEntry[] {
  const answerOf = readerOfVersion(root.get(VERSION_KEY));
  const isRecorded = root.delete(VERSION_KEY);
  const entries: SuppliedEntry[] = [];
  let keyText = 0;
  // A mapping inside another joins its key to theirs: `db.host`.
  const flatten = (mapping: Mapping, prefix: string, depth: number, under?: string, parent?: SuppliedEntry): void => {
    if (depth > DEEPEST_MAPPING) throw tooDeep();
    for (const [name, stored] of mapping) {
      // A file of variables, as for Docker's `--env-file`, answers as those would.
      const isVariable = !isRecorded && depth === 0 && name.startsWith(VARIABLE_PREFIX) && !isForLaterTurn(name);
      const key = isVariable ? name.slice(VARIABLE_PREFIX.length) : prefix + name;
      keyText += key.length;
      if (keyText > MAX_INPUT_LENGTH) throw tooMany("characters in its joined keys", MAX_INPUT_LENGTH);
      const typed = isRecorded ? undefined : mapping.typedAt(name);
      const group = typed && { key, given: GROUP, typed, parent, source };
      if (stored instanceof Mapping) {
        if (stored.size === 0) entries.push(group ?? { key, given: GROUP, source });
        flatten(stored, `${key}.`, depth + 1, under ?? name, group);
        continue;
      }
      if (Array.isArray(stored) && stored.length > 0 && stored.every((item) => item instanceof Mapping)) {
        // A repeat is answered as it is asked: with a yes for each item, and then a no.
        for (const [at, item] of [...stored, undefined].entries()) {
          entries.push({
            key: `${key}.${at}`,
            given: String(item !== undefined),
            parent: group,
            source,
            under: under ?? name,
          });
          if (entries.length > limit) throw tooMany("keys", limit);
          if (item) flatten(item, `${key}.${at}.`, depth + 1, under ?? name, group);
        }
        continue;
      }
      if (!isAnswer(stored))
        throw new FormatFault(
          `"${under ?? name}" holds neither text, a list, an array of those, nor an array of mappings`,
        );
      // The yes that was recorded for `Delete tmp` is none for `Delete /tmp`. People add other keys by hand.
      const verbatim =
        isRecorded && key.includes(" ") && [stored].flat().every((one) => one === "true" || one === "false");
      entries.push({
        key,
        given: answerOf(stored),
        typed,
        parent,
        source,
        under,
        verbatim,
        doubtfulLine: mapping.doubtful.get(name),
      });
      if (entries.length > limit) throw tooMany("keys", limit);
    }
  };
  flatten(root, "", 0);
  return entries;
}

function checkLines(text: string, limit: number): void {
  const lineEnd = /\r\n?|\n/g;
  for (let count = 1; lineEnd.test(text); count++) if (count > limit) throw tooMany("lines", limit);
}

function parseAnswers(written: string, file: string): SuppliedEntry[] {
  const allowance = allowanceFor(written);
  checkLines(written, allowance.lines);
  const text = unwrap(written);
  const root = text.trim() === "" ? new Mapping() : parserFor(file, text)(text, allowance);
  if (!(root instanceof Mapping)) throw new FormatFault("it does not hold keys with answers");
  return entriesOf(root, file, allowance.keys);
}

/** JSON as a file's is read, so that no number loses a digit. Gives `undefined` for other text. */
export function parseJson(text: string): unknown {
  try {
    return jsonFormat.parse(text, ALLOWANCE);
  } catch (error) {
    if (error instanceof FormatFault) return undefined;
    throw error;
  }
}

/** Reads JSON, YAML, properties or `.env`, as the name says, or else as the first line looks. */
export function readAnswersFile(file: string): SuppliedEntry[] {
  try {
    return parseAnswers(decodeText(readFileUpTo(file, MAX_INPUT_LENGTH), `The answers file ${file}`), file);
  } catch (error) {
    const cause = abbreviate(describeFileError(error), 400);
    throw new ConfigurationError(visible(`The answers file ${file} cannot be read, because ${cause}.`));
  }
}

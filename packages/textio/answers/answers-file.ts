import { extname } from "node:path";
import { abbreviate, ConfigurationError, MAX_INPUT_LENGTH, type SuppliedEntry, visible } from "../../core/index.js";
import { describeFileError, readFileUpTo } from "../files.js";
import { decodeAnswers } from "./decode-answers.js";
import { type Format, FormatFault, VERSION_KEY } from "./format.js";
import { jsonFormat } from "./json-format.js";
import { propertiesFormat } from "./properties-format.js";
import { readerOfVersion } from "./versions.js";
import { loadYamlFormat } from "./yaml-format.lazy.js";

const DEEPEST_MAPPING = 16;

/** The format that a file's name calls for, if any. */
export function formatNamed(file: string): Format | undefined {
  const extension = extname(file).toLowerCase();
  if (extension === ".yaml" || extension === ".yml") return loadYamlFormat().yamlFormat;
  return { ".json": jsonFormat, ".properties": propertiesFormat }[extension];
}

function formatOfText(text: string): Format {
  const firstLine = /^[ \t]*([^\s#!].*)/m.exec(text)?.[1] ?? "";
  if (/^[{[]/.test(firstLine)) return jsonFormat;
  return /^[^:="']*=/.test(firstLine) ? propertiesFormat : loadYamlFormat().yamlFormat;
}

function isAnswer(value: unknown, depth = 0): boolean {
  if (Array.isArray(value)) return depth < 2 && value.every((element) => isAnswer(element, depth + 1));
  return value === null || typeof value === "string";
}

/** A mapping inside another joins its key to theirs: `db.host`. */
function* flatten(mapping: Map<unknown, unknown>, path: readonly string[]): Generator<[string[], unknown]> {
  if (path.length > DEEPEST_MAPPING) throw new FormatFault(`it is nested more than ${DEEPEST_MAPPING} deep`);
  for (const [name, value] of mapping) {
    const key = [...path, String(name)];
    if (value instanceof Map) yield* flatten(value, key);
    else if (isAnswer(value)) yield [key, value];
    else throw new FormatFault(`"${key[0]}" holds neither text, a list, nor an array of those`);
  }
}

function entriesOf(text: string, format: Format, source: string): SuppliedEntry[] {
  const root = text.trim() === "" ? new Map() : format.parse(text);
  if (!(root instanceof Map)) throw new FormatFault("it does not hold keys with answers");
  const answerOf = readerOfVersion(root.get(VERSION_KEY));
  root.delete(VERSION_KEY);
  return Array.from(flatten(root, []), ([path, stored]) => ({
    key: path.join("."),
    given: answerOf(stored),
    source,
    under: path.length > 1 ? path[0] : undefined,
  }));
}

/** Reads JSON, YAML or properties, as the name says, or else as the first line looks. */
export function readAnswersFile(file: string): SuppliedEntry[] {
  try {
    const text = decodeAnswers(readFileUpTo(file, MAX_INPUT_LENGTH));
    return entriesOf(text, formatNamed(file) ?? formatOfText(text), file);
  } catch (error) {
    const cause = abbreviate(describeFileError(error), 400);
    throw new ConfigurationError(visible(`The answers file ${file} cannot be read, because ${cause}.`));
  }
}

import { MAX_INPUT_LENGTH } from "../../core/index.js";
import { unicodeEscape } from "../unicode-escape.js";
import { loadYamlReader } from "../yaml/read-yaml.lazy.js";
import type { YamlFault, YamlLimits, YamlTree } from "../yaml/tree.js";
import {
  DEEPEST_MAPPING,
  type Format,
  FormatFault,
  fenceAt,
  Mapping,
  repeatedKey,
  type Stored,
  tooDeep,
  tooMany,
  VERSION_KEY,
} from "./format.js";

const NULL = /^(?:~|null|Null|NULL|)$/;
/** YAML needs `?` before a key of more than 1,024 characters. */
const LONGEST_PLAIN_KEY = 1000;

function describeLimit(limit: keyof YamlLimits, limits: YamlLimits): FormatFault {
  if (limit === "depth") return tooDeep();
  if (limit === "tokens") return tooMany("YAML tokens", limits.tokens);
  return tooMany(`${limit === "aliasText" ? "characters" : "values"} behind its aliases`, limits[limit]);
}

/** Uses no text of the file's, nor of the library's messages, which quote it. Every fault counts, warnings too. */
function describe(fault: YamlFault, limits: YamlLimits, text: string): FormatFault {
  const { line, column } = fault.location;
  switch (fault.kind) {
    case "limit":
      return describeLimit(fault.limit, limits);
    case "circular alias":
      return tooDeep();
    case "fence":
      return fenceAt(line);
    case "odd space":
      return new FormatFault(`line ${line} has a no-break space at column ${column}, where YAML needs an ordinary one`);
    case "second document":
      return new FormatFault(`a second YAML document starts at line ${line}`);
    case "repeated key": {
      const startsLine =
        text
          .split("\n", line)
          [line - 1]?.slice(0, column - 1)
          .trim() === "";
      return repeatedKey(startsLine ? fault.name : undefined, line);
    }
    default: {
      const what = "code" in fault ? fault.code.toLowerCase().replaceAll("_", " ") : fault.kind;
      const advice = what === "tab as indent" ? "Indent with spaces" : "Put text that has signs in it in single quotes";
      return new FormatFault(`it is not valid YAML at line ${line} (${what}). ${advice}`);
    }
  }
}

function toValue(tree: YamlTree): unknown {
  if (tree.kind === "text") return tree.plain && NULL.test(tree.text) ? null : tree.text;
  if (tree.kind === "list") return tree.items.map(toValue);
  const mapping = new Mapping();
  for (const [name, { value }] of tree.entries) mapping.set(name, toValue(value));
  return mapping;
}

/** A JSON string is a YAML string, once the characters that YAML does not allow in a file are escaped too. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, unicodeEscape);
}

/** What follows a colon or a dash. An array's first dash comes after `opening`. */
function written(stored: Stored, indent: string, opening: string): string {
  if (stored === null) return " null";
  if (typeof stored === "string") return ` ${quoted(stored)}`;
  if (stored.length === 0) return " []";
  return opening + stored.map((element) => `-${written(element, `${indent}  `, " ")}`).join(`\n${indent}`);
}

export const yamlFormat: Format = {
  parse(text, { yamlTokens, values }) {
    const limits = {
      tokens: yamlTokens,
      aliasText: MAX_INPUT_LENGTH,
      aliasValues: values / 2,
      depth: 4 * DEEPEST_MAPPING,
    };
    const report = (fault: YamlFault): never => {
      throw describe(fault, limits, text);
    };
    return toValue(loadYamlReader().readYaml(text, { file: "", limits, report }) as YamlTree) ?? new Mapping();
  },
  write(entries, version) {
    const lines = entries.map(([name, stored]) => {
      const key = quoted(name);
      return `${key.length > LONGEST_PLAIN_KEY ? `? ${key}\n` : key}:${written(stored, "  ", "\n  ")}\n`;
    });
    return `${VERSION_KEY}: ${version}\n${lines.join("")}`;
  },
};

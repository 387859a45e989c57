import { parseProperties } from "../parse-properties.js";
import { type Format, FormatFault, type Stored, VERSION_KEY } from "./format.js";

// `key[0]` is an element, `key[0][1]` an element of an element, and `[]` after either stands for no value.
const INDEXED = /^(.*?)(?:\[(\d{1,9})\])?(?:\[(\d{1,9})\])?(\[\])?$/s;

type Node = string | null | Map<string, Node>;

function toArrays(key: string, node: Node): Stored {
  if (!(node instanceof Map)) return node;
  return Array.from({ length: node.size }, (_, index) => {
    const element = node.get(String(index));
    if (element === undefined) throw new FormatFault(`it lacks ${key}[${index}]. Number the elements from 0`);
    return toArrays(`${key}[${index}]`, element);
  });
}

function insert(root: Map<string, Node>, written: string, value: string): void {
  const [, key = "", outer, inner, none] = INDEXED.exec(written) ?? [];
  if (none && value !== "") throw new FormatFault(`${written} has a value. Write ${key}[0], ${key}[1] and so on`);
  const path = [key, outer, inner].filter((step) => step !== undefined);
  let holder = root;
  for (const [depth, step] of path.entries()) {
    const isLast = depth === path.length - 1;
    if (!holder.has(step)) holder.set(step, isLast ? (none ? null : value) : new Map());
    else if (isLast || !(holder.get(step) instanceof Map)) throw new FormatFault(`it gives "${key}" in two ways`);
    if (!isLast) holder = holder.get(step) as Map<string, Node>;
  }
}

const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

function escapeText(text: string, special: RegExp): string {
  return text
    .replace(special, "\\$&")
    .replaceAll("\n", "\\n")
    .replace(/[^\S ]|[\p{Cc}\p{Cs}]/gu, unicodeEscape);
}

function linesOf(path: string, stored: Stored): string[] {
  if (typeof stored === "string") return [`${path}=${escapeText(stored, /\\|^[ =:]/g)}\n`];
  if (stored === null || stored.length === 0) return [`${path}[]=\n`];
  return stored.flatMap((element, index) => linesOf(`${path}[${index}]`, element));
}

export const propertiesFormat: Format = {
  parse(text) {
    const root = new Map<string, Node>();
    const properties = parseProperties(text, (problem) => {
      throw new FormatFault(problem.replace(/\.$/, ""));
    });
    for (const [key, value] of properties) insert(root, key, value);
    return new Map([...root].map(([key, node]) => [key, toArrays(key, node)]));
  },
  write(entries, version) {
    // A closing bracket would read as an element, and the parser drops `__proto__`. A dot changes no key's matching.
    const pathOf = (key: string): string => escapeText(key.replace(/\]$|^__proto__$/, "$&."), /[\\ =:#!]/g);
    return `${VERSION_KEY}=${version}\n${entries.flatMap(([key, stored]) => linesOf(pathOf(key), stored)).join("")}`;
  },
};

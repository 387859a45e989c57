import { unicodeEscape } from "../unicode-escape.js";
import { type Format, FormatFault, isRecording, Mapping, type Stored, tooMany, VERSION_KEY } from "./format.js";
import { type Property, propertiesOf } from "./properties-lines.js";

// `key[0]` is an element, `key[0][1]` an element of an element, and `[]` after either stands for no value.
const INDEXED = /^(.*?)(?:\[(\d{1,9})\])?(?:\[(\d{1,9})\])?(\[\])?$/s;

type Node = string | null | Map<string, Node>;

function toArrays(name: string, node: Node): Stored {
  if (!(node instanceof Map)) return node;
  return Array.from({ length: node.size }, (_, index) => {
    const element = node.get(String(index));
    if (element === undefined) throw new FormatFault(`it lacks ${name}[${index}]. Number the elements from 0`);
    return toArrays(`${name}[${index}]`, element);
  });
}

/** A later line replaces an earlier one. Gives the key without its indices. */
function insert(root: Map<string, Node>, { key: written, value, line }: Property): string {
  const [, key = "", outer, inner, none] = INDEXED.exec(written) ?? [];
  if (none && value !== "") throw new FormatFault(`line ${line} has a value after []. Write [0], [1] and so on`);
  const path = [key, outer, inner].filter((step) => step !== undefined);
  let holder = root;
  for (const [depth, step] of path.entries()) {
    const held = holder.get(step);
    const isLast = depth === path.length - 1;
    const node: Node = isLast ? (none ? null : value) : held instanceof Map ? held : new Map();
    if (held !== undefined && held !== node && !(typeof held === "string" && typeof node === "string")) {
      throw new FormatFault(`it gives one key in two ways, at line ${line}`);
    }
    holder.set(step, node);
    if (node instanceof Map) holder = node;
  }
  return key;
}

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
  parse(text, allowance) {
    const root = new Map<string, Node>();
    const mapping = new Mapping();
    for (const property of propertiesOf(text, isRecording(text))) {
      const key = insert(root, property);
      if (root.size > allowance.keys) throw tooMany("keys", allowance.keys);
      if (property.doubtful) mapping.doubtful.set(key, property.line);
    }
    for (const [key, node] of root) {
      const line = mapping.doubtful.get(key);
      mapping.set(key, toArrays(line ? `line ${line}'s ` : key, node));
    }
    return mapping;
  },
  write(entries, version) {
    // A closing bracket would read as an element, and the parser drops `__proto__`. A dot changes no key's matching.
    const pathOf = (key: string): string => escapeText(key.replace(/\]$|^__proto__$/, "$&."), /[\\ =:#!]/g);
    return `${VERSION_KEY}=${version}\n${entries.flatMap(([key, stored]) => linesOf(pathOf(key), stored)).join("")}`;
  },
};

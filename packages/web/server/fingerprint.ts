import { createHash } from "node:crypto";

const MAX_VALUES = 100_000;
const MAX_DEPTH = 200;
const SHORT = 44;

const numbers = new WeakMap<object, number>();
let counted = 0;

function byReference(value: object): string {
  if (!numbers.has(value)) numbers.set(value, ++counted);
  return `@${numbers.get(value)}`;
}

/** Whether two instances may differ though their properties do not. */
function hidesState(value: object): boolean {
  let type = Object.getPrototypeOf(value);
  if (type === null || Object.getPrototypeOf(type) === null || Array.isArray(value)) return false;
  for (; type !== null; type = Object.getPrototypeOf(type)) if (/\.#/.test(String(type.constructor))) return true;
  return Object.keys(value).length === 0;
}

/**
 * A text that is equal for values with equal contents, as they are now. What cannot be looked into counts as equal
 * only to itself, and what is too large to nothing.
 */
export function fingerprintOf(root: unknown): string {
  const seen = new Map<object, number>();
  let left = MAX_VALUES;

  function describe(value: unknown, depth: number): string {
    if (--left < 0 || depth > MAX_DEPTH) return `!${++counted}`;
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "function") return byReference(value);
    if (typeof value !== "object" || value === null) return `${typeof value} ${String(value)}`;
    if (seen.has(value)) return `^${seen.get(value)}`;
    seen.set(value, depth);
    const inner = (part: unknown): string => describe(part, depth + 1);
    const text = contentsOf(value, inner);
    seen.delete(value);
    return text;
  }

  const text = describe(root, 0);
  return text.length <= SHORT ? text : createHash("sha256").update(text).digest("base64");
}

function contentsOf(value: object, inner: (part: unknown) => string): string {
  if (value instanceof Map || value instanceof Set) return `<${Array.from(value, inner)}>`;
  if ("toJSON" in value && typeof value.toJSON === "function") return `=${inner(value.toJSON())}`;
  const properties = Object.keys(value).sort();
  const contents = properties.map((key) => `${JSON.stringify(key)}:${inner(value[key as keyof object])}`);
  return `${hidesState(value) ? byReference(value) : ""}{${contents}}`;
}

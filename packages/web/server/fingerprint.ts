import { createHash } from "node:crypto";

const MAX_VALUES = 100_000;
const MAX_DEPTH = 200;
const SHORT = 44;

const numbers = new WeakMap<object, number>();
let counted = 0;

const hashOf = (data: string | Uint8Array): string => createHash("sha256").update(data).digest("base64");

function byReference(value: object): string {
  if (!numbers.has(value)) numbers.set(value, ++counted);
  return `@${numbers.get(value)}`;
}

// `this.#name`, what compilers turn it into for older targets, or a WeakMap of instances. Only a class's source shows
// these: without it, `new User(id)` would either never resume or be taken for another user.
const PRIVATE_ACCESS = /\.#|private_?(?:field|get)\w*\)?\(|\.get\(this[,)]|(?<![.\w])\w+\(this\)/i;

/** The prototypes that an object's class adds to those of a plain object. */
function prototypesOf(value: object): object[] {
  const type = Object.getPrototypeOf(value);
  return type === null || Object.getPrototypeOf(type) === null || Array.isArray(value)
    ? []
    : [type, ...prototypesOf(type)];
}

/**
 * A text that is equal for values with equal contents, as they are now. What cannot be looked into counts as equal
 * only to itself, and what is too large, or throws when it is read, to nothing.
 */
export function fingerprintOf(root: unknown): string {
  const seen = new Map<object, number>();
  let left = MAX_VALUES;

  function describe(value: unknown, depth: number): string {
    if (--left < 0 || depth > MAX_DEPTH) throw new RangeError("The data is too large to compare.");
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

  try {
    const text = describe(root, 0);
    return text.length <= SHORT ? text : hashOf(text);
  } catch {
    return `!${++counted}`;
  }
}

function contentsOf(value: object, inner: (part: unknown) => string): string {
  if (ArrayBuffer.isView(value)) return `#${hashOf(value as Uint8Array)}`;
  if (value instanceof Map || value instanceof Set) return `<${Array.from(value, inner)}>`;
  if ("toJSON" in value && typeof value.toJSON === "function") return `=${inner(value.toJSON())}`;
  const types = prototypesOf(value);
  const hidesState =
    types.some((type) => PRIVATE_ACCESS.test(String(type.constructor))) ||
    (types.length > 0 && Object.keys(value).length === 0);
  const contents = Reflect.ownKeys(value).map(
    (key) => `${JSON.stringify(String(key))}:${inner(Reflect.get(value, key))}`,
  );
  // Two classes may have the same fields, such as those of staff and of customers.
  const kind = hidesState ? byReference(value) : types[0] ? JSON.stringify(types[0].constructor?.name) : "";
  return `${kind}{${contents.sort()}}`;
}

type Pairs = Map<object, object>;

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** What an object holds outside its properties, or nothing if it keeps that to itself. */
function innerState(value: object): unknown {
  if (value instanceof Date) return value.getTime();
  if (value instanceof Map || value instanceof Set) return [...value];
  const prototype: unknown = Object.getPrototypeOf(value);
  if (Array.isArray(value) || prototype === null || prototype === Object.prototype) return null;
  const { toJSON, toString: toText } = value as { toJSON?: unknown; toString?: unknown };
  if (typeof toJSON === "function") return toJSON.call(value);
  if (typeof toText === "function" && toText !== Object.prototype.toString) return toText.call(value);
  return Reflect.ownKeys(value).length > 0 ? null : undefined;
}

function same(a: unknown, b: unknown, pairs: Pairs): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  // A pair that is met again lies on a cycle, and is already being compared.
  if (pairs.has(a)) return pairs.get(a) === b;
  pairs.set(a, b);
  const keys = Reflect.ownKeys(a);
  const state = innerState(a);
  return (
    state !== undefined &&
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && same(Reflect.get(a, key), Reflect.get(b, key), pairs)) &&
    same(state, innerState(b), pairs)
  );
}

/** Whether two values are one, or copies of one. Where that cannot be seen, as with functions, they are not. */
export function sameValue(a: unknown, b: unknown): boolean {
  return isObject(a) ? same(a, b, new Map()) : Object.is(a, b);
}

export function sameValues(a: readonly unknown[], b: readonly unknown[] | undefined): boolean {
  return a.length === b?.length && a.every((value, at) => sameValue(value, b[at]));
}

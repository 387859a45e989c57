import { positionsBy } from "../../positions-by.js";
import { fold } from "../../text/fold.js";
import { type Asking, indexOfValue } from "../asking.js";

type Finder<T> = (value: T) => number;

// An index costs as much as several passes through the list.
const UNINDEXED_LOOKUPS = 8;

const finders = new WeakMap<object, Finder<never>>();
const likenessOf = (value: unknown): unknown => (typeof value === "string" ? fold(value) : value);

function indexed<T>(asking: Asking<T>): Finder<T> {
  const { possibleValues, equals } = asking.definition;
  const values = possibleValues?.values ?? [];
  const alike = positionsBy(values, likenessOf);
  return (value) =>
    alike.get(likenessOf(value))?.find((index) => equals(value, values[index] as T)) ?? indexOfValue(asking, value);
}

/** `indexOfValue` for the many entries of a list: it first tries the possible values that look like the entry. */
export function indexFinder<T>(asking: Asking<T>): Finder<T> {
  if (!asking.request.list) return (value) => indexOfValue(asking, value);
  if (!finders.has(asking)) finders.set(asking, indexed(asking));
  return finders.get(asking) as Finder<T>;
}

/** The same for the defaults, of which a long list mostly has too few to be worth an index. */
export function defaultFinder<T>(asking: Asking<T>): Finder<T> {
  return (asking.defaults?.length ?? 0) > UNINDEXED_LOOKUPS
    ? indexFinder(asking)
    : (value) => indexOfValue(asking, value);
}

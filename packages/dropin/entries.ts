import type { ChoiceSpec } from "../core/index.js";

/** One entry of a list. */
export interface Entry extends ChoiceSpec<unknown> {
  readonly label: string;
  /** The key that chooses it, in a list that has keys. */
  readonly key?: string | undefined;
}

/** A disabled entry that starts ticked is part of every answer. A list cannot tick it, so its label says so. */
export function markLocked<E extends Entry>(entries: readonly E[], startsTicked: (entry: E) => boolean): E[] {
  return entries.map((entry) =>
    entry.disabled && startsTicked(entry) ? { ...entry, label: `${entry.label} ✔` } : entry,
  );
}

export const firstValue = <Value>([entry]: readonly Entry[]): Value => entry?.value as Value;

import type { Asks } from "../answers/unattended.js";
import type { Messages } from "../messages/messages.js";
import type { FieldState } from "./field-state.js";
import type { Sources } from "./sources.js";

/** A line of the review. With an `action`, it adds or removes the item that this question is about. */
export interface ReviewEntry {
  readonly state: FieldState;
  readonly action?: { readonly name: string; run(): void };
}

/** A field, a group or a repeat during one run of a form. */
export interface Part {
  readonly result: unknown;
  /** Its answers as they could be supplied again, in the shape of the result. What cannot be is `undefined`. */
  written(): unknown;
  /** If the question is in this part, the part goes on from there. */
  rewindTo(state: FieldState): boolean;
  /** An earlier field is open again, so this part will be passed anew. */
  doubt(): void;
  /** It does not apply. */
  drop(): void;
  entries(): Iterable<ReviewEntry>;
}

/** What a part has from those around it. It is made on each pass, since an item may have moved up. */
export interface Scope {
  readonly key: string;
  /** Its key in supplied answers and defaults, which stays when an earlier item is removed. */
  readonly sourceKey: string;
  /** Names the group or the item in prompts. */
  readonly label: string;
  readonly depth: number;
  readonly asks: Asks;
  /** Whether a function gave a form around it, so that it may differ from pass to pass. */
  readonly isComputed: boolean;
  readonly supplied: Sources;
  readonly defaults: Sources;
}

/** Names a question or a group within its group. */
export function within(group: string, name: string, messages: Messages): string {
  return group && name ? messages.text("form.within", { group, name }) : group || name;
}

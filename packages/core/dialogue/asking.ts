import type { Messages } from "../messages/messages.js";
import type { ReviewRow } from "../terminal/question.js";
import type { Definition } from "./definition.js";
import type { WaitOptions } from "./dialogue.js";

/** What one use of a reader adds to its definition. */
export interface ReadRequest<T> {
  readonly prompt: readonly string[];
  readonly list: boolean;
  /** An earlier answer, which takes the default's place. */
  readonly offered?: readonly T[] | undefined;
  /** Whether the field had an answer, though that may no longer fit to be offered. */
  readonly isRevision?: boolean | undefined;
  readonly isInForm?: boolean | undefined;
  readonly canGoBack?: boolean | undefined;
  /** Set by a form that can be cancelled at any of its questions. */
  readonly canCancel?: boolean | undefined;
  /** The line that asks for a step back on a plain terminal. */
  readonly backText?: string | undefined;
  /** The key of a supplied answer, in place of the item name or the prompt. */
  readonly key?: string | undefined;
  /** Why a form's check sent the person back here, if that has not been printed. */
  readonly fault?: readonly string[] | undefined;
  /** The reply to the first attempt, if its prompt has been printed and its line read already. */
  readonly firstLine?: string | undefined;
  readonly review?: readonly ReviewRow[] | undefined;
  readonly droppedKeys?: readonly string[] | undefined;
  /** Replaces all that a plain terminal shows before an attempt: the prompt, the list and the refusal. */
  readonly plainText?: ((errors: readonly string[] | undefined) => string) | undefined;
}

/** One read in progress. */
export interface Asking<T> {
  readonly definition: Definition<T>;
  readonly request: ReadRequest<T>;
  readonly messages: Messages;
  /** What an empty answer stands for. */
  readonly defaults: readonly T[] | undefined;
  readonly separator: string;
  /** Whether the terminal draws the possible values, so that the person ticks them and sees no separator. */
  readonly isDrawn?: boolean;
  /** The variable that would have answered this turn of the question, where turns are counted. */
  readonly variable?: string | undefined;
}

export function startAsking<T>(definition: Definition<T>, request: ReadRequest<T>, messages: Messages): Asking<T> {
  return {
    definition,
    request,
    messages,
    defaults: request.offered ?? definition.defaults,
    separator: definition.separator ?? definition.listSeparator?.(messages) ?? ",",
  };
}

/** The values to use when there is no answer. */
export function defaultsOf<T>({ defaults, definition }: Asking<T>): readonly T[] | undefined {
  return defaults ?? (definition.optional ? [] : undefined);
}

export function indexOfValue<T>({ definition }: Asking<T>, value: T): number {
  return definition.possibleValues?.values.findIndex((possible) => definition.equals(value, possible)) ?? -1;
}

/** What cancels a read while it waits for the program's code. */
export function waitOptionsOf<T>({ definition, request }: Asking<T>): WaitOptions {
  const { signal, canCancel, ignoresEscape } = definition;
  return { signal, canCancel: canCancel || request.canCancel, ignoresEscape };
}

/** Whether a space means "none", because an empty answer is taken by a default or an earlier answer. */
export function spaceClears<T>({ definition, request, defaults }: Asking<T>): boolean {
  if (!definition.optional || !defaults?.length || definition.mode === "key") return false;
  return request.offered ? definition.trimming : !definition.keepsDefault;
}

import type { KeyPress } from "../widgets/keys.js";
import type { OpenWidget } from "../widgets/widget.js";
import type { QuestionSpec } from "./question-spec.js";

/** How long a terminal may wait, and for what. */
export interface ReadOptions {
  /** Blocking reads only: throw `ReadTimeoutError` after this many milliseconds. */
  readonly timeout?: number | undefined;
  /** Async reads only: reject when this is aborted. It also covers a reader's timeout. */
  readonly signal?: AbortSignal | undefined;
  /** Return at the first key, if the terminal can: its character, or a name such as `up`. Enter gives `""`. */
  readonly singleKey?: boolean | undefined;
  /** Escape and Ctrl+C throw `CancelledError`, if the terminal sees keys and no handler has them. */
  readonly canCancel?: boolean | undefined;
  /**
   * Given where a timeout would take a default. A terminal calls it at each key, which starts the wait again.
   * @internal
   */
  readonly onKey?: (() => void) | undefined;
  /**
   * Given with any timeout: the milliseconds that are left now.
   * @internal
   */
  readonly timeLeft?: (() => number) | undefined;
  /**
   * Given where `signal` also covers a timeout: the reader's own signal.
   * @internal
   */
  readonly withoutTimeout?: { readonly signal: AbortSignal | undefined } | undefined;
}

/** One entry of a list. Its texts hold no control character but line breaks and tabs. */
export interface Choice {
  readonly label: string;
  readonly hint?: string | undefined;
  /** The heading of the run of entries that this one belongs to. */
  readonly group?: string | undefined;
  /** Why the entry cannot be chosen. */
  readonly disabled?: string | undefined;
  /** Shown under the list while the entry is highlighted. A function never fails, and is for that entry alone. */
  readonly description?: string | (() => string | Promise<string>) | undefined;
  /** In a list with columns. Each is one line. */
  readonly cells?: readonly string[] | undefined;
  /** In a search for several values: the same number for this entry among the matches of any term. */
  readonly id?: number | undefined;
  /** With `withStyledLabels`: the same texts with their colour and emphasis codes, if any has one. */
  readonly styled?: Pick<Choice, "label" | "hint" | "group" | "cells"> | undefined;
}

/** The entries of a list. They are made on demand, because there may be very many. */
export interface Choices {
  readonly count: number;
  /** The entry at an index, from 0. */
  at(index: number): Choice;
  /** Just the label of that entry, which costs less. */
  label(index: number): string;
  /** That entry's value as text, for a filter, if it is a short one and differs from the label. */
  valueAt?(index: number): string | undefined;
  /**
   * Stands in for `valueAt` where the values are not at hand.
   * @internal
   */
  readonly matchesByValue?: ((text: string) => readonly number[]) | undefined;
  /** Whether a typed answer is an entry's number, from 1. Otherwise it is its label. */
  readonly numbered: boolean;
  /** Whether the program asked for numbers by name. Otherwise they are only a plain list's way to be answered. */
  readonly showsNumbers?: boolean | undefined;
  /** Whether any number of entries may be chosen. */
  readonly multiple: boolean;
  /** Whether the reply gives entries in the order of their ticking, and not in the list's. */
  readonly keepsOrder?: boolean | undefined;
  /** Where the highlight starts, if not on the first of `initial`: at an entry, at the heading before it, or with -1 nowhere. */
  readonly start?: { readonly index: number; readonly isOnHeading?: boolean | undefined } | undefined;
  /** Whether a heading is only a caption, and cannot tick its group. */
  readonly skipsHeadings?: boolean | undefined;
  /** Whether the arrows do not go round. */
  readonly stopsAtEnds?: boolean | undefined;
  /** Whether Enter leaves out the entry to which a filter has led. */
  readonly takesOnlyTicks?: boolean | undefined;
  /** The program's own test of an entry against typed text, in place of a search in its label and hint. */
  readonly matches?: ((index: number, text: string) => boolean) | undefined;
  /** The heading of a list that is drawn as a table. */
  readonly columns?: readonly string[] | undefined;
  /**
   * With columns: an entry's hint and cells as one text, which costs less than `at`.
   * @internal
   */
  readonly detailsAt?: ((index: number) => string) | undefined;
  /** How many entries may be chosen, in words. */
  readonly bounds?: string | undefined;
  /** What separates several typed entries. */
  readonly separator: string;
  /** The indexes to start with: the default, or what was chosen before. */
  readonly initial: readonly number[];
}

/** How to draw a boolean. Each label is an answer that means its value, whatever a properties file has reworded. */
export interface Toggle {
  readonly yes: string;
  readonly no: string;
  /** What typed text would answer, if anything. */
  meaning(typed: string): boolean | undefined;
}

/** One answer in a form's review. */
export interface ReviewRow {
  /** The field's key, as its question had it. */
  readonly key: string;
  readonly name: string;
  readonly value: string;
  /** The row has no value. Choosing it does what its name says: it adds or removes an item. */
  readonly isAction?: boolean | undefined;
}

/** A question as data, for a terminal that can draw it better than as plain lines. It never holds a secret. */
export interface Question {
  /** The same in each attempt at one question, and in the list of a search's matches. A question with a `spec` has one. */
  readonly id?: number | undefined;
  /** The program's own text. It may have several lines and colour codes. */
  readonly prompt: string;
  /** Follows the prompt: ` (Y/N) [N]`, say. Empty for a list. */
  readonly hint: string;
  /** Follows the hint: a colon where it fits, and a space. */
  readonly ending: string;
  /** One line, one key, or several lines. */
  readonly mode: "line" | "key" | "text";
  readonly masking: boolean;
  readonly choices?: Choices | undefined;
  readonly initialInput?: string | undefined;
  /** Whole answers that could replace the text typed so far, the best first. */
  readonly complete?: ((typed: string) => readonly string[]) | undefined;
  /** Set when the question is asked again: why the last answer was refused. */
  readonly errors?: readonly string[] | undefined;
  /** Whether `{ back: true }` is a valid reply. */
  readonly canGoBack: boolean;
  /** Whether the person may give the question up, for which the terminal throws `CancelledError`. */
  readonly canCancel?: boolean | undefined;
  /** Whether only Ctrl+C gives it up, and not Escape. */
  readonly ignoresEscape?: boolean | undefined;
  /** @internal The keys that a key stands for in a drop-in's question, if it has a meaning of its own there. */
  readonly translateKey?: (
    key: string,
    field: { typed: string; isAtEnd?: boolean; highlighted?: string },
  ) => KeyPress[] | false;
  /** @internal For the help line: the keys that finish several lines, in place of Ctrl+D. */
  readonly finishKeys?: string | undefined;
  /** What is asked for. Every reader's question has one. */
  readonly spec?: QuestionSpec | undefined;
  /** `false` if the program wants its prompt shown as it is, with no symbol or colon. */
  readonly adjustsPrompt?: boolean | undefined;
  /** What an empty answer stands for, as a person reads it. For a secret, a fixed mask. */
  readonly defaultText?: string | undefined;
  /** `errors` without their "Invalid value." heading, unless that is all they say. */
  readonly reasons?: readonly string[] | undefined;
  /** The line that was refused, unless it is a secret. */
  readonly refusedInput?: string | undefined;
  /** Whether the program has checks of its own, which may take a while. */
  readonly hasChecks?: boolean | undefined;
  /** For a number or a date: the text of the value one above or below the typed one, within its bounds. */
  readonly step?: ((typed: string, direction: 1 | -1) => string | undefined) | undefined;
  /** For a date: how the typed text is understood, in full. Nothing if it is no date. */
  readonly explain?: ((typed: string) => string | undefined) | undefined;
  /** For a single boolean that is no secret. */
  readonly toggle?: Toggle | undefined;
  /** The key of a form's field, or the program's own name for the question. */
  readonly key?: string | undefined;
  /**
   * Names the question's own history, if it has one.
   * @internal
   */
  readonly historyKey?: string | undefined;
  /**
   * The program's own way to draw it, for a terminal that `drawsWidgets`.
   * @internal
   */
  readonly widget?: OpenWidget | undefined;
  /** It only waits for Enter, and should leave no line. */
  readonly isPause?: true | undefined;
  /** Whether the person has come back to the field with this key, so that its earlier answer no longer stands. */
  readonly isRevision?: boolean | undefined;
  /** For a form's review: the parts of each entry after the first, which accepts them all. */
  readonly review?: readonly ReviewRow[] | undefined;
  /** For a review: the keys of the fields that its last showing listed, and that a change has since dropped. */
  readonly droppedKeys?: readonly string[] | undefined;
  /**
   * For a search: the matches of a term. A later call ends an earlier one, whose promise then gives nothing. Reply with
   * `{ picked, among }`, or with a term, whose matches are then offered as a list. `initial` is the match that the term names.
   */
  readonly search?: ((term: string) => Choices | Promise<Choices | undefined>) | undefined;
  /** For a search for several values: those that start ticked. Reply with `{ picked }`, which then holds ids. */
  readonly ticked?: readonly Choice[] | undefined;
}

/** How a question ended. `text` is the value before any schema, as a person reads it, and for a secret a fixed mask. */
export type QuestionEnding =
  | { readonly state: "answered"; readonly text: string }
  /** The question is asked again, unless this `isLast` of its attempts. */
  | { readonly state: "refused"; readonly reasons: readonly string[]; readonly isLast?: true }
  /** With a `text`, the default was taken. */
  | { readonly state: "timedOut"; readonly text?: string | undefined }
  /** `cancelled` also stands for an abort, the end of the input and any other error, and `back` for choosing a row of a review. */
  | { readonly state: "cancelled" | "back" };

/** Typed text, the indexes of chosen entries, or a step back in a form. The reader checks every reply. */
export type Reply =
  string | { readonly picked: readonly number[]; readonly among?: Choices | undefined } | { readonly back: true };

/**
 * What a rich terminal asks when it is only told to read a line.
 * @internal
 */
export function bareQuestion(masking: boolean, { singleKey, canCancel }: ReadOptions): Question {
  return { prompt: "", hint: "", ending: "", mode: singleKey ? "key" : "line", masking, canGoBack: false, canCancel };
}

/**
 * An answer as a theme shows it: that of a toggle by its label.
 * @internal
 */
export function toggleLabel({ toggle }: Question, text: string): string {
  const value = toggle?.meaning(text);
  return toggle && value !== undefined ? toggle[value ? "yes" : "no"] : text;
}

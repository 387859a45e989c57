import type { AnswerSet } from "../answers/answer-set.js";
import type { Lookup, Unattended } from "../answers/unattended.js";
import { marksRefusals, printRefusal } from "../dialogue/ask/ask-once.js";
import type { Asking, ReadRequest } from "../dialogue/asking.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { attribute } from "../dialogue/read-answer.js";
import {
  ConfigurationError,
  type EndOfInputError,
  InvalidAnswerError,
  MissingAnswerError,
  reasonOf,
  type TextIoError,
  TooManyAttemptsError,
} from "../errors.js";
import { DEFAULT_MAX_ATTEMPTS, MAX_FORM_ITEMS } from "../limits.js";
import { type Messages, messagesOf } from "../messages/messages.js";
import { internalsOf } from "../terminal/internals.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { quotable } from "../text/visible.js";
import { type Fault, keyIn, type RunFlags } from "./field.js";
import type { FieldContext, FieldState, Visit } from "./field-state.js";
import { FormSecrets } from "./form-secrets.js";
import type { Sources } from "./sources.js";

/** The ways in which the person can leave a question of a form without answering it. */
export type Going = Pick<ReadRequest<unknown>, "canGoBack" | "backText" | "canCancel">;

export interface RunOptions {
  readonly terminal: TextTerminal;
  readonly canCancel: boolean;
  readonly isAsync: boolean;
  readonly flags: RunFlags | undefined;
}

/** What the groups of one run share: the questions that it has passed, and the ways back to them. */
export class RunState {
  readonly options: RunOptions;
  readonly unattended: Unattended;
  readonly definitions: FieldContext["definitions"] = new WeakMap();
  readonly secrets: FormSecrets = new FormSecrets();
  /** The questions before the current one that apply. */
  readonly passed: FieldState[] = [];
  /** The sources that lose to the form's own answers: variables and files, or those of its `TextIO`. */
  outside: readonly AnswerSet[] = [];
  /** What a run that looks ahead has gone past, and the keys of the fields that it left open. */
  readonly faults: TextIoError[] = [];
  readonly openKeys: Set<string> = new Set();
  noInput: boolean;
  readonly #rewindTree: (state: FieldState) => void;
  /** The place in `passed` of the first question that the person can go back to. */
  #firstOpen = Infinity;
  #refusals = 0;
  #items = 0;
  /** A refusal that the next question shows as its own. */
  #fault: readonly string[] | undefined;
  #endLookAhead: (() => void) | undefined;

  constructor(options: RunOptions, unattended: Unattended, rewindTree: (state: FieldState) => void) {
    this.options = options;
    this.unattended = unattended;
    this.#rewindTree = rewindTree;
    this.noInput = unattended.noInput || options.flags?.noInput === true;
  }

  lookUp(asking: Asking<unknown>, sources: Sources): Lookup {
    const lookup = this.unattended.lookUp(asking, sources);
    return this.options.flags?.adapt(asking, lookup) ?? lookup;
  }

  get messages(): Messages {
    return messagesOf(this.options.terminal.getProperties());
  }

  going(): Going {
    return {
      canGoBack: this.#firstOpen < this.passed.length,
      canCancel: this.options.canCancel,
      backText: this.options.terminal.getProperties().getString("form.back", "<").trim() || undefined,
    };
  }

  countItem(key: string): void {
    if (++this.#items <= MAX_FORM_ITEMS) return;
    throw new ConfigurationError(
      `With "${quotable(key)}", the form has more than the limit of ${MAX_FORM_ITEMS} items.`,
    );
  }

  /** Asks a question. Says whether it was answered, and not left for an earlier one. */
  *ask(state: FieldState, prompt: readonly string[], visit: Visit): Dialogue<boolean> {
    const { reader, list } = visit.asker;
    const answerer = state.answererFor(visit);
    // A spread at the start would give each request a hidden class of its own, which is slow.
    const request = { prompt, list, key: visit.key, fault: this.#fault, answerer, isInForm: true, ...this.going() };
    this.#fault = undefined;
    if (!(yield* reader.dialogue(this.options.terminal, request))) {
      yield* this.goBack();
      return false;
    }
    if (state.isOpenToPerson) this.#firstOpen = Math.min(this.#firstOpen, this.passed.length);
    this.passed.push(state);
    if (state.isUndecided) throw new Error("The person has yet to answer.");
    return true;
  }

  /** Counts what gets the form no further, so that endless input cannot keep it turning. */
  *#refuse(errors: readonly string[]): Dialogue<void> {
    if (++this.#refusals >= DEFAULT_MAX_ATTEMPTS) throw new TooManyAttemptsError(this.#refusals, errors);
    const { terminal } = this.options;
    if (marksRefusals(terminal) || internalsOf(terminal).askAsData) this.#fault = errors;
    else yield* printRefusal(errors);
  }

  /** The run goes on from this question, whose answer stands. */
  rewindTo(state: FieldState): void {
    this.passed.length = this.passed.indexOf(state);
    if (this.#firstOpen >= this.passed.length) this.#firstOpen = Infinity;
    this.#rewindTree(state);
  }

  returnTo(state: FieldState): void {
    state.reopen();
    this.rewindTo(state);
  }

  *goBack(): Dialogue<void> {
    const previous = this.passed.findLast((state) => state.isOpenToPerson);
    if (previous) this.returnTo(previous);
    else yield* this.#refuse([this.messages.text("form.atStart")]);
  }

  /** The questions of a field, a group, a repeat or an item. */
  questionsOf(key: string): FieldState[] {
    const own = this.passed.find((state) => state.key === key && !state.isGate);
    return own ? [own] : this.passed.filter((state) => key === "" || `${state.key}.`.startsWith(`${key}.`));
  }

  /**
   * Sends the person to the field at fault. For a group or a repeat that is its last question, from which they can go
   * back to any other.
   */
  *sendBack(group: string, faults: readonly Fault[]): Dialogue<void> {
    const { path } = faults[0] as Fault;
    const keys = [group];
    for (const step of path) keys.push(keyIn(keys.at(-1) as string, step));
    const depth = Math.max(
      0,
      keys.findLastIndex((key) => this.questionsOf(key).length > 0),
    );
    const states = this.questionsOf(keys[depth] as string);
    const field = states.find((state) => state.key === keys[depth] && !state.isGate);
    const told = faults.filter((fault) => fault.path.join() === path.join());
    if (field?.isSecret) this.secrets.noteValue(told.map(({ quotes }) => quotes));
    // The rest of the path leads to something that has no question.
    const rest = field || depth === path.length ? "" : `${quotable(path.slice(depth).join("."))}: `;
    const errors = this.passed.reduce<readonly string[]>(
      (lines, passed) => passed.screen(lines),
      this.secrets.hideIn(told.flatMap(({ message }) => message).map((line) => rest + line)),
    );
    const open = states.findLast((state) => state.isOpenToPerson);
    if (open) {
      yield* this.#refuse(errors);
      return this.returnTo(open);
    }
    if (field) throw field.refusal(errors);
    const sources = [...new Set(states.flatMap((state) => state.source ?? []))];
    throw new InvalidAnswerError(
      keys[depth] || "answers",
      quotable(sources.join(", ") || "defaults"),
      reasonOf(errors),
    );
  }

  get isLookingAhead(): boolean {
    return this.#endLookAhead !== undefined;
  }

  /** From here on nobody is asked, and no answer is shown, recorded or used up. */
  lookAhead(): void {
    this.#endLookAhead ??= this.unattended.lookAhead();
  }

  endLookAhead(): void {
    this.#endLookAhead?.();
  }

  /** Goes on past a field whose answer is missing or refused, so that one error tells all that can be known. */
  lookPast(error: unknown, key: string): void {
    const isFault = error instanceof MissingAnswerError || error instanceof InvalidAnswerError;
    // Any other error that comes later will be met by the run that gets that far.
    if (!isFault && !this.isLookingAhead) throw error;
    if (isFault) this.faults.push(error);
    this.openKeys.add(key);
    this.lookAhead();
  }

  giveUp(error: EndOfInputError, prompt: readonly string[]): void {
    // Someone who leaves a drawn question needs no list of the others.
    if (this.options.terminal.redraws) throw error;
    error.asked = undefined;
    attribute(error, this.options.terminal, { prompt, list: false });
    this.faults.push(error);
    this.noInput = true;
    this.lookAhead();
  }
}

import type { Unattended } from "../answers/unattended.js";
import type { ReadRequest } from "../dialogue/asking.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { marksRefusals, printRefusal } from "../dialogue/put-question.js";
import { ConfigurationError, InvalidAnswerError, MissingAnswerError, TooManyAttemptsError } from "../errors.js";
import { DEFAULT_MAX_ATTEMPTS, MAX_FORM_ITEMS } from "../limits.js";
import { type Messages, messagesOf } from "../messages/messages.js";
import { internalsOf } from "../terminal/internals.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { quotable } from "../text/visible.js";
import { type Fault, keyIn } from "./field.js";
import type { FieldContext, FieldState, Visit } from "./field-state.js";
import { FormSecrets } from "./form-secrets.js";

/** The ways in which the person can leave a question of a form without answering it. */
export type Going = Pick<ReadRequest<unknown>, "canGoBack" | "backText" | "canCancel">;

export interface RunOptions {
  readonly terminal: TextTerminal;
  readonly canCancel: boolean;
  readonly isAsync: boolean;
}

/** What the groups of one run share: the questions that it has passed, and the ways back to them. */
export class RunState {
  readonly options: RunOptions;
  readonly unattended: Unattended;
  readonly definitions: FieldContext["definitions"] = new WeakMap();
  readonly secrets: FormSecrets = new FormSecrets();
  /** The questions before the current one that apply. */
  readonly passed: FieldState[] = [];
  readonly #rewindTree: (state: FieldState) => void;
  /** The place in `passed` of the first question that the person can go back to. */
  #firstOpen = Infinity;
  #refusals = 0;
  #items = 0;
  /** A refusal that the next question shows as its own. */
  #fault: readonly string[] | undefined;
  #lookAhead: { readonly missing: MissingAnswerError[]; end(): void } | undefined;

  constructor(options: RunOptions, unattended: Unattended, rewindTree: (state: FieldState) => void) {
    this.options = options;
    this.unattended = unattended;
    this.#rewindTree = rewindTree;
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

  /** Puts a question. Says whether it was answered, and not left for an earlier one. */
  *put(state: FieldState, prompt: readonly string[], visit: Visit): Dialogue<boolean> {
    const { reader, list } = visit.asker;
    const answerer = state.answererFor(visit);
    // A spread at the start would give each request a hidden class of its own, which is slow.
    const request = { prompt, list, key: visit.key, fault: this.#fault, answerer, ...this.going() };
    this.#fault = undefined;
    if (!(yield* reader.dialogue(this.options.terminal, request))) {
      yield* this.goBack();
      return false;
    }
    if (state.isOpenToPerson) this.#firstOpen = Math.min(this.#firstOpen, this.passed.length);
    this.passed.push(state);
    return true;
  }

  /** Counts what gets the form no further, so that endless input cannot keep it turning. */
  *#refuse(errors: readonly string[]): Dialogue<void> {
    if (++this.#refusals >= DEFAULT_MAX_ATTEMPTS) throw new TooManyAttemptsError(this.#refusals, errors);
    const { terminal } = this.options;
    if (marksRefusals(terminal) || internalsOf(terminal).putAsData) this.#fault = errors;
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
      errors.join(" "),
    );
  }

  get isLookingAhead(): boolean {
    return this.#lookAhead !== undefined;
  }

  /** Goes on past a field that lacks its answer, so that one error names all that can be known to be missing. */
  lookPast(error: unknown): void {
    const { unattended } = this;
    if (error instanceof MissingAnswerError && unattended.noInput) {
      this.#lookAhead ??= { missing: [], end: unattended.lookAhead() };
      this.#lookAhead.missing.push(error);
      // Any other error that comes later will be met by the run that gets that far.
    } else if (!this.#lookAhead) throw error;
  }

  /** Throws what the run has looked past, if anything. */
  endLookAhead(): void {
    const [first, ...others] = this.#lookAhead?.missing ?? [];
    this.#lookAhead?.end();
    if (!first) return;
    first.include(others);
    throw first;
  }
}

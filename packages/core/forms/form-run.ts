import type { Unattended } from "../answers/unattended.js";
import { callCheck, type Dialogue } from "../dialogue/dialogue.js";
import { dataPutOf, marksRefusals, printRefusal } from "../dialogue/put-question.js";
import { ConfigurationError, MissingAnswerError, TextIoError, TooManyAttemptsError } from "../errors.js";
import { DEFAULT_MAX_ATTEMPTS } from "../limits.js";
import { messagesOf } from "../messages/messages.js";
import { linesOf } from "../readers/input-reader.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import type { Answers, Computed, FormPlan } from "./field.js";
import { FieldState } from "./field-state.js";
import { FormSecrets } from "./form-secrets.js";
import { Gaps } from "./gaps.js";
import { type Going, review } from "./review.js";

/** One filling-in of a form. */
export class FormRun {
  readonly #terminal: TextTerminal;
  readonly #plan: FormPlan;
  readonly #states: readonly FieldState[];
  /** The fields before the current one that apply. */
  readonly #passed: FieldState[] = [];
  readonly #secrets = new FormSecrets();
  readonly #unattended: Unattended | undefined;
  readonly #gaps = new Gaps();
  #reviewed: readonly FieldState[] = [];
  #next = 0;
  #refusals = 0;
  /** A refusal that the next question shows as its own. */
  #fault: readonly string[] | undefined;

  constructor(terminal: TextTerminal, plan: FormPlan, unattended: Unattended | undefined) {
    this.#terminal = terminal;
    this.#plan = plan;
    this.#unattended = unattended;
    this.#states = plan.fields.map((field) => new FieldState(field, this.#secrets, unattended));
  }

  /** A new object each time, so that the program's functions cannot change the form's own state. */
  #answers(): Answers {
    return this.#gaps.guard(Object.fromEntries(this.#passed.map(({ field, result }) => [field.key, result])));
  }

  #compute<Thing>(computed: Computed<Thing, Answers>): Thing {
    return typeof computed === "function" ? (computed as (answers: Answers) => Thing)(this.#answers()) : computed;
  }

  #going(): Going {
    return {
      canGoBack: this.#passed.some((state) => state.isOpenToPerson),
      canCancel: this.#plan.canCancel,
      backText: this.#terminal.getProperties().getString("form.back", "<").trim() || undefined,
    };
  }

  /** Counts what gets the form no further, so that endless input cannot keep it turning. */
  *#refuse(errors: readonly string[]): Dialogue<void> {
    if (++this.#refusals >= DEFAULT_MAX_ATTEMPTS) throw new TooManyAttemptsError(this.#refusals, errors);
    if (marksRefusals(this.#terminal) || dataPutOf(this.#terminal)) this.#fault = errors;
    else yield* printRefusal(errors);
  }

  #returnTo(state: FieldState): void {
    this.#passed.length = this.#passed.indexOf(state);
    this.#next = this.#states.indexOf(state);
    state.reopen();
    for (const later of this.#states.slice(this.#next + 1)) later.doubt();
  }

  *#goBack(): Dialogue<void> {
    const previous = this.#passed.findLast((state) => state.isOpenToPerson);
    if (previous) this.#returnTo(previous);
    else yield* this.#refuse([messagesOf(this.#terminal.getProperties()).text("form.atStart")]);
  }

  *#visit(state: FieldState): Dialogue<void> {
    const { key, asker, prompt, when } = state.field;
    const requireNoGap = this.#gaps.watch();
    const applies =
      !when || (yield* callCheck(`The condition of the field "${key}"`, () => when(this.#answers()), this.#plan));
    requireNoGap();
    if (!applies) {
      state.drop();
      this.#next++;
      return;
    }
    const { reader, list } = this.#compute(asker);
    const request = {
      ...this.#going(),
      prompt: linesOf([this.#compute(prompt)]),
      list,
      key,
      fault: this.#fault,
      answerer: state,
    };
    this.#fault = undefined;
    requireNoGap();
    if (!(yield* reader.dialogue(this.#terminal, request))) return yield* this.#goBack();
    this.#passed.push(state);
    this.#next++;
  }

  /** Goes on past a field that lacks its answer, so that one error names all that can be known to be missing. */
  *#findMissing(): Dialogue<MissingAnswerError[]> {
    const found: MissingAnswerError[] = [];
    const [failed, ...later] = this.#states.slice(this.#next);
    if (!failed) return found;
    this.#gaps.add(failed.field.key);
    for (const state of later) {
      try {
        yield* this.#visit(state);
      } catch (error) {
        // Any other error will be met by the run that gets this far.
        if (error instanceof MissingAnswerError) found.push(error);
        this.#gaps.add(state.field.key);
      }
    }
    return found;
  }

  /** Runs the checks across fields, and returns to the first field at fault. */
  *#check(): Dialogue<boolean> {
    for (const check of this.#plan.checks) {
      const fault = yield* callCheck("A form's check", () => check(this.#answers()), this.#plan);
      if (!fault) continue;
      const state = this.#passed.find(({ field }) => field.key === fault.field);
      if (!state) throw new ConfigurationError("A form's check must give { field, message } for a field that applies.");
      const errors = this.#passed.reduce<readonly string[]>(
        (lines, passed) => passed.screen(lines),
        this.#secrets.hideIn([fault.message].flat()),
      );
      if (!state.isOpenToPerson) throw state.refusal(errors);
      yield* this.#refuse(errors);
      this.#returnTo(state);
      return false;
    }
    return true;
  }

  *#review(): Dialogue<boolean> {
    // If nobody was asked, nobody may be there.
    if (!this.#plan.review || !this.#passed.some((state) => state.wasAsked)) return true;
    const choice = yield* review(this.#terminal, this.#passed, this.#plan.review.prompt, this.#going(), this.#reviewed);
    this.#reviewed = [...this.#passed];
    if (choice === undefined) yield* this.#goBack();
    else if (choice !== "accept") this.#returnTo(choice);
    return choice === "accept";
  }

  *dialogue(): Dialogue<Answers> {
    try {
      for (;;) {
        const state = this.#states[this.#next];
        if (state) yield* this.#visit(state);
        else if ((yield* this.#check()) && (yield* this.#review())) return this.#answers();
      }
    } catch (error) {
      // The form's own errors arise outside any read, so nothing else puts them in the terminal's language.
      if (error instanceof TextIoError) error.attribute("", messagesOf(this.#terminal.getProperties()));
      if (error instanceof MissingAnswerError && this.#unattended?.noInput) {
        error.include(yield* this.#unattended.lookAhead(this.#findMissing()));
      }
      throw error;
    }
  }
}

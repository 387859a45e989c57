import type { Supplied } from "../answers/answer-set.js";
import { judgeSupplied } from "../answers/read-supplied.js";
import type { Unattended } from "../answers/unattended.js";
import { writeAnswer } from "../answers/write-answer.js";
import type { Answerer, AskPerson } from "../dialogue/answerer.js";
import type { Asking } from "../dialogue/asking.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import type { Answer } from "../dialogue/judge.js";
import { showValues } from "../dialogue/labels.js";
import { programMessages, spellingsOf } from "../dialogue/secrets.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import type { Field } from "./field.js";

/** An accepted answer, with the question that it was given to. */
interface Given<T = unknown> {
  readonly asking: Asking<T>;
  readonly answer: Answer<T>;
}

/** One field during one run of a form. It stands between the field's reader and the person, and remembers. */
export class FieldState implements Answerer {
  readonly field: Field;
  /** Whether the answer stands without asking again. */
  settled = false;
  /** Kept for the whole run, so that passing the field again does not use up another answer. */
  supplied: Supplied | undefined;
  readonly #unattended: Unattended | undefined;
  #reached = false;
  #given: Given | undefined;
  #retract: (() => void) | undefined;

  constructor(field: Field, unattended: Unattended | undefined) {
    this.field = field;
    this.#unattended = unattended;
  }

  /** Whether it is the person who answers this field. */
  get isAsked(): boolean {
    return !this.supplied && !this.#unattended?.noInput;
  }

  get result(): unknown {
    return this.#given?.answer.result;
  }

  /** The question and its answer as the person may see them. */
  describe(): { readonly prompt: readonly string[]; readonly value: string } {
    const { asking, answer } = this.#given as Given;
    const value = answer.values.length === 0 ? asking.messages.text("choice.none") : showValues(asking, answer.values);
    return { prompt: asking.request.prompt, value };
  }

  /** Makes a program's messages safe to show, should they quote this answer. */
  screen(lines: readonly string[]): string[] {
    const { asking, answer } = this.#given as Given;
    return programMessages(asking, lines, [...(answer.typed ?? []), ...answer.values.flatMap(spellingsOf)]);
  }

  /** The field will be asked again, with its answer on offer. */
  reopen(): void {
    this.settled = false;
    this.#retract?.();
    this.#retract = undefined;
  }

  /** The field does not apply. */
  drop(): void {
    this.reopen();
    this.#given = undefined;
  }

  /** The earlier answer, if it still is one. A computed reader may be another one by now, of any type. */
  *#earlier<T>(asking: Asking<T>): Dialogue<Answer<T> | undefined> {
    const given = this.#given as Given<T> | undefined;
    if (!given || typeof this.field.reader !== "function") return given?.answer;
    if (given.asking.definition.masking && !asking.definition.masking) return undefined;
    const verdict = yield* judgeSupplied(asking, writeAnswer(given.asking, given.answer));
    return "value" in verdict ? verdict.value : undefined;
  }

  #accept<T>(asking: Asking<T>, answer: Answer<T>, earlier: Answer<T> | undefined): Answer<T> {
    const isKept = !answer.typed && answer.values.length === earlier?.values.length;
    // Only the text that was typed the first time can stand for a value of the program's own type.
    const typed =
      isKept && answer.values.every((value, at) => value === earlier.values[at]) ? earlier.typed : undefined;
    const whole = typed ? { ...answer, typed } : answer;
    this.reopen();
    this.#retract = this.#unattended?.record(asking, whole, this.supplied);
    this.#given = { asking, answer: whole } as Given;
    this.settled = true;
    return whole;
  }

  *answer<T>(terminal: TextTerminal, asking: Asking<T>, askPerson: AskPerson<T>): Dialogue<Answer<T> | undefined> {
    if (!this.#reached) this.supplied = this.#unattended?.take(asking);
    this.#reached = true;
    const earlier = yield* this.#earlier(asking);
    if (earlier && this.settled) return this.#accept(asking, earlier, earlier);
    if (this.#unattended && !this.isAsked) {
      return this.#accept(asking, yield* this.#unattended.settle(terminal, asking, this.supplied), undefined);
    }
    this.reopen();
    const offered = earlier?.values;
    const answer = yield* askPerson(
      offered ? { ...asking, defaults: offered, request: { ...asking.request, offered } } : asking,
    );
    return answer && this.#accept(asking, answer, earlier);
  }
}

import { refusalOf } from "../answers/refusal-of.js";
import { sameValues } from "../answers/same-value.js";
import { type Lookup, type Unattended, withoutSupplied } from "../answers/unattended.js";
import type { Answerer, AskPerson } from "../dialogue/answerer.js";
import type { Asking } from "../dialogue/asking.js";
import { toggleOf } from "../dialogue/compose-question.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import type { Answer } from "../dialogue/judge.js";
import { showValues } from "../dialogue/labels.js";
import { programMessages, spellingsOf } from "../dialogue/secrets.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import type { Field } from "./field.js";
import type { FormSecrets } from "./form-secrets.js";
import { type Given, keptAnswer } from "./kept-answer.js";

/** A field's answer. It stands while its reader accepts it, until the person comes back and is offered it. */
interface Held extends Given {
  readonly stands: boolean;
}

/** A yes or a no means nothing apart from its question. */
function confirmsAnother<T>(asking: Asking<T>, { asking: earlier, answer }: Given): boolean {
  return typeof answer.values[0] === "boolean" && !sameValues(asking.request.prompt, earlier.request.prompt);
}

/** Asks with an earlier answer in the default's place. */
function* offer<T>(asking: Asking<T>, earlier: Answer<T>, askPerson: AskPerson<T>): Dialogue<Answer<T> | undefined> {
  const offered = earlier.values;
  const answer = yield* askPerson({ ...asking, defaults: offered, request: { ...asking.request, offered } });
  // Only the text that was typed the first time can stand for a value of the program's own type.
  return answer && !answer.typed && sameValues(answer.values, offered) ? { ...answer, typed: earlier.typed } : answer;
}

/** One field during one run of a form. It stands between the field's reader and the person, and holds the answer. */
export class FieldState implements Answerer {
  readonly field: Field;
  readonly #secrets: FormSecrets;
  readonly #unattended: Unattended | undefined;
  #held: Held | undefined;
  /** Taken once for the whole run, so that passing the field again does not use up another supplied answer. */
  #lookup: Lookup | undefined;
  #retract: (() => void) | undefined;

  constructor(field: Field, secrets: FormSecrets, unattended: Unattended | undefined) {
    this.field = field;
    this.#secrets = secrets;
    this.#unattended = unattended;
  }

  /** Whether the person can be sent to this field. */
  get isOpenToPerson(): boolean {
    return this.#unattended?.letsPersonAnswer(this.#lookup?.supplied) ?? true;
  }

  /** Whether the person answered it in this sitting. */
  get wasAsked(): boolean {
    return this.isOpenToPerson && !this.#lookup?.supplied;
  }

  get result(): unknown {
    return this.#held?.answer.result;
  }

  /** The question and its answer as the person may see them. */
  describe(): { readonly prompt: readonly string[]; readonly value: string } {
    const { asking, answer } = this.#held as Held;
    const value = answer.values.length === 0 ? asking.messages.text("choice.none") : showValues(asking, answer.values);
    return { prompt: asking.request.prompt, value };
  }

  /** A boolean answer as its toggle names it, unless the program words it. */
  toggleLabel(): string | undefined {
    const { asking, answer } = this.#held as Held;
    const [value] = answer.values;
    const { masking, formatter, possibleValues } = asking.definition;
    if (typeof value !== "boolean" || masking || formatter || possibleValues || asking.request.list) return undefined;
    return asking.definition.usage && toggleOf(asking)?.[value ? "yes" : "no"];
  }

  /** Spells out this answer's control characters, should a program's messages quote it. */
  screen(lines: readonly string[]): readonly string[] {
    const { asking, answer } = this.#held as Held;
    if (asking.definition.masking) return lines;
    return programMessages(asking, lines, [...(answer.typed ?? []), ...answer.values.flatMap(spellingsOf)]);
  }

  /** The error for a refusal of this answer that nobody can correct. */
  refusal(errors: readonly string[]): Error {
    return refusalOf((this.#held as Held).asking, this.#lookup as Lookup, errors);
  }

  /** The person will be asked, with the answer on offer. */
  reopen(): void {
    this.#unrecord();
    this.#held &&= { ...this.#held, stands: false };
    this.#lookup &&= withoutSupplied(this.#lookup);
  }

  /** An earlier field is open again. A run that stops now must not resume with an answer that rested on it. */
  doubt(): void {
    if (typeof this.field.asker === "function" || typeof this.field.prompt === "function") this.#unrecord();
  }

  /** The field does not apply. */
  drop(): void {
    this.#unrecord();
    this.#held = undefined;
  }

  #unrecord(): void {
    this.#retract?.();
    this.#retract = undefined;
  }

  *#earlierAnswer<T>(asking: Asking<T>): Dialogue<Answer<T> | undefined> {
    const held = this.#held;
    if (!held || confirmsAnother(asking, held)) return undefined;
    return typeof this.field.asker === "function" ? yield* keptAnswer(asking, held) : (held.answer as Answer<T>);
  }

  /** The answer that needs no asking, if there is one. */
  *#settle<T>(terminal: TextTerminal, asking: Asking<T>): Dialogue<Answer<T> | undefined> {
    if (!this.#unattended) return undefined;
    // A resumed answer was given to the question as it first stands, and to no later form of it.
    if (this.#lookup?.supplied?.resumed) return undefined;
    this.#lookup ??= this.#unattended.lookUp(asking);
    return yield* this.#unattended.settle(terminal, asking, this.#lookup);
  }

  #hold<T>(asking: Asking<T>, answer: Answer<T>): Answer<T> {
    this.#held = { asking, answer, stands: true } as Held;
    this.#secrets.note(this.#held);
    this.#unrecord();
    this.#retract = this.#lookup && this.#unattended?.record(asking, answer, this.#lookup);
    return answer;
  }

  *answer<T>(terminal: TextTerminal, unguarded: Asking<T>, askPerson: AskPerson<T>): Dialogue<Answer<T> | undefined> {
    const asking = this.#secrets.guard(unguarded);
    const earlier = yield* this.#earlierAnswer(asking);
    const standing = this.#held?.stands ? earlier : undefined;
    const known = standing ?? (yield* this.#settle(terminal, asking));
    if (known) return this.#hold(asking, known);
    this.reopen();
    const request = { ...asking.request, isRevision: this.#held !== undefined };
    const open = { ...asking, request, variable: this.#lookup?.variable };
    const answer = yield* earlier ? offer(open, earlier, askPerson) : askPerson(open);
    return answer && this.#hold(asking, answer);
  }
}

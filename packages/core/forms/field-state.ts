import { askOrAdvise } from "../answers/advice.js";
import { askedOf, refusalOf } from "../answers/failure.js";
import { variableFor } from "../answers/keys.js";
import { WITHHELD } from "../answers/marks.js";
import { checkSupplied, entryReader, isBlank } from "../answers/read-supplied.js";
import { sameValue, sameValues } from "../answers/same-value.js";
import { type Asks, type Lookup, type Unattended, withoutSupplied } from "../answers/unattended.js";
import { writeAnswer } from "../answers/write-answer.js";
import { type Answerer, type AskPerson, VARIABLE_PREFIX } from "../dialogue/answerer.js";
import type { Asking } from "../dialogue/asking.js";
import type { Answer } from "../dialogue/checks/check-answer.js";
import { programMessages, spellingsOf } from "../dialogue/checks/secrets.js";
import type { Dialogue } from "../dialogue/dialogue.js";
import { toggleOf } from "../dialogue/wording/compose-question.js";
import { showValues } from "../dialogue/wording/labels.js";
import { type Asked, EndOfInputError } from "../errors.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { whenReady } from "../terminal/waiting.js";
import { HIDDEN } from "../text/visible.js";
import type { Asker, Field } from "./field.js";
import type { FormSecrets } from "./form-secrets.js";
import { type Given, keptAnswer } from "./kept-answer.js";
import type { Typed } from "./sources.js";

/** How one pass of a form asks for a field. */
export interface Visit {
  readonly key: string;
  readonly sourceKey: string;
  readonly asker: Asker;
  /** The prompt, without the names of the groups around it. */
  readonly wording: readonly string[];
  readonly asks: Asks;
  /** Whether the reader may be another than on the last pass. */
  readonly isComputed: boolean;
  /** Whether the answer depends on earlier ones in some other way. */
  readonly restsOnEarlier?: boolean;
  readonly checkValue?: Field["checkValue"];
  readonly accepts?: Field["accepts"];
  /** The supplied answer with its own types. */
  typed?(): Typed | undefined;
  lookUp(asking: Asking<unknown>): Lookup;
  /** What to offer in the default's place. The first that fits is taken. */
  offers(takesList: boolean): readonly unknown[];
}

/** What the questions of one run share. */
export interface FieldContext {
  readonly secrets: FormSecrets;
  readonly unattended: Unattended;
  /** Each read copies its reader's settings. Keeping one copy for all the items of a repeat halves their memory. */
  readonly definitions: WeakMap<Asker, unknown>;
  /** Nobody may be asked: asking is turned off, or the input has ended. */
  readonly noInput: boolean;
  readonly isLookingAhead: boolean;
  /** Goes on without the person, or throws the error. */
  giveUp(error: EndOfInputError, prompt: readonly string[]): void;
}

type Hooks = Pick<Visit, "sourceKey" | "checkValue" | "accepts" | "typed" | "lookUp" | "offers">;

/** A field's answer. It stands while its reader accepts it, until the person comes back and is offered it. */
interface Held extends Given {
  readonly stands: boolean;
  readonly wording: readonly string[];
}

/** Adds a schema's verdict to a question's own checks. */
function checked<T>(asking: Asking<T>, checkValue: Visit["checkValue"]): Asking<T> {
  if (!checkValue) return asking;
  const { definition, request, messages } = asking;
  const { resultOf = (value: T): unknown => value } = definition;
  const verdict = (value: unknown) =>
    whenReady(checkValue(value, messages), (faults) =>
      faults.flatMap(({ message, quotes = null }) => programMessages(asking, message, spellingsOf(quotes))),
    );
  // The reader has said what is wrong with a value that breaks its own bounds.
  const ofOne = (value: T) => (definition.constrain(value, messages).length > 0 ? [] : verdict(resultOf(value)));
  const added = request.list
    ? { listCheckers: [...definition.listCheckers, (values: readonly T[]) => verdict(values.map(resultOf))] }
    : { checkers: [...definition.checkers, ofOne] };
  return { ...asking, definition: { ...definition, ...added } };
}

/** The same question, with an answer in the default's place. */
function offering<T>(asking: Asking<T>, { values: offered }: Answer<T>): Asking<T> {
  const definition = { ...asking.definition, staleDefaults: undefined };
  return { ...asking, definition, defaults: offered, request: { ...asking.request, offered } };
}

/** Only the text that was typed the first time can stand for a value of the program's own type. */
function withTextOf<T>(offered: Answer<T> | undefined, answer: Answer<T>): Answer<T> {
  return offered && !answer.typed && sameValues(answer.values, offered.values)
    ? { ...answer, typed: offered.typed }
    : answer;
}

/** One question during one run of a form. It stands between the field's reader and the person, and holds the answer. */
export class FieldState {
  /** Whether it asks if there is a group or an item. */
  readonly isGate: boolean;
  readonly #run: FieldContext;
  #visit!: Omit<Visit, keyof Hooks>;
  #held: Held | undefined;
  /** Taken once for the whole run, so that passing the field again does not use up another supplied answer. */
  #lookup: Lookup | undefined;
  /** The supplied answer was taken for a secret, so no question that shows its answer may have it. */
  #isSuppliedSecret = false;
  #typed: Typed | undefined;
  /** An answer that holds a supplied value as it is, where no text would give that. */
  #verbatim: Answer<unknown> | undefined;
  #retract: (() => void) | undefined;
  /** The key under which the person last answered it in this sitting. Its item may have moved up since. */
  askedAs: string | undefined;
  /** A run that looks ahead has taken its default, where the person would be asked. */
  isUndecided = false;

  constructor(run: FieldContext, isGate: boolean) {
    this.#run = run;
    this.isGate = isGate;
  }

  /** Stands in for the person during one pass. */
  answererFor(visit: Visit): Answerer {
    // Its place in a resumed file is now another item's.
    if (this.#lookup && visit.key !== this.key) this.#lookup = { ...this.#lookup, place: undefined };
    const { key, asker, wording, asks, isComputed, restsOnEarlier } = visit;
    // Not its functions, which hold on to the whole pass.
    this.#visit = { key, asker, wording, asks, isComputed, restsOnEarlier };
    return {
      answer: (terminal, asking, askPerson) => this.#answer(terminal, asking, askPerson, visit),
    };
  }

  get key(): string {
    return this.#visit.key;
  }

  /** Whether the person can be sent to this field. */
  get isOpenToPerson(): boolean {
    return (
      this.#visit.asks !== "never" &&
      !this.#run.noInput &&
      this.#run.unattended.letsPersonAnswer(this.#lookup?.supplied)
    );
  }

  get isSecret(): boolean {
    return this.#held?.asking.definition.masking ?? false;
  }

  /** A fixed choice that happens to equal a secret was not made from it. */
  #holdsSecret<T>({ definition }: Asking<T>, values: unknown): boolean {
    return !(definition.possibleValues && !this.#visit.isComputed) && this.#run.secrets.areIn(values);
  }

  get #mayBeWritten(): boolean {
    const { asking, answer } = this.#held as Held;
    return !this.isSecret && !this.#holdsSecret(asking, [answer.values, answer === this.#verbatim && answer.result]);
  }

  /** The same question, masked if its default or what was supplied holds another field's secret. */
  #masking<T>(asking: Asking<T>): Asking<T> {
    const holds = !this.isGate && this.#holdsSecret(asking, [asking.defaults, this.#lookup?.supplied?.given]);
    return holds ? { ...asking, definition: { ...asking.definition, masking: true } } : asking;
  }

  /** Where its answer was supplied, if it was. */
  get source(): string | undefined {
    return this.#lookup?.supplied?.source;
  }

  get result(): unknown {
    return this.#held?.answer.result;
  }

  /** Whether a supplied answer or a default stands for this question's answer. */
  agreesWith(given: unknown): boolean {
    if (given === this.result) return true;
    const { asking, answer } = this.#held as Held;
    const { verdict } = entryReader(asking)(given);
    return "value" in verdict && sameValue(verdict.value, answer.values[0]);
  }

  /** The question and its answer as the person may see them. */
  describe(): { readonly prompt: readonly string[]; readonly value: string } {
    const { asking, answer } = this.#held as Held;
    const { prompt } = asking.request;
    if (answer === this.#verbatim)
      return { prompt, value: this.#mayBeWritten ? JSON.stringify(answer.result) : HIDDEN };
    if (answer.values.length === 0) return { prompt, value: asking.messages.text("choice.none") };
    return { prompt, value: this.isSecret || this.#mayBeWritten ? showValues(asking, answer.values) : HIDDEN };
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
    return refusalOf(this.#masking((this.#held as Held).asking), this.#lookup as Lookup, errors);
  }

  /** The person will be asked, with the answer on offer. */
  reopen(): void {
    this.#unrecord();
    this.#held &&= { ...this.#held, stands: false };
    this.#lookup &&= withoutSupplied(this.#lookup);
  }

  rewindTo(state: FieldState): boolean {
    return state === this;
  }

  /** An earlier field is open again. A run that stops now must not resume with an answer that rested on it. */
  doubt(): void {
    if (this.#visit.isComputed || this.#visit.restsOnEarlier) this.#unrecord();
  }

  /** The field does not apply. */
  drop(): void {
    this.#unrecord();
    this.#held = undefined;
  }

  entries(): { readonly state: FieldState }[] {
    return this.#held && this.#visit.asks !== "never" ? [{ state: this }] : [];
  }

  written(): unknown {
    if (!this.#held || !this.#mayBeWritten || (this.#visit.asks === "never" && !this.source)) return undefined;
    const { asking, answer } = this.#held;
    const { result } = answer;
    if (answer === this.#verbatim) return result;
    const written = writeAnswer(asking, answer);
    if (written === WITHHELD || (isBlank(asking, written) && asking.defaults?.length)) return undefined;
    // In JSON, a schema may tell 5 from "5".
    const typed = (text: unknown, value: unknown) =>
      (Number.isFinite(value) || typeof value === "boolean") && text === String(value) ? value : text;
    return Array.isArray(written) ? written.map((text, at) => typed(text, Object(result)[at])) : typed(written, result);
  }

  /** Whether it is a secret that was left empty, as it is when nobody is asked. */
  get isEmptySecret(): boolean {
    const { asking, answer } = this.#held as Held;
    return this.isSecret && answer.values.length === 0 && answer !== this.#verbatim && !asking.defaults?.length;
  }

  /** The variable that would repeat an answer which no flag can. */
  get neededVariable(): string | undefined {
    if (!this.#lookup?.heedsVariable || this.isEmptySecret || (this.#visit.asks === "never" && !this.source))
      return undefined;
    const hasFlag = this.written() !== undefined && variableFor(this.key) !== VARIABLE_PREFIX;
    return hasFlag ? undefined : this.#lookup.variable;
  }

  /** The question with the default that it took, if it took one that could have been another. */
  defaulted(): Asked | undefined {
    const { asking, answer } = this.#held as Held;
    const { asks } = this.#visit;
    const isFixed = asks === "never" && (this.isGate || asking.definition.possibleValues?.values.length === 1);
    if (this.source !== undefined || this.askedAs || isFixed || asks === "ifNeeded") return undefined;
    return askedOf(this.#masking({ ...asking, defaults: answer.values }), this.#lookup as Lookup);
  }

  /** What the next run may offer. A field that is never asked would take that unseen. */
  memory(): (readonly [key: string, written: unknown])[] {
    const { asking, answer } = this.#held as Held;
    const isKept = this.#mayBeWritten && this.#visit.asks !== "never" && answer !== this.#verbatim;
    const written = !isKept ? WITHHELD : writeAnswer(asking, answer);
    return written === WITHHELD ? [] : [[this.key, written]];
  }

  #unrecord(): void {
    if (this.#run.isLookingAhead) return;
    this.#retract?.();
    this.#retract = undefined;
  }

  *#earlierAnswer<T>(asking: Asking<T>): Dialogue<Answer<T> | undefined> {
    const held = this.#held;
    // A yes or a no means nothing apart from its question.
    if (!held || (held.answer === this.#verbatim && this.#visit.isComputed)) return undefined;
    if (typeof held.answer.values[0] === "boolean" && !sameValues(this.#visit.wording, held.wording)) return undefined;
    return this.#visit.isComputed ? yield* keptAnswer(asking, held) : (held.answer as Answer<T>);
  }

  *#defaultAnswer<T>(asking: Asking<T>, { offers }: Hooks): Dialogue<Answer<T> | undefined> {
    for (const given of offers(asking.request.list || asking.definition.joinEntries !== undefined)) {
      const verdict = yield* checkSupplied(asking, given);
      if ("value" in verdict) return verdict.value;
    }
    return undefined;
  }

  /** `shown` is the question with the default that it was asked with. */
  #hold<T>(asking: Asking<T>, answer: Answer<T>, shown = asking): Answer<T> {
    const { asker, wording } = this.#visit;
    const { definitions } = this.#run;
    if (!definitions.has(asker)) definitions.set(asker, asking.definition);
    const {
      request: { prompt, list },
      messages,
      defaults,
      separator,
    } = asking;
    const kept = {
      definition: definitions.get(asker),
      request: { prompt, list, key: this.key },
      messages,
      defaults,
      separator,
    };
    this.#held = { asking: kept, answer, stands: true, wording } as Held;
    this.#run.secrets.note(this.#held);
    this.#unrecord();
    // A replay must not take an offered secret for the one that was typed, nor text for a value that it cannot give.
    const lookup = this.#lookup as Lookup;
    const { unattended } = this.#run;
    const holdsSecret = (): boolean => this.#holdsSecret(asking, answer.values);
    this.#retract =
      answer === this.#verbatim
        ? unattended.record({ ...asking, definition: { ...asking.definition, masking: true } }, answer, {
            ...lookup,
            withheld: true,
          })
        : unattended.record(asking.definition.masking ? shown : asking, answer, lookup, holdsSecret);
    return answer;
  }

  #lookUp(asking: Asking<unknown>, { sourceKey, typed: typedOf, lookUp }: Hooks): Lookup {
    const typed = typedOf?.();
    const found = lookUp({ ...asking, request: { ...asking.request, key: sourceKey } });
    const lookup = sourceKey === this.key ? found : { ...found, place: undefined };
    this.#isSuppliedSecret = asking.definition.masking;
    if (!typed || (lookup.supplied && lookup.supplied.source !== typed.source)) return lookup;
    this.#typed = typed;
    // A file spreads an object over the keys of its members.
    if (!lookup.supplied) typed.set.takeGroup(sourceKey);
    return { ...lookup, supplied: lookup.supplied ?? { given: typed.value, source: typed.source, resumed: false } };
  }

  /** A typed value that the schema accepts comes through as it is. */
  *#verbatimAnswer<T>(asking: Asking<T>, { accepts }: Hooks): Dialogue<Answer<T> | undefined> {
    const supplied = this.#lookup?.supplied;
    if (!supplied || !this.#typed || !accepts?.(this.#typed.value)) return undefined;
    const { value } = this.#typed;
    const verdict = yield* checkSupplied(asking, supplied.given);
    if ("value" in verdict && sameValue(verdict.value.result, value)) return undefined;
    this.#verbatim = { values: [], result: value };
    return this.#verbatim as Answer<T>;
  }

  *#answer<T>(
    terminal: TextTerminal,
    plain: Asking<T>,
    askPerson: AskPerson<T>,
    hooks: Hooks,
  ): Dialogue<Answer<T> | undefined> {
    const { asks } = this.#visit;
    const asking = this.#run.secrets.guard(checked(plain, hooks.checkValue));
    const earlier = yield* this.#earlierAnswer(asking);
    if (earlier && this.#held?.stands) return this.#hold(asking, earlier);
    // A resumed answer was given to the question as it first stands, and to no later form of it.
    if (this.#lookup?.supplied?.resumed && asks !== "never") this.#lookup = withoutSupplied(this.#lookup);
    if (this.#isSuppliedSecret && !asking.definition.masking) this.#lookup &&= withoutSupplied(this.#lookup);
    this.#lookup ??= this.#lookUp(asking as Asking<unknown>, hooks);
    const verbatim = yield* this.#verbatimAnswer(asking, hooks);
    if (verbatim) return this.#hold(asking, verbatim);
    const fallback = earlier || this.#lookup.supplied ? undefined : yield* this.#defaultAnswer(asking, hooks);
    const shown = fallback ? offering(asking, fallback) : asking;
    const isReopened = this.#held?.stands === false && asks === "ifNeeded";
    const run = this.#run;
    const settle = (how: Asks) => run.unattended.settle(terminal, this.#masking(shown), this.#lookup as Lookup, how);
    const known = yield* settle(run.noInput ? "never" : isReopened ? "always" : asks);
    if (known) return this.#hold(asking, withTextOf(fallback, known), shown);
    this.reopen();
    const lookup = this.#lookup;
    const offered = earlier ? offering(asking, earlier) : shown;
    // Only a computed default can have been made from a secret.
    const open = this.#visit.isComputed && !asking.definition.possibleValues ? this.#masking(offered) : offered;
    const request = { ...open.request, isRevision: this.#held !== undefined };
    try {
      if (!run.isLookingAhead) {
        const answer = yield* askOrAdvise({ ...open, request, variable: lookup.variable }, askPerson, () => lookup);
        if (!answer) return undefined;
        this.askedAs = this.key;
        return this.#hold(asking, withTextOf(earlier ?? fallback, answer), shown);
      }
    } catch (error) {
      if (!(error instanceof EndOfInputError)) throw error;
      run.giveUp(error, request.prompt);
    }
    this.isUndecided = !run.noInput;
    this.askedAs = undefined;
    return this.#hold(asking, (yield* settle("never")) as Answer<T>, shown);
  }
}

import { type Answerer, type AskPerson, VARIABLE_PREFIX } from "../dialogue/answerer.js";
import { printRefusal } from "../dialogue/ask/ask-once.js";
import { type Asking, defaultsOf } from "../dialogue/asking.js";
import { type Answer, checkValues, schemaDefault } from "../dialogue/checks/check-answer.js";
import type { Verdict } from "../dialogue/checks/parse-answer.js";
import { type Dialogue, print } from "../dialogue/dialogue.js";
import { lastLineOf, showValues } from "../dialogue/wording/labels.js";
import { MAX_UNANSWERED } from "../limits.js";
import { booleanKind } from "../properties/values.js";
import type { TextTerminal } from "../terminal/text-terminal.js";
import { visible } from "../text/visible.js";
import { askOrAdvise } from "./advice.js";
import type { AnswerSet, IsForAnother, Place } from "./answer-set.js";
import { type Origin, refusalOf } from "./failure.js";
import { keyOf } from "./keys.js";
import { WITHHELD } from "./marks.js";
import { checkSupplied, isBlank, staleDefaultErrors } from "./read-supplied.js";
import { Repeats } from "./repeats.js";
import { sameValues } from "./same-value.js";
import { writeAnswer } from "./write-answer.js";

/** One answer for a recording. */
export interface Recorded {
  readonly key: string;
  /** Text, a mark, `null` or an array of these. */
  readonly written: unknown;
  /** Set for a withheld answer whose absence a replay notices without a mark. */
  readonly dispensable: boolean;
  /** What it replaces in the file that the run resumes. */
  readonly place: Place | undefined;
}

/** Keeps answers as they are given. */
export interface Recorder {
  /** Returns the function that takes the answer back. */
  add(recorded: Recorded): () => void;
}

export interface UnattendedOptions {
  /** The first source that has a key answers it. */
  readonly sources: readonly AnswerSet[];
  /** The variables that answer later turns of a question. They win over the sources. */
  readonly laterTurns?: readonly (readonly [name: string, value: string])[] | undefined;
  readonly noInput: boolean;
  /** Whether a variable would answer, as it does for the factory's `TextIO`. */
  readonly readsVariables?: boolean | undefined;
  readonly recorder?: Recorder | undefined;
  /** The one of the sources that the recorder writes to. */
  readonly resumed?: AnswerSet | undefined;
}

/** One answer for one question, and where it came from. */
export interface Supplied {
  readonly given: unknown;
  readonly source: string;
  /** It is from an earlier sitting of this run, so the person may still correct it. */
  readonly resumed: boolean;
}

/** What the sources hold for one question. */
export interface Lookup extends Origin {
  readonly supplied: Supplied | undefined;
  /** The recorded run had an answer that the recording leaves out, so no default may stand in. */
  readonly withheld: boolean;
  /** The question's place in the file that the run resumes. */
  readonly place: Place | undefined;
  /** The source that decides. */
  readonly set?: AnswerSet | undefined;
  /** What to record in place of a no. */
  readonly empty?: Pick<Recorded, "key" | "written"> | undefined;
}

/** Whether a question without a supplied answer is asked: always, only if it has no default, or never. */
export type Asks = "always" | "ifNeeded" | "never";

/** Where a form looks for its answers: in sets of its own, and in those of the whole program. */
interface FormSources {
  readonly sets: readonly AnswerSet[];
  readonly isForAnother?: IsForAnother;
}

/** An answer that nobody typed leaves no trace, unless a log is wanted. */
function* echo<T>(terminal: TextTerminal, asking: Asking<T>, answer: Answer<T>): Dialogue<Answer<T>> {
  if (terminal.getProperties().setting("system.echo", booleanKind)) {
    const name = lastLineOf(asking.request.prompt) || keyOf(asking);
    yield* print(`${name}${/[:?>]$/.test(name) ? "" : ":"} ${visible(showValues(asking, answer.values))}\n`);
  }
  return answer;
}

const holdsAnswer = ({ answers, index }: Place): boolean => index < answers.length && answers[index] !== WITHHELD;

/** Answers questions from supplied answers, and records those that are given. */
export class Unattended implements Answerer {
  readonly sources: readonly AnswerSet[];
  readonly #repeats: Repeats;
  readonly #recorder: Recorder | undefined;
  readonly #resumed: AnswerSet | undefined;
  readonly noInput: boolean;
  readonly readsVariables: boolean;
  /** Whether the latest question is still without an answer, as it stays if it fails. */
  inQuestion = false;
  /** The keys of the questions that have had no supplied answer. */
  readonly keysWithoutAnswer: Set<string> = new Set();
  /** The keys of the fields of the forms so far, without the numbers of items. */
  readonly fieldKeys: Set<string> = new Set();
  #isLookingAhead = false;
  #unanswered = 0;

  constructor({ sources, laterTurns = [], noInput, readsVariables = false, recorder, resumed }: UnattendedOptions) {
    this.readsVariables = readsVariables;
    this.sources = sources;
    this.#repeats = new Repeats(laterTurns);
    this.#recorder = recorder;
    this.#resumed = resumed;
    this.noInput = noInput;
  }

  /** Uses up the next answer to a question. */
  lookUp<T>(asking: Asking<T>, { sets, isForAnother }: FormSources = { sets: this.sources }): Lookup {
    this.inQuestion = true;
    const key = keyOf(asking);
    const takesList = asking.request.list || asking.definition.joinEntries !== undefined;
    let lookup: Omit<Lookup, "variable" | "heedsVariable"> = { supplied: undefined, withheld: false, place: undefined };
    // Overridden sources hear of the question too, so that their key does not count as unused.
    for (const source of sets.toReversed()) {
      // A field's key without a letter or a digit is recorded as `answer`, but a result has it as it is.
      const { key: own = key } = asking.request;
      const place = source.take(
        own !== key && source.peek(own, takesList)?.entry.key === own ? own : key,
        takesList,
        isForAnother,
      );
      if (!place) continue;
      const [given, resumed] = [place.answers[place.index], source === this.#resumed];
      lookup = {
        supplied: holdsAnswer(place) ? { given, source: place.entry.source, resumed } : undefined,
        withheld: lookup.withheld || given === WITHHELD,
        place: resumed ? place : lookup.place,
        set: source,
      };
      // The variable of this key is there for the secret, and must not reach a question that shows its answer.
      if (lookup.supplied && place.besideWithheld && !asking.definition.masking) break;
    }
    const { variable, given } = this.#repeats.next(key);
    const isFormsOwn = lookup.supplied && !this.sources.includes(lookup.set as AnswerSet);
    if (given !== undefined && !isFormsOwn)
      return { ...lookup, variable, heedsVariable: true, supplied: { given, source: variable, resumed: false } };
    if (!lookup.supplied) this.keysWithoutAnswer.add(key);
    // Another spelling beside the one in use would make the answer ambiguous.
    const source = lookup.supplied?.source;
    const { supplied, withheld, place, set } = lookup;
    return {
      supplied,
      withheld,
      place,
      set,
      heedsVariable: this.readsVariables && source !== "code",
      variable: source?.toUpperCase().startsWith(VARIABLE_PREFIX) ? source : variable,
    };
  }

  /** The variables for later turns of a question that did not come. */
  unusedTurns(): string[] {
    return this.#repeats.unused();
  }

  /** Whether this is the file that the run resumes. */
  resumes(set: AnswerSet): boolean {
    return set === this.#resumed;
  }

  /** Whether the person has a say in a question that has this supplied answer, or none. */
  letsPersonAnswer(supplied: Supplied | undefined): boolean {
    return !this.noInput && (supplied?.resumed ?? true);
  }

  /** Answers without the person, or gives nothing if they are to be asked. Throws if neither will do. */
  *settle<T>(
    terminal: TextTerminal,
    asking: Asking<T>,
    lookup: Lookup,
    asks: Asks = "always",
  ): Dialogue<Answer<T> | undefined> {
    const { supplied, withheld } = lookup;
    const mayAsk = asks !== "never" && this.letsPersonAnswer(supplied);
    if (!supplied && mayAsk && asks === "always") return undefined;
    this.#unanswered = supplied || !this.noInput ? 0 : this.#unanswered + 1;
    if (this.#unanswered > MAX_UNANSWERED)
      throw refusalOf(asking, lookup, [asking.messages.text("answer.endless", { count: MAX_UNANSWERED })]);
    const defaults = defaultsOf(asking);
    const stale = staleDefaultErrors(asking);
    let verdict: Verdict<Answer<T>> | undefined;
    if (stale && (!supplied || isBlank(asking, supplied.given))) verdict = { errors: stale };
    else if (supplied) verdict = yield* checkSupplied(asking, supplied.given);
    else if (!withheld) verdict = yield* defaults ? checkValues(asking, defaults) : schemaDefault(asking);
    if (!verdict && mayAsk) return undefined;
    if (!verdict) throw refusalOf(asking, lookup, [], this.noInput);
    if ("value" in verdict) return this.#isLookingAhead ? verdict.value : yield* echo(terminal, asking, verdict.value);
    if (!mayAsk) throw refusalOf(asking, lookup, verdict.errors, this.noInput);
    if (!this.#isLookingAhead) yield* printRefusal(verdict.errors);
    return undefined;
  }

  /** Takes note of an accepted answer. Returns the function that takes it out of the recording again. */
  record<T>(
    asking: Asking<T>,
    answer: Answer<T>,
    { supplied, withheld, place, empty }: Lookup,
    holdsSecret?: () => boolean,
  ): (() => void) | undefined {
    if (this.#isLookingAhead) return undefined;
    this.inQuestion = false;
    if (!this.#recorder) return undefined;
    const key = keyOf(asking);
    const { masking } = asking.definition;
    // What the resumed file says stays as it is written, even a secret that a variable overrides.
    if (place && holdsAnswer(place) && (masking ? supplied : supplied?.resumed)) {
      return this.#recorder.add({ key, written: place.answers[place.index], dispensable: false, place });
    }
    if (empty && answer.result === false) return this.#recorder.add({ ...empty, dispensable: false, place });
    const defaults = defaultsOf(asking);
    const isDefault = !answer.typed && sameValues(answer.values, defaults);
    if (masking)
      return this.#recorder.add({ key, written: WITHHELD, dispensable: !withheld && (!defaults || isDefault), place });
    const [written, blank] = [writeAnswer(asking, answer), asking.request.list ? [""] : ""];
    return this.#recorder.add({
      key,
      // Decided at each save, since the secret may be a later answer.
      get written() {
        return holdsSecret?.() ? (isDefault ? blank : WITHHELD) : written;
      },
      dispensable: false,
      place,
    });
  }

  /**
   * Starts on questions that lie past a failed one, and gives the function that ends that. Their answers reach no
   * program, so none is shown, recorded or used up.
   */
  lookAhead(): () => void {
    const before = this.#isLookingAhead;
    const rewinds = [this.#repeats, ...this.sources].map((each) => each.bookmark());
    this.#isLookingAhead = true;
    return () => {
      this.#isLookingAhead = before;
      for (const rewind of rewinds) rewind();
    };
  }

  *answer<T>(terminal: TextTerminal, asking: Asking<T>, askPerson: AskPerson<T>): Dialogue<Answer<T> | undefined> {
    const lookup = this.lookUp(asking);
    const settled = yield* this.settle(terminal, asking, lookup);
    const answer = settled ?? (yield* askOrAdvise({ ...asking, variable: lookup.variable }, askPerson, () => lookup));
    if (answer) this.record(asking, answer, settled ? lookup : withoutSupplied(lookup));
    return answer;
  }
}

/** What remains of a lookup once the person answers in its stead. */
export function withoutSupplied(lookup: Lookup): Lookup {
  return { ...lookup, supplied: undefined };
}

import type { Question, QuestionEnding, QuestionSpec, Reply } from "../../core/index.js";
import type { AnswerEvent, PageEvent } from "../protocol.js";
import { type Attempt, describeEnding } from "./describe-question.js";

/** A check may ask questions of its own before its attempt has ended, so each is kept by its spec. */
const waiting = new WeakMap<QuestionSpec, Attempt>();

/** Follows a themed question from one attempt to the next. Its line is drawn only once the reader has judged the reply. */
export class Attempts {
  /** The next attempt takes the place of a refused one. If there is none, the reader prints why. */
  #refused: AnswerEvent | undefined;
  /** A term that was sent in place of a match. */
  #search: { prompt: string; term: string } | undefined;

  /** Gives the term that has led to this question: to the list of its matches, or to the search once more. */
  begin({ prompt }: Question): string | undefined {
    const search = this.#search;
    this.#search = this.#refused = undefined;
    return search?.prompt === prompt ? search.term : undefined;
  }

  replied({ prompt, search }: Question, spec: QuestionSpec, attempt: Attempt): void {
    waiting.set(spec, attempt);
    if (search && typeof attempt.reply === "string") this.#search = { prompt, term: attempt.reply };
  }

  /** Gives what closes the question on the page, if it is a themed one. */
  ended(question: Question, ending: QuestionEnding): PageEvent | undefined {
    const attempt = question.spec && waiting.get(question.spec);
    if (ending.state !== "refused") this.#search = undefined;
    if (!attempt) return undefined;
    const answer = describeEnding(attempt, question, ending);
    this.#refused = ending.state === "refused" && attempt.by === "person" ? answer : undefined;
    return this.#refused ? { type: "question" } : answer;
  }

  /** Something is being printed, so a refused attempt was the last. Gives its line. */
  giveUp(): AnswerEvent | undefined {
    const refused = this.#refused;
    if (refused) this.#search = this.#refused = undefined;
    return refused;
  }
}

/** A term that is the whole label of one match, and of no other, needs no list to choose from. */
export function onlyMatchNamed({ choices }: Question, term: string): Reply | undefined {
  if (!choices) return undefined;
  const picked: number[] = [];
  for (let index = 0; index < choices.count; index++) if (choices.label(index) === term.trim()) picked.push(index);
  return picked.length === 1 && !choices.at(picked[0] as number).disabled ? { picked } : undefined;
}

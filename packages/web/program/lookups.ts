import {
  type Choices,
  fetchMatches,
  ListFilter,
  type Question,
  queriesFor,
  type Reply,
  stepBy,
  whenReady,
} from "../../core/index.js";
import { MAX_COMPLETIONS } from "../limits.js";
import type { About, CompletionsEvent, DescriptionEvent, PageReply, Steps } from "../protocol.js";
import { listed } from "./describe-question.js";

// A click may be under way while newer matches arrive, and two tabs may search at once.
const KEPT_SEARCHES = 8;

/** Answers what a page wants to know while its question is open. The reader does the work, so the page parses nothing. */
export class Lookups {
  readonly #question: Question;
  readonly #blocks: boolean;
  readonly #send: (event: CompletionsEvent | DescriptionEvent) => void;
  readonly #found = new Map<number, Choices>();
  readonly #newId: () => number;
  #filter: ListFilter | undefined;
  #latest = 0;
  #wanted: About | undefined;

  constructor(
    question: Question,
    blocks: boolean,
    newId: () => number,
    send: (event: CompletionsEvent | DescriptionEvent) => void,
  ) {
    this.#question = question;
    this.#blocks = blocks;
    this.#newId = newId;
    this.#send = send;
  }

  serve(typed: string, steps: Steps | undefined): void {
    const { search, choices } = this.#question;
    if (search) this.#search(typed);
    else if (choices) {
      this.#filter ??= new ListFilter(choices);
      const find = choices.matches ? "matches" : "matchesByValue";
      const filtered = queriesFor(typed, choices).map(
        (text) => [text, (this.#filter as ListFilter)[find](text)] as const,
      );
      this.#send({ type: "completions", typed, values: [], filtered });
    } else this.#complete(typed, steps);
  }

  describe(about: About): void {
    const choices = about.among === undefined ? this.#question.choices : this.#found.get(about.among);
    const { description } = choices && about.index < choices.count ? choices.at(about.index) : {};
    if (typeof description !== "function") return;
    this.#wanted = about;
    // A late one must not take the place of the one that the page waits for.
    const send = (text: string): unknown => this.#wanted === about && this.#send({ type: "description", about, text });
    whenReady(description(), send);
  }

  #complete(typed: string, steps: Steps | undefined): void {
    const { explain, complete } = this.#question;
    const text = steps === undefined ? typed : stepBy(this.#question, typed, steps);
    const values = steps === undefined ? (complete?.(typed) ?? []).slice(0, MAX_COMPLETIONS).map(String) : [text];
    const note = explain?.(text);
    this.#send({ type: "completions", typed, values, steps, note, day: note && this.#dayOf(text, note) });
  }

  /** A step gives ISO form, so one there and back spells the same day. At a bound, only one direction does. */
  #dayOf(text: string, note: string): string | undefined {
    const days = [1, -1].map((steps) => stepBy(this.#question, stepBy(this.#question, text, steps), -steps));
    return days.find((day) => this.#question.explain?.(day) === note);
  }

  /** The reply as the reader takes it. */
  resolve(reply: PageReply): Reply {
    if (typeof reply === "string" || "back" in reply) return reply;
    if ("steps" in reply) return stepBy(this.#question, reply.typed, reply.steps);
    return reply.among === undefined
      ? { picked: reply.picked }
      : { picked: reply.picked, among: this.#found.get(reply.among) };
  }

  #search(typed: string): void {
    const among = this.#newId();
    this.#latest = among;
    // A failure's reason is not for a visitor's eyes. The program gets it if the term is then sent.
    fetchMatches(this.#question, typed, this.#blocks ? undefined : () => {}, (found) => {
      if (among !== this.#latest) return;
      if (found) this.#found.set(among, found);
      if (this.#found.size > KEPT_SEARCHES) this.#found.delete(this.#found.keys().next().value as number);
      const matches = found && {
        among,
        choices: listed(found, Math.min(found.count, MAX_COMPLETIONS), among),
        total: found.count,
      };
      this.#send({ type: "completions", typed, values: [], matches });
    });
  }
}

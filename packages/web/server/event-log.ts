import { MAX_RETAINED } from "../limits.js";
import type { Drawing, Logged, PageEvent, State } from "../protocol.js";

// So that a flood of tiny events counts for the memory that it takes.
const EVENT_COST = 16;
// Trimming moves the whole array, so it makes room for many more events each time.
const TRIMMED_SIZE: number = MAX_RETAINED * 0.9;

function costOf(event: Drawing): number {
  if (event.type === "answer") return EVENT_COST + event.prompt.length + event.text.length;
  if (event.type === "message")
    return (
      EVENT_COST + event.text.length * (event.table ? 2 : 1) + (event.title?.length ?? 0) + (event.log?.length ?? 0)
    );
  return EVENT_COST + ("text" in event ? event.text.length : "name" in event ? event.name.length : 0);
}

/** The last part of an event that alone is larger than the log. */
function shortened(event: Drawing): Drawing {
  if (!("text" in event) || costOf(event) <= TRIMMED_SIZE) return event;
  const tail = (text: string): string => text.slice(-MAX_RETAINED / 4).replace(/^[\udc00-\udfff]/, "");
  const text = tail(event.text);
  return event.type === "answer" ? { ...event, text, prompt: tail(event.prompt) } : { ...event, text };
}

/** One run over a line, from its start. */
interface Pass {
  readonly from: number;
  length: number;
}

/**
 * The ordered events of a session. An event leaves once a later one makes it pointless, so a page gets to the same
 * screen from wherever it left off.
 */
export class EventLog {
  /** The number of the newest event. */
  last = 0;
  /** The number of the newest event that was let go for want of room. */
  dropped = 0;
  readonly #drawings: Logged<Drawing>[] = [];
  readonly #states: Record<State["type"], Logged<State> | undefined> = {
    page: undefined,
    question: undefined,
    turn: undefined,
    completions: undefined,
    description: undefined,
    status: undefined,
    end: undefined,
  };
  #size = 0;
  #lineFrom = 1;
  #passes: Pass[] = [{ from: 1, length: 0 }];

  /** What its output counts for against the limit. */
  get size(): number {
    return this.#size;
  }

  state<Type extends State["type"]>(type: Type): Logged<State & { type: Type }> | undefined {
    return this.#states[type] as Logged<State & { type: Type }> | undefined;
  }

  append(event: PageEvent): void {
    switch (event.type) {
      case "page":
      case "question":
      case "turn":
      case "completions":
      case "description":
      case "status":
      case "end":
        this.#states[event.type] = { seq: ++this.last, ...event };
        if (event.type !== "end") break;
        this.#closeQuestion();
        this.#states.status = undefined;
        break;
      default:
        this.#draw(event);
        if (event.type !== "answer") break;
        this.#closeQuestion();
        this.append({ type: "question" });
    }
  }

  /** Forgets the turn, so that a page that comes later does not take it for an open one. */
  closeTurn(): void {
    this.#states.turn = undefined;
  }

  after(seq: number): Logged[] {
    const events: Logged[] = this.#drawings.slice(this.#indexOf(seq + 1));
    for (const state of Object.values(this.#states)) {
      if (state && state.seq > seq) events.splice(events.findLastIndex((event) => event.seq < state.seq) + 1, 0, state);
    }
    return events;
  }

  #closeQuestion(): void {
    for (const type of ["question", "turn", "completions", "description"] as const) this.#states[type] = undefined;
  }

  #indexOf(seq: number): number {
    return this.#drawings.findLastIndex((event) => event.seq < seq) + 1;
  }

  #remove(from: number, until: number = this.last + 1): void {
    const start = this.#indexOf(from);
    for (const event of this.#drawings.splice(start, this.#indexOf(until) - start)) this.#size -= costOf(event);
  }

  #draw(whole: Drawing): void {
    const event = shortened(whole);
    if (event !== whole && event.type === "text") {
      this.#remove(0);
      this.dropped = ++this.last;
    }
    this.#removeErasedBy(event, this.last + 1);
    this.#drawings.push({ seq: ++this.last, ...event });
    this.#size += costOf(event);
    if (this.#size <= MAX_RETAINED) return;
    let count = 0;
    while (this.#size > TRIMMED_SIZE) this.#size -= costOf(this.#drawings[count++] as Drawing);
    this.dropped = this.#drawings.splice(0, count).at(-1)?.seq ?? this.dropped;
  }

  #removeErasedBy(event: Drawing, seq: number): void {
    const pass = this.#passes.at(-1) as Pass;
    if (event.type === "text" && !event.text.endsWith("\n")) {
      pass.length += [...event.text].length;
      return;
    }
    if (event.type === "lineStart") {
      const covered = this.#passes.findIndex(({ length }) => length <= pass.length);
      const { from } = this.#passes.splice(covered)[0] as Pass;
      this.#remove(from, pass.from);
      this.#passes.push(pass, { from: seq, length: 0 });
      return;
    }
    if (event.type === "resetLine") this.#remove(this.#lineFrom);
    if (event.type === "clear") {
      this.#remove(0);
      this.dropped = 0;
    }
    if (event.type === "resetToBookmark") {
      const mark = this.#drawings.findLast((other) => other.type === "bookmark" && other.name === event.name);
      this.#remove((mark?.seq ?? 0) + 1);
    }
    this.#lineFrom = event.type === "resetLine" ? seq : seq + 1;
    // A bookmark may stand anywhere in its line, so no later pass is known to cover what follows it.
    this.#passes = [{ from: seq + 1, length: "name" in event ? Number.POSITIVE_INFINITY : 0 }];
  }
}

import { ConfigurationError } from "../errors.js";
import { quotable } from "../text/visible.js";
import { normalKey } from "./keys.js";

/** One answer for one question, and where it came from. */
export interface Supplied {
  readonly given: unknown;
  readonly source: string;
}

/** What a source says under one key: an answer, or an array of successive answers. */
export interface SuppliedEntry extends Supplied {
  readonly key: string;
  /** The outermost key, if this one is joined from nested mappings. */
  readonly under?: string | undefined;
}

interface Queue {
  readonly entry: SuppliedEntry;
  /** Settled by the first question, because only that tells whether an array is a list. */
  answers?: readonly unknown[];
  next: number;
}

function successiveAnswers(given: unknown, takesList: boolean): readonly unknown[] {
  const isOneList = takesList && Array.isArray(given) && !given.some((each) => each === null || Array.isArray(each));
  return Array.isArray(given) && !isOneList ? given : [given];
}

/** The answers of one source. Each is used once. */
export class AnswerSet {
  readonly #queues = new Map<string, Queue[]>();

  constructor(entries: Iterable<SuppliedEntry>) {
    for (const entry of entries) {
      const [key, queue] = [normalKey(entry.key), { entry, next: 0 }];
      if (!this.#queues.get(key)?.push(queue)) this.#queues.set(key, [queue]);
    }
  }

  #queueOf(key: string): Queue | undefined {
    const queues = this.#queues.get(normalKey(key)) ?? [];
    // `C++` and `C#` match alike, so the exact spelling decides.
    const queue = queues.length > 1 ? queues.find(({ entry }) => entry.key === key) : queues[0];
    if (queue || queues.length === 0) return queue;
    const spellings = queues.map(({ entry }) => `"${quotable(entry.key)}" from ${entry.source}`);
    throw new ConfigurationError(`Several supplied answers fit one question: ${spellings.join(" and ")}. Keep one.`);
  }

  /** Gives nothing if the source lacks the key, and `supplied: undefined` if its answers are used up. */
  take(key: string, takesList: boolean): { readonly supplied: Supplied | undefined } | undefined {
    const queue = this.#queueOf(key);
    if (!queue) return undefined;
    const { given, source } = queue.entry;
    queue.answers ??= successiveAnswers(given, takesList);
    if (queue.next >= queue.answers.length) return { supplied: undefined };
    return { supplied: { given: queue.answers[queue.next++], source } };
  }

  /** The keys that no question has had. */
  unusedKeys(): string[] {
    return [...this.#queues.values()].flat().flatMap(({ entry, answers }) => (answers ? [] : entry.key));
  }
}

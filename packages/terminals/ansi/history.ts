import type { Question } from "../../core/index.js";

const MAX_HISTORIES = 1000;
const MAX_ENTRIES = 1000;
const MAX_ENTRY_LENGTH = 64 * 1024;

/** What a terminal remembers between reads, in memory only. A masked read neither adds to it nor sees it. */
export class History {
  readonly entries: string[] = [];
  readonly #clipboard: { killed: string };

  constructor(clipboard = { killed: "" }) {
    this.#clipboard = clipboard;
  }

  get killed(): string {
    return this.#clipboard.killed;
  }

  set killed(text: string) {
    this.#clipboard.killed = text;
  }

  add(answer: string): void {
    if (answer.trim() === "" || answer.length > MAX_ENTRY_LENGTH || answer === this.entries.at(-1)) return;
    if (this.entries.push(answer) > MAX_ENTRIES) this.entries.shift();
  }
}

/** Each question of `ask` has its own history, and the fluent readers share one. Killed text can be yanked at any. */
export class Histories {
  readonly #clipboard = { killed: "" };
  /** The least recently used first. */
  readonly #byKey = new Map<string | undefined, History>();

  of({ historyKey }: Question): History {
    const history = this.#byKey.get(historyKey) ?? new History(this.#clipboard);
    this.#byKey.delete(historyKey);
    if (this.#byKey.size >= MAX_HISTORIES) this.#byKey.delete(this.#byKey.keys().next().value);
    this.#byKey.set(historyKey, history);
    return history;
  }
}

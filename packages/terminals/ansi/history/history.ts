import type { Question } from "../../../core/index.js";
import { loadHistoryFile } from "./history-file.lazy.js";

const MAX_HISTORIES = 1000;
const MAX_ENTRIES = 1000;
const MAX_ENTRY_LENGTH = 64 * 1024;

/** What a terminal remembers between reads. A masked read neither adds to it nor sees it. */
export class History {
  readonly entries: string[] = [];
  readonly #clipboard: { killed: string };
  readonly #file: string | undefined;

  constructor(clipboard = { killed: "" }, file?: string) {
    this.#clipboard = clipboard;
    this.#file = file;
  }

  /** Takes in what the file holds now, since other processes may have added to it. */
  load(): void {
    const stored = this.#file && loadHistoryFile().readHistory(this.#file, MAX_ENTRIES);
    if (!stored) return;
    this.entries.length = 0;
    for (const entry of stored) this.#remember(entry);
  }

  get killed(): string {
    return this.#clipboard.killed;
  }

  set killed(text: string) {
    this.#clipboard.killed = text;
  }

  add(answer: string): void {
    if (this.#remember(answer) && this.#file) loadHistoryFile().appendHistory(this.#file, answer);
  }

  #remember(answer: string): boolean {
    if (answer.trim() === "" || answer.length > MAX_ENTRY_LENGTH || answer === this.entries.at(-1)) return false;
    if (this.entries.push(answer) > MAX_ENTRIES) this.entries.shift();
    return true;
  }
}

/** Each question of `ask` has its own history, and the fluent readers share one. Killed text can be yanked at any. */
export class Histories {
  readonly #clipboard = { killed: "" };
  /** The least recently used first. */
  readonly #byKey = new Map<string | undefined, History>();

  of(question: Question): History {
    const option = question.spec?.history;
    if (option === false || question.masking) return new History(this.#clipboard);
    const file = typeof option === "object" ? option.file : undefined;
    const historyKey = file === undefined ? question.historyKey : `\0${file}`;
    const history = this.#byKey.get(historyKey) ?? new History(this.#clipboard, file);
    history.load();
    this.#byKey.delete(historyKey);
    if (this.#byKey.size >= MAX_HISTORIES) this.#byKey.delete(this.#byKey.keys().next().value);
    this.#byKey.set(historyKey, history);
    return history;
  }
}

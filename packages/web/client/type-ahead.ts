import type { Typing } from "./typing.js";

const MAX_KEYS = 10_000;

export type Pressed = { readonly stroke: string } | { readonly text: string };

const isEnter = (pressed: Pressed): boolean => "stroke" in pressed && pressed.stroke === "enter";

const folded = (text: string): string => text.trim().toLowerCase();

/** The ways in which an answer could be given again. */
export interface Repeats {
  /** Lines of text. */
  readonly lines?: readonly string[];
  /** A key that gave it with no Enter. */
  readonly stroke?: string | undefined;
  /** One key gave it, so any other may be that answer again. */
  readonly anyKey?: boolean;
}

/**
 * Keys that were pressed while no question was open. They are for the next question only if the server has taken the
 * last answer, and so they wait for its receipt. If that is late or does not come, they were meant for the old question.
 */
export class TypeAhead {
  #keys: Pressed[] = [];
  /** `doubt` follows a lost key: the ones after it would be the rest of an answer, or go to the wrong question. */
  #state: "confirmed" | "unconfirmed" | "doubt" = "confirmed";
  /** Of the answer that waits for its receipt. */
  #repeats: Repeats = {};
  readonly #typing: Typing;

  constructor(typing: Typing) {
    this.#typing = typing;
  }

  /** An answer is under way. */
  sent(repeats: Repeats): void {
    this.#repeats = repeats;
    const hasGap = this.#state === "doubt" && this.#keys.length > 0;
    this.#state = repeats.anyKey || hasGap ? "doubt" : "unconfirmed";
  }

  /** The server has taken the answer. */
  confirm(wasSlow: boolean): void {
    const { start, line } = this.#lastLine;
    // The receipt may come in the middle of a repeat, whose rest would go to the next question.
    if (wasSlow && line !== "" && this.#repeats.lines?.some((answer) => folded(answer).startsWith(line))) {
      this.#keys.length = start;
      this.#typing.cut();
    }
    if (this.#state === "unconfirmed") this.#state = "confirmed";
    this.#repeats = {};
  }

  /** Forgets the keys, and keeps no more until the next answer. */
  drop(): void {
    this.#keys = [];
    this.#state = "doubt";
    this.#typing.cut();
  }

  keep(pressed: Pressed): void {
    // An impatient Enter would take a default that nobody has seen.
    if (isEnter(pressed) && this.#keys.length === 0 && this.#state === "confirmed") return;
    if (isEnter(pressed)) this.#dropIfRepeated();
    const isRepeat = "stroke" in pressed && pressed.stroke === this.#repeats.stroke;
    if (isRepeat || this.#keys.length >= MAX_KEYS) this.#state = "doubt";
    if (this.#state === "doubt") this.#typing.cut();
    else this.#keys.push(pressed);
  }

  get #lastLine(): { readonly start: number; readonly line: string } {
    const start = this.#keys.findLastIndex(isEnter) + 1;
    const texts = this.#keys.slice(start).map((key) => ("text" in key ? key.text : ""));
    return { start, line: folded(texts.join("")) };
  }

  /** When nothing seems to happen, people press Enter again, or give their answer again first. */
  #dropIfRepeated(): void {
    const { start, line } = this.#lastLine;
    if (this.#keys.length > start && !this.#repeats.lines?.some((answer) => folded(answer) === line)) return;
    this.#keys.length = start;
    this.#state = "doubt";
  }

  next(): Pressed | undefined {
    return this.#keys.shift();
  }
}

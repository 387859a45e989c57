import { now } from "../dialogue/dialogue.js";
import { isPromiseLike } from "../terminal/waiting.js";
import type { ListModel } from "./list.js";

// Once a function has blocked for this many milliseconds, the next is called only after the keys have rested.
const SLOW = 30;
const REST = 200;

/** The description of a list's highlighted entry. A function is called once for each. */
export class Descriptions {
  readonly #list: ListModel;
  readonly #texts = new Map<number, string>();
  #isSlow = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(list: ListModel) {
    this.#list = list;
  }

  /** The text that is known now. `late` is called when more is, and without it nothing is waited for. */
  current(late: (() => void) | undefined): string {
    clearTimeout(this.#timer);
    const list = this.#list;
    if (list.count === 0 || list.active < 0 || list.isOnHeading) return "";
    const index = list.indexAt(list.active);
    const { description = "" } = list.choices.at(index);
    if (typeof description === "string") return description;
    const fetch = (): void => {
      const start = now();
      const text = description();
      this.#isSlow = now() - start > SLOW;
      this.#texts.set(index, isPromiseLike(text) ? "" : text);
      if (isPromiseLike(text)) text.then((known) => this.#texts.set(index, known)).then(late);
    };
    if (this.#texts.has(index)) return this.#texts.get(index) as string;
    if (this.#isSlow && late) this.#timer = setTimeout(() => [fetch(), late()], REST);
    else fetch();
    return this.#texts.get(index) ?? "";
  }
}

const MAX_KEYS = 10_000;

export type Pressed = { readonly stroke: string } | { readonly text: string };

const isEnter = (pressed: Pressed | undefined): boolean =>
  pressed !== undefined && "stroke" in pressed && pressed.stroke === "enter";

/**
 * Keys that were pressed while no question was open. They are for the next question only if the server has taken the
 * last answer, and so they wait for its receipt. If that is late or does not come, they were meant for the old question.
 */
export class TypeAhead {
  #keys: Pressed[] = [];
  /** `doubt` follows a lost key: the ones after it would be the rest of an answer, or go to the wrong question. */
  #state: "confirmed" | "unconfirmed" | "doubt" = "confirmed";

  /** An answer is under way. If one key gave it, any other may be that answer again. */
  sent(byOneKey: boolean): void {
    const hasGap = this.#state === "doubt" && this.#keys.length > 0;
    this.#state = byOneKey || hasGap ? "doubt" : "unconfirmed";
  }

  /** The server has taken the answer. */
  confirm(): void {
    if (this.#state === "unconfirmed") this.#state = "confirmed";
  }

  /** Forgets the keys, and keeps no more until the next answer. */
  drop(): void {
    this.#keys = [];
    this.#state = "doubt";
  }

  keep(pressed: Pressed): void {
    const last = this.#keys.at(-1);
    // Enter by itself is what people press when nothing seems to happen.
    const insists = this.#state === "unconfirmed" && isEnter(pressed) && (!last || isEnter(last));
    if (insists || this.#keys.length >= MAX_KEYS) this.#state = "doubt";
    if (this.#state !== "doubt") this.#keys.push(pressed);
  }

  next(): Pressed | undefined {
    return this.#keys.shift();
  }
}

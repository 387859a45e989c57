const MAX_KEYS = 10_000;

export type Pressed = { readonly stroke: string } | { readonly text: string };

const isEnter = (pressed: Pressed): boolean => "stroke" in pressed && pressed.stroke === "enter";

/**
 * Keys that were pressed while no question was open. They are for the next question only if the server has taken the
 * last answer, and so they wait for its receipt. If that is late or does not come, they were meant for the old question.
 */
export class TypeAhead {
  #keys: Pressed[] = [];
  /** `doubt` follows a lost key: the ones after it would be the rest of an answer, or go to the wrong question. */
  #state: "confirmed" | "unconfirmed" | "doubt" = "confirmed";
  /** The text that waits for its receipt. */
  #answer = "";

  /** An answer is under way. If one key gave it, any other may be that answer again. */
  sent(byOneKey: boolean, answer = ""): void {
    this.#answer = answer;
    const hasGap = this.#state === "doubt" && this.#keys.length > 0;
    this.#state = byOneKey || hasGap ? "doubt" : "unconfirmed";
  }

  /** The server has taken the answer. */
  confirm(): void {
    if (this.#state === "unconfirmed") this.#state = "confirmed";
    this.#answer = "";
  }

  /** Forgets the keys, and keeps no more until the next answer. */
  drop(): void {
    this.#keys = [];
    this.#state = "doubt";
  }

  keep(pressed: Pressed): void {
    if (this.#state === "unconfirmed" && isEnter(pressed)) this.#dropIfRepeated();
    if (this.#keys.length >= MAX_KEYS) this.#state = "doubt";
    if (this.#state !== "doubt") this.#keys.push(pressed);
  }

  /** When nothing seems to happen, people press Enter again, or type their answer again first. */
  #dropIfRepeated(): void {
    const start = this.#keys.findLastIndex(isEnter) + 1;
    const line = this.#keys
      .slice(start)
      .map((key) => ("text" in key ? key.text : "\0"))
      .join("");
    if (line !== "" && line !== this.#answer) return;
    this.#keys.length = start;
    this.#state = "doubt";
  }

  next(): Pressed | undefined {
    return this.#keys.shift();
  }
}

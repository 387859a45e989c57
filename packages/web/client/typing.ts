import { TYPING_PAUSE } from "../../core/index.js";

const LONGEST_REST = 5000;

/**
 * What the person is typing now. They may be looking at their keys, so once its start is lost, as when its question
 * times out, the rest is dropped: up to Enter, a pause, or five seconds in all.
 */
export class Typing {
  #lastAt = Number.NEGATIVE_INFINITY;
  #cutAt: number | undefined;

  /** What has been typed so far is lost. */
  cut(): void {
    this.#cutAt ??= this.#lastAt;
  }

  /** The next key starts something new. */
  end(): void {
    this.#lastAt = Number.NEGATIVE_INFINITY;
    this.#cutAt = undefined;
  }

  /** Notes a key at a time in milliseconds, and says whether it must be dropped. */
  drops(at: number, isLast: boolean): boolean {
    const isRest = this.#cutAt !== undefined && at - this.#lastAt < TYPING_PAUSE && at - this.#cutAt < LONGEST_REST;
    if (!isRest) this.#cutAt = undefined;
    this.#lastAt = at;
    if (isLast) this.end();
    return isRest;
  }
}

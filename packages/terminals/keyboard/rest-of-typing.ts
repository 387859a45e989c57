import { now, TYPING_PAUSE } from "../../core/index.js";

const LONGEST = 5000;

/** What a person goes on typing after their read has ended: up to Enter, a pause of a second, or five seconds in all. */
export class RestOfTyping {
  #latestEnd = now() + LONGEST;
  #end: number;

  constructor(typedAt: number) {
    this.#end = typedAt + TYPING_PAUSE;
  }

  get timeLeft(): number {
    return Math.min(this.#end, this.#latestEnd) - now();
  }

  get isOver(): boolean {
    return this.timeLeft <= 0;
  }

  /** Whether its Enter is still to come. */
  get isUnfinished(): boolean {
    return this.#end !== Number.NEGATIVE_INFINITY;
  }

  /** Keys that have waited unread may have come at any time, so the times start again. */
  resume(): void {
    if (!this.isUnfinished) return;
    this.#end = now() + TYPING_PAUSE;
    this.#latestEnd = now() + LONGEST;
  }

  /** Says whether a key is part of it. Those that give a read up never are. */
  takes(name: string): boolean {
    if (this.isOver) return false;
    const givesUp = name === "ctrl+c" || name === "escape";
    if (name !== "unknown") this.#end = givesUp || name === "enter" ? Number.NEGATIVE_INFINITY : now() + TYPING_PAUSE;
    return !givesUp;
  }
}

import type { TextTerminal } from "../terminal/text-terminal.js";
import { isPromiseLike, unlessAborted } from "../terminal/waiting.js";

/** The async dialogues of one terminal, which run in the order in which they were started. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve();
  #count = 0;
  #nested: Turns | undefined;

  get busy(): boolean {
    return this.#count > 0;
  }

  /** The queue that a new dialogue joins. */
  get innermost(): Turns {
    return this.#nested?.innermost ?? this;
  }

  async take<T>(run: () => Promise<T>, signal: AbortSignal | undefined): Promise<T> {
    const earlier = this.#count++ > 0 ? this.#last : undefined;
    let release = (): void => {};
    const finished = new Promise<void>((resolve) => {
      release = resolve;
    });
    this.#last = earlier ? earlier.then(() => finished) : finished;
    try {
      // An aborted dialogue starts out of turn, to throw its own error before it touches the terminal.
      if (earlier) await unlessAborted(earlier, signal).catch(() => {});
      return await run();
    } finally {
      this.#count--;
      release();
    }
  }

  /** Lends the terminal to the program's code: a checker or a menu action that reads would else wait for itself. */
  async lend(run: () => unknown, signal?: AbortSignal): Promise<unknown> {
    // The code that started this dialogue may be about to start others, which are not the borrower's.
    await undefined;
    const nested = new Turns();
    this.#nested = nested;
    try {
      const result = run();
      return isPromiseLike(result) ? await unlessAborted(result, signal) : result;
    } finally {
      while (nested.busy) await nested.#last;
      this.#nested = undefined;
    }
  }
}

const turnsByTerminal = new WeakMap<TextTerminal, Turns>();

export function turnsOf(terminal: TextTerminal): Turns {
  let turns = turnsByTerminal.get(terminal);
  if (!turns) {
    turns = new Turns();
    turnsByTerminal.set(terminal, turns);
  }
  return turns.innermost;
}

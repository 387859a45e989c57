import { VARIABLE_PREFIX } from "../dialogue/answerer.js";
import { normalKey, variableFor } from "./keys.js";

// No key's own variable has two underscores in a row.
const NUMBERED = /^(.+)__([2-9]|[1-9]\d+)$/s;

/** One asking of a question: the variable that answers just this one, and what that holds if it is a later one. */
export interface Turn {
  readonly variable: string;
  readonly given: string | undefined;
}

/** Whether a variable answers a later turn of a question, as `TEXTIO_ANSWER_NAME__2` does the second. */
export function isForLaterTurn(variable: string): boolean {
  return NUMBERED.test(variable.slice(VARIABLE_PREFIX.length));
}

export const variableOfTurn = (key: string, turn: number): string => variableFor(key) + (turn > 1 ? `__${turn}` : "");

/** Counts how often each question is asked, since a variable holds only one answer. */
export class Repeats {
  #counts = new Map<string, number>();
  readonly #later = new Map<string, Turn>();

  constructor(variables: Iterable<readonly [name: string, value: string]>) {
    for (const [variable, given] of variables) {
      const [, key, turn] = NUMBERED.exec(variable.slice(VARIABLE_PREFIX.length)) ?? [];
      if (key !== undefined) this.#later.set(`${normalKey(key)} ${turn}`, { variable, given });
    }
  }

  /** Gives the function that forgets every turn from now on. */
  bookmark(): () => void {
    const saved = new Map(this.#counts);
    return () => {
      this.#counts = saved;
    };
  }

  next(key: string): Turn {
    const normal = normalKey(key);
    const turn = (this.#counts.get(normal) ?? 0) + 1;
    this.#counts.set(normal, turn);
    return this.#later.get(`${normal} ${turn}`) ?? { variable: variableOfTurn(key, turn), given: undefined };
  }

  /** The variables for turns that did not come, of questions that did. */
  unused(): string[] {
    return [...this.#later].flatMap(([place, { variable }]) => {
      const [normal = "", turn] = place.split(" ");
      return (this.#counts.get(normal) ?? Infinity) < Number(turn) ? variable : [];
    });
  }
}

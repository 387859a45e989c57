import type { Answers } from "./field.js";

/** The fields of a failed run that have no answer, or of which it cannot be known whether they apply. */
export class Gaps {
  readonly #keys = new Set<PropertyKey>();
  #touches = 0;

  add(key: string): void {
    this.#keys.add(key);
  }

  get isEmpty(): boolean {
    return this.#keys.size === 0;
  }

  /** Throws if this field is a gap. */
  require(key: string): void {
    if (this.#keys.has(key)) this.#touch();
  }

  #touch(): never {
    this.#touches++;
    throw new Error("This answer is missing.");
  }

  /** The answers, made so that a function stops where it would look at a gap. It never sees `undefined` for one. */
  guard(answers: Answers): Answers {
    if (this.#keys.size === 0) return answers;
    const known = (key: PropertyKey): PropertyKey => (this.#keys.has(key) ? this.#touch() : key);
    return new Proxy(answers, {
      get: (target, key) => Reflect.get(target, known(key)),
      has: (target, key) => Reflect.has(target, known(key)),
      getOwnPropertyDescriptor: (target, key) => Reflect.getOwnPropertyDescriptor(target, known(key)),
      ownKeys: () => this.#touch(),
    });
  }

  /** Gives a function that throws if a gap was looked at meanwhile, since the program may have caught that. */
  watch(): () => void {
    const before = this.#touches;
    return () => {
      if (this.#touches > before) this.#touch();
    };
  }
}

import { MAX_INPUT_LENGTH } from "../../core/index.js";
import type { Keyboard, TypeAhead } from "./device.js";
import { loadQuietKeyboard } from "./quiet-keyboard.lazy.js";

// After so many milliseconds without a question, people press Enter to see whether anything is happening.
const PAUSE = 250;

// The usual clock would load a module of Node's before the first prompt.
const uptime = (): number => process.uptime() * 1000;

/**
 * After a pause, a bare Enter that is already waiting answers nothing. Keys that came in one burst with the last answer,
 * or after an answer that was itself typed ahead, are a script's, and all count.
 */
export class KeyboardTypeAhead implements TypeAhead {
  readonly #keyboard: Keyboard;
  /** When the last question ended, or else when the first text was printed. */
  #since: number | undefined;
  #isScript = false;
  #isAsking = false;

  constructor(keyboard: Keyboard) {
    this.#keyboard = keyboard;
  }

  /** Whether the last answer looked like a script's. */
  get isScript(): boolean {
    return this.#isScript;
  }

  noteOutput(): void {
    this.#since ??= uptime();
  }

  beforeQuestion(): void {
    if (this.#isAsking) return;
    this.#isAsking = true;
    if (this.#isScript || this.#since === undefined || uptime() - this.#since < PAUSE) return;
    loadQuietKeyboard().dropBareEnters(this.#keyboard);
  }

  afterQuestion(answer: "ahead" | "typed" | "none"): void {
    this.#isAsking = false;
    this.#isScript = answer === "ahead" || (answer === "typed" && this.#hasBurst());
    this.#since = uptime();
  }

  #hasBurst(): boolean {
    const { source, isRaw } = this.#keyboard;
    if (!isRaw) return loadQuietKeyboard().hasLineInDriver(this.#keyboard);
    const rest = source.takeWaiting(MAX_INPUT_LENGTH);
    source.unread(rest);
    return rest.includes("\r") || rest.includes("\n");
  }
}

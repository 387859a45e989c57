import { type Hold, now, type Wanted } from "../../core/index.js";
import { setStdinAside } from "../io/process-stdin.js";
import { CTRL_D } from "../keyboard/key-names.js";
import type { Keyboard } from "./device.js";
import type { QuietKeyboard } from "./quiet-keyboard.js";
import { loadQuietKeyboard } from "./quiet-keyboard.lazy.js";

/**
 * Decides who has a terminal's keys and mode. A read has them while it waits, and its dialogue's hold keeps them
 * between that and the next question. When neither has, they are as the rest of the process last wanted them.
 */
export class KeyboardOwner {
  readonly #keyboard: Keyboard;
  /** Each hold, and whether a check of its dialogue is running. A check may start a dialogue of its own. */
  readonly #holds = new Map<Hold, boolean>();
  isTypedAhead = false;
  #isReading = false;
  #isRaw = false;
  #giveStdinBack: (() => void) | undefined;
  #quiet: QuietKeyboard | undefined;
  /** When the first task since the last question started. */
  #taskStart: number | undefined;
  /** Whether the last answer was there before its question, as a script's are. */
  #wasTypedAhead = false;

  constructor(keyboard: Keyboard) {
    this.#keyboard = keyboard;
  }

  /** A read starts to wait: for keys if `raw`, and else for a line that the driver edits. */
  startRead(raw: boolean): void {
    this.#isReading = true;
    this.#take(raw);
  }

  /** A read has its answer, which may yet be checked. */
  endRead(): void {
    this.#wasTypedAhead = this.isTypedAhead;
    this.#isReading = false;
    if (this.#holds.size === 0 || this.#isChecking) this.#settle();
  }

  /** Gives all back at once, whoever holds it. */
  free(): void {
    this.#isReading = false;
    this.#endQuiet();
    this.#giveBack();
  }

  noteTask(elapsed: number): void {
    this.#taskStart ??= now() - elapsed;
  }

  hold(): Hold {
    const hold: Hold = {
      ask: (wanted: Wanted) => {
        this.#holds.set(hold, false);
        if (this.#isReading) return;
        if (this.#taskStart !== undefined && !this.#wasTypedAhead && this.#driverHasKeys)
          loadQuietKeyboard().dropImpatientEnters(this.#keyboard, this.#taskStart);
        this.#taskStart = undefined;
        if (wanted === "line") this.#take(false);
        else if (wanted === "secret" || this.#quiet?.hasStarted) this.#take(true);
        else this.#endQuiet();
        // A drawn question goes raw if it has to wait, which shows that nothing was typed ahead after all.
        this.isTypedAhead = this.#driverHasKeys && (wanted === "drawn" || this.#pullLine());
      },
      check: () => {
        this.#holds.set(hold, true);
        this.#settle();
      },
      release: () => {
        this.#holds.delete(hold);
        this.#settle();
      },
    };
    return hold;
  }

  /** Whether all that was typed is in the terminal driver, as lines. */
  get #driverHasKeys(): boolean {
    const { source, isConsole, isStdin } = this.#keyboard;
    return !this.#isRaw && !isConsole && !source.hasQueued && !(isStdin && process.stdin.isRaw);
  }

  /** Moves a line from the driver to the queue, and says whether one was waiting. */
  #pullLine(): boolean {
    const { source } = this.#keyboard;
    const line = source.read({ timeout: 0 });
    if (line) source.unread(line.length > 0 ? line : Buffer.of(CTRL_D));
    return Boolean(line?.length);
  }

  /** Whether the innermost dialogue is at a check. */
  get #isChecking(): boolean {
    return [...this.#holds.values()].at(-1) === true;
  }

  #settle(): void {
    if (this.#isReading) return;
    if (!this.#isChecking) this.free();
    else {
      this.#quiet ??= new (loadQuietKeyboard().QuietKeyboard)(this.#keyboard, {
        take: () => this.#takeFromStdin(),
        giveBack: () => this.#giveBack(),
      });
      if (this.isTypedAhead) this.#quiet.startSoon();
      else this.#quiet.start();
    }
  }

  #takeFromStdin(): void {
    if (this.#keyboard.isStdin) this.#giveStdinBack ??= setStdinAside(() => this.#quiet?.giveWay());
  }

  #take(raw: boolean): void {
    this.#endQuiet();
    this.#takeFromStdin();
    this.#keyboard.setRaw(raw);
    this.#isRaw = raw;
    if (raw) this.isTypedAhead = false;
  }

  #endQuiet(): void {
    this.#quiet?.end();
    this.#quiet = undefined;
  }

  #giveBack(): void {
    this.#keyboard.setRaw(false);
    this.#isRaw = this.isTypedAhead = false;
    this.#giveStdinBack?.();
    this.#giveStdinBack = undefined;
  }
}

import type { CancelKeys, Hold, InputMode } from "../../core/index.js";
import { CTRL_D } from "../keyboard/key-names.js";
import { setStdinAside } from "../process/process-stdin.js";
import type { Keyboard } from "./device.js";
import type { QuietKeyboard } from "./quiet-keyboard.js";
import { loadQuietKeyboard } from "./quiet-keyboard.lazy.js";
import { KeyboardTypeAhead } from "./type-ahead.js";

/**
 * Decides who has a terminal's keys and mode. A read has them while it waits, and its dialogue's hold keeps them
 * between that and the next question. When neither has, they are as the rest of the process last wanted them.
 */
export class KeyboardOwner {
  readonly #keyboard: Keyboard;
  /** Each hold, with the check that its dialogue is running, if any. A check may start a dialogue of its own. */
  readonly #holds = new Map<Hold, { readonly cancel: CancelKeys | undefined } | undefined>();
  readonly typeAhead: KeyboardTypeAhead;
  isTypedAhead = false;
  #isReading = false;
  #giveStdinBack: (() => void) | undefined;
  #quiet: QuietKeyboard | undefined;

  constructor(keyboard: Keyboard) {
    this.#keyboard = keyboard;
    this.typeAhead = new KeyboardTypeAhead(keyboard);
  }

  /** A read starts to wait: for keys if `raw`, and else for a line that the driver edits. */
  startRead(raw: boolean): void {
    this.#isReading = true;
    this.#take(raw);
  }

  /** A read has its answer, which may yet be checked. */
  endRead(): void {
    this.#isReading = false;
    if (this.#holds.size === 0 || this.#isChecking) this.#settle();
  }

  /** Gives all back at once, whoever holds it. */
  free(): void {
    this.#isReading = false;
    this.#endQuiet();
    this.#giveBack();
  }

  hold(isHandled: (key: string) => boolean): Hold {
    const hold: Hold = {
      ask: (wanted: InputMode) => {
        this.#holds.set(hold, undefined);
        if (this.#isReading) return;
        const wasQuiet = this.#quiet?.hasStarted;
        this.#endQuiet();
        const hadKeys = this.#keyboard.source.hasQueued;
        this.typeAhead.beforeQuestion();
        if (wanted === "line" || (wanted === "keys" && !wasQuiet)) this.#take(false);
        else if (wanted === "secret" || wasQuiet) this.#take(true);
        // A drawn question goes raw if it has to wait, which shows that nothing was typed ahead after all.
        this.isTypedAhead = !hadKeys && this.#driverEditsLines && (wanted === "drawn" || this.#pullLine());
        if (wanted === "keys" && !this.#keyboard.source.hasQueued) this.#take(true);
      },
      check: (given) => {
        const cancel = given && { ...given, keys: given.keys.filter((key) => !isHandled(key)) };
        this.#holds.set(hold, { cancel });
        this.#settle();
      },
      release: () => {
        this.#holds.delete(hold);
        this.#settle();
      },
    };
    return hold;
  }

  get #driverEditsLines(): boolean {
    const { isConsole, isStdin, isRaw } = this.#keyboard;
    return !isRaw && !isConsole && !(isStdin && process.stdin.isRaw);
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
    return [...this.#holds.values()].at(-1) !== undefined;
  }

  #settle(): void {
    if (this.#isReading) return;
    if (!this.#isChecking) this.free();
    else {
      this.#quiet ??= new (loadQuietKeyboard().QuietKeyboard)(this.#keyboard, {
        take: () => this.#takeFromStdin(),
        giveBack: () => this.#giveBack(),
      });
      this.#quiet.keepsEnters = this.typeAhead.isScript;
      this.#quiet.listenFor([...this.#holds.values()].at(-1)?.cancel);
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
    if (raw) this.isTypedAhead = false;
  }

  #endQuiet(): void {
    this.#quiet?.end();
    this.#quiet = undefined;
  }

  #giveBack(): void {
    this.#keyboard.setRaw(false);
    this.isTypedAhead = false;
    this.#giveStdinBack?.();
    this.#giveStdinBack = undefined;
  }
}

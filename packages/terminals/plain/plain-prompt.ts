import { EndOfInputError, lastGrapheme, lastTyped, visible } from "../../core/index.js";
import { displayWidth, graphemeCount } from "../../format/index.js";
import { type Key, ordinaryKey } from "../keyboard/key-names.js";
import type { LivePrompt } from "../keyboard/key-session.js";
import { singleKeyOf, textOf } from "../keyboard/typed-text.js";

export interface PlainPromptOptions {
  readonly masking: boolean;
  readonly wasPrinted: boolean;
  readonly singleKey: boolean;
  readonly canCancel?: boolean | undefined;
  /** What stands for each character of a secret. */
  readonly mask: string;
  /** Prints the question, if the caller has not. */
  readonly introduce?: (() => void) | undefined;
  readonly echo: (text: string) => void;
}

/** Edits a line as a terminal driver would, at its end only and with no escape sequence. */
export class PlainPrompt implements LivePrompt {
  readonly masking: boolean;
  readonly singleKeys: boolean;
  readonly canCancel: boolean | undefined;
  readonly bracketedPaste = false;
  readonly isGuarded = true;
  readonly wasPrinted: boolean;
  typed = "";
  readonly #options: PlainPromptOptions;
  /** What is still to be echoed, or `undefined` if the line has to be started. */
  #pending: string | undefined;

  constructor(options: PlainPromptOptions) {
    this.masking = options.masking;
    this.wasPrinted = options.wasPrinted;
    this.singleKeys = options.singleKey;
    this.canCancel = options.canCancel;
    this.#options = options;
  }

  #shown(text: string): string {
    return this.masking ? this.#options.mask.repeat(graphemeCount(text)) : visible(text);
  }

  #echo(text: string): void {
    if (this.#pending !== undefined) this.#pending += text;
  }

  #erase(text: string): void {
    this.typed = this.typed.slice(0, this.typed.length - text.length);
    this.#echo("\b \b".repeat(displayWidth(this.#shown(text))));
  }

  /** A mark has no cell of its own, so its whole character is erased, and the rest written again. */
  #backspace(): void {
    const last = lastGrapheme(this.typed);
    const kept = last.slice(0, last.length - lastTyped(last).length);
    this.#erase(last);
    this.typed += kept;
    this.#echo(this.#shown(kept));
  }

  press(key: Key): string | undefined {
    const { name } = ordinaryKey(key);
    if (name === "ctrl+d" && this.typed === "") throw new EndOfInputError();
    if (this.singleKeys) return singleKeyOf(key);
    if (name === "enter") return this.typed;
    if (name === "backspace" || name === "ctrl+h") this.#backspace();
    else if (name === "ctrl+u" || (name === "ctrl+w" && this.masking)) this.#erase(this.typed);
    else if (name === "ctrl+w") this.#erase(this.typed.slice(this.typed.trimEnd().lastIndexOf(" ") + 1));
    else {
      const text = textOf(name === "tab" ? { name, text: "\t" } : key, this.typed.length);
      this.typed += text;
      this.#echo(this.#shown(text));
    }
    return undefined;
  }

  show(): void {
    if (this.#pending === undefined) this.#options.introduce?.();
    this.#options.echo(this.#pending ?? this.#shown(this.typed));
    this.#pending = "";
  }

  hide(): void {
    this.leave();
  }

  leave(reply?: unknown): void {
    this.show();
    this.#options.echo(`${this.singleKeys && typeof reply === "string" ? this.#shown(reply) : ""}\n`);
    this.#pending = undefined;
  }
}

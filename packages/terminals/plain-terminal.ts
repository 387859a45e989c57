import type { Hold, InputMode, Question, ReadOptions } from "../core/index.js";
import { InteractiveTerminal } from "./interactive-terminal.js";
import { abortSignalOf } from "./keyboard/drive-keys.js";
import type { KeyboardLines } from "./plain/keyboard-lines.js";

/** What the terminals that print plain lines share, when those lines come from a keyboard. */
export abstract class PlainTerminal extends InteractiveTerminal {
  /** @internal */
  protected keyboard: KeyboardLines | undefined;

  /** @internal */
  get printsOnly(): boolean {
    return !this.keyboard && this.accepts === PlainTerminal.prototype.accepts && !("questionEnded" in this);
  }

  /** @internal */
  holdForDialogue(_wanted: InputMode): Hold | undefined {
    return this.keyboard?.hold(this.isHandled);
  }

  /** Takes a masked question, so that the echo is off before its prompt shows. It is printed like any other. */
  accepts({ masking, mode }: Question): boolean {
    return masking && mode === "line" && this.keyboard !== undefined;
  }

  ask(question: Question, options: ReadOptions = {}): string {
    return (this.keyboard as KeyboardLines).read(true, options, question);
  }

  askAsync(question: Question, options: ReadOptions = {}): Promise<string> {
    return this.readKeyboardAsync(true, options, question);
  }

  /** @internal */
  protected readKeyboardAsync(masking: boolean, options: ReadOptions, question?: Question): Promise<string> {
    const keyboard = this.keyboard as KeyboardLines;
    return this.readInTurn(keyboard.source, abortSignalOf(options), (signal) =>
      keyboard.readAsync(masking, options, signal, question),
    );
  }
}

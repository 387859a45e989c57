import type { Question, QuestionEnding } from "../../../core/index.js";
import type { ChildWatch } from "../../device/device.js";
import type { Display } from "../display.js";
import type { Block } from "../transcript.js";
import type { ThemedRenderer } from "./themed-renderer.js";

// A check may ask a question of its own, but hardly this deep. Older ones belong to a caller that reports no endings.
const MAX_UNDER_WAY = 16;
// More fields than a screen has rows for.
const MAX_FIELDS = 200;

/** Leaves one block on the screen for each question, however often it is refused or come back to. */
export class ThemedQuestions {
  readonly #display: Display;
  readonly #underWay: ThemedRenderer[] = [];
  readonly #fields = new Map<string, Block>();
  #children: ChildWatch | undefined;

  constructor(display: Display) {
    this.#display = display;
  }

  /** Takes back what the question left before. */
  start(renderer: ThemedRenderer): void {
    const { question } = renderer;
    const last = this.#underWay.at(-1);
    if (last && question.id !== undefined && last.question.id === question.id) {
      this.#display.erase(last.block);
      this.#underWay.splice(-1, 1, renderer);
      return;
    }
    if (question.isRevision && question.key !== undefined) this.#takeBack(question.key);
    for (const key of question.droppedKeys ?? []) this.#takeBack(key);
    if (this.#underWay.push(renderer) > MAX_UNDER_WAY) this.#underWay.shift();
  }

  #takeBack(key: string): void {
    const block = this.#fields.get(key);
    if (block) this.#display.erase(block);
  }

  replied({ id, hasChecks, spec }: Question): void {
    const renderer = this.#underWay.at(-1);
    if (!renderer || renderer.question.id !== id) return;
    if (hasChecks) renderer.noteChecking();
    if (!(hasChecks || spec?.editor)) return;
    // A check may start a program that prints, as an editor may, whose rows a rewrite must not erase.
    const starts = (prints: boolean): void => {
      if (!prints) return;
      // What is erased now is written again when the question ends.
      this.#display.erase((this.#underWay.at(-1) as ThemedRenderer).block);
      this.#display.forgetBlocks();
    };
    this.#children ??= this.#display.watchChildren({ starts }, false);
  }

  /** The blocks of the fields that were first answered after this one. */
  #after(key: string | undefined): Block[] {
    const at = key === undefined ? -1 : [...this.#fields.keys()].indexOf(key);
    return at < 0 ? [] : [...this.#fields.values()].slice(at + 1);
  }

  /** Says whether the question was drawn here. */
  end(question: Question, ending: QuestionEnding): boolean {
    this.#children?.stop();
    this.#children = undefined;
    const at = this.#underWay.findLastIndex((renderer) => renderer.question.id === question.id);
    if (at < 0) return false;
    this.#underWay.length = at + 1;
    const renderer = this.#underWay[at] as ThemedRenderer;
    renderer.end(ending, question.isRevision ? this.#after(question.key) : []);
    if (ending.state === "refused" && !ending.isLast) return true;
    this.#underWay.pop();
    if (this.#fields.size >= MAX_FIELDS) this.#fields.clear();
    if (question.key === undefined) this.#display.release(renderer.block);
    else {
      if (!question.isRevision) this.#fields.delete(question.key);
      this.#fields.set(question.key, renderer.block);
    }
    return true;
  }
}

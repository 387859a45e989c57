import {
  type Binding,
  EndOfInputError,
  fold,
  type LineState,
  loadLine,
  type Question,
  type Reply,
} from "../../../core/index.js";
import { graphemeCount } from "../../../format/index.js";
import type { Size } from "../../device/device.js";
import type { Key } from "../../keyboard/key-names.js";
import { singleKeyOf, textOf } from "../../keyboard/typed-text.js";
import { History } from "../history/history.js";
import { type Cell, cellsOf, type Line } from "../screen/cells.js";
import { type Frame, withQuestion } from "../screen/frame.js";
import type { Theme } from "../theme.js";
import type { ClassicControl } from "./control.js";
import { helpLine } from "./help-line.js";

export const textHelp = ({ finishKeys = "ctrl+d" }: Question): Binding<undefined>[] => [
  [finishKeys, undefined, "help.finish"],
];
const MAX_SUMMARY_LENGTH = 8192;
const MAX_COMPLETED_LENGTH = 4096;

/** Ctrl+D is how a text is finished, so where an empty one means something, it is not the end of the input. */
const takesEmptyText = ({ mode, spec, defaultText }: Question): boolean =>
  mode === "text" && (spec?.optional === true || defaultText !== undefined);

/** Edits one line or several, or waits for one key. The themed field builds on it. */
export class ClassicLine implements ClassicControl {
  protected readonly question: Question;
  protected readonly theme: Theme;
  readonly #history: History;
  #edit: LineState;
  /** While browsing the history: how far back, and the text that was there before. */
  #browsing = { depth: 0, draft: "" };
  /** While Tab goes round the completions. */
  #cycle: readonly string[] = [];

  constructor(question: Question, theme: Theme, history: History) {
    this.question = question;
    this.theme = theme;
    this.#history = question.masking ? new History() : history;
    this.#edit = { before: question.initialInput ?? "", after: "", killed: this.#history.killed };
  }

  get typed(): string {
    return this.#edit.before + this.#edit.after;
  }

  get isAtEnd(): boolean {
    return this.#edit.after === "";
  }

  /** Whether the text came from the history, so that Up and Down go on through it. */
  get isBrowsing(): boolean {
    const { depth } = this.#browsing;
    return depth > 0 && this.typed === this.#history.entries.at(-depth);
  }

  get #length(): number {
    return this.#edit.before.length + this.#edit.after.length;
  }

  press(key: Key): Reply | undefined {
    const { mode, masking } = this.question;
    const { name } = key;
    if (name === "ctrl+d" && this.#length === 0 && !takesEmptyText(this.question)) throw new EndOfInputError();
    if (mode === "key") return singleKeyOf(key);
    if (name === (mode === "text" ? "ctrl+d" : "enter")) {
      if (mode === "line") this.#history.add(this.typed);
      return this.typed;
    }
    if (name !== "tab") this.#cycle = [];
    if (key.text !== "") this.#insert(key);
    else if (mode === "text" && (name === "enter" || name === "tab"))
      this.#insert({ name, text: name === "tab" ? "\t" : "\n" });
    else if (name === "tab" || (name === "right" && this.#suggestion() !== "")) this.#complete();
    else if (["up", "down", "ctrl+p", "ctrl+n"].includes(name))
      this.#goVertically(name === "down" || name === "ctrl+n");
    else this.#edit = loadLine().editLine(this.#edit, key, masking) ?? this.#edit;
    this.#history.killed = this.#edit.killed;
    return undefined;
  }

  #insert(key: Key): void {
    const before = this.#edit.before + textOf(key, this.#length, this.question.mode === "text");
    this.#edit = { ...this.#edit, before };
  }

  replace(text: string): void {
    this.#edit = { ...this.#edit, before: text, after: "" };
  }

  #goVertically(down: boolean): void {
    if (this.question.mode === "text") {
      this.#edit = loadLine().moveRow(this.#edit, down);
      return;
    }
    const { entries } = this.#history;
    const depth = this.#browsing.depth + (down ? -1 : 1);
    if (depth < 0 || depth > entries.length) return;
    this.#browsing = { depth, draft: this.#browsing.depth === 0 ? this.typed : this.#browsing.draft };
    this.replace(depth === 0 ? this.#browsing.draft : (entries.at(-depth) as string));
  }

  #completions(): readonly string[] {
    return this.#length > MAX_COMPLETED_LENGTH ? [] : (this.question.complete?.(this.typed) ?? []);
  }

  #complete(): void {
    if (this.#cycle.length < 2) this.#cycle = this.#completions();
    const next = this.#cycle[(this.#cycle.indexOf(this.typed) + 1) % this.#cycle.length];
    if (next !== undefined) this.replace(next);
  }

  /** What the first completion would add. */
  #suggestion(): string {
    const { before, after } = this.#edit;
    const first = before === "" || after !== "" || this.#cycle.length > 1 ? undefined : this.#completions()[0];
    if (first === undefined || first === before) return "";
    return fold(first.slice(0, before.length)) === fold(before) ? first.slice(before.length) : ` (${first})`;
  }

  /** The lines of some typed text, as they may be shown. */
  #show(text: string, style = this.theme.style("input")): Cell[][] {
    if (text === "") return [[]];
    const { masking, mode } = this.question;
    const lines = mode === "text" ? text.split("\n") : [text];
    return lines.map((line) => cellsOf(masking ? this.theme.mask.repeat(graphemeCount(line)) : line, style));
  }

  /** The text around the cursor, with any suggestion. */
  field({ columns, rows }: Size, style?: string): Frame {
    // Only what can be on the screen is laid out. The cut moves by whole rows, so that the text does not crawl.
    const { before, after } = this.#edit;
    const room = 2 * columns * rows;
    const start = Math.max(0, Math.floor((before.length - room) / columns) * columns);
    const upper = this.#show(before.slice(start), style);
    const [rest = [], ...lower] = this.#show(after.slice(0, room), style);
    const head = upper.pop() ?? [];
    const current = [...head, ...rest, ...cellsOf(this.#suggestion().slice(0, room), this.theme.style("hint"))];
    return { lines: [...upper, current, ...lower], cursor: { line: upper.length, index: head.length } };
  }

  view(question: Line, errors: readonly Line[], size: Size): Frame {
    const { lines, cursor } = this.field(size);
    const isText = this.question.mode === "text";
    const help = isText ? [helpLine(textHelp(this.question), this.theme, size.columns - 1)] : [];
    return withQuestion(question, { lines: [...lines, ...errors, ...help], cursor }, isText);
  }

  summary(question: Line, reply: Reply | undefined): Line[] {
    const text = typeof reply === "string" ? reply : this.typed;
    const isLong = text.length > MAX_SUMMARY_LENGTH;
    const lines = this.#show(isLong ? text.slice(0, MAX_SUMMARY_LENGTH) + this.theme.ellipsis : text);
    if (this.question.mode !== "text") return [[...question, ...(lines[0] ?? [])]];
    return [question, ...(lines.at(-1)?.length === 0 ? lines.slice(0, -1) : lines)];
  }
}

import {
  type Binding,
  EndOfInputError,
  LIST_HEIGHT,
  type ListModel,
  matchedIn,
  type Question,
  type Reply,
  sizeKind,
} from "../../../core/index.js";
import type { Key } from "../../keyboard/key-names.js";
import { textOf } from "../../keyboard/typed-text.js";
import type { Cell } from "../screen/cells.js";
import { cellsOf, type Line, truncate } from "../screen/cells.js";
import type { Theme } from "../theme.js";
import type { Control, Refresh } from "./control.js";
import { backKeys } from "./help-line.js";

export const MAX_SUMMARY_LENGTH = 1000;

export const listHeight = (theme: Theme): number =>
  theme.properties.setting("ansi.list.height", sizeKind) ?? LIST_HEIGHT;

/** For the help line. */
export const backHelp = (canGoBack: boolean): Binding<unknown>[] =>
  canGoBack ? [[backKeys().join(" "), undefined, "help.back"]] : [];

/** What the classic list and the themed one have in common: they hand their keys to the model. */
export abstract class ListControl implements Control {
  refresh: Refresh;
  protected readonly list: ListModel;
  protected readonly question: Question;
  protected readonly theme: Theme;
  /** How many rows the entries had at the last drawing. */
  protected page: number;

  constructor(list: ListModel, question: Question, theme: Theme) {
    this.list = list;
    this.question = question;
    this.theme = theme;
    this.page = listHeight(theme);
  }

  get typed(): string {
    return this.list.text;
  }

  get isSelected(): boolean {
    return this.list.isSelected;
  }

  prepare(): boolean {
    return this.list.filter.prepare();
  }

  press(key: Key): Reply | undefined {
    if (key.name === "ctrl+d" && this.typed === "") throw new EndOfInputError();
    return this.list.press({ name: key.name, text: textOf(key, this.typed.length) }, this.page);
  }
}

export function withMatchMarked(line: Cell[], query: string, theme: Theme): Cell[] {
  if (query === "") return line;
  const isMatched = matchedIn(
    line.map(({ text }) => text),
    query,
  );
  return line.map((cell, at) => (isMatched[at] ? { ...cell, style: cell.style + theme.style("match") } : cell));
}

/** What the classic layout leaves of a list or a widget: the question, and the start of its answer. */
export function answerLine(question: Line, text: string, theme: Theme): Line[] {
  const answer = cellsOf(text.slice(0, 2 * MAX_SUMMARY_LENGTH), theme.style("input"));
  return [[...question, ...truncate(answer, MAX_SUMMARY_LENGTH, theme.ellipsis)]];
}

import {
  type Binding,
  EndOfInputError,
  LIST_HEIGHT,
  type ListModel,
  matchedIn,
  type Reply,
  sizeKind,
} from "../../../core/index.js";
import type { Key } from "../../keyboard/key-names.js";
import { textOf } from "../../keyboard/typed-text.js";
import { backKeys } from "../bindings.js";
import type { Cell } from "../cells.js";
import type { Theme } from "../theme.js";

export const listHeight = (theme: Theme): number =>
  theme.properties.setting("ansi.list.height", sizeKind) ?? LIST_HEIGHT;

/** For the help line. */
export const backHelp = (canGoBack: boolean): Binding<unknown>[] =>
  canGoBack ? [[backKeys().join(" "), undefined, "help.back"]] : [];

export function pressInList(list: ListModel, key: Key, page: number): Reply | undefined {
  if (key.name === "ctrl+d" && list.text === "") throw new EndOfInputError();
  return list.press({ name: key.name, text: textOf(key, list.text.length) }, page);
}

export function withMatchMarked(line: Cell[], query: string, theme: Theme): Cell[] {
  if (query === "") return line;
  const isMatched = matchedIn(line.map((cell) => cell.text).join(""), query);
  let end = 0;
  return line.map((cell) => {
    end += cell.text.length;
    return isMatched(end - 1) ? { ...cell, style: cell.style + theme.style("match") } : cell;
  });
}

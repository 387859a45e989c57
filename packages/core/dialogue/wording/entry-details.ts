// What only a list with columns or descriptions needs.

import type { Choice } from "../../terminal/question.js";
import type { Description } from "../../terminal/question-spec.js";
import { whenReady } from "../../terminal/waiting.js";
import { cellText } from "../../text/table-text.js";
import { abbreviate, visibleLines, withoutStyleCodes } from "../../text/visible.js";
import type { Asking } from "../asking.js";

export { cellsOfChoice, listLayout } from "../../widgets/list-table.js";
export { cellText };

// More than any screen shows.
const LONGEST = 2000;

const worded = (text: unknown): string => visibleLines(withoutStyleCodes(abbreviate(String(text ?? ""), LONGEST)));

/** A description only helps, so one that fails is no text. */
export function safeDescription(description: Description): Choice["description"] {
  if (typeof description !== "function") return worded(description);
  return () => {
    try {
      const text = description();
      const safe = whenReady(text, worded);
      return typeof safe === "string" ? safe : safe.catch(() => "");
    } catch {
      return "";
    }
  };
}

export function withCells(choice: Choice, given: readonly unknown[], obeysStyles: boolean): Choice {
  const { label, hint, group } = choice;
  const cells = given.map((cell) => cellText(cell));
  const isStyled = obeysStyles && given.some((cell) => typeof cell === "string" && cell.includes("\x1b"));
  if (!isStyled) return Object.assign(choice, { cells });
  return {
    ...choice,
    cells,
    styled: { label, hint, group, ...choice.styled, cells: given.map((cell) => cellText(cell, true)) },
  };
}

/** Cleans an entry's texts in one go, since a filter needs those of every entry. */
export function detailsIn<T>({ definition, messages }: Asking<T>, values: readonly T[]): (index: number) => string {
  return (index) => {
    // An optional list has one entry more than its reader.
    if (index >= values.length) return "";
    const value = values[index] as T;
    const cells = definition.cellsOf?.(value);
    let text = definition.describeChoice?.(value, messages).hint ?? "";
    for (const cell of Array.isArray(cells) ? cells : [])
      text += ` ${typeof cell === "object" ? cellText(cell) : String(cell ?? "")}`;
    return cellText(text);
  };
}

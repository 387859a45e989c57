import { loadTable, type TableLayout } from "../../format/index.js";
import type { Choice, Choices } from "../terminal/question.js";

// Columns line up over this many entries from the start, and over any others once they have been shown.
const MEASURED = 200;

/** An entry without cells has its label in the first column. */
export const cellsOfChoice = ({ cells, label, styled }: Choice): readonly string[] =>
  styled?.cells ?? cells ?? [label.replace(/[\t\n]/g, " ")];

/** The layout of a list that has columns, with room for its first entries. */
export function listLayout(choices: Choices, count: number = MEASURED): TableLayout | undefined {
  if (!choices.columns) return undefined;
  const layout = new (loadTable().TableLayout)(choices.columns);
  for (let index = 0; index < Math.min(count, choices.count); index++) layout.measure(cellsOfChoice(choices.at(index)));
  return layout;
}

// The layout of a form's help and of the `textio` command's.
import { displayWidth } from "../../format/index.js";
import type { Option } from "./arguments.js";

type Row = readonly [left: string, right: string];

const WIDEST_LEFT = 32;

export const windowWidth = (): number => process.stdout.columns || Number(process.env.COLUMNS) || 80;

/** Breaks at spaces, and between the characters of scripts that have none. */
export function wrapped(text: string, width: number): string[] {
  return text.split("\n").flatMap((paragraph) => {
    const lines = [""];
    for (const word of paragraph.match(/ *(?:[\u2e80-\u9fff][、。，）]?|[^ \u2e80-\u9fff]+)/g) ?? []) {
      const line = lines.pop() as string;
      lines.push(...(line && displayWidth(line + word) > width ? [line, word.trimStart()] : [line + word]));
    }
    return lines;
  });
}

/** Lines of two columns. A left cell that is too wide has a line of its own. Tables line up with those in `beside`. */
export function table(rows: readonly Row[], width: number = Infinity, beside: readonly Row[] = rows): string {
  const most = Math.min(WIDEST_LEFT, width / 2 - 4);
  const column = beside
    .map(([left]) => displayWidth(left))
    .reduce((widest, own) => (own > most ? widest : Math.max(widest, own)), 0);
  const indent = `\n${" ".repeat(column + 4)}`;
  const lineOf = ([left, right]: Row): string => {
    const gap = displayWidth(left) > column ? indent : " ".repeat(column + 2 - displayWidth(left));
    return `${`  ${left}${gap}${wrapped(right, width - column - 4).join(indent)}`.trimEnd()}\n`;
  };
  return rows.map(lineOf).join("");
}

export function rowOf(name: string, { short, value, help }: Option): Row {
  return [`${short ? `-${short}, ` : ""}--${name}${value ? ` ${value}` : ""}`, help];
}

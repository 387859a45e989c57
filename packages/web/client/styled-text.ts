import type { Style } from "../protocol.js";
import { applyStyle } from "./painter.js";

const COLORS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const EMPHASIS: Readonly<Record<number, Style>> = {
  1: { bold: true },
  2: { dim: true },
  3: { italic: true },
  4: { underline: true },
  22: { bold: false, dim: false },
  23: { italic: false },
  24: { underline: false },
  39: { color: "" },
  49: { backgroundColor: "" },
};

/** Takes the codes that follow 38 or 48. */
function extendedColor(codes: number[]): string {
  if (codes.shift() === 2) return `rgb(${codes.splice(0, 3)})`;
  const index = codes.shift() ?? 0;
  if (index < 16) return COLORS[index % 8] as string;
  const level = (unit: number): number => (Math.floor((index - 16) / unit) % 6) * 51;
  return `rgb(${[36, 6, 1].map((unit) => (index < 232 ? level(unit) : 8 + (index - 232) * 10))})`;
}

function after(style: Style, codes: number[]): Style {
  let next = style;
  for (let code = codes.shift(); code !== undefined; code = codes.shift()) {
    const key = { 3: "color", 9: "color", 4: "backgroundColor", 10: "backgroundColor" }[Math.floor(code / 10)];
    const color = key && (code % 10 === 8 ? extendedColor(codes) : COLORS[code % 10]);
    next = code === 0 ? {} : { ...next, ...(key && color ? { [key]: color } : EMPHASIS[code]) };
  }
  return next;
}

/** Text with colour and emphasis codes, as spans. Nothing in it becomes markup. */
export function styledText(text: string): (Node | string)[] {
  let style: Style = {};
  return text.split(/\x1b\[([\d;:]*)m/).flatMap((part, index) => {
    if (index % 2) style = after(style, part.split(/;|:+/).map(Number));
    if (index % 2 || part === "") return [];
    if (index === 0) return part;
    const span = Object.assign(document.createElement("span"), { textContent: part });
    applyStyle(span, style);
    return span;
  });
}

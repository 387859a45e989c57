import { displayWidth } from "./display-width.js";

/** Where text lies in a wider field. Centred text has the odd cell on its right. */
export type Alignment = "left" | "right" | "center";

/** Fills text out to `width` cells. Wider text is left as it is. */
export function pad(text: string, width: number, alignment: Alignment, fill = " "): string {
  if (width === 0) return text;
  const spare = Math.max(0, width - displayWidth(text));
  const before = alignment === "left" ? 0 : alignment === "right" ? spare : Math.floor(spare / 2);
  return fill.repeat(before) + text + fill.repeat(spare - before);
}

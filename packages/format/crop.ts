import { displayWidth, graphemeWidth, truncateToWidth } from "./display-width.js";
import { mapVisible, stripEscapes } from "./escapes.js";
import { graphemeBatches } from "./graphemes.js";

/** Which part of a text is cut away when it is wider than its field. */
export type Cropping = "none" | "left" | "right" | "middle";

/** Cuts text down to at most `width` cells, in whole graphemes. All escape sequences stay. */
export function crop(text: string, width: number, cropping: Cropping): string {
  if (cropping === "none" || displayWidth(text) <= width) return text;
  const visible = stripEscapes(text);
  const head = truncateToWidth(visible, { left: 0, middle: Math.ceil(width / 2), right: width }[cropping]);
  const tailStart = cropping === "right" ? visible.length : startOfLast(visible, width - displayWidth(head));
  let offset = 0;
  return mapVisible(text, (run) => {
    const kept = run.slice(0, Math.max(0, head.length - offset)) + run.slice(Math.max(0, tailStart - offset));
    offset += run.length;
    return kept;
  });
}

/** The index from which the rest of the text fits in `width` cells. */
function startOfLast(visible: string, width: number): number {
  let excess = displayWidth(visible) - width;
  let start = 0;
  for (const batch of graphemeBatches(visible)) {
    for (const grapheme of batch) {
      if (excess <= 0) return start;
      excess -= graphemeWidth(grapheme);
      start += grapheme.length;
    }
  }
  return start;
}

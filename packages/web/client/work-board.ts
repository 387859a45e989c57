import type { StatusLine, Work } from "../protocol.js";
import { element, setAttributes } from "./dom.js";
import type { Painter } from "./painter.js";
import { Theme } from "./theme.js";

/** The work that is under way. A piece keeps its elements, so that its spinner and its bar move smoothly. */
export class WorkBoard {
  readonly element: HTMLElement = element("div", "work");
  readonly #painter: Painter;
  #pieces = new Map<number, { block: HTMLElement; update(work: Work): void }>();

  constructor(painter: Painter) {
    this.#painter = painter;
  }

  draw(lines: readonly StatusLine[]): void {
    const before = this.#pieces;
    this.#pieces = new Map();
    const blocks = lines.map(({ text, work }) => {
      if (!work) return element("div", "progress", {}, text);
      const piece = before.get(work.id) ?? this.#newPiece(work);
      this.#pieces.set(work.id, piece);
      piece.update(work);
      return piece.block;
    });
    for (const old of Array.from(this.element.children)) if (!blocks.includes(old as HTMLElement)) old.remove();
    for (const [index, block] of blocks.entries()) {
      if (!block.parentNode) this.element.insertBefore(block, this.element.children[index] ?? null);
    }
  }

  #newPiece({ look, style, total, parent }: Work): { block: HTMLElement; update(work: Work): void } {
    const label = this.#painter.span("", "prompt", style);
    const figures = element("span", "remark");
    // Without a total the spinner is what shows, and this is what a screen reader finds.
    const bar = element("progress", total === undefined ? "spoken" : "meter");
    const log = element("div", "logged");
    const block = element("div", "progress", {}, element("span", "spinner"), label, " ", figures, bar, log);
    Theme.frame(block, new Theme(look));
    block.classList.toggle("textterm-nested", parent !== undefined);
    const update = (work: Work): void => {
      label.textContent = work.label;
      figures.textContent = work.figures;
      log.textContent = work.log;
      setAttributes(bar, { "aria-label": work.label || work.figures || "…" });
      if (total !== undefined) Object.assign(bar, { max: total || 1, value: total === 0 ? 1 : work.value });
    };
    return { block, update };
  }
}

import type { StatusLine, Work } from "../protocol.js";
import { element, setAttributes } from "./dom.js";
import type { Painter } from "./painter.js";
import { Theme } from "./theme.js";
import type { Words } from "./words.js";

/** Each piece after the task that started it. */
function inTreeOrder(lines: readonly StatusLine[]): StatusLine[] {
  const children = new Map<number | undefined, StatusLine[]>(lines.map(({ work }) => [work?.id, []]));
  const top: StatusLine[] = [];
  for (const line of lines) ((line.work?.parent !== undefined && children.get(line.work.parent)) || top).push(line);
  const below = (line: StatusLine): StatusLine[] => [line, ...(children.get(line.work?.id) ?? []).flatMap(below)];
  return top.flatMap(below);
}

/** The work that is under way. A piece keeps its elements, so that its spinner and its bar move smoothly. */
export class WorkBoard {
  readonly element: HTMLElement = element("div", "work");
  readonly #painter: Painter;
  readonly #words: Words;
  #pieces = new Map<number, { block: HTMLElement; update(work: Work): void }>();

  constructor(painter: Painter, words: Words) {
    this.#words = words;
    this.#painter = painter;
  }

  draw(lines: readonly StatusLine[]): void {
    const before = this.#pieces;
    this.#pieces = new Map();
    const blocks = inTreeOrder(lines).flatMap(({ text, work }) => {
      if (!work) return element("div", "progress", {}, text);
      const piece = before.get(work.id) ?? this.#newPiece(work);
      this.#pieces.set(work.id, piece);
      piece.update(work);
      return [piece.block, ...this.#waiting(work)];
    });
    for (const old of Array.from(this.element.children)) if (!blocks.includes(old as HTMLElement)) old.remove();
    for (const [index, block] of blocks.entries()) {
      if (!block.parentNode) this.element.insertBefore(block, this.element.children[index] ?? null);
    }
  }

  #waiting({ waiting, look, parent }: Work): HTMLElement[] {
    const { labels = [], count = 0 } = waiting ?? {};
    const theme = new Theme(look);
    return [...labels, ...(count > labels.length ? [`+${count - labels.length}`] : [])].map((label) => {
      const spoken = element("span", "spoken", {}, ` ${this.#words.text("progress.waiting")}`);
      const block = element("div", "waiting", {}, element("span", "spinner"), label, spoken);
      Theme.frame(block, theme);
      block.classList.toggle("textterm-nested", parent !== undefined);
      return block;
    });
  }

  #newPiece({ look, style, parent }: Work): { block: HTMLElement; update(work: Work): void } {
    const label = this.#painter.span("", "prompt", style);
    const figures = element("span", "remark");
    // Without a total the spinner is what shows, and this is what a screen reader finds.
    const bar = element("progress", "spoken");
    const log = element("div", "logged");
    const block = element("div", "progress", {}, element("span", "spinner"), label, " ", figures, bar, log);
    Theme.frame(block, new Theme(look));
    block.classList.toggle("textterm-nested", parent !== undefined);
    const update = (work: Work): void => {
      const { total } = work;
      bar.className = total === undefined ? "textterm-spoken" : "textterm-meter";
      label.textContent = work.label;
      figures.textContent = work.figures;
      log.textContent = work.log;
      setAttributes(bar, { "aria-label": work.label || work.figures || "…" });
      if (total !== undefined) Object.assign(bar, { max: total || 1, value: total === 0 ? 1 : work.value });
    };
    return { block, update };
  }
}

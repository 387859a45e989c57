import { element } from "./dom.js";

// Up to here every row is in the page, and as tall as its text needs.
const MAX_PLAIN_ROWS = 200;
const ROWS_DRAWN = 40;
const ROWS_ABOVE = 10;
// Browsers cap the height of an element.
const MAX_HEIGHT = 8_000_000;

/** A scrolling list that draws only the rows near the visible ones. */
export class VirtualList {
  readonly #rows = element("div", "rows");
  readonly #extent = element("div", "extent", {}, this.#rows);
  readonly element: HTMLElement = element("div", "list", {}, this.#extent);
  /** Called when the row that had the focus is no longer drawn. */
  onFocusLost: (() => void) | undefined;
  readonly #drawRow: (position: number) => HTMLElement;
  #count = 0;
  #first = 0;

  constructor(drawRow: (position: number) => HTMLElement) {
    this.#drawRow = drawRow;
    this.element.addEventListener("scroll", () => this.#isVirtual && this.#draw());
  }

  get #isVirtual(): boolean {
    return this.#count > MAX_PLAIN_ROWS;
  }

  /** The rows that are drawn, each with its position. */
  get drawn(): [HTMLElement, number][] {
    return Array.from(this.#rows.children, (row, index) => [row as HTMLElement, this.#first + index]);
  }

  setCount(count: number): void {
    this.#count = count;
    this.element.hidden = count === 0;
    this.element.classList.toggle("textterm-virtual", this.#isVirtual);
    this.element.scrollTop = 0;
    this.#fill(0, this.#isVirtual ? ROWS_DRAWN : count);
    this.#extent.style.height = this.#isVirtual ? `${Math.min(count * this.#rowHeight, MAX_HEIGHT)}px` : "";
    this.#rows.style.top = "0";
  }

  /** Scrolls no further than it must to show a row. */
  reveal(position: number): void {
    const row = this.#rows.children[position] as HTMLElement | undefined;
    const scale = this.#isVirtual ? this.#scale : 1;
    const height = this.#isVirtual ? this.#rowHeight : (row?.offsetHeight ?? 0);
    const top = this.#isVirtual ? position * height : (row?.offsetTop ?? 0);
    const { scrollTop, clientHeight } = this.element;
    this.element.scrollTop = Math.min(
      top / scale,
      Math.max(scrollTop, Math.ceil((top + height - clientHeight) / scale)),
    );
    if (this.#isVirtual) this.#draw();
  }

  get #rowHeight(): number {
    return (this.#rows.firstElementChild as HTMLElement | null)?.offsetHeight || 1;
  }

  /** Pixels of rows for each pixel of scrolling. */
  get #scale(): number {
    const whole = this.#count * this.#rowHeight;
    const { clientHeight } = this.element;
    return whole <= MAX_HEIGHT ? 1 : (whole - clientHeight) / (MAX_HEIGHT - clientHeight);
  }

  #fill(first: number, count: number): void {
    if (this.#rows.contains(document.activeElement)) this.onFocusLost?.();
    this.#first = first;
    this.#rows.replaceChildren(...Array.from({ length: count }, (_, index) => this.#drawRow(first + index)));
  }

  #draw(): void {
    const { scrollTop } = this.element;
    const height = this.#rowHeight;
    const hidden = scrollTop * this.#scale;
    const first = Math.max(0, Math.min(Math.floor(hidden / height) - ROWS_ABOVE, this.#count - ROWS_DRAWN));
    if (first !== this.#first) this.#fill(first, ROWS_DRAWN);
    this.#rows.style.top = `${scrollTop - hidden + first * height}px`;
  }
}

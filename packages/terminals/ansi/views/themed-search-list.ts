import { type Reply, TickingSearch } from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import type { Key } from "../../keyboard/key-names.js";
import { cellsOf, glued, type Line, spaces, truncate, widthOf } from "../screen/cells.js";
import type { Frame } from "../screen/frame.js";
import { wrap } from "../screen/wrap.js";
import { ThemedSearch } from "./themed-search.js";

const MOST_TICK_ROWS = 3;

/** A search for several values, whose ticks stay above the matches. */
export class ThemedSearchList extends ThemedSearch {
  protected override readonly model: TickingSearch = new TickingSearch(this.question.ticked ?? []);

  override get draft(): string {
    return `${this.model.ticks.size} ${this.typed}`;
  }

  override press(key: Key): Reply | undefined {
    const { model } = this;
    if (key.name !== "enter" && key.name !== "tab" && key.text.trim() !== "") return this.#type(key);
    if (key.text !== "" || key.name === "enter" || key.name === "tab") this.update();
    if (key.name === "enter") return model.reply ?? this.retry();
    if (!model.isTickKey(key)) return this.#type(key);
    model.toggle();
    this.isSelected = model.isSelected;
    return undefined;
  }

  #type(key: Key): Reply | undefined {
    this.isSelected ||= this.model.isSelected && key.text !== "";
    // The term that has served goes whole, or its rest would lead to another match.
    if (this.model.isSelected && (key.name === "backspace" || key.name === "ctrl+h")) this.replace("");
    const reply = super.press(key);
    this.model.isSelected &&= this.isSelected || key.text === "";
    return reply;
  }

  /** The default shows as ticks. */
  protected override get shownDefault(): string {
    return "";
  }

  override field(size: Size): Frame {
    const { lines, cursor } = super.field(size);
    const last = lines.at(-1) as Line;
    const count = this.theme.messages.text("list.selected", { count: this.model.chosen.length });
    const counter = glued(cellsOf(count, this.theme.style("hint")));
    return { lines: lines.with(-1, [...last, ...spaces(last.length > 0 ? 2 : 0), ...counter]), cursor };
  }

  /** If they do not all fit, the latest ticks show. */
  #tickRows({ columns, rows }: Size): Line[] {
    const { theme } = this;
    const count = Math.min(MOST_TICK_ROWS, Math.max(rows > 1 ? 1 : 0, rows >> 2));
    const labels = Array.from(this.model.ticks.values(), ({ label }) => label.slice(0, 4 * columns));
    if (labels.length === 0 || count === 0) return [];
    const mark = [...cellsOf(theme.symbol("done"), theme.style("done")), ...spaces(1)];
    const width = Math.max(2, columns - widthOf(mark));
    const rowsOf = (shown: number): Line[] => {
      const text = [...(shown < labels.length ? [theme.ellipsis] : []), ...labels.slice(-shown)].join(", ");
      return wrap(cellsOf(text, theme.style("input")), width);
    };
    let shown = 1;
    while (shown < labels.length && rowsOf(shown + 1).length <= count) shown++;
    const lines = rowsOf(shown);
    const fitting = lines.length > count ? [truncate(lines.flat(), width, theme.ellipsis)] : lines;
    return fitting.map((row, at) => [...(at === 0 ? mark : spaces(widthOf(mark))), ...row]);
  }

  override entries(size: Size): Line[] {
    const ticks = this.#tickRows(size);
    return [...ticks, ...super.entries({ ...size, rows: size.rows - ticks.length })];
  }

  override describe(): string {
    return this.model.chosen.map(({ label }) => label).join(", ");
  }
}

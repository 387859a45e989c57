import { type Message, now, type ProgressState, type TerminalProperties } from "../../../core/index.js";
import type { Size } from "../../device/device.js";
import { type Ticker, tickerOf } from "../../device/ticker.js";
import { FRAME_TIME } from "../../device/ticker-thread.js";
import { watchChildren } from "../../device/watch-children.js";
import type { Line } from "../cells.js";
import type { Display, Footer } from "../display.js";
import { boardFrame, type Entry } from "./board-frame.js";
import { printable, type SayLook, sayLookOf } from "./look.js";
import { messageLines } from "./message-lines.js";
import { lastLines } from "./progress-lines.js";

// Changes show at once, since a long step may follow, unless they come faster than this for long.
const DRAWING_TIME = 10;
const EARLY_DRAWINGS = 200;
// The space keeps tmux from copying the screen to its history.
const ERASE_BELOW = "\r\x1b[K \x1b[J\r\x1b[K";

const looksSame = (a: ProgressState, b: ProgressState): boolean =>
  a.label === b.label && b.newLines.length === 0 && a.value === b.value && `${a.figures}` === `${b.figures}`;

/** Prints a display's messages, and keeps its running work below all that is printed. */
class Board implements Footer {
  readonly #display: Display;
  readonly #entries = new Map<number, Entry>();
  /** The work whose label stands above a child process's output. */
  readonly #announced = new WeakSet<Entry>();
  #ticker: Ticker | undefined;
  #tasks = 0;
  #children = 0;
  #stopWatching: (() => void) | undefined;
  #nextDrawing = 0;
  #isStale = false;

  constructor(display: Display) {
    this.#display = display;
    display.footer = this;
  }

  readonly #lookOf = (properties: TerminalProperties): SayLook => sayLookOf(properties, this.#display.device);

  get #columns(): number {
    return this.#display.device.size().columns;
  }

  #print(lines: readonly Line[]): void {
    if (lines.length > 0) this.#display.printLines(printable(lines));
  }

  say(message: Message, properties: TerminalProperties): void {
    this.#print(messageLines(message, properties.derive(this.#lookOf), this.#columns));
  }

  has(id: number): boolean {
    return this.#entries.has(id);
  }

  show(state: ProgressState, properties: TerminalProperties): void {
    const entry = this.#entries.get(state.id);
    if (!entry) this.#add({ state, look: properties.derive(this.#lookOf) });
    else if (state.state !== "running") this.#end({ ...entry, state });
    else {
      // Drawing no more than is needed spares what a program writes to the terminal unseen, as sudo does.
      this.#isStale ||= !looksSame(entry.state, state) || this.#tasks === 0 || !this.#ticker?.works;
      entry.state = state;
      if (this.#isStale && this.#mayDraw()) this.#display.showStatus();
    }
  }

  #mayDraw(): boolean {
    const time = now();
    if (time + EARLY_DRAWINGS * DRAWING_TIME < this.#nextDrawing) return false;
    this.#nextDrawing = Math.max(time, this.#nextDrawing) + DRAWING_TIME;
    return true;
  }

  #add(entry: Entry): void {
    const { device } = this.#display;
    this.#entries.set(entry.state.id, entry);
    if (device.screenFd !== undefined) this.#stopWatching ??= watchChildren(this.#lend);
    if (entry.state.kind === "task") {
      this.#tasks++;
      this.#ticker = tickerOf(device);
      this.#ticker?.catchInterrupt(true);
    }
    this.#isStale = true;
    if (this.#entries.size === 1 || this.#mayDraw()) this.#display.showStatus();
  }

  #end({ state, look }: Entry): void {
    this.hold(() => {
      this.#entries.delete(state.id);
      if (state.kind === "task") this.#tasks--;
      if (state.state === "cleared") this.#display.showStatus();
      else this.#print(lastLines(state, look, this.#columns));
      if (this.#tasks === 0) this.#ticker?.play(undefined);
    });
    if (this.#tasks === 0) this.#ticker?.catchInterrupt(false);
    if (this.#entries.size > 0) return;
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  /** Nothing can be drawn in place among a child's output, so the labels are printed, and the rest waits. */
  readonly #lend = (): (() => void) => {
    this.hold(() => {
      this.#children++;
      this.#display.showStatus();
      for (const entry of this.#entries.values()) {
        if (this.#announced.has(entry)) continue;
        this.#announced.add(entry);
        this.#print(lastLines({ ...entry.state, log: [] }, entry.look, this.#columns));
      }
      this.erased();
    });
    return () =>
      this.hold(() => {
        if (--this.#children > 0 || this.#entries.size === 0) return;
        this.#display.afterForeignOutput();
      });
  };

  #farewell(columns: number, most: number): string {
    const entries = [...this.#entries.values()].slice(0, most).reverse();
    const lines = entries.flatMap(({ state, look }) =>
      lastLines({ ...state, state: "cancelled", log: [] }, look, columns),
    );
    return printable(lines, "\r\n");
  }

  get isShown(): boolean {
    return this.#entries.size > 0 && this.#children === 0;
  }

  get hasTasks(): boolean {
    return this.#tasks > 0;
  }

  lines(size: Size): readonly Line[] {
    const ticker = this.#tasks > 0 ? this.#ticker : undefined;
    // A real screen counts as the ticker does. Any other starts with the first frame.
    const time = ticker ? Date.now() : (this.#entries.values().next().value as Entry).state.elapsed;
    const { lines, turns } = boardFrame(this.#entries, size, Math.floor(time / FRAME_TIME));
    this.#isStale = false;
    ticker?.play({ frames: turns, farewell: ERASE_BELOW + this.#farewell(size.columns, size.rows) });
    return lines;
  }

  erased(): void {
    if (!this.#ticker) return;
    const { columns, rows } = this.#display.device.size();
    const isLent = this.#children > 0 && this.#tasks > 0;
    this.#ticker.play(isLent ? { frames: [], farewell: `\r\n${this.#farewell(columns, rows)}` } : undefined);
  }

  hold<T>(action: () => T): T {
    return this.#ticker ? this.#ticker.hold(action) : action();
  }
}

export function boardOf(display: Display): Pick<Board, "say" | "show" | "has"> {
  return display.footer instanceof Board ? display.footer : new Board(display);
}

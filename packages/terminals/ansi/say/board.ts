import {
  inPieces,
  type Message,
  now,
  type ProgressState,
  type Table,
  type TerminalProperties,
} from "../../../core/index.js";
import type { ChildWatch } from "../../device/device.js";
import { tickerOf } from "../../process/ticker.js";
import { FRAME_TIME } from "../../process/ticker-thread.js";
import type { Display, Footer } from "../display.js";
import { type Line, styledLines } from "../screen/cells.js";
import { boardFrame, type Entry } from "./board-frame.js";
import { messageText } from "./message-lines.js";
import { lastLines } from "./progress-lines.js";
import { StatusRows } from "./status-rows.js";
import { tableLines } from "./table-lines.js";
import { printable, type SayTheme, sayThemeOf } from "./theme.js";

/** Gives a line of at most `width` cells. */
export type StatusLine = (width: number, unicode: boolean) => string;

/** Allows `burst` drawings at once, since a long step may follow each, and then one in each `interval`. */
function rateLimit(burst: number, interval: number): () => boolean {
  let next = 0;
  return () => {
    const time = now();
    if (time + burst * interval < next) return false;
    next = Math.max(time, next) + interval;
    return true;
  };
}

const looksSame = (a: ProgressState, b: ProgressState): boolean =>
  a.label === b.label &&
  a.waiting === b.waiting &&
  b.newLines.length === 0 &&
  a.value === b.value &&
  `${a.figures}` === `${b.figures}`;

/** Prints a display's messages, and keeps its running work below all that is printed. */
class Board implements Footer {
  readonly #display: Display;
  readonly #rows: StatusRows;
  readonly #entries = new Map<number, Entry>();
  /** The bars that draw their own lines, by their owners. */
  readonly #statuses = new Map<object, StatusLine>();
  /** The work whose label has not been printed as a plain line. */
  readonly #unannounced = new Set<Entry>();
  readonly #mayDraw = rateLimit(200, 10);
  readonly #mayDrawAfterOutput = rateLimit(8, FRAME_TIME);
  #children: ChildWatch | undefined;
  #tasks = 0;
  #isStale = false;

  constructor(display: Display) {
    this.#display = display;
    this.#rows = new StatusRows(display.device);
    display.footer = this;
  }

  readonly #themeOf = (properties: TerminalProperties): SayTheme => sayThemeOf(properties, this.#display.device);

  get #columns(): number {
    return this.#display.device.size().columns;
  }

  #print(lines: readonly Line[]): void {
    if (lines.length > 0) this.#display.printLines(printable(lines));
  }

  say(message: Message, properties: TerminalProperties): void {
    let isFirst = true;
    for (const text of messageText(message, properties.derive(this.#themeOf), this.#columns)) {
      if (isFirst && text !== "") this.#display.printLines(text);
      else this.#display.print(text);
      isFirst = false;
    }
  }

  table(table: Table, properties: TerminalProperties): void {
    const lines = tableLines(
      table,
      properties.derive(this.#themeOf),
      this.#columns,
      this.#display.device.colors !== "none",
    );
    for (const piece of inPieces(lines)) this.#display.printLines(piece);
  }

  has(id: number): boolean {
    return this.#entries.has(id);
  }

  show(state: ProgressState, properties: TerminalProperties): void {
    const entry = this.#entries.get(state.id);
    if (!entry) this.#add({ state, theme: properties.derive(this.#themeOf) });
    else if (state.state !== "running") this.#end(entry, state);
    else {
      // Drawing no more than is needed spares what a program writes to the terminal unseen, as sudo does.
      this.#isStale ||= !looksSame(entry.state, state) || !this.#rows.isAnimated;
      entry.state = state;
      if (this.#isStale && this.#mayDraw()) this.#draw();
    }
  }

  setStatus(owner: object, line: StatusLine | undefined): void {
    if (line) this.#statuses.set(owner, line);
    else this.#statuses.delete(owner);
    this.#draw();
  }

  #add(entry: Entry): void {
    this.#entries.set(entry.state.id, entry);
    this.#unannounced.add(entry);
    this.#children ??= this.#display.watchChildren({ starts: this.#childStarts, ended: this.#childEnded }, false);
    if (entry.state.kind === "task") this.#tasks++;
    this.#isStale = true;
    if (this.#entries.size === 1 || this.#mayDraw()) this.#draw();
  }

  #end(entry: Entry, state: ProgressState): void {
    this.#entries.delete(state.id);
    this.#unannounced.delete(entry);
    if (state.kind === "task") this.#tasks--;
    this.hold(() => {
      this.hide();
      // The rows that the other thread has still show this entry.
      this.#rows.stop();
      if (state.state === "cleared") this.#draw();
      else this.#print(lastLines(state, entry.theme, this.#columns));
    });
    if (this.#entries.size > 0) return;
    this.#children?.stop();
    this.#children = undefined;
  }

  readonly #childStarts = (prints: boolean): void => {
    if (prints || this.#isStale) this.#draw();
  };

  readonly #childEnded = (prints: boolean): void => {
    if (!prints || this.#children?.isAnyPrinting) return;
    this.#display.afterUnseenOutput();
    this.#draw();
  };

  /** Where nothing can be drawn in place, each label is printed once. */
  #announce(): void {
    const entries = [...this.#unannounced];
    this.#unannounced.clear();
    this.#print(entries.flatMap(({ state, theme }) => lastLines({ ...state, log: [] }, theme, this.#columns)));
  }

  #frame(): { readonly lines: readonly Line[]; readonly turns?: readonly string[] | undefined } {
    const { device } = this.#display;
    const size = device.size();
    const bars = [...this.#statuses.values()].flatMap((line) =>
      styledLines(line(size.columns - 1, device.hasUnicode), ""),
    );
    const first = this.#entries.values().next().value;
    if (!first) return { lines: bars.slice(0, size.rows) };
    // A real screen counts as the other thread does. Any other starts with the first frame.
    const time = this.#tasks > 0 && tickerOf(device) ? Date.now() : first.state.elapsed;
    const { lines, turns } = boardFrame(this.#entries, size, Math.floor(time / FRAME_TIME));
    return { lines: [...lines, ...bars].slice(0, size.rows), turns: this.#tasks > 0 ? turns : undefined };
  }

  #draw(): void {
    const display = this.#display;
    this.#isStale = true;
    if (display.isAsking) return;
    display.willChange();
    this.hold(() => {
      const obstacle = this.#children?.isAnyPrinting ? "child" : display.device.forbidsAnimation?.();
      if (this.isEmpty || obstacle === "child" || obstacle === "log") {
        this.hide();
        this.#rows.stop();
        return this.#announce();
      }
      // The way back to an unfinished line is up, past whatever a child may have written meanwhile.
      const mustWait = display.isInSequence || ((obstacle || this.#children?.isAnyRunning) && display.isMidLine);
      if (mustWait) return this.hide();
      const erasing = this.#erase();
      const { lines, turns } = this.#frame();
      const rows = this.#rows.draw(lines, turns);
      if (obstacle) return this.#rows.drawLater();
      display.device.write(erasing + display.leaveLine(true) + rows);
      this.#isStale = false;
    });
  }

  #erase(): string {
    return this.#rows.erase(this.#children?.isAnyRunning === true);
  }

  hide(): void {
    const bytes = this.#erase() + (this.#display.isAsking ? "" : this.#display.returnToLine());
    if (bytes !== "") this.#display.device.write(bytes);
  }

  restore(isAtLineStart: boolean): void {
    if (this.isEmpty) return;
    this.#isStale = true;
    const mayDraw = this.#rows.isAnimated ? this.#mayDrawAfterOutput : this.#mayDraw;
    if (this.#display.device.screenFd === undefined || mayDraw()) this.#draw();
    else if (isAtLineStart) this.#rows.drawLater();
  }

  suspend(): void {
    this.hold(() => {
      this.hide();
      this.#rows.stop();
    });
  }

  get isEmpty(): boolean {
    return this.#entries.size + this.#statuses.size === 0;
  }

  hold<T>(action: () => T): T {
    const ticker = this.#tasks > 0 || this.#rows.isAnimated ? tickerOf(this.#display.device) : undefined;
    return ticker ? ticker.hold(action) : action();
  }
}

export function boardOf(display: Display): Pick<Board, "say" | "table" | "show" | "has" | "setStatus"> {
  return display.footer instanceof Board ? display.footer : new Board(display);
}

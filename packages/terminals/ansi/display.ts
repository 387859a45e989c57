import { clearViewport } from "ansi-escapes";
import type { Device, Size } from "../device/device.js";
import { type Line, printed, styledLines } from "./cells.js";
import { below, endingFrame, type Frame, fit } from "./frame.js";
import { Screen } from "./screen.js";
import { type Block, Transcript } from "./transcript.js";

/** What stood on the line when a prompt began. */
export interface Lead {
  readonly text: string;
  readonly cells: Line;
}

/** Gives a line of at most `width` cells. */
export type StatusLine = (width: number, unicode: boolean) => string;

/** Running work, which stays below the printed text while no question is asked. Another thread may turn its spinners. */
export interface Footer {
  readonly isShown: boolean;
  readonly hasTasks: boolean;
  /** Its rows, which are about to be drawn. */
  lines(size: Size): readonly Line[];
  /** Its rows are about to leave the screen. */
  erased(): void;
  /** Runs an action that the other thread must not write into. */
  hold<T>(action: () => T): T;
}

const LAST_ANSWER = Symbol("last answer");

const lineOf = (text: string): Line => (text === "" ? [] : (styledLines(text, "")[0] as Line));
const textAfter = (lead: Lead, lines: readonly Line[]): string =>
  lines.map((line, index) => `${printed(index === 0 ? line.slice(lead.cells.length) : line)}\n`).join("");

/** The screen of a device: printed text, and below it at most one live frame. */
export class Display {
  readonly device: Device;
  footer: Footer | undefined;
  /** Called once, before anything more is drawn or printed. */
  beforeChange: (() => void) | undefined;
  readonly #transcript = new Transcript();
  #live: { readonly screen: Screen; readonly view: (size: Size) => Frame } | undefined;
  /** Lines that stay below the printed text while no question is asked, by their owners. */
  readonly #statuses = new Map<object, StatusLine>();
  /** The echo of early typing, or a child process, may have left text on the row. */
  #mayBeMidLine = false;
  #tallest = 1;
  #stops: (() => void)[] = [];

  constructor(device: Device) {
    this.device = device;
  }

  /** Starts to follow what `console.log` and the like print. */
  attach(): void {
    if (this.#stops.length > 0) return;
    this.#stops = [
      this.device.watchOutput((text, write) => this.#above(() => this.#record(text, write))),
      this.device.watchSize(() => this.#live && this.show(this.#live.view)),
    ];
  }

  detach(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  #record(text: string, write: () => void): void {
    write();
    this.#transcript.forget(LAST_ANSWER);
    this.#transcript.add(text);
  }

  /** Does something to the printed text, with the live frame out of the way. */
  #above<T>(action: () => T): T {
    return this.#held(() => {
      const view = this.#live?.view;
      this.hide();
      try {
        return action();
      } finally {
        if (view === this.#statusView) this.showStatus();
        else if (view) this.show(view);
      }
    });
  }

  #willChange(): void {
    const { beforeChange } = this;
    this.beforeChange = undefined;
    beforeChange?.();
  }

  #held<T>(action: () => T): T {
    this.#willChange();
    return this.footer ? this.footer.hold(action) : action();
  }

  /** Prints whole lines, below any unfinished one. */
  printLines(text: string): void {
    this.print(lineOf(this.#transcript.line).length > 0 ? `\n${text}` : text);
  }

  /** A child process has printed, and nobody knows what. */
  afterForeignOutput(): void {
    if (this.#live) return;
    this.#transcript.clear();
    this.device.startLine();
    this.showStatus();
  }

  print(text: string): void {
    this.#above(() => this.#record(text, () => this.device.write(text)));
  }

  clear(): void {
    this.print(clearViewport);
  }

  rewindLine(erase: boolean): void {
    this.#above(() => this.device.write(this.#transcript.rewindLine(this.device.size(), erase)));
  }

  mark(name: string): void {
    this.#transcript.expire(this.device.size());
    this.#transcript.mark(name);
  }

  /** Erases all after a mark. Says whether it could. */
  rewindTo(name: string | symbol): boolean {
    return this.#above(() => {
      const bytes = this.#transcript.rewindTo(name, this.device.size());
      this.device.write(bytes ?? "");
      return bytes !== undefined;
    });
  }

  /** Erases the last question and its answer, unless something was printed since. */
  takeBackAnswer(): boolean {
    return this.rewindTo(LAST_ANSWER);
  }

  // Drawn whole and from the cursor's own row, because a child process may have printed since the last time.
  readonly #statusView = (size: Size): Frame => {
    const own = [...this.#statuses.values()].map((line) => lineOf(line(size.columns - 1, this.device.hasUnicode)));
    const lines = this.footer?.isShown ? [...this.footer.lines(size), ...own] : own;
    const { cursor } = endingFrame(this.footer?.hasTasks ? lines.slice(0, 1) : lines);
    return { lines, cursor, isFresh: true };
  };

  setStatus(owner: object, line: StatusLine | undefined): void {
    if (line) this.#statuses.set(owner, line);
    else this.#statuses.delete(owner);
    this.showStatus();
  }

  /** Draws the running work anew, unless a question is open. */
  showStatus(): void {
    if (this.#live && this.#live.view !== this.#statusView) return;
    if (this.#statuses.size > 0 || this.footer?.isShown) this.show(this.#statusView);
    else this.hide();
  }

  /** Makes the unfinished line, if any, the start of a frame: it is that prompt's own from now on. */
  claimLine(view: (size: Size) => Frame, hasPrompt: boolean): Lead {
    this.#willChange();
    this.hide();
    this.#transcript.forget(LAST_ANSWER);
    const text = this.#transcript.takeLine();
    const cells = lineOf(text);
    this.#mayBeMidLine = hasPrompt && text === "";
    this.#live = { screen: new Screen(cells, this.device.size().columns), view };
    return { text, cells };
  }

  /** An unfinished line that was printed during a prompt stays above it, where the next text continues it. */
  #draw(view: (size: Size) => Frame, prepare: (frame: Frame, size: Size) => Frame): void {
    if (this.#mayBeMidLine) this.device.startLine();
    this.#mayBeMidLine = false;
    const size = this.device.size();
    const unfinished = lineOf(this.#transcript.line);
    const screen = this.#live?.screen ?? new Screen(unfinished, size.columns);
    const frame = prepare(below(unfinished.length > 0 ? [unfinished] : [], view(size)), size);
    this.#live = { screen, view };
    const changes = screen.draw(frame, size.columns);
    this.#tallest = Math.max(this.#tallest, screen.height);
    this.device.write(changes);
  }

  show(view: (size: Size) => Frame): void {
    this.#held(() => this.#draw(view, fit));
  }

  #retire(): void {
    this.#transcript.expire(this.device.size(), this.#tallest - 1);
    this.#tallest = 1;
    this.#live = undefined;
  }

  /** Erases the live frame. */
  hide(): void {
    if (!this.#live) return;
    const unfinished = endingFrame([lineOf(this.#transcript.line)]);
    // What was typed meanwhile has moved the cursor along a status.
    const isFresh = this.#live.view === this.#statusView;
    this.footer?.erased();
    this.device.write(this.#live.screen.draw({ ...unfinished, isFresh }, this.device.size().columns));
    this.#retire();
  }

  /** Replaces the live frame with lines that stay, the first of which starts with `lead`. As a `block` they can be rewritten. */
  commit(lines: readonly Line[], lead: Lead, block?: Block): void {
    this.#draw(
      () => endingFrame(lines),
      (frame) => frame,
    );
    this.device.write("\r\n");
    this.#retire();
    this.#transcript.add((this.#transcript.line && "\n") + lead.text);
    if (!block) this.#transcript.mark(LAST_ANSWER);
    this.#transcript.add(textAfter(lead, lines), block);
    if (this.footer?.isShown) this.showStatus();
  }

  /** Puts other lines in the place of a block, or below the printed text if it is out of reach. */
  rewrite(block: Block, lines: readonly Line[], lead: Lead): void {
    const text = textAfter(lead, lines);
    this.#above(() => {
      const bytes = this.#transcript.replace(block, text, this.device.size());
      if (bytes !== undefined) return this.device.write(bytes);
      const added = text.replace(/^\n/, "");
      const lineBreak = added && this.#transcript.line && "\n";
      this.device.write((lineBreak + added).replaceAll("\n", "\r\n"));
      this.#transcript.add(lineBreak);
      if (added) this.#transcript.add(added, block);
    });
  }

  /** Takes a block away, to be rewritten above the first of `others` that is within reach. Without one, it stays. */
  moveAbove(block: Block, others: readonly Block[]): void {
    const next = others.find((other) => this.#transcript.canPrecede(other, this.device.size()));
    if (!next) return;
    this.erase(block);
    this.#transcript.placeBefore(block, next);
  }

  erase(block: Block): void {
    this.rewrite(block, [], { text: "", cells: [] });
  }

  /** The block will not be rewritten again. */
  release(block: Block): void {
    this.#transcript.forgetBlock(block);
  }

  /** Someone else has written on the screen, so rows can no longer be counted back. */
  forgetBlocks(): void {
    this.#transcript.forgetBlocks();
  }
}

const displays = new WeakMap<Device, Display>();

/** Terminals on one device share its display, because each must know what the others printed. */
export function displayOf(device: Device): Display {
  const display = displays.get(device) ?? new Display(device);
  displays.set(device, display);
  return display;
}

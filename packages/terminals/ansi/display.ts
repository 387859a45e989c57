import { clearViewport, cursorTo, cursorUp } from "ansi-escapes";
import type { ChildWatch, ChildWatcher, Device, Size } from "../device/device.js";
import type { AppendingScreen } from "./screen/appending-screen.js";
import { loadAppendingScreen } from "./screen/appending-screen.lazy.js";
import { endOf, type Line, printed, styledLines } from "./screen/cells.js";
import { endingFrame, type Frame, fit } from "./screen/frame.js";
import { Screen } from "./screen/screen.js";
import { type Block, MAX_LINE, Transcript } from "./transcript.js";

/** The text that was already on the line when a prompt began. */
export interface LinePrefix {
  readonly text: string;
  readonly cells: Line;
}

/** Running work, which stays below the printed text while no question is asked. Another thread may turn its spinners. */
export interface Footer {
  readonly isEmpty: boolean;
  /** Takes its rows off the screen, for text. */
  hide(): void;
  /** The same for a question. */
  suspend(): void;
  /** Has them drawn again, now or soon. */
  restore(isAtLineStart: boolean): void;
  /** Runs an action that the other thread must not write into. */
  hold<T>(action: () => T): T;
}

type View = (size: Size) => Frame;

const LAST_ANSWER = Symbol("last answer");
const MAX_UNREAD = 64 * 1024;

const lineOf = (text: string): Line => (text === "" ? [] : (styledLines(text, "")[0] as Line));
const textAfter = (lead: LinePrefix, lines: readonly Line[]): string =>
  lines.map((line, index) => `${printed(index === 0 ? line.slice(lead.cells.length) : line)}\n`).join("");

/** The screen of a device: printed text, which is written once and never touched, and below it a question or the running work. */
export class Display {
  readonly device: Device;
  footer: Footer | undefined;
  /** Called once, before anything more is drawn or printed. */
  beforeChange: (() => void) | undefined;
  readonly #read = new Transcript();
  /** Printed text that the transcript gets only when it is needed, so that logging stays cheap. */
  #unread = "";
  #lastText = "";
  #endsInCharacter = false;
  /** The open question, and what has drawn it if it is on the screen. */
  #view: View | undefined;
  #screen: Screen | undefined;
  #appending: AppendingScreen | undefined;
  /** What the question's line already holds. */
  #lead: Line = [];
  #children: ChildWatch | undefined;
  /** Whether the last question was asked among the output of a child process. */
  #isShared = false;
  /** The end of the unfinished line above what is drawn. Without a column, there is no sure way back to it. */
  #lineEnd: { readonly column: number | undefined; readonly columns: number } | undefined;
  /** The echo of early typing, or a child process, may have left text on the row. */
  #mayBeMidLine = false;
  #isRedrawDue = false;
  #columns: number | undefined;
  #tallest = 1;
  #stops: (() => void)[] = [];

  constructor(device: Device) {
    this.device = device;
  }

  get #transcript(): Transcript {
    if (this.#unread !== "") {
      this.#read.forget(LAST_ANSWER);
      this.#read.add(this.#unread);
      this.#unread = "";
    }
    return this.#read;
  }

  /** Starts to follow what `console.log` and the like print. */
  attach(): void {
    if (this.#stops.length > 0) return;
    this.#stops = [
      this.device.watchOutput((text, write, endsInCharacter) =>
        this.#above(() => this.#record(text, write, endsInCharacter), true),
      ),
      this.device.watchSize(() => (this.#view ? this.show(this.#view) : this.#above(() => {}))),
    ];
  }

  detach(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  /** Only a real terminal is shared with child processes. */
  watchChildren(watcher: ChildWatcher, onlyIfAny: boolean): ChildWatch | undefined {
    return this.device.sharing && this.device.watchChildren?.(watcher, onlyIfAny);
  }

  get isAsking(): boolean {
    return this.#view !== undefined;
  }

  get isMidLine(): boolean {
    return this.#lastText.endsWith("\r") || lineOf(this.#transcript.line).length > 0;
  }

  /** Whether the printed text ends within a character or an escape sequence, whose rest must come next. */
  get isInSequence(): boolean {
    return this.#endsInCharacter || /\x1b(\[[0-?]*|\][^\x07\x1b]*)?$/.test(this.#lastText);
  }

  /** Whether what a question leaves on the screen can be rewritten. */
  get canRewrite(): boolean {
    return !this.#isShared;
  }

  #record(text: string, write: () => void, endsInCharacter = false): void {
    write();
    if (text === "" && !endsInCharacter) return;
    this.#endsInCharacter = endsInCharacter;
    this.#lastText = (text.length < 64 ? this.#lastText + text : text).slice(-64);
    this.#unread += text;
    if (this.#unread.length > MAX_UNREAD) void this.#transcript;
  }

  /** Does something to the printed text, with all that is drawn out of the way. Many writes in a row redraw a question once. */
  #above<T>(action: () => T, redrawsLater = false): T {
    this.willChange();
    const run = (): T => {
      if (this.#view) this.#erase();
      else this.footer?.hide();
      try {
        return action();
      } finally {
        if (!this.#view) this.footer?.restore(this.#lastText.endsWith("\n") && !this.#endsInCharacter);
        else if (redrawsLater) this.#redrawSoon();
        else this.show(this.#view);
      }
    };
    return this.footer ? this.footer.hold(run) : run();
  }

  #redrawSoon(): void {
    if (this.#isRedrawDue) return;
    this.#isRedrawDue = true;
    queueMicrotask(() => {
      this.#isRedrawDue = false;
      if (this.#view && !this.isInSequence) this.show(this.#view);
    });
  }

  willChange(): void {
    const { beforeChange } = this;
    this.beforeChange = undefined;
    beforeChange?.();
  }

  /** The bytes that go below an unfinished line, if there is one and the cursor is still on it. */
  leaveLine(mayReturn: boolean): string {
    if (this.#lineEnd || !this.isMidLine) return "";
    const { columns } = this.device.size();
    const { line } = this.#transcript;
    const { column } = endOf(lineOf(line), columns);
    // After a full row there is no cell to go back to.
    const isSure = mayReturn && column < columns && line.length < MAX_LINE;
    this.#lineEnd = { column: isSure ? column : undefined, columns };
    return "\r\n";
  }

  /** The bytes that go back to that line from the start of the row below, so that the next text continues it. */
  returnToLine(): string {
    const end = this.#lineEnd;
    this.#lineEnd = undefined;
    if (end?.column !== undefined && end.columns === this.device.size().columns)
      return cursorUp() + cursorTo(end.column);
    if (end) this.#endLine();
    return "";
  }

  #endLine(): void {
    this.#lineEnd = undefined;
    this.#transcript.add("\n");
    this.#lastText = "\n";
  }

  /** Prints whole lines, below any unfinished one. */
  printLines(text: string): void {
    this.#above(() => this.#write(lineOf(this.#transcript.line).length > 0 ? `\n${text}` : text));
  }

  /** A child process has printed, and nobody knows what. */
  afterUnseenOutput(): void {
    if (this.#view) return;
    this.#transcript.clear();
    this.#lastText = "";
    this.device.startLine();
  }

  #write(text: string): void {
    this.#record(text, () => this.device.write(text));
  }

  print(text: string): void {
    this.#above(() => this.#write(text));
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

  /** Opens a question. An unfinished line becomes the start of its frame, unless that would crowd the screen. */
  claimLine(view: View, hasPrompt: boolean): LinePrefix {
    this.willChange();
    this.hide();
    this.footer?.suspend();
    const { columns, rows } = this.device.size();
    this.#view = view;
    const { line } = this.#transcript;
    if (line !== "" && endOf(lineOf(line), columns).row > rows / 2) this.#write("\n");
    this.#transcript.forget(LAST_ANSWER);
    const text = this.#transcript.takeLine();
    this.#lastText = "";
    this.#lead = lineOf(text);
    this.#mayBeMidLine = hasPrompt && text === "";
    return { text, cells: this.#lead };
  }

  readonly #childStarts = (prints: boolean): void => {
    if (!prints) return;
    this.#erase();
    this.forgetBlocks();
    this.#mayBeMidLine = true;
    this.#redrawSoon();
  };

  /** Chooses how the question is drawn, and gives the bytes that go to where it starts. */
  #prepare({ columns }: Size): string {
    // Terminals disagree on what a resize does to the rows.
    if (columns !== this.#columns && this.#columns !== undefined) this.forgetBlocks();
    this.#columns = columns;
    if (this.#screen) return "";
    this.#children ??= this.watchChildren({ starts: this.#childStarts }, true);
    this.#isShared = this.#children?.isAnyPrinting === true;
    if (this.#isShared) this.#appending ??= new (loadAppendingScreen().AppendingScreen)(this.#lead);
    else if (this.#appending) {
      this.#erase();
      this.#appending = undefined;
    }
    if (this.#isShared) this.forgetBlocks();
    else this.#screen = new Screen(this.#lead, columns);
    if (this.#mayBeMidLine && this.#screen && !this.isMidLine) this.device.startLine();
    this.#mayBeMidLine = false;
    this.#lead = [];
    return this.leaveLine(!this.#isShared);
  }

  show(view: View): void {
    this.willChange();
    if (!this.#view) this.footer?.suspend();
    this.#view = view;
    const size = this.device.size();
    const start = this.#prepare(size);
    // The unfinished line must stay within reach.
    const room = this.#lineEnd ? { ...size, rows: Math.max(1, size.rows - 1) } : size;
    const screen = this.#screen ?? (this.#appending as AppendingScreen);
    const changes = screen.draw(fit(view(room), room), size.columns);
    this.#tallest = Math.max(this.#tallest, screen.height);
    this.device.write(start + changes);
    // After the drawing, because watching loads code.
    this.#children ??= this.watchChildren({ starts: this.#childStarts }, false);
  }

  #retire(): void {
    this.#transcript.expire(this.device.size(), this.#tallest - 1);
    this.#tallest = 1;
    this.#screen = undefined;
  }

  /** Takes the open question off the screen. */
  #erase(): void {
    const { columns } = this.device.size();
    const screen = this.#screen ?? (this.#lead.length > 0 ? new Screen(this.#lead, columns) : undefined);
    this.#lead = [];
    if (!screen && !this.#appending) return;
    const bytes = screen ? screen.draw(endingFrame([[]]), columns) : this.#appending?.erase(columns);
    const back = this.returnToLine();
    // Only a row that holds nothing of the printed text may be cleared again.
    if (screen || !this.isMidLine) this.device.write(bytes + back);
    this.#retire();
  }

  #close(): void {
    this.#children?.stop();
    this.#view = this.#appending = this.#children = undefined;
  }

  /** Takes the question away, until it is shown again. */
  hide(): void {
    if (!this.#view) return;
    this.#erase();
    this.#close();
  }

  /** Replaces the question with lines that stay, the first of which starts with `lead`. As a `block` they can be rewritten. */
  commit(lines: readonly Line[], lead: LinePrefix, block?: Block): void {
    if (!this.#view) this.footer?.suspend();
    const size = this.device.size();
    const start = this.#prepare(size);
    if (this.#lineEnd) this.#endLine();
    if (this.#screen) {
      this.device.write(`${start}${this.#screen.draw(endingFrame(lines), size.columns)}\r\n`);
      this.#tallest = Math.max(this.#tallest, this.#screen.height);
      this.#retire();
      this.#transcript.add(lead.text);
      if (!block) this.#transcript.mark(LAST_ANSWER);
      this.#transcript.add(textAfter(lead, lines), block);
      this.#lastText = "\n";
    } else {
      this.device.write(start + this.#appending?.erase(size.columns));
      // A block is printed once, when it has its last form.
      this.#write(lead.text + (block ? "" : textAfter(lead, lines)));
    }
    this.#close();
    this.footer?.restore(true);
  }

  /** Puts other lines in the place of a block, or below the printed text if it is out of reach. */
  rewrite(block: Block, lines: readonly Line[], lead: LinePrefix): void {
    const text = textAfter(lead, lines);
    this.#above(() => {
      const bytes = this.#transcript.replace(block, text, this.device.size());
      if (bytes !== undefined) return this.device.write(bytes);
      const added = text.replace(/^\n/, "");
      const lineBreak = added && this.#transcript.line && "\n";
      this.device.write((lineBreak + added).replaceAll("\n", "\r\n"));
      this.#transcript.add(lineBreak);
      if (added) this.#transcript.add(added, this.#isShared ? undefined : block);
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

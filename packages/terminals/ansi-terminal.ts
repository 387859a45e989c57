import {
  bareQuestion,
  type Hold,
  layoutKind,
  listsKind,
  type Message,
  type ProgressState,
  type Question,
  type ReadOptions,
  type Reply,
  type TerminalProperties,
} from "../core/index.js";
import { AnsiPrompt } from "./ansi/ansi-prompt.js";
import { type Display, displayOf, type StatusLine } from "./ansi/display.js";
import { History } from "./ansi/history.js";
import { LineWidget } from "./ansi/line-widget.js";
import { loadListWidget } from "./ansi/list-widget.lazy.js";
import { loadBoard } from "./ansi/say/board.lazy.js";
import { themeOf } from "./ansi/theme.js";
import type { Device } from "./device/device.js";
import { processDevice } from "./device/tty-device.js";
import { InteractiveTerminal } from "./interactive-terminal.js";
import { driveKeys, driveKeysAsync } from "./keyboard/drive-keys.js";
import { KeySession } from "./keyboard/key-session.js";
import { type Paint, rolePaint } from "./style/paint.js";

const DEFAULT_PROPERTIES = {
  "theme.default": "modern",
  "input.color": "cyan",
  "active.color": "cyan",
  "hint.dim": true,
  "match.bold": true,
  "match.underline": true,
};

/**
 * Line editing, live lists, key handlers and bookmarks, in blocking and async reads alike. It uses the terminal that
 * the standard streams lead to, else the controlling terminal, and throws `ConfigurationError` if there is none.
 */
export class AnsiTextTerminal extends InteractiveTerminal {
  static override propertiesPrefixes: readonly string[] = ["jline", "ansi"];

  readonly redraws = true;
  readonly #device: Device;
  readonly #history = new History();

  constructor();
  /** @internal */
  constructor(device: Device);
  constructor(device: Device = processDevice()) {
    super();
    this.#device = device;
    displayOf(device).attach();
    for (const [key, value] of Object.entries(DEFAULT_PROPERTIES)) this.addDefaultProperty(key, value);
  }

  get #display(): Display {
    const display = displayOf(this.#device);
    display.attach();
    return display;
  }

  /** A prompt that would crowd the answer off the screen is printed, and only its last line stays live. */
  #printIfTall(question: Question): Question {
    const lines = question.prompt.split("\n");
    const { columns, rows } = this.#device.size();
    if (lines.length === 1 || lines.length + question.prompt.length / columns < rows / 2) return question;
    const prompt = lines.pop() as string;
    if (!question.errors) this.println(lines);
    return { ...question, prompt };
  }

  #start(asked: Question): KeySession {
    const display = this.#display;
    const themeNow = () => themeOf(this.getProperties(), this.#device);
    const errorStyle = asked.errors ? this.executeWithPropertiesPrefix("error", () => themeNow().style("prompt")) : "";
    if (asked.errors) display.takeBackAnswer();
    const question = this.#printIfTall(asked);
    const theme = themeNow();
    const widget = question.choices
      ? new (loadListWidget().ListWidget)(question, question.choices, theme)
      : new LineWidget(question, theme, this.#history);
    return new KeySession(this.#device, this.handlers, new AnsiPrompt(question, widget, theme, errorStyle, display));
  }

  /** @internal */
  holdForDialogue(): Hold | undefined {
    return this.#device.sharing?.hold();
  }

  /** Takes every question but, with `ansi.lists=plain`, a list. */
  accepts(question: Question): boolean {
    return !question.choices || this.getProperties().setting("ansi.lists", listsKind) !== "plain";
  }

  ask(question: Question, options: ReadOptions = {}): Reply {
    return driveKeys(this.#device.source, this.#start(question), options);
  }

  askAsync(question: Question, options: ReadOptions = {}): Promise<Reply> {
    const { source } = this.#device;
    return this.readInTurn(source, options.signal, async (signal) =>
      driveKeysAsync(source, this.#start(question), signal),
    );
  }

  read(masking: boolean, options: ReadOptions = {}): string {
    return this.ask(bareQuestion(masking, options), options) as string;
  }

  override readAsync(masking: boolean, options: ReadOptions = {}): Promise<string> {
    return this.askAsync(bareQuestion(masking, options), options) as Promise<string>;
  }

  readonly #promptPaint = (properties: TerminalProperties): Paint =>
    rolePaint(properties, "prompt", this.#device.colors);

  rawPrint(text: string): void {
    this.#display.print(this.getProperties().derive(this.#promptPaint)(text));
  }

  say(message: Message): void {
    loadBoard().boardOf(this.#display).say(message, this.getProperties());
  }

  /** In the classic layout, it leaves a `Progress` to draw its own line. */
  showProgress(state: ProgressState): boolean {
    const properties = this.getProperties();
    const board = loadBoard().boardOf(this.#display);
    const isClassic = (properties.setting("question.layout", layoutKind) ?? "classic") === "classic";
    if (isClassic && state.kind === "progress" && !board.has(state.id)) return false;
    board.show(state, properties);
    return true;
  }

  /**
   * Keeps a line below the printed text, until it is called without one.
   * @internal
   */
  showStatus(owner: object, line: StatusLine | undefined): void {
    this.#display.setStatus(owner, line);
  }

  override resetLine(): boolean {
    this.#display.rewindLine(true);
    return true;
  }

  override moveToLineStart(): boolean {
    this.#display.rewindLine(false);
    return true;
  }

  override clear(): boolean {
    this.#display.clear();
    return true;
  }

  override setBookmark(name: string): boolean {
    this.#display.mark(name);
    return true;
  }

  override resetToBookmark(name: string): boolean {
    return this.#display.rewindTo(name) || super.resetToBookmark(name);
  }

  /** Also gives `process.stdout` and `process.stderr` their own `write` methods back. */
  override dispose(): void {
    super.dispose();
    displayOf(this.#device).detach();
  }
}

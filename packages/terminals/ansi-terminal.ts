import {
  bareQuestion,
  type Hold,
  layoutKind,
  listsKind,
  type Message,
  type ProgressState,
  type Question,
  type QuestionEnding,
  type ReadOptions,
  type Reply,
  type Table,
  type TerminalProperties,
} from "../core/index.js";
import { type Display, displayOf } from "./ansi/display.js";
import { Histories } from "./ansi/history/history.js";
import { AnsiPrompt } from "./ansi/prompt/ansi-prompt.js";
import { loadClassicRenderer } from "./ansi/prompt/classic-renderer.lazy.js";
import { Layout } from "./ansi/prompt/layout.js";
import type { Renderer } from "./ansi/prompt/renderer.js";
import { ThemedQuestions } from "./ansi/prompt/themed-questions.js";
import { ThemedRenderer } from "./ansi/prompt/themed-renderer.js";
import type { StatusLine } from "./ansi/say/board.js";
import { loadBoard } from "./ansi/say/board.lazy.js";
import { printed } from "./ansi/screen/cells.js";
import { type Theme, themeOf } from "./ansi/theme.js";
import type { Refresh } from "./ansi/views/control.js";
import { classicControl, themedControl } from "./ansi/views/controls.js";
import type { Device } from "./device/device.js";
import { processDevice } from "./device/tty-device.js";
import { InteractiveTerminal } from "./interactive-terminal.js";
import { abortSignalOf, driveKeys, driveKeysAsync } from "./keyboard/drive-keys.js";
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

/** Only a reader describes its question, and says how it ended. A pause needs that in any layout, to take its line away. */
const isThemed = ({ spec, isPause }: Question, { layout }: Theme): boolean =>
  (layout !== "classic" || isPause === true) && spec !== undefined;

/**
 * Line editing, live lists, key handlers and bookmarks, in blocking and async reads alike. It uses the terminal that
 * the standard streams lead to, else the controlling terminal, and throws `ConfigurationError` if there is none.
 */
export class AnsiTextTerminal extends InteractiveTerminal {
  static override propertiesPrefixes: readonly string[] = ["jline", "ansi"];

  readonly redraws = true;
  /** @internal */
  readonly drawsWidgets = true;
  readonly #device: Device;
  readonly #histories = new Histories();
  readonly #questions: ThemedQuestions;

  constructor();
  /** @internal */
  constructor(device: Device);
  constructor(device: Device = processDevice()) {
    super();
    this.#device = device;
    this.#questions = new ThemedQuestions(displayOf(device));
    displayOf(device).attach();
    for (const [key, value] of Object.entries(DEFAULT_PROPERTIES)) this.addDefaultProperty(key, value);
  }

  get #display(): Display {
    const display = displayOf(this.#device);
    display.attach();
    return display;
  }

  /** A prompt that would crowd the answer off the screen is printed, and only its last line stays live. */
  #printIfTall(question: Question, theme: Theme): Question {
    const lines = question.prompt.split("\n");
    if (lines.length === 1) return question;
    const { columns, rows } = this.#device.size();
    const fits = !isThemed(question, theme)
      ? lines.length + question.prompt.length / columns < rows / 2
      : new Layout(question, theme).holdsPrompt({ columns, rows });
    if (fits) return question;
    const prompt = lines.pop() as string;
    if (!question.errors) this.println(lines);
    return { ...question, prompt };
  }

  #rendererFor(asked: Question, theme: Theme, refresh: Refresh): Renderer {
    const display = this.#display;
    const isClassic = !isThemed(asked, theme);
    if (isClassic && asked.errors) display.takeBackAnswer();
    const question = this.#printIfTall(asked, theme);
    const history = this.#histories.of(question);
    if (isClassic)
      return new (loadClassicRenderer().ClassicRenderer)(
        question,
        classicControl(question, theme, history, refresh),
        theme,
        display,
      );
    const renderer = new ThemedRenderer(question, themedControl(question, theme, history, refresh), theme, display);
    this.#questions.start(renderer);
    return renderer;
  }

  #start(question: Question, isAsync: boolean): KeySession {
    const theme = themeOf(this.getProperties(), this.#device);
    const renderer = this.#rendererFor(question, theme, isAsync ? () => prompt.refresh() : undefined);
    const prompt: AnsiPrompt = new AnsiPrompt(renderer.question, renderer, theme, this.#display);
    return new KeySession(this.#device, this.handlers, prompt);
  }

  /** @internal */
  holdForDialogue(): Hold | undefined {
    return this.#device.sharing?.hold(this.isHandled);
  }

  /** Takes every question but, with `ansi.lists=plain`, a list. */
  accepts(question: Question): boolean {
    return !question.choices || this.getProperties().setting("ansi.lists", listsKind) !== "plain";
  }

  ask(question: Question, options: ReadOptions = {}): Reply {
    const reply = driveKeys(this.#device.source, this.#start(question, false), options);
    this.#questions.replied(question);
    return reply;
  }

  askAsync(question: Question, options: ReadOptions = {}): Promise<Reply> {
    const { source } = this.#device;
    return this.readInTurn(source, abortSignalOf(options), async (signal) => {
      const reply = await driveKeysAsync(source, this.#start(question, true), options, signal);
      this.#questions.replied(question);
      return reply;
    });
  }

  /** Outside the classic layout, it rewrites the question's lines to show how it ended. */
  questionEnded(question: Question, ending: QuestionEnding): void {
    const wasDrawn = this.#questions.end(question, ending);
    if (!wasDrawn && question.spec?.editor && ending.state === "answered") this.#showEdited(question, ending.text);
  }

  /** An answer from the editor has no lines to rewrite. */
  #showEdited(question: Question, text: string): void {
    const theme = themeOf(this.getProperties(), this.#device);
    if (theme.layout === "classic") return;
    const lines = new Layout(question, theme).closed([], "answered", text, "", this.#device.size());
    this.#display.forgetBlocks();
    this.#device.startLine();
    this.#display.printLines(`${lines.map(printed).join("\n")}\n`);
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

  showTable(table: Table): void {
    loadBoard().boardOf(this.#display).table(table, this.getProperties());
  }

  /** In the classic layout, it leaves a `Progress` outside any task to draw its own line. */
  showProgress(state: ProgressState): boolean {
    const properties = this.getProperties();
    const board = loadBoard().boardOf(this.#display);
    const isClassic = (properties.setting("question.layout", layoutKind) ?? "classic") === "classic";
    if (isClassic && state.kind === "progress" && state.parent === undefined && !board.has(state.id)) return false;
    board.show(state, properties);
    return true;
  }

  /** @internal */
  showStatus(owner: object, line?: StatusLine): void {
    loadBoard().boardOf(this.#display).setStatus(owner, line);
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

import {
  AbstractTextTerminal,
  Handlers,
  type InterruptHandler,
  type KeyHandler,
  type Message,
  type Table,
} from "../../core/index.js";
import type { Page, PageEvent } from "../protocol.js";
import { describeMessage, describeTable } from "./describe-output.js";
import type { Link } from "./link.js";
import { pageText, paneOf, promptStyleOf } from "./styles.js";

/** The half of a page's terminal that prints, styles and keeps handlers. */
export abstract class PageOutput extends AbstractTextTerminal {
  /** `resetLine` really redraws here. */
  readonly redraws = true;

  /** @internal */
  protected readonly handlers: Handlers = new Handlers(this);
  readonly #link: Link;
  #bookmarks: string[] = [];
  #describedPane: unknown;
  #sentPage = "";
  #isInterrupted = false;

  /** @internal */
  constructor(link: Link) {
    super();
    this.#link = link;
    this.addDefaultProperty("error.prompt.color", "red");
    this.addDefaultProperty("theme.default", "modern");
  }

  /** @internal */
  protected describePage(): Page {
    const { handlers } = this;
    const pane = this.getProperties().derive(paneOf);
    return { keys: handlers.keys(), handlesInterrupt: handlers.hasInterrupt(), restarts: true, ...pane };
  }

  #sendPage(): void {
    const page = this.describePage();
    const json = JSON.stringify(page);
    if (json !== this.#sentPage) this.#link.send({ type: "page", page });
    this.#sentPage = json;
  }

  /** @internal */
  protected send(event: PageEvent): void {
    const pane = this.getProperties().derive(paneOf);
    if (pane !== this.#describedPane) this.#sendPage();
    this.#describedPane = pane;
    this.#link.send(event);
  }

  /**
   * Runs the interrupt handler, and ends no read.
   * @internal
   */
  protected runInterruptHandler(): void {
    this.#isInterrupted = true;
    try {
      this.handlers.notifyInterrupt();
    } finally {
      this.#isInterrupted = false;
    }
  }

  /**
   * Output is the only moment at which a program that blocks in its work can be told of an interrupt.
   * @internal
   */
  protected heedSignal(): void {
    if (!this.#isInterrupted && this.#link.takeSignal?.()) this.runInterruptHandler();
  }

  rawPrint(text: string): void {
    // Not between a line and its end.
    if (text !== "\n") this.heedSignal();
    const style = this.getProperties().derive(promptStyleOf);
    for (const [index, pass] of text.split(/\r(?!\n)/).entries()) {
      if (index > 0) this.send({ type: "lineStart" });
      const shown = pageText(pass);
      const lineStart = shown.lastIndexOf("\n") + 1;
      for (const part of [shown.slice(0, lineStart), shown.slice(lineStart)]) {
        if (part !== "") this.send({ type: "text", text: part, style });
      }
    }
  }

  /** @internal */
  say(message: Message): void {
    this.heedSignal();
    this.send(describeMessage(message, this.getProperties()));
  }

  /** @internal */
  showTable(table: Table): void {
    this.heedSignal();
    this.send(describeTable(table, this.getProperties()));
  }

  override resetLine(): boolean {
    this.send({ type: "resetLine" });
    return true;
  }

  override moveToLineStart(): boolean {
    this.send({ type: "lineStart" });
    return true;
  }

  override clear(): boolean {
    this.#bookmarks = [];
    this.send({ type: "clear" });
    return true;
  }

  override setBookmark(name: string): boolean {
    const earlier = this.#bookmarks.lastIndexOf(name);
    if (earlier >= 0) this.#bookmarks.splice(earlier, 1);
    this.#bookmarks.push(name);
    this.send({ type: "bookmark", name: String(name) });
    return true;
  }

  override resetToBookmark(name: string): boolean {
    const index = this.#bookmarks.lastIndexOf(name);
    if (index < 0) return super.resetToBookmark(name);
    this.#bookmarks.length = index + 1;
    this.send({ type: "resetToBookmark", name: String(name) });
    return true;
  }

  override registerHandler(keyStroke: string, handler: KeyHandler): boolean {
    this.handlers.register(keyStroke, handler);
    this.#sendPage();
    return true;
  }

  override registerUserInterruptHandler(handler: InterruptHandler | undefined, abortRead = false): boolean {
    this.handlers.registerInterrupt(handler, abortRead);
    this.#sendPage();
    return true;
  }
}

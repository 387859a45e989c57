import type { Question, ReadOptions, Reply } from "../../core/index.js";
import { bareQuestion, CancelledError } from "../../core/index.js";
import { MAX_COMPLETIONS } from "../limits.js";
import type { AnswerEvent, EndEvent, Input, PageEvent, PageQuestion } from "../protocol.js";
import { describeAnswer, describeQuestion } from "./describe-question.js";
import { type Exchange, Inbox } from "./inbox.js";
import type { Link, Signal, StopReason } from "./link.js";
import { PageOutput } from "./page-output.js";
import { type DrawStatus, StatusLines } from "./status-lines.js";

/** What JSON can carry of a program's result. */
function portable(result: unknown): unknown {
  const json = JSON.stringify(result, (_, value) => (typeof value === "bigint" ? String(value) : value));
  return json === undefined ? undefined : JSON.parse(json);
}

/** A terminal whose screen is a browser page. */
export abstract class PageTerminal extends PageOutput {
  readonly #inbox: Inbox;
  #turn = 0;
  #shown: PageQuestion | undefined;
  #hasPrintedSinceShown = false;
  #statuses: StatusLines | undefined;

  /** @internal */
  constructor(link: Link) {
    super(link);
    this.#inbox = new Inbox(
      link,
      (reason) => {
        this.#statuses?.releaseAll();
        this.stopped(reason);
      },
      () => this.runInterruptHandler(),
    );
  }

  /**
   * The server has ended the session. The waiting read fails after this.
   * @internal
   */
  protected stopped(_reason: StopReason): void {}

  /** @internal */
  get ended(): boolean {
    return this.#inbox.ended;
  }

  /** @internal */
  protected override send(event: PageEvent): void {
    if (event.type === "text") this.#hasPrintedSinceShown = true;
    if (!this.ended) super.send(event);
  }

  /**
   * Keeps a line below the printed text, until it is called without one. If the run ends first, it calls `release`.
   * @internal
   */
  showStatus(owner: object, draw: DrawStatus | undefined, release?: () => void): void {
    this.#statuses ??= new StatusLines();
    this.#statuses.set(owner, draw, release);
    if (this.ended) this.#statuses.releaseAll();
    // A question hides it, and output would keep the session from expiring.
    else if (!this.#shown) this.#sendStatus();
    this.heedSignal();
  }

  #sendStatus(): void {
    if (this.#statuses) this.send({ type: "status", lines: this.#statuses.drawn() });
  }

  read(masking: boolean, options: ReadOptions = {}): string {
    return this.ask(bareQuestion(masking, options), options) as string;
  }

  override readAsync(masking: boolean, options: ReadOptions = {}): Promise<string> {
    return this.askAsync(bareQuestion(masking, options), options) as Promise<string>;
  }

  accepts(_question: Question): boolean {
    return true;
  }

  ask(question: Question, options: ReadOptions): Reply {
    return this.#inbox.runBlocking(this.#exchange(question), options.timeout);
  }

  askAsync(question: Question, options: ReadOptions): Promise<Reply> {
    return this.#inbox.runAsync(this.#exchange(question), options.signal);
  }

  /** Waits for the input that ends a turn, and serves completions meanwhile. */
  *#takeTurn(question: Question, resumed: "continue" | "redraw" | undefined): Exchange<Input | Signal> {
    const turn = ++this.#turn;
    this.send({ type: "turn", turn, resumed });
    for (;;) {
      const input = yield;
      if (input.type === "signal") {
        this.runInterruptHandler();
        // The turn is still open, unless the handler has asked a question of its own.
        if (this.#turn === turn) continue;
        return input;
      }
      // An answer may have been under way when its question timed out.
      if (input.turn !== turn) continue;
      if (input.type !== "complete") return input;
      const values = (question.complete?.(input.typed) ?? []).slice(0, MAX_COMPLETIONS).map(String);
      this.send({ type: "completions", typed: input.typed, values });
    }
  }

  *#exchange(question: Question): Exchange<Reply> {
    const { errors, masking } = question;
    if (errors) this.executeWithPropertiesPrefix("error", () => this.print(`${errors.join("\n")}\n`));
    let shown = describeQuestion(question, this.getProperties());
    let resumed: "continue" | "redraw" | undefined;
    let reply: Reply | undefined;
    let by: AnswerEvent["by"] = "program";
    try {
      while (reply === undefined) {
        // A handler may have asked a question of its own.
        if (this.#shown !== shown) {
          this.#shown = shown;
          this.#hasPrintedSinceShown = false;
          resumed = undefined;
          this.send({ type: "question", question: shown });
        }
        by = "program";
        const input = yield* this.#takeTurn(question, resumed);
        if (input.type === "cancel") throw new CancelledError(masking ? "" : input.typed);
        by = input.type === "reply" ? "person" : "handler";
        if (input.type === "reply") reply = input.reply;
        else if ("typed" in input) {
          const { handlers } = this;
          const { typed } = input;
          const outcome = "key" in input ? handlers.run(input.key, typed, masking) : handlers.runInterrupt(typed);
          if (outcome.action === "return") reply = outcome.text;
          resumed = outcome.action === "restart" && outcome.redraw ? "redraw" : "continue";
          if (this.#shown !== shown && !masking) shown = { ...shown, initialInput: typed };
        }
      }
      return reply;
    } finally {
      this.#shown = undefined;
      this.send(describeAnswer(shown, reply, by, this.#hasPrintedSinceShown));
      this.#sendStatus();
    }
  }

  /**
   * With `abandon`, a read that still waits is left unsettled: nobody is there to hear that it failed.
   * @internal
   */
  finish(outcome: EndEvent["outcome"], result?: unknown, abandon = false): void {
    if (this.ended) return;
    this.#statuses?.releaseAll();
    this.send({ type: "end", outcome, result: portable(result) });
    if (abandon) this.#inbox.abandon();
    this.#inbox.end("ended by the program");
  }

  /** Ends the run. The page's `onDispose` receives `result`, as JSON carries it. */
  override dispose(result?: unknown): void {
    this.finish("dispose", result);
  }

  /** Ends the run, and calls the page's `onAbort`. */
  override abort(): void {
    this.finish("abort");
  }
}

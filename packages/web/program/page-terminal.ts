import type { ProgressState, Question, QuestionEnding, ReadOptions, Reply } from "../../core/index.js";
import { bareQuestion, CancelledError } from "../../core/index.js";
import type { Histories } from "../../terminals/index.js";
import type { AnswerEvent, EndEvent, Input, PageEvent, PageQuestion, StatusLine } from "../protocol.js";
import { describeOutcome, describeWork } from "./describe-output.js";
import { type Attempt, describeAnswer, describeEnding, describeQuestion } from "./describe-question.js";
import { type Exchange, Inbox } from "./inbox.js";
import type { Link, Signal, StopReason } from "./link.js";
import { Lookups } from "./lookups.js";
import { PageOutput } from "./page-output.js";
import { StatusLines } from "./status-lines.js";
import { isThemed } from "./styles.js";

// A page's width is not known, and it wraps what does not fit.
const COLUMNS = 72;
const MAX_RECALLED = 100;

/** What JSON can carry of a program's result. */
function portable(result: unknown): unknown {
  const json = JSON.stringify(result, (_, value) => (typeof value === "bigint" ? String(value) : value));
  return json === undefined ? undefined : JSON.parse(json);
}

/** A terminal whose screen is a browser page. */
export abstract class PageTerminal extends PageOutput {
  /**
   * Set only where one person uses the page, since visitors must not recall each other's answers from a file.
   * @internal
   */
  protected histories: Histories | undefined;
  readonly #inbox: Inbox;
  /** By their question's id, until they are checked. A check may ask questions of its own meanwhile. */
  readonly #attempts = new Map<Question["id"], Attempt>();
  #turn = 0;
  #searches = 0;
  #shown: PageQuestion | undefined;
  #hasPrintedSinceShown = false;
  #statuses: StatusLines | undefined;
  /** The default theme, once a page has had to do without it. */
  #ownTheme: string | undefined;

  /** @internal */
  constructor(link: Link) {
    super(link);
    this.#inbox = new Inbox(link, this);
  }

  /** @internal */
  signalled(): void {
    this.runInterruptHandler();
  }

  /**
   * A page that knows no themes gets the classic layout, unless the program has named one.
   * @internal
   */
  joined(drawsThemes: boolean): void {
    const properties = this.getProperties();
    if (!drawsThemes) this.#ownTheme ??= properties.getString("theme.default");
    if (this.#ownTheme) properties.put("theme.default", drawsThemes ? this.#ownTheme : "classic");
  }

  /**
   * The server has ended the session. The waiting read fails after this.
   * @internal
   */
  stopped(_reason: StopReason): void {
    this.#statuses?.releaseAll();
  }

  /** @internal */
  get ended(): boolean {
    return this.#inbox.ended;
  }

  /** @internal */
  protected get isAsking(): boolean {
    return this.#shown !== undefined;
  }

  /** @internal */
  protected override send(event: PageEvent): void {
    if (this.ended) return;
    if (event.type === "text" || event.type === "message") this.#hasPrintedSinceShown = true;
    super.send(event);
  }

  /** @internal */
  showStatus(owner: object, draw?: (width: number, unicode: boolean) => string, release?: () => void): void {
    this.#setStatus(owner, draw && { text: draw(COLUMNS, true) }, release);
  }

  /** @internal */
  showProgress(state: ProgressState, release: () => void): boolean {
    const properties = this.getProperties();
    // The classic bar is a line of text.
    const isBar = state.kind === "progress" && state.parent === undefined && !this.#statuses?.has(state.id);
    if (isBar && !properties.derive(isThemed)) return false;
    const outcome = describeOutcome(state, properties);
    if (outcome) this.send(outcome);
    this.#setStatus(state.id, state.state === "running" ? describeWork(state, properties) : undefined, release);
    return true;
  }

  #setStatus(owner: unknown, line: StatusLine | undefined, release: (() => void) | undefined): void {
    this.#statuses ??= new StatusLines();
    const hasChanged = this.#statuses.set(owner, line, release);
    if (this.ended) this.#statuses.releaseAll();
    // A question hides it, and output would keep the session from expiring.
    else if (hasChanged && !this.#shown) this.#sendStatus();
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
    return this.#inbox.runBlocking(this.#exchange(question, true, options.onKey), options);
  }

  askAsync(question: Question, options: ReadOptions): Promise<Reply> {
    return this.#inbox.runAsync(this.#exchange(question, false, options.onKey), options.signal);
  }

  /** @internal */
  questionEnded(question: Question, ending: QuestionEnding): void {
    const attempt = this.#attempts.get(question.id);
    if (!attempt) return;
    const isAskedAgain = ending.state === "refused" && !ending.isLast;
    if (!isAskedAgain) this.#attempts.delete(question.id);
    // The next attempt takes the place of a refused one.
    this.send(
      isAskedAgain && attempt.by === "person" ? { type: "question" } : describeEnding(attempt, question, ending),
    );
  }

  /** Waits for the input that ends a turn, and serves completions meanwhile. */
  *#takeTurn(
    lookups: Lookups | undefined,
    resumed: "continue" | "redraw" | undefined,
    onKey: ReadOptions["onKey"],
  ): Exchange<Input | Signal> {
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
      // A page also asks for completions by itself.
      if (input.type !== "complete") onKey?.();
      if (input.type === "complete" && input.about) lookups?.describe(input.about);
      else if (input.type === "complete") lookups?.serve(input.typed, input.steps);
      else if (input.type !== "typing") return input;
    }
  }

  *#exchange(question: Question, blocks: boolean, onKey: ReadOptions["onKey"]): Exchange<Reply> {
    const { errors, masking, spec } = question;
    let shown = describeQuestion(question, this.getProperties());
    const history = typeof spec?.history === "object" && !masking ? this.histories?.of(question) : undefined;
    if (history) shown = { ...shown, history: history.entries.slice(-MAX_RECALLED) };
    if (onKey) shown = { ...shown, reportsKeys: true };
    if (shown.look) for (const key of question.droppedKeys ?? []) this.send({ type: "retract", key });
    if (errors && !shown.look) this.executeWithPropertiesPrefix("error", () => this.print(`${errors.join("\n")}\n`));
    // Most questions need none, and a session keeps it for as long as it waits.
    const lookups = !shown.completes
      ? undefined
      : new Lookups(
          question,
          blocks,
          () => ++this.#searches,
          (event) => this.#shown === shown && this.send(event),
        );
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
        const input = yield* this.#takeTurn(lookups, resumed, onKey);
        if (input.type === "cancel") throw new CancelledError(masking ? "" : input.typed);
        by = input.type === "reply" ? "person" : "handler";
        if (input.type === "reply") reply = lookups ? lookups.resolve(input.reply) : (input.reply as Reply);
        else if ("typed" in input) {
          const { handlers } = this;
          const { typed } = input;
          const outcome = "key" in input ? handlers.run(input.key, typed, masking) : handlers.runInterrupt(typed);
          if (outcome.action === "return") reply = outcome.text;
          resumed = outcome.action === "restart" && outcome.redraw ? "redraw" : "continue";
          if (this.#shown !== shown && !masking) shown = { ...shown, initialInput: typed };
        }
      }
      if (typeof reply === "string" && by === "person" && question.mode === "line" && !question.choices)
        history?.add(reply);
      return reply;
    } finally {
      this.#shown = undefined;
      const attempt = { shown, reply, by, ownLine: this.#hasPrintedSinceShown };
      // A page that knows no themes may have joined meanwhile.
      const isThemedNow = this.#ownTheme === undefined || this.getProperties().derive(isThemed);
      if (question.isPause) this.send({ type: "question" });
      else if (spec && shown.look && isThemedNow) this.#attempts.set(question.id, attempt);
      else this.send(describeAnswer(attempt));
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

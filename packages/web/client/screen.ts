import type { Logged, StatusLine, WordCode } from "../protocol.js";
import { Frame } from "./frame.js";
import { Keyboard } from "./keyboard.js";
import { Painter } from "./painter.js";
import { QuestionForm } from "./question-form.js";
import type { Run, Unsent } from "./run.js";
import { isInterruptKeyIn, type Settings } from "./settings.js";
import { Transcript } from "./transcript.js";
import type { Pressed } from "./type-ahead.js";
import { Typing } from "./typing.js";
import type { Words } from "./words.js";
import { WorkBoard } from "./work-board.js";

export interface ScreenHost {
  settings(): Settings;
  specialHandler(): ((event: KeyboardEvent) => void) | null;
  run(): Run | undefined;
  restart(): void;
}

/** Shows a run's events, and turns what the person does into inputs. */
export class Screen {
  readonly transcript: Transcript;
  readonly frame: Frame;
  readonly keyboard: Keyboard;
  /** It outlasts a run, as a person's typing does. */
  readonly typing: Typing = new Typing();
  readonly #words: Words;
  readonly #host: ScreenHost;
  readonly #form: QuestionForm;
  readonly #work: WorkBoard;
  #statusLines: readonly StatusLine[] = [];

  constructor(root: HTMLElement, words: Words, host: ScreenHost, signal: AbortSignal) {
    const painter = new Painter(host.settings);
    this.#words = words;
    this.#host = host;
    this.transcript = new Transcript(painter, words);
    this.#work = new WorkBoard(painter, words);
    const hasTurn = (): boolean => host.run()?.hasTurn === true;
    const form = new QuestionForm(this.transcript.tail, painter, words, {
      submit: (reply) => this.#send({ type: "reply", reply }),
      complete: (typed, steps) => host.run()?.complete(typed, steps),
      describe: (about) => host.run()?.describe(about),
      closeTurn: () => host.run()?.closeTurn(),
      hasTurn,
    });
    this.#form = form;
    const actions = { stop: () => this.interrupt(), restart: host.restart, focus: () => this.#focus() };
    this.frame = new Frame(root, [this.transcript.log, form.element, this.#work.element], words, actions, signal);
    const keyboardHost = {
      form,
      specialHandler: host.specialHandler,
      page: () => words.page,
      hasTurn,
      typing: this.typing,
      reportKey: () => host.run()?.reportKey(),
      isRunning: () => host.run()?.connection.isOpen === true,
      isInterruptKey: (event: KeyboardEvent) => isInterruptKeyIn(host.settings(), event),
      send: (input: Unsent) => this.#send(input),
      keep: (pressed: Pressed) => host.run()?.keep(pressed),
    };
    this.keyboard = new Keyboard(root, keyboardHost, signal);
  }

  /** Whether leaving the page would lose something that the person has typed or ticked. */
  get hasUnsent(): boolean {
    return this.#host.run()?.isUnanswered === true && this.#form.isEdited;
  }

  /** Removes all that a run has shown. */
  clear(): void {
    const words = this.#words;
    this.transcript.clear();
    this.#form.history.length = 0;
    this.#closeQuestion();
    words.page &&= { ...words.page, title: undefined };
    this.#applyPage();
  }

  /** Shows the dialogue with no notice, ready for keys. */
  carryOn(): void {
    const { mayFocus } = this.frame;
    const wasHidden = this.#form.element.offsetParent === null;
    this.frame.setStatus("", "running");
    if (mayFocus && wasHidden) this.#focus();
  }

  /** Gets ready for a run, and shows nothing of the last one. */
  begin(): void {
    this.clear();
    const { mayFocus } = this.frame;
    this.frame.setStatus("", "running");
    if (mayFocus) this.#focus();
  }

  end(word: WordCode, failed: boolean, reason?: string): void {
    this.#closeQuestion();
    this.transcript.endLine();
    this.frame.setStatus(reason ?? this.#words.text(word), failed ? "failed" : "ended");
    this.frame.scrollToEnd();
  }

  interrupt(): void {
    this.#send({ type: "interrupt", typed: this.#form.field.value });
  }

  show(events: readonly Logged[], dropped: boolean): void {
    const { frame, transcript } = this;
    const isAsking = events.some(({ type }) => type === "question");
    const follows = isAsking || frame.isAtEnd;
    if (dropped) {
      transcript.clear();
      transcript.write(`${this.#words.text("web.dropped")}\n`, "prompt", { dim: true, italic: true });
    }
    for (const event of events) this.#apply(event);
    transcript.setAside(this.#form.question?.revises);
    this.#form.describe();
    this.#form.turnChanged();
    this.#drawStatus();
    if (isAsking) this.#form.giveUp(frame.excessOf(this.#form.element));
    if (follows) frame.scrollToEnd();
  }

  #apply(event: Logged): void {
    const form = this.#form;
    switch (event.type) {
      case "page":
        this.#words.page = event.page;
        this.#applyPage();
        break;
      case "question":
        form.show(event.question);
        if (this.frame.mayFocus) this.#focus();
        break;
      case "completions":
        form.control?.suggest?.(event);
        break;
      case "description":
        form.control?.described?.(event);
        break;
      case "status":
        this.#statusLines = event.lines;
        break;
      case "turn":
      case "end":
        break;
      default:
        this.transcript.draw(event);
        if (event.type === "text" || event.type === "message") form.printedAbove();
        if (event.type === "answer" && event.recall && event.text !== form.history.at(-1))
          form.history.push(event.text);
    }
  }

  #send(input: Unsent): void {
    this.frame.clearNotice();
    const run = this.#host.run();
    // The program may take its time, or go on.
    const isAtWork = run?.connection.isOpen && !run.isUnanswered && !run.connection.isInTrouble;
    if (input.type === "interrupt" && isAtWork && !this.#words.page?.handlesInterrupt)
      this.frame.setStatus(this.#words.text("web.stopping"), "notice");
    run?.send(input, this.#form.field.value);
    this.#form.turnChanged();
  }

  #closeQuestion(): void {
    this.typing.cut();
    this.#form.show(undefined);
    this.#form.turnChanged();
    this.#statusLines = [];
    this.#drawStatus();
  }

  #drawStatus(): void {
    this.#work.draw(this.#form.question ? [] : this.#statusLines);
  }

  #applyPage(): void {
    this.frame.apply(this.#words.page, this.#host.settings());
    this.transcript.log.ariaLabel = this.#words.text("web.output");
  }

  #focus(): void {
    this.#form.field.focus({ preventScroll: true });
  }
}

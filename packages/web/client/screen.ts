import type { Input, Logged, WordCode } from "../protocol.js";
import { Frame } from "./frame.js";
import { Keyboard, type Unsent } from "./keyboard.js";
import { Painter } from "./painter.js";
import { QuestionForm } from "./question-form.js";
import { isInterruptKeyIn, type Settings } from "./settings.js";
import { Transcript } from "./transcript.js";
import { Words } from "./words.js";

export interface ScreenHost {
  settings(): Settings;
  specialHandler(): ((event: KeyboardEvent) => void) | null;
  isRunning(): boolean;
  send(input: Input): Promise<void> | undefined;
  restart(): void;
}

/** Shows a run's events, and turns what the person does into inputs. */
export class Screen {
  readonly words: Words = new Words();
  readonly transcript: Transcript;
  readonly frame: Frame;
  readonly #host: ScreenHost;
  readonly #form: QuestionForm;
  readonly #keyboard: Keyboard;
  #turn: number | undefined;
  #completing: { next: string | undefined } | undefined;

  constructor(root: HTMLElement, host: ScreenHost, signal: AbortSignal) {
    const painter = new Painter(host.settings);
    const { words } = this;
    this.#host = host;
    this.transcript = new Transcript(painter);
    const form = new QuestionForm(this.transcript.tail, painter, words, {
      submit: (reply) => this.send({ type: "reply", reply }),
      complete: (typed) => this.#complete(typed),
    });
    this.#form = form;
    const actions = { stop: () => this.interrupt(), restart: host.restart, focus: () => this.#focus() };
    this.frame = new Frame(root, [this.transcript.log, form.element], words, actions, signal);
    const keyboardHost = {
      ...host,
      form,
      page: () => words.page,
      hasTurn: () => this.#turn !== undefined,
      isInterruptKey: (event: KeyboardEvent) => isInterruptKeyIn(host.settings(), event),
      send: (input: Unsent) => this.send(input),
    };
    this.#keyboard = new Keyboard(root, keyboardHost, signal);
  }

  /** Gets ready for a run. */
  begin(): void {
    this.#turn = undefined;
    this.#keyboard.forget();
    this.transcript.clear();
    this.#form.show(undefined);
    this.#applyPage();
    const { mayFocus } = this.frame;
    this.frame.setStatus("", "running");
    if (mayFocus) this.#focus();
  }

  end(word: WordCode, failed: boolean, reason?: string): void {
    this.#turn = undefined;
    this.#keyboard.forget();
    this.#form.show(undefined);
    this.transcript.endLine();
    this.frame.setStatus(reason ?? this.words.text(word), failed ? "failed" : "ended");
    this.frame.scrollToEnd();
  }

  interrupt(): void {
    this.send({ type: "interrupt", typed: this.#form.field.value });
  }

  send(input: Unsent): void {
    const turn = this.#turn;
    if (turn === undefined && input.type !== "interrupt") return;
    this.#turn = undefined;
    this.frame.setStatus("", "running");
    this.#host.send({ ...input, turn: turn ?? 0 });
  }

  /** The server did not take an input, so the question is still open. */
  reopen({ turn }: Input, reason: string): void {
    this.#turn = turn;
    this.frame.setStatus(reason, "trouble");
  }

  show(events: readonly Logged[], dropped: boolean): void {
    const { frame, transcript } = this;
    const form = this.#form;
    let follows = frame.isAtEnd;
    if (dropped) {
      transcript.clear();
      transcript.write(`${this.words.text("web.dropped")}\n`, "prompt", { dim: true, italic: true });
    }
    for (const event of events) {
      if (event.type === "page") {
        this.words.page = event.page;
        this.#applyPage();
      } else if (event.type === "question") {
        this.#turn = undefined;
        form.show(event.question);
        follows = true;
        if (frame.mayFocus) this.#focus();
      } else if (event.type === "turn") this.#turn = event.turn;
      else if (event.type === "completions") form.control?.suggest?.(event.typed, event.values);
      else if (event.type !== "end") transcript.draw(event);
      if (event.type === "answer" && event.recall && event.text !== form.history.at(-1)) form.history.push(event.text);
    }
    form.describe();
    this.#keyboard.replay();
    if (follows) frame.scrollToEnd();
  }

  #applyPage(): void {
    this.frame.apply(this.words.page, this.#host.settings());
    this.transcript.log.ariaLabel = this.words.text("web.output");
  }

  #focus(): void {
    this.#form.field.focus({ preventScroll: true });
  }

  /** One request at a time, for the newest text. */
  async #complete(typed: string): Promise<void> {
    if (this.#completing) {
      this.#completing.next = typed;
      return;
    }
    const completing: { next: string | undefined } = { next: typed };
    this.#completing = completing;
    while (completing.next !== undefined && this.#turn !== undefined) {
      const input: Input = { type: "complete", turn: this.#turn, typed: completing.next };
      completing.next = undefined;
      await this.#host.send(input);
    }
    this.#completing = undefined;
  }
}

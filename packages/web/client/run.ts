import type { About, Input, Logged, PageQuestion, Steps, Update } from "../protocol.js";
import { Connection, type ConnectionListener } from "./connection.js";
import type { Network, Received } from "./network.js";
import { type Pressed, TypeAhead } from "./type-ahead.js";
import type { Typing } from "./typing.js";

// A receipt that takes longer than this has let the person see that nothing happens.
const STALL = 750;
// One that takes longer than this has left the time to start an answer again.
const SLOW = 400;

export type Unsent<Whole = Exclude<Input, { type: "complete" | "typing" | "leave" }>> = Whole extends unknown
  ? Omit<Whole, "turn" | "count">
  : never;

/** What shows a run. */
export interface RunView extends Omit<ConnectionListener, "update" | "refused"> {
  /** Gets each event once, in order. `dropped` says that some before them are lost. */
  show(events: readonly Logged[], dropped: boolean): void;
  /** A key that was typed ahead has its turn. */
  press(pressed: Pressed): void;
  /** The server has refused an input for its size, and the question is still open. */
  tooLong(): void;
  /** The run that the page wanted to resume is gone, and this is a new one. */
  lost(): void;
  /** The server will not go on with this run. */
  refused(received: Received): void;
}

/** One run as a page takes part in it: whose turn it is, and which question a key belongs to. It needs no browser. */
export class Run {
  readonly connection: Connection;
  readonly #view: RunView;
  readonly #network: Network;
  readonly #typing: Typing;
  readonly #ahead: TypeAhead;
  /** The turn that the person may answer. */
  #turn: number | undefined;
  /** The turn that an input has been sent for, until the server says what became of it. */
  #sent: number | undefined;
  /** The turn whose answer has been given, and is about to be sent. */
  #closing: number | undefined;
  #isSlow = false;
  #hasSentInterrupt = false;
  #question: PageQuestion | undefined;
  #interrupts = 0;
  /** The kinds of request that are under way, each with the one that is to follow it. */
  readonly #following = new Map<string, (() => void) | undefined>();

  constructor(network: Network, page: string, view: RunView, typing: Typing) {
    this.#view = view;
    this.#network = network;
    this.#typing = typing;
    this.#ahead = new TypeAhead(typing);
    this.connection = new Connection(network, page, {
      update: (update) => this.#update(update),
      trouble: (failures, reason) => {
        // What is typed into an open question stays there.
        if (this.#turn === undefined) this.#ahead.drop();
        view.trouble(failures, reason);
      },
      recovered: () => view.recovered(),
      refused: (received, input) => this.#refused(received, input),
    });
  }

  /** Whether the program is waiting for an input. */
  get hasTurn(): boolean {
    return this.#turn !== undefined && this.#turn !== this.#closing && this.connection.isOpen;
  }

  /** From now on, keys are for the next question. */
  closeTurn(): void {
    this.#closing = this.#turn;
  }

  /** Whether the server has yet to take an answer to the question that shows. */
  get isUnanswered(): boolean {
    return (this.#turn ?? this.#sent) !== undefined && this.connection.isOpen;
  }

  /** `byKey` says that a key press may have asked for this run, and may be repeated. */
  start(initText: string, resume: boolean, byKey: boolean): void {
    if (byKey) this.#ahead.sent({});
    this.connection.start(initText, resume);
  }

  /** Answers the open turn. An interrupt needs none. `inField` is the text that led to the answer. */
  send(input: Unsent, inField = ""): void {
    const turn = this.#turn;
    // The first Stop may only cancel the question, and its repeat would then end the program.
    if (input.type === "interrupt" && this.#sent !== undefined && this.#hasSentInterrupt) return;
    this.#typing.end();
    if (turn !== undefined) {
      this.#turn = this.#closing = undefined;
      this.#sent = turn;
      this.#hasSentInterrupt = input.type === "interrupt";
      this.#expectRepeats(input, inField, turn);
    }
    if (input.type === "interrupt") {
      this.#ahead.drop();
      // Outside a turn the text is of no use, and may be a secret.
      const typed = turn === undefined ? "" : input.typed;
      this.connection.send({ type: "interrupt", turn: turn ?? 0, typed, count: ++this.#interrupts });
    } else if (turn !== undefined) this.connection.send({ ...input, turn });
  }

  #expectRepeats(input: Unsent, inField: string, turn: number): void {
    const { mode, choices, control } = this.#question ?? {};
    const isPlain = mode === "line" && !choices && !control;
    const text = "reply" in input && typeof input.reply === "string" ? input.reply : inField;
    this.#ahead.sent({
      // Arrows and Space alone can answer a control.
      lines: isPlain ? [text] : [text, inField, ""],
      stroke: input.type === "key" ? input.key : input.type === "cancel" ? "escape" : undefined,
      anyKey: mode === "key",
    });
    this.#isSlow = false;
    this.#network.after(SLOW, () => {
      this.#isSlow ||= this.#sent === turn;
    });
    // A control takes one answer in many spellings, so in a stall any key may be part of a repeat.
    if (!isPlain) this.#network.after(STALL, () => this.#sent === turn && this.#ahead.drop());
  }

  /** Takes a key that was pressed outside a turn. */
  keep(pressed: Pressed): void {
    if (this.connection.isInTrouble) this.#ahead.drop();
    else this.#ahead.keep(pressed);
  }

  complete(typed: string, steps?: Steps): void {
    if (this.#turn !== undefined) this.#sendNewest({ type: "complete", turn: this.#turn, typed, steps });
  }

  describe(about: About): void {
    if (this.#turn !== undefined) this.#sendNewest({ type: "complete", turn: this.#turn, typed: "", about });
  }

  /** Tells the program that the person is busy with the question, if that puts off its timeout. */
  reportKey(): void {
    if (this.#turn !== undefined && this.#question?.reportsKeys) this.#sendNewest({ type: "typing", turn: this.#turn });
  }

  /** One request of a kind at a time. Of those that come meanwhile, only the newest follows. */
  #sendNewest(input: Input): void {
    const following = this.#following;
    const kind = "about" in input ? "about" : input.type;
    const isBusy = following.has(kind);
    following.set(kind, isBusy ? () => this.#turn === input.turn && this.#sendNewest(input) : undefined);
    if (isBusy) return;
    this.connection.send(input, () => {
      const next = following.get(kind);
      following.delete(kind);
      next?.();
    });
  }

  #update({ events, taken, dropped, lost }: Update): void {
    if (lost) {
      this.#ahead.drop();
      this.#view.lost();
    }
    if (this.#sent === undefined ? this.#turn === undefined : taken === this.#sent) {
      this.#sent = undefined;
      this.#ahead.confirm(this.#isSlow);
    }
    for (const event of events) {
      if (event.type !== "question" && event.type !== "turn" && event.type !== "end") continue;
      // The turn has passed without this page's input: another tab has answered, or the time was up.
      if (this.#sent !== undefined || this.#turn !== undefined) this.#ahead.drop();
      this.#sent = undefined;
      this.#turn = event.type === "turn" ? event.turn : undefined;
      if (event.type === "question") this.#question = event.question;
      if (event.type === "end") this.connection.close();
    }
    if (events.length === 0) return;
    try {
      this.#view.show(events, dropped !== undefined);
    } finally {
      while (this.hasTurn) {
        const pressed = this.#ahead.next();
        if (!pressed) break;
        this.#view.press(pressed);
      }
    }
  }

  #refused(received: Received, input: Input | undefined): void {
    if (received.status !== 413 || !input) {
      this.connection.close();
      this.#view.refused(received);
    } else if (input.type !== "complete" && input.type !== "typing" && input.turn === this.#sent) {
      this.#turn = input.turn;
      this.#sent = undefined;
      this.#ahead.drop();
      this.#view.tooLong();
    }
  }
}

import type { Input, Logged, Steps, Update } from "../protocol.js";
import { Connection, type ConnectionListener } from "./connection.js";
import type { Network } from "./network.js";
import { type Pressed, TypeAhead } from "./type-ahead.js";

export type Unsent<Whole = Exclude<Input, { type: "complete" | "leave" }>> = Whole extends unknown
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
  /** The server will not go on with this run. */
  refused(status: number, reason: string): void;
}

/** One run as a page takes part in it: whose turn it is, and which question a key belongs to. It needs no browser. */
export class Run {
  readonly connection: Connection;
  readonly #view: RunView;
  readonly #ahead = new TypeAhead();
  /** The turn that the person may answer. */
  #turn: number | undefined;
  /** The turn that an input has been sent for, until the server says what became of it. */
  #sent: number | undefined;
  #wasCutOff = false;
  #takesOneKey = false;
  #interrupts = 0;
  #completing: { next?: () => void } | undefined;

  constructor(network: Network, page: string, view: RunView) {
    this.#view = view;
    this.connection = new Connection(network, page, {
      update: (update) => this.#update(update),
      trouble: (failures, reason) => {
        this.#ahead.drop();
        view.trouble(failures, reason);
      },
      recovered: () => view.recovered(),
      refused: (status, reason, input) => this.#refused(status, reason, input),
    });
  }

  /** Whether the program is waiting for an input. */
  get hasTurn(): boolean {
    return this.#turn !== undefined && this.connection.isOpen;
  }

  /** Whether a turn has passed unanswered since this page last sent anything. */
  get wasCutOff(): boolean {
    return this.#wasCutOff;
  }

  /** `byKey` says that a key press may have asked for this run, and may be repeated. */
  start(initText: string, resume: boolean, byKey: boolean): void {
    if (byKey) this.#ahead.sent(false);
    this.connection.start(initText, resume);
  }

  /** Answers the open turn. An interrupt needs none. */
  send(input: Unsent): void {
    const turn = this.#turn;
    this.#wasCutOff = false;
    if (turn !== undefined) {
      this.#turn = undefined;
      this.#sent = turn;
      this.#ahead.sent(this.#takesOneKey, "reply" in input && typeof input.reply === "string" ? input.reply : "");
    }
    if (input.type === "interrupt") {
      this.#ahead.drop();
      // Outside a turn the text is of no use, and may be a secret.
      const typed = turn === undefined ? "" : input.typed;
      this.connection.send({ type: "interrupt", turn: turn ?? 0, typed, count: ++this.#interrupts });
    } else if (turn !== undefined) this.connection.send({ ...input, turn });
  }

  /** Takes a key that was pressed outside a turn. */
  keep(pressed: Pressed): void {
    if (this.connection.isInTrouble) this.#ahead.drop();
    else this.#ahead.keep(pressed);
  }

  /** Asks for completions: one request at a time, for the newest text. */
  complete(typed: string, steps?: Steps): void {
    const turn = this.#turn;
    if (this.#completing) this.#completing.next = () => this.#turn === turn && this.complete(typed, steps);
    if (this.#completing || turn === undefined) return;
    const completing: { next?: () => void } = {};
    this.#completing = completing;
    this.connection.send({ type: "complete", turn, typed, steps }, () => {
      this.#completing = undefined;
      completing.next?.();
    });
  }

  #update({ events, taken, dropped }: Update): void {
    if (this.#sent === undefined ? this.#turn === undefined : taken === this.#sent) {
      this.#sent = undefined;
      this.#ahead.confirm();
    }
    for (const event of events) {
      if (event.type !== "question" && event.type !== "turn" && event.type !== "end") continue;
      // The turn has passed without this page's input: another tab has answered, or the time was up.
      if (this.#sent !== undefined || this.#turn !== undefined) this.#ahead.drop();
      this.#wasCutOff ||= this.#turn !== undefined;
      this.#sent = undefined;
      this.#turn = event.type === "turn" ? event.turn : undefined;
      if (event.type === "question") this.#takesOneKey = event.question?.mode === "key";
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

  #refused(status: number, reason: string, input: Input | undefined): void {
    if (status !== 413 || !input) {
      this.connection.close();
      this.#view.refused(status, reason);
    } else if (input.type !== "complete" && input.turn === this.#sent) {
      this.#turn = input.turn;
      this.#sent = undefined;
      this.#ahead.drop();
      this.#view.tooLong();
    }
  }
}

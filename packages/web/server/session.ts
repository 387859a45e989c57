import { english } from "../../core/index.js";
import type { Order, StopReason } from "../program/link.js";
import type { EndEvent, Input, PageEvent } from "../protocol.js";
import { EventLog } from "./event-log.js";

// Each reload is a page of its own, and the oldest are long gone.
const MAX_PAGES = 64;

/** What a session needs of whoever keeps it. */
export interface SessionOwner {
  /** In milliseconds, on any clock. */
  now(): number;
  deliver(order: Order): void;
  ended(end: EndEvent): void;
  /**
   * Stop was pressed while the program works. Says whether the program has taken it as a signal, and ends when it
   * chooses. Only an owner that can end the program's work has this.
   */
  interruptWork?(): boolean;
  /** A page has been sent the end. */
  endSent?(): void;
  /** A page has said that it is being closed or reloaded. */
  left?(): void;
}

/** Listens for each change. `isSettled` says that the program has nothing more to say for now. */
export type Watcher = (session: Session, isSettled: boolean) => void;

/**
 * The server's side of one run: a state machine that knows no protocol and sets no timer.
 *
 *     working ⇄ asking      The program opens a turn, and the first input that names it closes it.
 *     either  → ended       The program ends or is stopped. Pages can still read the log.
 *     any     → gone        The session is discarded, and serves no page any more.
 */
export class Session {
  /** Names the run. No other run has this id, in any process. */
  readonly id: string;
  readonly log: EventLog = new EventLog();
  /** Set while a request waits for a change. */
  watcher: Watcher | undefined;
  /** Set if it was the server that ended the run. */
  stopReason: StopReason | undefined;
  /** The page that asked to resume a run that was gone, and got this one. */
  lostBy: string | undefined;
  /** Whether silence means absence: a page has shown that it keeps a poll open, or has said goodbye. */
  expectsPoll = false;
  readonly #owner: SessionOwner;
  /** The pages that have joined, each with the number of its last interrupt. */
  readonly #pages = new Map<string, number>();
  #question: PageEvent | undefined;
  #takenTurn = 0;
  #takenBy: string | undefined;
  #sentUpTo = 0;
  #activeAt: number;
  #seenAt: number;
  #phase: "running" | "ended" | "gone" = "running";

  constructor(id: string, owner: SessionOwner) {
    this.id = id;
    this.#owner = owner;
    this.#activeAt = owner.now();
    this.#seenAt = this.#activeAt;
  }

  get ended(): boolean {
    return this.#phase !== "running";
  }

  get gone(): boolean {
    return this.#phase === "gone";
  }

  /** The turn that the program waits in. */
  get turn(): number | undefined {
    return this.log.state("turn")?.turn;
  }

  get #isWorking(): boolean {
    return !this.ended && this.turn === undefined;
  }

  /** How long there has been neither an input nor new output. Someone who watches a program at work is not idle. */
  idleAt(now: number): number {
    return this.watcher && this.#isWorking ? 0 : now - this.#activeAt;
  }

  /** How long no page has been in touch. */
  absentAt(now: number): number {
    return this.watcher ? 0 : now - this.#seenAt;
  }

  /** Lets a page read and answer. */
  join(page: string): void {
    if (!this.#pages.has(page)) this.#pages.set(page, 0);
    const [oldest] = this.#pages.keys();
    if (this.#pages.size > MAX_PAGES) this.#pages.delete(oldest as string);
  }

  hasJoined(page: string): boolean {
    return this.#pages.has(page);
  }

  /** A request has come or gone. */
  seen(): void {
    this.#seenAt = this.#owner.now();
    if (this.#isWorking) this.#activeAt = this.#seenAt;
  }

  /** A page has been sent the events up to this one. */
  sent(seq: number): void {
    if (seq <= this.#sentUpTo) return;
    this.#sentUpTo = seq;
    this.#activeAt = this.#owner.now();
    if (this.ended && seq === this.log.last) this.#owner.endSent?.();
  }

  /** The last turn that was closed, if it was this page's input that closed it. */
  receiptFor(page: string): number | undefined {
    return this.#takenBy === page ? this.#takenTurn : undefined;
  }

  /** Takes an event from the program. */
  push(event: PageEvent): void {
    if (this.ended) return;
    // A question waits for its first turn, which follows at once, so that no page shows one that it cannot answer yet.
    if (event.type === "question") {
      this.#question = event;
      return;
    }
    if (event.type === "end") {
      this.#end(event, "ended");
      return;
    }
    if (this.#question) this.log.append(this.#question);
    this.#question = undefined;
    this.log.append(event);
    this.watcher?.(this, event.type === "turn");
  }

  /** Takes an input from a page, however often and however late it comes. Says whether it was applied. */
  submit(input: Input, page: string): boolean {
    if (input.type === "leave") {
      this.expectsPoll = true;
      this.#owner.left?.();
      return false;
    }
    const isInTurn = input.turn === this.turn && this.#fits(input);
    const isNewInterrupt = input.type === "interrupt" && this.#countInterrupt(input.count, page);
    if (this.ended || !(isInTurn || isNewInterrupt)) return false;
    this.#activeAt = this.#owner.now();
    if (input.type === "interrupt" && !this.log.state("page")?.page.handlesInterrupt) {
      const cancel = { type: "cancel", turn: input.turn, typed: input.typed } as const;
      if (isInTurn && this.#fits(cancel)) this.#take(cancel, page);
      else if (!(this.#isWorking && this.#owner.interruptWork?.())) this.stop("interrupted");
    } else if (isInTurn) this.#take(input, page);
    // Without a number, one that names an earlier turn may be a repeat.
    else if (input.type === "interrupt" && input.count === undefined && input.turn !== 0) return false;
    else this.#owner.deliver({ type: "signal" });
    return true;
  }

  /** Ends the run from the server's side. */
  stop(reason: StopReason): void {
    if (!this.ended) this.#stop(reason, "ended");
  }

  /** Ends the run, and serves it no more. */
  discard(reason: StopReason): void {
    if (this.ended) this.#phase = "gone";
    else this.#stop(reason, "gone");
  }

  #stop(reason: StopReason, phase: "ended" | "gone"): void {
    this.stopReason = reason;
    const mayGoOn = (this.#isWorking && !this.#owner.interruptWork) || undefined;
    this.#cancelWork();
    this.#end({ type: "end", outcome: "abort", mayGoOn }, phase);
    this.#owner.deliver({ type: "stop", reason });
  }

  /** Gives each task its last line, which the program can no longer send. */
  #cancelWork(): void {
    const outcome = this.log.state("page")?.page.words["question.cancelled"] ?? english["question.cancelled"];
    for (const { work } of this.log.state("status")?.lines.toReversed() ?? []) {
      if (!work) continue;
      this.log.append({
        type: "message",
        kind: "cancel",
        text: work.label,
        outcome,
        look: work.look,
        style: work.style,
      });
    }
  }

  #end(end: EndEvent, phase: "ended" | "gone"): void {
    this.#phase = phase;
    this.#activeAt = this.#owner.now();
    this.log.append(end);
    this.watcher?.(this, true);
    this.#owner.ended(end);
  }

  #take(input: Input, page: string): void {
    if (input.type !== "complete" && input.type !== "typing") {
      this.log.closeTurn();
      this.#takenTurn = input.turn;
      this.#takenBy = page;
    }
    this.#owner.deliver(input);
  }

  /** Says whether it is a new one. */
  #countInterrupt(count: number | undefined, page: string): boolean {
    if (count === undefined) return true;
    if (count <= (this.#pages.get(page) ?? count)) return false;
    this.#pages.set(page, count);
    return true;
  }

  #fits(input: Input): boolean {
    const question = this.log.state("question")?.question;
    if (input.type === "complete") return question?.completes === true;
    if (input.type === "typing") return question?.reportsKeys === true;
    if (input.type === "cancel") return question?.canCancel === true;
    if (input.type !== "reply" || typeof input.reply === "string") return true;
    if ("back" in input.reply) return question?.canGoBack === true;
    if ("steps" in input.reply) return question?.completes === true;
    if (question?.control?.kind === "search" && question.control.ticked) return true;
    if (input.reply.among !== undefined) return question?.control?.kind === "search" && input.reply.picked.length === 1;
    const count = question?.choices?.entries.length ?? -1;
    return input.reply.picked.length <= count && input.reply.picked.every((index) => index < count);
  }
}

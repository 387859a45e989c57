import { randomUUID } from "node:crypto";
import { RawConnection } from "./connection.js";

// The echo gives this back, so that its visitors send the same headers as the others.
const ECHOED_START = JSON.stringify({ run: "0123456789abcdef" });

/** Does what a page does: keeps a poll waiting on a connection of its own, and posts its answers on another. */
export class Visitor {
  #port;
  #polls;
  #uuid = randomUUID();
  #page = randomUUID();
  #run;
  #cookie = "none";
  #after = 0;
  #turn = 0;

  constructor(port, id) {
    this.#port = port;
    this.id = id;
    this.answers = [`name ${id}`, `secret ${id}`, String(id), { picked: [id % 3] }, id % 2 ? "y" : "n"];
    this.expected = [`name ${id}`, `secret ${id}`, id, ["small", "medium", "large"][id % 3], id % 2 === 1];
  }

  get #headers() {
    const headers = { uuid: this.#uuid, cookie: this.#cookie, "textio-page": this.#page, "textio-after": this.#after };
    return this.#run ? { ...headers, "textio-run": this.#run } : { ...headers, "textio-themes": true };
  }

  #take({ status, body }) {
    if (status !== 200) throw new Error(`Visitor ${this.id} got ${status}: ${body}`);
    const { run, events = [] } = JSON.parse(body);
    this.#run ??= run;
    for (const event of events) {
      this.#after = Math.max(this.#after, event.seq);
      if (event.type === "turn") this.#turn = Math.max(this.#turn, event.turn);
      if (event.type === "end") this.result = event.result;
    }
  }

  async #poll() {
    while (!this.result) {
      const reply = await this.#polls.request("/textTerminalData", this.#headers);
      if (reply.status === 403) return;
      this.#take(reply);
    }
  }

  async arrive(connection) {
    const reply = await connection.request("/textTerminalInit", this.#headers, ECHOED_START);
    this.#cookie = /set-cookie: ([^;]+)/.exec(reply.head)?.[1] ?? this.#cookie;
    this.#take(reply);
    this.#polls = new RawConnection(this.#port);
    // Until the server has accepted the connection. Otherwise visitors would come faster than it can take them.
    this.#take(await this.#polls.request("/textTerminalData", { ...this.#headers, "textio-probe": true }));
    this.#poll();
  }

  /** Gives the milliseconds from sending an answer to having the next question. */
  async answer(index, connection) {
    const body = JSON.stringify({ type: "reply", turn: this.#turn, reply: this.answers[index] });
    const start = performance.now();
    const reply = await connection.request("/textTerminalInput", this.#headers, body);
    const time = performance.now() - start;
    this.#take(reply);
    return time;
  }

  leave() {
    this.#polls.close();
  }
}

import { RawConnection } from "./connection.js";

/** Does what a page does: keeps a poll waiting on a connection of its own, and posts its answers on another. */
export class Visitor {
  #port;
  #polls;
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
    return { uuid: `visitor-${this.id}`, cookie: this.#cookie, "textio-page": 1, "textio-after": this.#after };
  }

  #take({ status, body }) {
    if (status !== 200) throw new Error(`Visitor ${this.id} got ${status}: ${body}`);
    for (const event of JSON.parse(body).events ?? []) {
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
    const reply = await connection.request("/textTerminalInit", this.#headers, "{}");
    this.#cookie = /set-cookie: ([^;]+)/.exec(reply.head)?.[1] ?? this.#cookie;
    this.#take(reply);
    this.#polls = new RawConnection(this.#port);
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

import { Agent, request } from "node:http";
import { connect } from "node:net";

/** One connection of Node's own client. */
export class HttpConnection {
  #options;

  constructor(port) {
    this.#options = { host: "127.0.0.1", port, method: "POST", agent: new Agent({ keepAlive: true }) };
  }

  request(path, headers, body) {
    return new Promise((resolve, reject) => {
      const sent = request({ path, headers, ...this.#options }, (response) => {
        const chunks = [];
        response.on("data", (chunk) => chunks.push(chunk));
        response.on("end", () => resolve({ status: response.statusCode, body: chunks.join("") }));
      });
      sent.on("error", reject).end(body);
    });
  }
}

/** The least that an HTTP client can do, so that nearly all of the time measured is the server's. */
export class RawConnection {
  #socket;
  #received = "";
  #waiting;

  constructor(port) {
    this.#socket = connect({ port, host: "127.0.0.1", noDelay: true }).setEncoding("latin1");
    this.#socket.on("data", (text) => this.#take(text));
    this.#socket.on("error", (error) => this.#waiting?.reject(error));
  }

  #take(text) {
    this.#received += text;
    const bodyStart = this.#received.indexOf("\r\n\r\n") + 4;
    const head = this.#received.slice(0, bodyStart);
    const body = this.#received.slice(bodyStart);
    if (bodyStart < 4 || body.length < Number(/content-length: (\d+)/i.exec(head)[1])) return;
    this.#received = "";
    this.#waiting.resolve({ status: Number(head.slice(9, 12)), head, body });
  }

  request(path, headers, body) {
    const start =
      body === undefined ? `GET ${path} HTTP/1.1` : `POST ${path} HTTP/1.1\r\ncontent-length: ${body.length}`;
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    this.#socket.write(`${start}\r\nhost: localhost\r\n${lines.join("")}\r\n${body ?? ""}`);
    return new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject };
    });
  }

  /** Leaves no port waiting to be used again, of which there would soon be too few. */
  close() {
    this.#socket.resetAndDestroy();
  }
}

import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { now } from "../../core/index.js";
import type { PageEvent } from "../protocol.js";
import type { Link, Order } from "./link.js";

/** One end of a channel between a program's thread and the server's. */
export interface Wire {
  readonly port: MessagePort;
  readonly counters: Int32Array;
}

const POSTED = 0;
const UNREAD = 1;
const SIGNALS = 2;
// A program that prints faster than the server takes it in has to wait, or the queue would grow without end.
const MAX_UNREAD = 256;
// The server may be gone, and then nothing wakes the program.
const LONGEST_STALL = 5000;

export function createWires(): { program: Wire; server: Wire } {
  const { port1, port2 } = new MessageChannel();
  const counters = new Int32Array(new SharedArrayBuffer(12));
  return { program: { port: port1, counters }, server: { port: port2, counters } };
}

/** Posts to the program, and wakes it if it blocks. */
export function post({ port, counters }: Wire, message: unknown): void {
  port.postMessage(message);
  Atomics.add(counters, POSTED, 1);
  Atomics.notify(counters, POSTED);
}

export function postOrder(wire: Wire, order: Order): void {
  if (order.type === "signal") Atomics.add(wire.counters, SIGNALS, 1);
  post(wire, order);
}

/** Blocks until the server posts, or the deadline passes. */
export function takeMessage<Message>({ port, counters }: Wire, deadline: number): Message | undefined {
  for (;;) {
    const seen = Atomics.load(counters, POSTED);
    const received = receiveMessageOnPort(port);
    if (received || now() >= deadline) return received?.message;
    Atomics.wait(counters, POSTED, seen, deadline - now());
  }
}

/** Passes on what the program sends. The function that it returns passes on what is still queued. */
export function relayEvents({ port, counters }: Wire, listener: (event: PageEvent) => void): () => void {
  port.on("message", (event: PageEvent) => {
    if (Atomics.sub(counters, UNREAD, 1) === 1) Atomics.notify(counters, UNREAD);
    listener(event);
  });
  return () => {
    for (let left = receiveMessageOnPort(port); left; left = receiveMessageOnPort(port)) listener(left.message);
  };
}

export function threadLink(wire: Wire): Link {
  const { port, counters } = wire;
  const takeSignal = (): boolean => Atomics.load(counters, SIGNALS) > 0 && Atomics.sub(counters, SIGNALS, 1) > 0;
  const isDue = (order: Order): boolean => order.type !== "signal" || takeSignal();
  return {
    takeSignal,
    send(event) {
      const unread = Atomics.add(counters, UNREAD, 1) + 1;
      port.postMessage(event);
      if (unread > MAX_UNREAD) Atomics.wait(counters, UNREAD, unread, LONGEST_STALL);
    },
    take(deadline) {
      for (;;) {
        const order = takeMessage<Order>(wire, deadline);
        if (!order || isDue(order)) return order;
      }
    },
    listen: (listener) => port.on("message", (order) => isDue(order) && listener(order)).unref(),
    keepAlive: (waiting) => (waiting ? port.ref() : port.unref()),
  };
}

import { shadow } from "../io/shadow.js";

type Listener = (...args: unknown[]) => void;

const READING_EVENTS: readonly unknown[] = ["data", "readable", "keypress"];

/** What happens when the program's code starts and stops reading `process.stdin`. */
interface Visit {
  start(): void;
  end(): void;
}

/** Calls `asks` when an interface that is already open asks, which leaves no sign on the stream. */
function watchPrompts(asks: () => void): () => void {
  // Both kinds of interface inherit this method.
  const base = Object.getPrototypeOf(process.getBuiltinModule("node:readline").Interface.prototype);
  const { prompt } = base;
  if (!prompt) return () => {};
  return shadow(base, "prompt", function watched(this: { input: unknown }, ...args: unknown[]) {
    if (this.input === process.stdin) asks();
    return prompt.apply(this, args);
  });
}

/**
 * Notices the guests of `process.stdin`: libraries that start to listen, until the returned function is called. Those
 * that listened before get none of a guest's keys.
 */
export function watchGuests(visit: Visit): () => void {
  const { stdin } = process;
  const { emit, removeListener } = stdin;
  const residents = new Set<unknown>([...stdin.listeners("data"), ...stdin.listeners("keypress")]);
  let residentAsks = false;
  const hasKeyGuest = (): boolean => stdin.listeners("keypress").some((listener) => !residents.has(listener));

  const added = (event: unknown, listener: unknown): void => {
    if (!READING_EVENTS.includes(event)) return;
    residents.delete(listener);
    visit.start();
  };
  // A stream sends no `removeListener` event for its last listener of a kind.
  const remove = (event: string, listener: Listener): unknown => {
    const isGuest = READING_EVENTS.includes(event) && !residents.has(listener) && stdin.listenerCount(event, listener);
    removeListener.call(stdin, event, listener);
    if (isGuest && !residentAsks && !hasKeyGuest()) visit.end();
    return stdin;
  };
  const deliver = (event: string, ...args: unknown[]): boolean => {
    // One of the listeners for data makes the `keypress` events.
    const isForAll = event === "data" ? hasKeyGuest() : event !== "keypress";
    if (residentAsks && event === "keypress" && (args[0] === "\r" || args[0] === "\n")) {
      residentAsks = false;
      visit.end();
    } else if (!isForAll && !residentAsks) {
      const guests = stdin.rawListeners(event).filter((raw) => !residents.has(Reflect.get(raw, "listener") ?? raw));
      for (const guest of guests) guest.apply(stdin, args);
      return guests.length > 0;
    }
    return Reflect.apply(emit, stdin, [event, ...args]);
  };

  stdin.on("newListener", added);
  const stops = [shadow(stdin, "off", remove), shadow(stdin, "removeListener", remove), shadow(stdin, "emit", deliver)];
  const asks = (): void => {
    if (hasKeyGuest()) return;
    residentAsks = true;
    visit.start();
  };
  if (stdin.listenerCount("keypress") > 0) stops.push(watchPrompts(asks));
  return () => {
    for (const stop of stops) stop();
    stdin.off("newListener", added);
  };
}

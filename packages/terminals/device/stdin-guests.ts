import { shadow } from "../io/shadow.js";

type Listener = (...args: unknown[]) => void;

const READING_EVENTS: readonly unknown[] = ["data", "readable", "keypress"];

/** What happens when the program's code starts and stops reading `process.stdin`. */
interface Visit {
  start(): void;
  end(): void;
}

/** Calls `asks` when a readline interface asks for a line, which leaves no sign on the stream if it was open before. */
function watchInterfaces(asks: (usesKeys: boolean) => void): (() => void)[] {
  // Both kinds of interface inherit these methods.
  const base = Object.getPrototypeOf(process.getBuiltinModule("node:readline").Interface.prototype);
  return ["prompt", "on"].flatMap((name) => {
    const method = base[name];
    if (!method) return [];
    return shadow(base, name, function watched(this: { input: unknown; terminal: boolean }, ...args: unknown[]) {
      if (this.input === process.stdin && (name === "prompt" || args[0] === "line")) asks(this.terminal);
      return method.apply(this, args);
    });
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
  /** How often an interface that was open before has asked since its last line. Its listener may ask again. */
  let linesAsked = 0;
  const hasGuest = (event: string): boolean => stdin.listeners(event).some((listener) => !residents.has(listener));

  const added = (event: unknown, listener: unknown): void => {
    if (!READING_EVENTS.includes(event)) return;
    residents.delete(listener);
    visit.start();
  };
  // A stream sends no `removeListener` event for its last listener of a kind.
  const remove = (event: string, listener: Listener): unknown => {
    const isGuest = READING_EVENTS.includes(event) && !residents.has(listener) && stdin.listenerCount(event, listener);
    removeListener.call(stdin, event, listener);
    if (isGuest && linesAsked === 0 && !hasGuest("keypress")) visit.end();
    return stdin;
  };
  const deliver = (event: string, ...args: unknown[]): boolean => {
    // One of the listeners for data makes the `keypress` events.
    const isForGuests = linesAsked === 0 && (event === "keypress" || (event === "data" && !hasGuest("keypress")));
    if (isForGuests) {
      const guests = stdin.rawListeners(event).filter((raw) => !residents.has(Reflect.get(raw, "listener") ?? raw));
      for (const guest of guests) guest.apply(stdin, args);
      return guests.length > 0;
    }
    const endsLine = linesAsked > 0 && event === "data" && /[\r\n]/.test(String(args[0]));
    if (endsLine) linesAsked = 1;
    const wasHeard = Reflect.apply(emit, stdin, [event, ...args]);
    if (endsLine && --linesAsked === 0) visit.end();
    return wasHeard;
  };
  const asks = (usesKeys: boolean): void => {
    if (hasGuest(usesKeys ? "keypress" : "data")) return;
    linesAsked++;
    visit.start();
  };

  stdin.on("newListener", added);
  const stops = [shadow(stdin, "off", remove), shadow(stdin, "removeListener", remove), shadow(stdin, "emit", deliver)];
  if (residents.size > 0) stops.push(...watchInterfaces(asks));
  return () => {
    for (const stop of stops) stop();
    stdin.off("newListener", added);
  };
}

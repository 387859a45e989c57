import { patch } from "./patch.js";

type Listener = (...args: unknown[]) => void;

const READING_EVENTS: readonly unknown[] = ["data", "readable", "keypress"];

/** What happens when the program's code starts and stops reading `process.stdin`. */
interface Reading {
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
    return patch(
      base,
      name,
      () =>
        function (this: { input: unknown; terminal: boolean }, ...args: unknown[]) {
          if (this.input === process.stdin && (name === "prompt" || args[0] === "line")) asks(this.terminal);
          return method.apply(this, args);
        },
    );
  });
}

/**
 * Notices libraries that start to listen to `process.stdin`, until the returned function is called. Those that
 * listened before get none of their keys.
 */
export function watchNewListeners(reading: Reading): () => void {
  const { stdin } = process;
  const { emit, removeListener } = stdin;
  const earlier = new Set<unknown>([...stdin.listeners("data"), ...stdin.listeners("keypress")]);
  /** How often an interface that was open before has asked since its last line. Its listener may ask again. */
  let linesAsked = 0;
  const hasNew = (event: string): boolean => stdin.listeners(event).some((listener) => !earlier.has(listener));

  const onAdded = (event: unknown, listener: unknown): void => {
    if (!READING_EVENTS.includes(event)) return;
    earlier.delete(listener);
    reading.start();
  };
  // A stream sends no `removeListener` event for its last listener of a kind.
  const remove = (event: string, listener: Listener): unknown => {
    const isNew = READING_EVENTS.includes(event) && !earlier.has(listener) && stdin.listenerCount(event, listener);
    removeListener.call(stdin, event, listener);
    if (isNew && linesAsked === 0 && !hasNew("keypress")) reading.end();
    return stdin;
  };
  const deliver = (event: string, ...args: unknown[]): boolean => {
    // One of the listeners for data makes the `keypress` events.
    const isForNew = linesAsked === 0 && (event === "keypress" || (event === "data" && !hasNew("keypress")));
    if (isForNew) {
      const added = stdin.rawListeners(event).filter((raw) => !earlier.has(Reflect.get(raw, "listener") ?? raw));
      for (const listener of added) listener.apply(stdin, args);
      return added.length > 0;
    }
    const endsLine = linesAsked > 0 && event === "data" && /[\r\n]/.test(String(args[0]));
    if (endsLine) linesAsked = 1;
    const wasHeard = Reflect.apply(emit, stdin, [event, ...args]);
    if (endsLine && --linesAsked === 0) reading.end();
    return wasHeard;
  };
  const asks = (usesKeys: boolean): void => {
    if (hasNew(usesKeys ? "keypress" : "data")) return;
    linesAsked++;
    reading.start();
  };

  stdin.on("newListener", onAdded);
  const stops = Object.entries({ off: remove, removeListener: remove, emit: deliver }).map(([name, method]) =>
    patch(stdin, name, () => method),
  );
  if (earlier.size > 0) stops.push(...watchInterfaces(asks));
  return () => {
    for (const stop of stops) stop();
    stdin.off("newListener", onAdded);
  };
}

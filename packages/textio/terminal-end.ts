import type { TextTerminal } from "../core/index.js";

const listenersByTerminal = new WeakMap<TextTerminal, Set<() => void>>();

/** The program may end the terminal directly, and any class may be that terminal, so its two endings are wrapped. */
function watch(terminal: TextTerminal): Set<() => void> {
  const listeners = new Set<() => void>();
  listenersByTerminal.set(terminal, listeners);
  for (const method of ["dispose", "abort"] as const) {
    const end: (result?: unknown) => void = terminal[method];
    terminal[method] = (...result) => {
      for (const listener of listeners) {
        listeners.delete(listener);
        listener();
      }
      end.apply(terminal, result);
    };
  }
  return listeners;
}

/** Calls `listener` once, just before the terminal is disposed of or aborted, unless the returned function is called first. */
export function beforeEndOf(terminal: TextTerminal, listener: () => void): () => void {
  const listeners = (listenersByTerminal.get(terminal) ?? watch(terminal)).add(listener);
  return () => listeners.delete(listener);
}

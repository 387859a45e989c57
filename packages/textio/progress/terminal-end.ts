import type { TextTerminal } from "../../core/index.js";

const listenersByTerminal = new WeakMap<TextTerminal, Set<() => void>>();

function watch(terminal: TextTerminal): Set<() => void> {
  const listeners = new Set<() => void>();
  listenersByTerminal.set(terminal, listeners);
  // The program may end the terminal directly, and any class may be that terminal.
  for (const method of ["dispose", "abort"] as const) {
    const end: (result?: unknown) => void = terminal[method];
    terminal[method] = (...result) => {
      // Whoever else has wrapped the method may now take this wrapper away.
      listenersByTerminal.delete(terminal);
      for (const listener of listeners) listener();
      end.apply(terminal, result);
    };
  }
  return listeners;
}

/** Calls `listener` just before the terminal is disposed of or aborted, until the returned function is called. */
export function beforeEndOf(terminal: TextTerminal, listener: () => void): () => void {
  const listeners = (listenersByTerminal.get(terminal) ?? watch(terminal)).add(listener);
  return () => listeners.delete(listener);
}

import type { MessageKind, TextTerminal } from "../../core/index.js";
import type { Say } from "./say-functions.js";
import { loadSaying } from "./saying.lazy.js";

/** The functions of `say`. `terminal` is called at each use, and the first one loads all the rest. */
export function createSay(terminal: () => TextTerminal): Say {
  const sayer =
    (kind: MessageKind) =>
    (text = "", title?: string): void =>
      loadSaying().sayOn(terminal(), {
        kind,
        text: String(text),
        ...(kind === "note" && title ? { title: String(title) } : {}),
      });
  return {
    title: sayer("title"),
    info: sayer("info"),
    success: sayer("success"),
    warn: sayer("warn"),
    error: sayer("error"),
    step: sayer("step"),
    note: sayer("note"),
    end: sayer("end"),
    task: (label, work) => loadSaying().runTask(terminal(), label, work),
    tasks: (tasks, options) => loadSaying().runTasks(terminal(), tasks, options) as never,
    table: (rows, options) => loadSaying().sayTable(terminal(), rows, options),
    message: (message) => loadSaying().sayOn(terminal(), message),
    start: (options) => loadSaying().startTask(terminal(), options),
  };
}

export type { Runner, RunnerData } from "./app/runner.js";
export { runSession, type SessionJob } from "./app/session-thread.js";
export { createTextIoApp, type TextIoApp } from "./app/text-io-app.js";
export type { RequestHandler } from "./http/site.js";
export type { ServerJob } from "./one-run/server-job.js";
export { serveOneRun } from "./one-run/server-thread.js";
export {
  type WebTerminalOptions,
  WebTextTerminal,
  type WindowTerminalOptions,
  WindowTextTerminal,
} from "./one-run/terminals.js";
export { loadBrowserTerminals } from "./one-run/terminals.lazy.js";
export type { Paths } from "./protocol.js";

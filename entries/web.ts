import "./index.js";

export {
  createTextIoApp,
  type Paths,
  type RequestHandler,
  type Runner,
  type RunnerData,
  type TextIoApp,
  type WebTerminalOptions,
  WebTextTerminal,
  type WindowTerminalOptions,
  WindowTextTerminal,
} from "../packages/web/index.js";

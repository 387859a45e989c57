import "./index.js";

export { MockTextTerminal } from "../packages/terminals/index.js";
export {
  type ConformanceCase,
  type ConformanceOptions,
  type HarnessFactory,
  type TerminalHarness,
  TestTerminal,
  type TestTerminalOptions,
  terminalConformance,
} from "../packages/testing/index.js";

export {
  type ConformanceCase,
  type ConformanceOptions,
  type HarnessFactory,
  type TerminalHarness,
  terminalConformance,
} from "./conformance.js";
export { TestTerminal, type TestTerminalOptions } from "./test-terminal.js";

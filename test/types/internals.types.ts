import type { TerminalInternals } from "../../packages/core/terminal/internals.js";
import type { AnsiTextTerminal, ConsoleTextTerminal, SystemTextTerminal } from "../../packages/terminals/index.js";
import type { JsonTextTerminal } from "../../packages/textio/index.js";
import type { PageTerminal } from "../../packages/web/program/page-terminal.js";

// With `implements`, the published declarations would name the interface.
declare const terminal: AnsiTextTerminal | ConsoleTextTerminal | SystemTextTerminal | JsonTextTerminal | PageTerminal;
terminal satisfies TerminalInternals;

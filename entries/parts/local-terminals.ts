import {
  AnsiTextTerminal,
  ConsoleTextTerminal,
  MockTextTerminal,
  SystemTextTerminal,
} from "../../packages/terminals/index.js";
import { registerBuiltIn } from "../../packages/textio/index.js";

registerBuiltIn(["ansi", "jline"], () => new AnsiTextTerminal());
registerBuiltIn(["console"], () => new ConsoleTextTerminal());
registerBuiltIn(["system"], () => new SystemTextTerminal());
registerBuiltIn(["mock"], () => new MockTextTerminal());

export {
  AnsiTextTerminal,
  ConsoleTextTerminal,
  type InputStream,
  type MockInput,
  MockTextTerminal,
  type OutputStream,
  type StyledSpan,
  type SystemTerminalOptions,
  SystemTextTerminal,
} from "../../packages/terminals/index.js";

import { MockTextTerminal, SystemTextTerminal } from "../../packages/terminals/index.js";
import { registerBuiltIn } from "../../packages/textio/index.js";

registerBuiltIn(["system"], () => new SystemTextTerminal());
registerBuiltIn(["mock"], () => new MockTextTerminal());

export {
  type InputStream,
  type MockInput,
  MockTextTerminal,
  type OutputStream,
  type StyledSpan,
  type SystemTerminalOptions,
  SystemTextTerminal,
} from "../../packages/terminals/index.js";

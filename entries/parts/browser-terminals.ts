import { registerBuiltIn } from "../../packages/textio/index.js";
import { loadBrowserTerminals } from "../../packages/web/index.js";

registerBuiltIn(["web"], () => new (loadBrowserTerminals().WebTextTerminal)());
registerBuiltIn(["window", "swing"], () => new (loadBrowserTerminals().WindowTextTerminal)());

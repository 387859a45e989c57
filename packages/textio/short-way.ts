import { createAsk } from "./ask/ask.js";
import type { Ask } from "./ask/ask-functions.js";
import { TextIoFactory } from "./factory.js";
import { createSay } from "./say/say.js";
import type { Say } from "./say/say-functions.js";

/**
 * Asks a question on the factory's terminal, blocking the thread.
 *
 * @example
 * const port = ask.int("Port", { min: 1, max: 65535, default: 8080 });
 * const manager = ask.choice("Package manager", ["npm", "pnpm"]); // "npm" | "pnpm"
 */
export const ask: Ask = createAsk(() => TextIoFactory.getTextIO(), false);

/** `ask` without blocking. */
export const askAsync: Ask<true> = createAsk(() => TextIoFactory.getTextIO(), true);

/**
 * Prints headings, messages and running tasks on the factory's terminal, in the style of its questions.
 *
 * @example
 * say.title("New service");
 * await say.task("Installing", install);
 * say.end("It is ready.");
 */
export const say: Say = createSay(() => TextIoFactory.getTextIO().getTextTerminal());

import { createAsk } from "./ask/ask.js";
import type { Ask } from "./ask/ask-functions.js";
import { TextIoFactory } from "./factory.js";
import { createForm } from "./new-form.js";
import { createSay } from "./say/say.js";
import type { Say } from "./say/say-functions.js";
import type { TextIO } from "./text-io.js";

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
 * Starts a form on the factory's terminal, empty or from a schema. Escape and Ctrl+C throw `CancelledError`.
 *
 * @example
 * const service = form(z.object({ name: z.string(), port: z.int().default(8080) })).withReview().read();
 */
export const form: TextIO["newForm"] = (schema?: unknown, options?: unknown) =>
  createForm(() => TextIoFactory.getTextIO(), schema, options).withCancel() as never;

/**
 * Prints headings, messages and running tasks on the factory's terminal, in the style of its questions.
 *
 * @example
 * say.title("New service");
 * await say.task("Installing", install);
 * say.end("It is ready.");
 */
export const say: Say = createSay(() => TextIoFactory.getTextIO().getTextTerminal());

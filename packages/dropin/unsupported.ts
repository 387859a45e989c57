import { ConfigurationError } from "../core/index.js";

/** Throws for a part of an original that draws a prompt of its own. */
export function unsupported(what: string): never {
  throw new ConfigurationError(`textio has no counterpart of ${what}. Use the original package for this question.`);
}

import { FormatError } from "../../packages/format/index.js";

/** The FormatError that `action` throws. Anything else fails the test. */
export function thrownBy(action: () => unknown): FormatError {
  try {
    action();
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown.");
}

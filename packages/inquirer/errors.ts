/** Ctrl+C, or the end of the input. */
export class ExitPromptError extends Error {
  override name = "ExitPromptError";
}

/** The prompt's signal was aborted. Its reason is the `cause`. */
export class AbortPromptError extends Error {
  override name = "AbortPromptError";
}

/** The program called `cancel` on the prompt's promise. */
export class CancelPromptError extends Error {
  override name = "CancelPromptError";
}

/** A list has nothing to choose. */
export class ValidationError extends Error {
  override name = "ValidationError";
}

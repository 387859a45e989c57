/** `instanceof` also knows the error of that name which a prompt built on @inquirer/core throws. */
class PromptError extends Error {
  static override [Symbol.hasInstance](error: unknown): boolean {
    return error instanceof Error && error.name === new this().name;
  }
}

/** Ctrl+C, or the end of the input. */
export class ExitPromptError extends PromptError {
  override name = "ExitPromptError";
}

/** The prompt's signal was aborted. Its reason is the `cause`. */
export class AbortPromptError extends PromptError {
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

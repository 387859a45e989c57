/** Prompts, refusals and errors that every reader shares. */
export const dialogueMessages = {
  "choice.enterOne": "Enter your choice: ",
  "choice.enterMany": "Enter your choices as comma-separated values: ",
  "choice.enterManySeparated": "Enter your choices separated by '{separator}': ",
  "choice.notDisplayed": "Please enter one of the displayed values.",
  "choice.notInline": "Please enter one of: {options}.",
  "choice.badNumber": "Enter a value between {min} and {max}.",
  "choice.stale": "'{value}' is not among the choices.",
  "choice.none": "(none)",
  "choice.unavailable": "unavailable",
  "choice.disabled": "This entry cannot be chosen: {reason}.",

  "invalid.value": "Invalid value.",
  "invalid.item": "Invalid value for '{item}'.",
  "invalid.inList": "Invalid value in the {list}.",
  "invalid.inListOfItem": "Invalid value in the {list} of '{item}'.",
  "invalid.entry": "Invalid value in the {list}: {input}.",
  "invalid.entryOfItem": "Invalid value in the {list} of '{item}': {input}.",

  "list.commaSeparated": "comma-separated list",
  "list.separated": "list",
  "list.separatorHint": "separated by {separator}",
  "list.empty": "Expected at least one element.",
  "list.duplicates": "Duplicate values are not allowed.",

  "error.atPrompt": '{problem} Prompt: "{prompt}".',
  "error.endOfInput": "The input ended before an answer was given.",
  "error.emptyStdin":
    "The input ended before an answer was given. Stdin is empty: to ask on the terminal, set TEXTIO_TERMINAL=ansi or add < /dev/tty to the command.",
  "error.aborted": "The read was aborted.",
  "error.timeout": "No answer was given in time.",
  "error.tooManyAttempts": "No valid answer in {count} {count|attempt|attempts}. {reason}",
  "error.inputTooLong": "The answer is longer than the limit of {limit} MiB.",
  "error.listTooLong": "The list has more than the limit of {limit} entries.",
  "error.cancelled": "Cancelled.",
};

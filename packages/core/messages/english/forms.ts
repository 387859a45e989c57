/** What forms say, and why a supplied answer is refused. */
export const formMessages = {
  "form.clearHint": "a space clears it",
  "form.review": "Accept these answers, or choose one to change",
  "form.accept": "Accept",
  "form.entry": "{name}: {value}",
  "form.questionEntry": "{name} {value}",
  "form.atStart": "This is the first question.",

  "answer.notAmong": "Expected one of: {options}.",
  "answer.ambiguous": "{count} entries have this name. Add #1, #2 and so on, after a space, to say which.",
  "answer.notSingle": "Expected one value, as text, a number or a boolean.",
  "error.missingAnswer": 'No answer to "{key}" was supplied, and asking is turned off. Set {variable}.',
  "error.refusedDefault": 'The default of "{key}" is refused, and asking is turned off. {reason} Set {variable}.',
  "error.invalidAnswer": 'The answer to "{key}" from {source} is refused. {reason}',
} as const;

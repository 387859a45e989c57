/** What the readers of decimals, dates, words, keys, paths and text say. */
export const readerMessages = {
  "type.decimal": "a decimal number",
  "decimal.scale": "Expected at most {count} {count|digit|digits} after the decimal mark.",

  "type.date": "a date",
  // DMY, MDY or YMD where the language settles the order of a numeric date. English does not.
  "date.order": "",
  // Words and endings that may stand in a date and say nothing, separated by commas.
  "date.fillers": "st,nd,rd,th,of,the",
  "date.format": "Write it like {iso} or {named}.",
  "date.year": "Write the year with four digits.",
  "date.impossible": "The calendar has no such day.",
  "date.dayFirst": "The day comes before the month.",
  "date.monthFirst": "The month comes before the day.",
  "date.ambiguous": "The date is ambiguous: either number could be the month. Name the month, or write year-month-day.",

  "words.openQuote": "A quotation mark is not closed.",
  "words.badEscape": "A quoted string has an unknown escape. Write a backslash as \\\\.",
  "words.tooFew": "Expected at least {count} {count|word|words}.",
  "words.tooMany": "Expected at most {count} {count|word|words}. Put quotation marks around text with spaces.",

  "key.expected": "Expected a single key.",
  "key.pattern": "Expected a key that matches: {pattern}",

  "path.expected": "Expected a path.",
  "path.malformed": "No file can have this name.",
  "path.tooLong": "The name is too long.",
  "path.noFile": "The file does not exist.",
  "path.noFolder": "The folder does not exist.",
  "path.noParent": "The folder that would hold it does not exist.",
  "path.brokenLink": "It is a link that leads nowhere.",
  "path.throughFile": "A part of the path is a file, not a folder.",
  "path.isFolder": "It is a folder, not a file.",
  "path.notFolder": "It is a file, not a folder.",
  "path.special": "It is not a regular file.",
  "path.unreachable": "Permission to enter a folder on the way is denied.",
  "path.unreadable": "Permission to read it is denied.",
  "path.unwritable": "Permission to write there is denied.",
  "path.failed": "The system cannot use it: {code}.",

  "text.endHint": "end with a line that holds only {end}",
  "text.expected": "Expected some text.",
  "text.editorHint": "Enter opens the editor",
  "text.editorOpen": "waiting for the editor",
  "text.editorReturned": "The editor {editor} returned at once. It may need an option such as --wait.",
  "text.editorSaved": "save the file, then press Enter",
  "text.editorFailed": "The editor {editor} failed ({cause}). Type the text here.",
  "search.noMatch": "Nothing matches this term.",
  "search.noneChosen": "Nothing was chosen. Search again.",
  "check.refused": "This answer is not accepted.",
};

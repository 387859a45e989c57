/** How each type of value is written, and why one is refused. */
export const valueMessages = {
  "number.decimalMark": ".",
  // Every character here may separate groups of three digits.
  "number.groupMarks": ",",
  "number.wrongMark": "Use '{mark}' as the decimal mark, and do not group the digits.",
  "number.radix": "Write it in base {radix}, without a prefix.",
  "number.tooManyDigits": "Expected at most {count} digits.",

  "type.byte": "a byte value",
  "type.short": "a short value",
  "type.int": "an integer value",
  "type.long": "a long value",
  "type.float": "a float value",
  "type.double": "a double value",
  "type.char": "a single character value",

  "range.any": "Expected {type}.",
  "range.atLeast": "Expected {type} greater than or equal to {min}.",
  "range.atMost": "Expected {type} less than or equal to {max}.",
  "range.between": "Expected {type} between {min} and {max}.",

  "string.tooShort": "Expected a string with at least {count} {count|character|characters}.",
  "string.tooLong": "Expected a string with at most {count} {count|character|characters}.",
  "string.pattern": "Expected format: {pattern}",

  "boolean.true": "Y",
  "boolean.false": "N",
  // Other accepted answers, separated by commas.
  "boolean.trueWords": "yes",
  "boolean.falseWords": "no",
  "boolean.expected": "Expected: {true} / {false}",
};

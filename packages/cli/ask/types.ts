import type { InputReader } from "../../core/index.js";
import type { TextIO } from "../../textio/index.js";
import { quote, UsageError } from "../command.js";

export type Reader = InputReader<unknown>;

export interface AnswerType {
  /** The first is the usual one. */
  readonly names: readonly string[];
  readonly help: string;
  create(textIO: TextIO, choices: readonly string[]): object;
}

const type = (names: string, help: string, create: AnswerType["create"]): AnswerType => ({
  names: names.split(" "),
  help,
  create,
});

export const TYPES: readonly AnswerType[] = [
  type("string", "A line of text", (textIO) => textIO.newStringInputReader()),
  type("password", "A string with --mask", (textIO) => textIO.newStringInputReader().withInputMasking()),
  type("text", "Several lines", (textIO) => textIO.newTextInputReader()),
  type("words", "Words and quoted strings, printed one a line", (textIO) => textIO.newWordsInputReader()),
  type("char", "One character", (textIO) => textIO.newCharInputReader()),
  type("key", "One key, without Enter", (textIO) => textIO.newKeyInputReader()),
  type("boolean bool", "Yes or no, printed as true or false", (textIO) => textIO.newBooleanInputReader()),
  type("confirm", "Yes or no, as the exit status 0 or 1", (textIO) => textIO.newBooleanInputReader()),
  type("choice enum", "One of the CHOICEs, or of the lines on stdin", (textIO, choices) =>
    // Nobody can see trailing spaces, so no answer needs them. They are still printed.
    textIO.newChoiceInputReader(choices).withValueFormatter((choice) => choice.trimEnd()),
  ),
  type("byte", "A whole number of 8 bits", (textIO) => textIO.newByteInputReader()),
  type("short", "A whole number of 16 bits", (textIO) => textIO.newShortInputReader()),
  type("int integer", "A whole number of 32 bits", (textIO) => textIO.newIntInputReader()),
  type("long", "A whole number of 64 bits", (textIO) => textIO.newLongInputReader()),
  type("bigint", "A whole number of any size", (textIO) => textIO.newBigIntInputReader()),
  type("float", "A real number in the range of 32 bits", (textIO) => textIO.newFloatInputReader()),
  type("double number", "A real number", (textIO) => textIO.newDoubleInputReader()),
  type("decimal", "An exact decimal number", (textIO) => textIO.newDecimalInputReader()),
  type("date", "A day, printed as 2031-03-25", (textIO) => textIO.newDateInputReader()),
  type("path", "A path, printed as an absolute one", (textIO) => textIO.newPathInputReader()),
];

export function findType(name: string | undefined): AnswerType {
  const found = TYPES.find(({ names }) => names.includes(name?.toLowerCase() ?? ""));
  if (found) return found;
  const problem = name === undefined ? "The type is missing" : `Unknown type ${quote(name)}`;
  throw new UsageError(`${problem}. The types: ${TYPES.map(({ names }) => names[0]).join(", ")}.`);
}

import type { SpecType } from "../../core/index.js";
import { quote, UsageError } from "../command.js";

export interface AnswerType {
  /** The first is the usual one. */
  readonly names: readonly [SpecType, ...string[]];
  readonly help: string;
}

const type = (names: string, help: string): AnswerType => ({ names: names.split(" ") as [SpecType], help });

export const TYPES: readonly AnswerType[] = [
  type("string", "A line of text"),
  type("password", "A string with --mask"),
  type("text", "Several lines"),
  type("words", "Words and quoted strings, printed one a line"),
  type("char", "One character"),
  type("key", "One key, without Enter"),
  type("boolean bool", "Yes or no, printed as true or false"),
  type("confirm", "Yes or no, as the exit status 0 or 1"),
  type("choice enum", "One of the CHOICEs, or of the lines on stdin"),
  type("byte", "A whole number of 8 bits"),
  type("short", "A whole number of 16 bits"),
  type("int integer", "A whole number of 32 bits"),
  type("long", "A whole number of 64 bits"),
  type("bigint", "A whole number of any size"),
  type("float", "A real number in the range of 32 bits"),
  type("double number", "A real number"),
  type("decimal", "An exact decimal number"),
  type("date", "A day, printed as 2031-03-25"),
  type("path", "A path, printed as an absolute one"),
];

export function findType(name: string | undefined): AnswerType {
  const found = TYPES.find(({ names }) => names.includes(name?.toLowerCase() ?? ""));
  if (found) return found;
  const problem = name === undefined ? "The type is missing" : `Unknown type ${quote(name)}`;
  throw new UsageError(`${problem}. The types: ${TYPES.map(({ names }) => names[0]).join(", ")}.`);
}

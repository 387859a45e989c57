import {
  BooleanInputReader,
  ConfigurationError,
  type InputReader,
  type Messages,
  type ParseResult,
} from "../../core/index.js";
import type { TextIO } from "../../textio/index.js";
import { answerKey, lineReader } from "../questions.js";

interface ValuesByName {
  string: string;
  boolean: boolean;
  byte: number;
  short: number;
  int: number;
  integer: number;
  long: bigint;
  bigint: bigint;
  biginteger: bigint;
  float: number;
  double: number;
  number: number;
  decimal: string;
  bigdecimal: string;
}

type JavaName = Capitalize<keyof ValuesByName> | "BigInt" | "BigInteger" | "BigDecimal";

/** What `prompt` reads: a type's name, or one of `String`, `Number`, `Boolean` and `BigInt`. */
export type PromptType =
  keyof ValuesByName | JavaName | StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor;

/** What `prompt` returns for a type. */
export type PromptValue<Type extends PromptType> = Type extends string
  ? ValuesByName[Lowercase<Type> & keyof ValuesByName]
  : Type extends (value: never) => infer Value
    ? Value
    : never;

/** No `(Y/N)` follows the program's own prompt, so `true` and `false` are as likely as yes and no. */
class TruthReader extends BooleanInputReader {
  protected override parse(text: string, messages: Messages): ParseResult<boolean> {
    const word = answerKey(text);
    return word === "true" || word === "false" ? { value: word === "true" } : super.parse(text, messages);
  }
}

const READERS: { [Name in keyof ValuesByName]: (textIO: TextIO) => InputReader<ValuesByName[Name], never> } = {
  string: lineReader,
  boolean: (textIO) => new TruthReader(textIO),
  byte: (textIO) => textIO.newByteInputReader(),
  short: (textIO) => textIO.newShortInputReader(),
  int: (textIO) => textIO.newIntInputReader(),
  integer: (textIO) => textIO.newIntInputReader(),
  long: (textIO) => textIO.newLongInputReader(),
  bigint: (textIO) => textIO.newBigIntInputReader(),
  biginteger: (textIO) => textIO.newBigIntInputReader(),
  float: (textIO) => textIO.newFloatInputReader(),
  double: (textIO) => textIO.newDoubleInputReader(),
  decimal: (textIO) => textIO.newDecimalInputReader(),
  bigdecimal: (textIO) => textIO.newDecimalInputReader(),
  number: (textIO) => textIO.newDoubleInputReader(),
};

export function readerFor<Type extends PromptType>(textIO: TextIO, type: Type): InputReader<PromptValue<Type>, never> {
  const given = typeof type === "function" ? type.name : String(type);
  const name = given.toLowerCase();
  if (!Object.hasOwn(READERS, name)) {
    throw new ConfigurationError(`prompt cannot read "${given}". It reads ${Object.keys(READERS).join(", ")}.`);
  }
  const reader = READERS[name as keyof ValuesByName](textIO).withPromptAdjustments(false);
  return reader as unknown as InputReader<PromptValue<Type>, never>;
}

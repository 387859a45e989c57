import { ReadAbortedError, type StandardSchema } from "../core/index.js";
import { askDropIn, type DropInQuestion, textIoOn } from "../dropin/index.js";
import type { TextIO } from "../textio/index.js";

/** What a prompt gives when it is cancelled. */
export const CANCEL_SYMBOL: unique symbol = Symbol("clack:cancel");

export type Answer<T> = Promise<T | typeof CANCEL_SYMBOL>;

/** Whether a prompt was cancelled. */
export function isCancel(value: unknown): value is typeof CANCEL_SYMBOL {
  // A program's own prompts on @clack/core give that package's symbol.
  return typeof value === "symbol" && value.description === CANCEL_SYMBOL.description;
}

export interface CommonOptions {
  input?: object | undefined;
  output?: { write(text: string): unknown } | undefined;
  signal?: AbortSignal | undefined;
  withGuide?: boolean;
  accessible?: boolean;
}

export interface Asked extends CommonOptions {
  message: string;
}

type Refusal = string | Error | undefined;

export type Validate<T> = ((value: T | undefined) => Refusal | Promise<Refusal>) | StandardSchema;

/** Why the program refuses a value, if it does. */
export async function refusalOf<T>(
  validate: Validate<T> | undefined,
  value: T | undefined,
): Promise<string | undefined> {
  if (validate && "~standard" in validate) return (await validate["~standard"].validate(value)).issues?.[0]?.message;
  const refusal = await validate?.(value);
  return refusal ? String((refusal as Error).message || refusal) : undefined;
}

/** The theme is for good, since a spinner draws between calls. The person's `theme` still wins. */
export function guided(options: CommonOptions = {}): TextIO {
  const textIO = textIoOn(options);
  const properties = textIO.getTextTerminal().getProperties();
  if (properties.getString("theme.default") === "modern") properties.put("theme.default", "guide");
  return textIO;
}

export async function ask<T, Result>(
  options: Asked,
  question: Omit<DropInQuestion<T>, "message">,
  resultOf: (values: readonly T[]) => Result,
): Answer<Result> {
  const { message, signal } = options;
  try {
    return resultOf(await askDropIn(guided(options), { ...question, message, spec: { ...question.spec, signal } }));
  } catch (error) {
    if (error instanceof ReadAbortedError) return CANCEL_SYMBOL;
    throw error;
  }
}

import {
  type CheckResult,
  customize,
  type Definition,
  type InputReader,
  type Messages,
  type ParseResult,
  runAsync,
} from "../core/index.js";
import { readerOf, type TextIO } from "../textio/index.js";

/** A spec, and what the originals' questions have beyond one. The values of a choice are its entries. */
export interface DropInQuestion<T> {
  readonly message: string;
  /** The key of a supplied answer, in place of the message. */
  readonly name?: string | undefined;
  readonly spec: Readonly<Record<string, unknown>>;
  /** The default that the program stated. */
  readonly defaults?: readonly T[] | undefined;
  /** What Enter gives in the original though the program stated no default. With nobody there, it is no answer. */
  readonly implied?: T | undefined;
  /** Text to edit. Where nobody can edit it, it is the default. */
  readonly initial?: string | undefined;
  /** Gets all the values of the answer, which for an optional question may be none. */
  readonly check?: ((values: readonly T[], messages: Messages) => CheckResult | PromiseLike<CheckResult>) | undefined;
  /** Reads a text before the type does. */
  readonly parse?: (text: string) => ParseResult<T> | undefined;
  readonly draw?: Definition<T>["draw"];
  readonly settings?: Partial<
    Pick<
      Definition<T>,
      "listOptions" | "formatter" | "signal" | "ignoresEscape" | "waitsForEditor" | "keepsLastNewline"
    >
  >;
  /** No entry can be chosen, and none has to be. Nothing is asked, and the answer has no values. */
  readonly isSettled?: boolean;
  /** The most rows of a list, and what stands for each character of a secret. */
  readonly rows?: number | undefined;
  readonly mask?: string | undefined;
}

/** Asks a drop-in's question, and gives the values of its answer. */
export async function askDropIn<T>(textIO: TextIO, question: DropInQuestion<T>): Promise<readonly T[]> {
  const { message, name, spec, implied, initial, check, parse, draw, rows, mask } = question;
  if (question.isSettled) return [];
  const terminal = textIO.getTextTerminal();
  const isAttended = !textIO.answerer?.noInput;
  const reader = readerOf(textIO, spec) as InputReader<T>;
  customize(reader, { ...question.settings, draw, keepsDefault: true });

  let defaults = question.defaults?.length ? question.defaults : isAttended && implied !== undefined ? [implied] : [];
  if (initial && isAttended && terminal.redraws) reader.withInitialInput(initial);
  else if (initial) defaults = [initial as T];
  reader.withDefaultValues(defaults);

  if (check && spec.list) customize(reader, { listCheckers: [(values, _, messages) => check(values, messages)] });
  else if (check) {
    reader.withValueChecker((value, _, messages) => check([value], messages));
    customize(reader, { absenceChecker: (_none, _, messages) => check([], messages) });
  }
  const own = reader.definition.parse;
  if (parse) customize(reader, { parse: (text, messages) => parse(text) ?? own(text, messages) });
  reader.withPropertiesConfigurator((properties) => {
    if (Number.isFinite(rows) && Number(rows) >= 1) properties.put("ansi.list.height", Math.floor(Number(rows)));
    if (mask !== undefined) properties.put("input.mask", mask);
  });

  const request = { prompt: [String(message ?? "")], list: spec.list === true, key: name || undefined };
  const answer = await runAsync(terminal, reader.dialogue(terminal, request), reader.definition.signal);
  return (answer?.values ?? []) as readonly T[];
}

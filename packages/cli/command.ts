import { visible, visibleLines } from "../core/index.js";
import { openOutput } from "../terminals/index.js";

export const SUCCESS = 0;
export const FAILURE = 1;
export const BAD_USAGE = 2;

/** The command line is wrong, whatever the person answers and the files hold. */
export class UsageError extends Error {}

/** A failure that its message explains in full. */
export class Failure extends Error {}

export interface Option {
  /** What the help calls its value. Without one, the option is a flag. */
  readonly value?: string;
  readonly help: string;
}

/** A parsed command line. */
export interface Arguments {
  readonly positionals: readonly string[];
  /** Every value that an option was given, in order. A flag's value is empty. */
  readonly options: ReadonlyMap<string, readonly string[]>;
}

export interface Command {
  /** The help, up to the list of options. */
  readonly usage: string;
  readonly options: Readonly<Record<string, Option>>;
  /** Gives the exit status. */
  run(args: Arguments): number | Promise<number>;
}

/** The value of an option. Of several, the last one counts. */
export function optionOf({ options }: Arguments, name: string): string | undefined {
  return options.get(name)?.at(-1);
}

export function print(text: string): void {
  openOutput(1).write(text);
}

/** Writes a line on stderr. */
export function tell(message: string): void {
  openOutput(2).write(`textio: ${visibleLines(message)}\n`);
}

export function quote(text: string): string {
  return `"${visible(text)}"`;
}

/** Lines of two columns, for help and reports. */
export function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

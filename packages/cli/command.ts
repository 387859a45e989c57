import { visible, visibleLines } from "../core/index.js";
import { openOutput } from "../terminals/index.js";
import type { Arguments, Option } from "../textio/index.js";

export type { Arguments, Option };

export const SUCCESS = 0;
export const FAILURE = 1;
export const BAD_USAGE = 2;

/** The command line is wrong, whatever the person answers and the files hold. */
export class UsageError extends Error {}

/** A failure that its message explains in full. */
export class Failure extends Error {}

export interface Command {
  /** The help, up to the list of options. */
  readonly usage: string;
  readonly options: Readonly<Record<string, Option>>;
  /** What follows its first argument is passed on unread, as further arguments. */
  readonly passesOn?: boolean;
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

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

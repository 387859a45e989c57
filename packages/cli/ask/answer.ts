import { visibleLines } from "../../core/index.js";
import { isTerminal } from "../../terminals/index.js";
import { print, tell } from "../command.js";

function toJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(toJson).join(",")}]`;
  return typeof value === "bigint" ? String(value) : JSON.stringify(value ?? null);
}

/** Prints one value a line, or one line of JSON. */
export function printAnswer(answer: unknown, { json, masked }: { json: boolean; masked: boolean }): void {
  const lines = json ? [toJson(answer)] : [answer ?? []].flat();
  const text = lines.map((line) => `${line}\n`).join("");
  if (!isTerminal(1)) print(text);
  else if (masked) tell("A masked answer is not printed on a terminal. Capture it: secret=$(textio ask ...)");
  else print(visibleLines(text));
}

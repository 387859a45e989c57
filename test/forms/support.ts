import { onTestFinished } from "vitest";
import { MockTextTerminal, TextIO } from "../../entries/index.js";
import { setHost } from "../../packages/core/index.js";
import { installNodeHost } from "../../packages/textio/node-host.js";
import { readIn } from "../support/mock.js";
import type { Mode } from "../support/project.js";

/** Fills in a form with exactly these lines. */
export async function typeInto(mode: Mode, make, lines: string[], options = {}) {
  const terminal = new MockTextTerminal(lines);
  const result = await readIn(mode, make(new TextIO(terminal, options)));
  if (terminal.getReadCalls() !== lines.length) throw new Error(`Lines are left over:\n${terminal.getOutput()}`);
  return { result, output: terminal.getOutput() };
}

/** A `TextIO` with these answers, and nobody to ask. */
export const unattended = (answers = {}) => new TextIO(new MockTextTerminal([]), { answers, noInput: true });

/** Collects the warnings of this test. */
export function catchWarnings(): string[] {
  const warnings: string[] = [];
  setHost({
    loadProperties: () => ({ entries: new Map(), overrides: new Map() }),
    warn: (text) => warnings.push(text),
  });
  onTestFinished(() => installNodeHost());
  return warnings;
}

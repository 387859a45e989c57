import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { MockTextTerminal, TextIO, type TextTerminal } from "../../entries/index.js";
import { fromOutside } from "../../packages/textio/answers/supply.js";
import { makeProject } from "../support/project.js";

export const FORMATS = ["json", "yaml", "properties"];

/** A path for an answers file, for runs in this process. These would each leave listeners for its end. */
export function answersFile(name = "answers.json", content?: string) {
  const once = vi.spyOn(process, "once").mockReturnValue(process);
  onTestFinished(() => once.mockRestore());
  return join(makeProject(content === undefined ? {} : { [name]: content }), name);
}

type Outside = { answers?: string; record?: string; noInput?: true; variables?: Record<string, string> };

let runs = 0;

/** A `TextIO` as a new process would get it, with these `TEXTIO_…` variables and these typed lines. */
export function newRun({ answers, record, noInput, variables = {} }: Outside, typed: string[] | TextTerminal = []) {
  const terminal = Array.isArray(typed) ? new MockTextTerminal(typed) : typed;
  const textIO = new TextIO(terminal);
  const named = Object.entries<string>(variables).map(([key, value]) => [`TEXTIO_ANSWER_${key}`, value] as const);
  const settings = { variables: named, answersFile: answers, recordFile: record, noInput: noInput && "true" };
  // Equal settings would carry on with the previous run.
  textIO.answerFrom(fromOutside({ ...settings, run: runs++ } as typeof settings));
  return textIO;
}

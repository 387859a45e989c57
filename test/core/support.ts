import { AbstractTextTerminal, EndOfInputError, type Question, type Reply, TextIO } from "../../entries/index.js";
import { mockTextIO } from "../support/mock.js";

type Make = (textIO: TextIO) => { read(...prompt: string[]): unknown };

/** The result of a blocking read, and the transcript. */
export function converse(make: Make, ...inputs: string[]) {
  const { terminal, textIO } = mockTextIO(...inputs);
  const value = make(textIO).read("Q");
  return { value, output: terminal.getOutput() };
}

export const valueFor = (make: Make, input: string) => converse(make, input).value;

/** What a person is told about an answer. Throws if it is accepted. */
export function refusalOf(make: Make, input: string) {
  const { terminal, textIO } = mockTextIO(input);
  const error = thrownBy(() => make(textIO).read("Q"));
  if (!(error instanceof EndOfInputError)) throw error;
  return terminal.getOutput();
}

export function thrownBy(action: () => unknown) {
  let value: unknown;
  try {
    value = action();
  } catch (error) {
    return error;
  }
  throw new Error(`Nothing was thrown, and the result is ${String(value)}.`);
}

/** Takes every question as data, keeps it, and gives the next scripted reply. */
class ScriptedRichTerminal extends AbstractTextTerminal {
  readonly questions: Question[] = [];
  isLocal = false;
  constructor(readonly replies: Reply[]) {
    super();
  }
  accepts() {
    return true;
  }
  ask(question: Question) {
    this.questions.push(question);
    return this.replies.shift() as Reply;
  }
  read(): string {
    throw new Error("A plain line was asked for.");
  }
  rawPrint() {}
}

export function richTextIO(...replies: Reply[]) {
  const terminal = new ScriptedRichTerminal(replies);
  return { terminal, questions: terminal.questions, textIO: new TextIO(terminal) };
}

import {
  type Answerer,
  customize,
  type Dialogue,
  EndOfInputError,
  messagesOf,
  runAsync,
  runBlocking,
  StringInputReader,
  type TextTerminal,
} from "../../core/index.js";

// A pause has no answer to supply or to record.
const PERSON_ONLY: Answerer = { answer: (_terminal, asking, askPerson) => askPerson(asking) };

function* waitForEnter(terminal: TextTerminal, prompt: readonly string[]): Dialogue<void> {
  const reader = new StringInputReader(terminal).withCancel().withHistory(false);
  customize(reader, { isPause: true, optional: true });
  try {
    yield* reader.dialogue(terminal, { prompt, list: false, answerer: PERSON_ONLY });
  } catch (error) {
    if (!(error instanceof EndOfInputError)) throw error;
  }
}

/** Waits for Enter, or for the end of the input. */
export function pause(terminal: TextTerminal, text: string | readonly string[] | undefined, isAsync: boolean): unknown {
  const prompt = [text ?? messagesOf(terminal.getProperties()).text("pause.prompt")].flat();
  return (isAsync ? runAsync : runBlocking)(terminal, waitForEnter(terminal, prompt));
}

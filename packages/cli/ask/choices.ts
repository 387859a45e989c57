import { MAX_INPUT_LENGTH } from "../../core/index.js";
import { decodeText, isTerminal } from "../../terminals/index.js";
import { describeFileError } from "../../textio/index.js";
import { Failure, UsageError } from "../command.js";

function decodeChoices(bytes: Buffer): string {
  try {
    return decodeText(bytes, "The list of choices");
  } catch (error) {
    throw new Failure(`The list of choices cannot be read, because ${describeFileError(error)}.`);
  }
}

/** The lines on stdin that are not blank. */
export async function readChoices(): Promise<string[]> {
  if (isTerminal(0)) throw new UsageError("The choices are missing. Put them after the prompt, or pipe them in.");
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_INPUT_LENGTH) {
      throw new Failure(`The choices on stdin are larger than the limit of ${MAX_INPUT_LENGTH / 2 ** 20} MiB.`);
    }
    chunks.push(chunk);
  }
  const lines = decodeChoices(Buffer.concat(chunks)).split(/\r\n?|\n/);
  const choices = lines.filter((line) => line.trim() !== "");
  if (choices.length === 0) throw new Failure("There are no choices, neither after the prompt nor on stdin.");
  return choices;
}

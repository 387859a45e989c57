import { CancelledError, MAX_INPUT_LENGTH } from "../core/index.js";
import { decodeText, INTERRUPTED_STATUS } from "../terminals/index.js";
import { describeFileError, quoteForShell, readFileUpTo } from "../textio/index.js";
import { onlyOne } from "./arguments.js";
import { printAnswer } from "./ask/answer.js";
import { openTextIO } from "./ask/terminal.js";
import { type Arguments, type Command, Failure, quote, SUCCESS } from "./command.js";
import { adoptPackageOf } from "./environment.js";

const USAGE = `Usage: textio form SCHEMA.json [flags]

Asks for the fields of a JSON Schema. The questions go to the terminal or stderr, and one line of JSON to stdout.

  service=$(textio form service.json --port 3000) || exit

Each field has a flag. To list them: textio form SCHEMA.json --help
`;

function readSchema(file: string): { readonly description?: unknown } {
  try {
    return JSON.parse(decodeText(readFileUpTo(file, MAX_INPUT_LENGTH), `The schema ${file}`));
  } catch (error) {
    throw new Failure(`The schema ${quote(file)} cannot be read: ${describeFileError(error)}.`);
  }
}

function run({ positionals }: Arguments): number {
  const file = onlyOne(positionals.slice(0, 1), "schema file");
  const schema = readSchema(file) ?? {};
  adoptPackageOf();
  const textIO = openTextIO(false);
  try {
    const description = typeof schema.description === "string" ? schema.description : undefined;
    const fields = textIO.newForm(schema).withCancel();
    const answers = fields
      .withFlags({ argv: positionals.slice(1), name: `textio form ${quoteForShell(file)}`, description })
      .read();
    printAnswer(answers, { json: true, masked: JSON.stringify(fields.toJsonSchema()).includes('"writeOnly":true') });
    return SUCCESS;
  } catch (error) {
    if (error instanceof CancelledError) return INTERRUPTED_STATUS;
    throw error;
  } finally {
    textIO.dispose();
  }
}

export const form: Command = { usage: USAGE, options: {}, passesOn: true, run };

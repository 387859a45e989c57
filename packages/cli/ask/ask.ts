import { EndOfInputError } from "../../core/index.js";
import { MockTextTerminal } from "../../terminals/index.js";
import { TextIO } from "../../textio/index.js";
import { type Arguments, type Command, FAILURE, Failure, quote, SUCCESS, table, UsageError } from "../command.js";
import { adoptPackageOf, divertWarnings } from "../surroundings.js";
import { printAnswer } from "./answer.js";
import { readChoices } from "./choices.js";
import { asUsageError, createReader, defaultOf, type Request, readSpec, specOf } from "./reader.js";
import { SETTINGS } from "./settings.js";
import { openTextIO, readsStdin } from "./terminal.js";
import { findType, TYPES } from "./types.js";

const USAGE = `Usage: textio ask TYPE [options] PROMPT
       textio ask choice [options] PROMPT [CHOICE...]

Asks until the answer is valid. The prompt goes to the terminal or stderr, and only the answer to stdout.

  age=$(textio ask int --min 13 Age) || exit
  branch=$(git branch --format='%(refname:short)' | textio ask choice Branch) || exit
  if textio ask confirm --default no "Push it?"; then git push; fi

TEXTIO_ANSWER_AGE=30 answers the first without asking. With TEXTIO_NO_INPUT=true, nothing is asked.

Types:
${table(TYPES.map(({ names, help }) => [names.join(", "), help]))}`;

/** Refuses a bad command line before stdin is read or a terminal opens. */
function checkUsage(request: Request): void {
  const { type, choices, args } = request;
  const name = type.names[0];
  if (choices[0] !== undefined && name !== "choice") {
    throw new UsageError(`Expected one prompt, but ${quote(choices[0])} follows it. Quote a prompt of several words.`);
  }
  createReader(new TextIO(new MockTextTerminal()), specOf(request));
  const unfit = name === "confirm" && ["list", "json"].find((option) => args.options.has(option));
  if (unfit) throw new UsageError(`--${unfit} does not apply to the type ${name}.`);
}

function read(request: Request, prompt: string, stdinIsUsedUp: boolean): { answer: unknown; masked: boolean } {
  const spec = { ...specOf(request), default: defaultOf(request) };
  const textIO = openTextIO(stdinIsUsedUp);
  try {
    const masked = request.type.names[0] === "password" || request.args.options.has("mask");
    return { answer: readSpec(textIO, spec, prompt), masked };
  } catch (error) {
    if (!(error instanceof EndOfInputError && stdinIsUsedUp && readsStdin(textIO))) throw asUsageError(error);
    throw new Failure("Stdin held the choices, and there is no terminal to take the answer from.");
  } finally {
    textIO.dispose();
    // At exit the library names the unused keys of an answers file, but those are for the script's other questions.
    divertWarnings(() => {});
  }
}

async function run(args: Arguments): Promise<number> {
  const [typeName, prompt, ...given] = args.positionals;
  const type = findType(typeName);
  if (prompt === undefined) throw new UsageError("The prompt is missing.");
  adoptPackageOf();
  checkUsage({ type, choices: given, args });

  const stdinIsUsedUp = type.names[0] === "choice" && given.length === 0;
  // Equal lines would print the same answer, and make a supplied one ambiguous.
  const choices = [...new Set(stdinIsUsedUp ? await readChoices() : given)];
  const { answer, masked } = read({ type, choices, args }, prompt, stdinIsUsedUp);
  if (type.names[0] === "confirm") return answer ? SUCCESS : FAILURE;
  printAnswer(answer, { json: args.options.has("json"), masked });
  return SUCCESS;
}

export const ask: Command = { usage: USAGE, options: SETTINGS, run };

import { CancelledError, EndOfInputError } from "../../core/index.js";
import { MockTextTerminal } from "../../terminals/index.js";
import { TextIO } from "../../textio/index.js";
import { type Arguments, type Command, FAILURE, Failure, quote, SUCCESS, UsageError } from "../command.js";
import { adoptPackageOf, divertWarnings } from "../environment.js";
import { printAnswer } from "./answer.js";
import { readChoices } from "./choices.js";
import { FLAGS, findType, typesHelp } from "./flags.js";
import { asUsageError, createReader, defaultOf, type Request, readSpec, specOf } from "./reader.js";
import { openTextIO, readsStdin } from "./terminal.js";

const CANCELLED = 130;

const USAGE = `Usage: textio ask TYPE [options] PROMPT
       textio ask choice [options] PROMPT [CHOICE...]

Asks until the answer is valid. The prompt goes to the terminal or stderr, and only the answer to stdout.

  age=$(textio ask int --min 13 Age) || exit
  branch=$(git branch --format='%(refname:short)' | textio ask choice Branch) || exit
  if textio ask confirm --default no "Push it?"; then git push; fi

TEXTIO_ANSWER_AGE=30 answers the first without asking. With TEXTIO_NO_INPUT=true, nothing is asked.

Types:
`;

/** Refuses a bad command line before stdin is read or a terminal opens. */
function checkUsage(request: Request): void {
  const { type, choices, args } = request;
  if (choices[0] !== undefined && type !== "choice") {
    throw new UsageError(`Expected one prompt, but ${quote(choices[0])} follows it. Quote a prompt of several words.`);
  }
  createReader(new TextIO(new MockTextTerminal()), specOf(request));
  const unfit = type === "confirm" && ["list", "json"].find((option) => args.options.has(option));
  if (unfit) throw new UsageError(`--${unfit} does not apply to the type ${type}.`);
}

/** Gives the answer, or the `CancelledError`, which needs no message. */
function read(request: Request, prompt: string, stdinIsUsedUp: boolean): unknown {
  const spec = { ...specOf(request), default: defaultOf(request) };
  const textIO = openTextIO(stdinIsUsedUp);
  try {
    return readSpec(textIO, spec, prompt);
  } catch (error) {
    if (error instanceof CancelledError) return error;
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

  const stdinIsUsedUp = type === "choice" && given.length === 0;
  // Equal lines would print the same answer, and make a supplied one ambiguous.
  const choices = [...new Set(stdinIsUsedUp ? await readChoices() : given)];
  const answer = read({ type, choices, args }, prompt, stdinIsUsedUp);
  if (answer instanceof CancelledError) return CANCELLED;
  if (type === "confirm") return answer ? SUCCESS : FAILURE;
  printAnswer(answer, { json: args.options.has("json"), masked: type === "password" || args.options.has("mask") });
  return SUCCESS;
}

export const ask: Command = {
  get usage() {
    return USAGE + typesHelp();
  },
  options: FLAGS,
  run,
};

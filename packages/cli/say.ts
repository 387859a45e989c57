import { openOutputTextIO } from "./ask/terminal.js";
import { type Arguments, type Command, optionOf, quote, SUCCESS, UsageError } from "./command.js";
import { adoptPackageOf } from "./environment.js";

const KINDS = ["title", "info", "success", "warn", "error", "step", "note", "end"] as const;

function run(args: Arguments): number {
  const [name, ...words] = args.positionals;
  const kind = KINDS.find((known) => known === name);
  if (!kind) {
    const problem = name === undefined ? "The kind is missing" : `Unknown kind ${quote(name)}`;
    throw new UsageError(`${problem}. The kinds: ${KINDS.join(", ")}.`);
  }
  if (words.length === 0 && kind !== "end") throw new UsageError("The text is missing.");
  const title = optionOf(args, "title");
  if (title !== undefined && kind !== "note") throw new UsageError("--title applies only to a note.");
  adoptPackageOf();
  const textIO = openOutputTextIO();
  textIO.say[kind](words.join(" "), title);
  textIO.dispose();
  return SUCCESS;
}

export const say: Command = {
  usage: `Usage: textio say KIND [options] TEXT

Prints a message in the style of the questions, on stderr.

  textio say success "Deployed $version"

Kinds: ${KINDS.join(", ")}
`,
  options: { title: { value: "TEXT", help: "The title of a note" } },
  run,
};

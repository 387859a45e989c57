import { deepStrictEqual, ok, rejects, strictEqual } from "node:assert";
import { EndOfInputError, type MinimalTerminal, type TextTerminal } from "../core/index.js";
import { TextIO } from "../textio/index.js";

/** A terminal under test, and the other side of it. */
export interface TerminalHarness {
  readonly terminal: MinimalTerminal;
  /** All that a person has seen so far, as text. */
  output(): string | Promise<string>;
  close?(): void | Promise<void>;
}

/** Makes a new terminal, on which a person enters `lines` in turn, and whose input then ends. */
export type HarnessFactory = (lines: readonly string[]) => TerminalHarness | Promise<TerminalHarness>;

/** One test, for any runner. `run` rejects with an `AssertionError` if the terminal fails it. */
export interface ConformanceCase {
  readonly name: string;
  run(): Promise<void>;
}

/** Which reads a terminal supports. Both are tried by default. */
export interface ConformanceOptions {
  readonly modes?: readonly ("blocking" | "async")[] | undefined;
}

interface Reader<T> {
  read(prompt: string): T;
  readAsync(prompt: string): Promise<T>;
}

interface Trial {
  readonly textIO: TextIO;
  readonly terminal: TextTerminal;
  read<T>(reader: Reader<T>): Promise<T>;
  shows(pattern: RegExp): Promise<boolean>;
}

type Check = readonly [name: string, lines: readonly string[], check: (trial: Trial) => Promise<void>];

const AWKWARD_LINES = ["añ你ф 👩‍👩‍👧", "  spaced  ", "a!b 50% %s $HOME <b>&amp;", "x".repeat(1000)];
const OPTIONAL_FEATURES: readonly ((terminal: TextTerminal) => boolean)[] = [
  (terminal) => terminal.resetLine(),
  (terminal) => terminal.moveToLineStart(),
  (terminal) => terminal.setBookmark("mark"),
  (terminal) => terminal.resetToBookmark("mark"),
  (terminal) => terminal.clear(),
  (terminal) => terminal.registerHandler("ctrl G", () => {}),
  (terminal) => terminal.registerUserInterruptHandler(() => {}, false),
];

const CHECKS: readonly Check[] = [
  [
    "gives each line to its own question, unchanged",
    AWKWARD_LINES,
    async ({ textIO, read }) => {
      for (const line of AWKWARD_LINES)
        strictEqual(await read(textIO.newStringInputReader().withInputTrimming(false)), line);
    },
  ],
  [
    "shows the prompt and the default, and an empty line takes the default",
    [""],
    async ({ textIO, read, shows }) => {
      strictEqual(await read(textIO.newIntInputReader().withDefaultValue(0)), 0);
      ok(await shows(/Question.*\[0\]/), "The prompt and its default were not shown.");
    },
  ],
  [
    "asks again after a refused answer",
    ["12abc", "12"],
    async ({ textIO, read }) => strictEqual(await read(textIO.newIntInputReader()), 12),
  ],
  [
    "never shows a masked answer or default",
    ["short", "s3cret-answer"],
    async ({ textIO, read, shows }) => {
      const reader = textIO
        .newStringInputReader()
        .withMinLength(6)
        .withDefaultValue("s3cret-default")
        .withInputMasking(true);
      strictEqual(await read(reader), "s3cret-answer");
      ok(!(await shows(/s3cret|short/)), "A secret was shown.");
    },
  ],
  [
    "takes an entry's number, and several of them",
    ["2", "1,3"],
    async ({ textIO, read }) => {
      const reader = textIO.newEnumInputReader(["ash", "elm", "oak"]);
      strictEqual(await read(reader), "elm");
      const list = {
        read: (prompt: string) => reader.readList(prompt),
        readAsync: (prompt: string) => reader.readListAsync(prompt),
      };
      deepStrictEqual(await read(list), ["ash", "oak"]);
    },
  ],
  [
    "reports the end of input, and does not take the default for it",
    [],
    ({ textIO, read }) => rejects(read(textIO.newIntInputReader().withDefaultValue(1)), EndOfInputError),
  ],
  [
    "prints text and lines in order, as text",
    ["done"],
    async ({ textIO, terminal, read, shows }) => {
      terminal.print("one ");
      terminal.printf("%d%%%n", 2);
      terminal.println(["<i>three</i>", "%s"]);
      await read(textIO.newStringInputReader());
      ok(await shows(/one 2%\r?\n<i>three<\/i>\r?\n%s\r?\n/), "The printed text was not shown as given.");
    },
  ],
  [
    "says whether it has each optional feature, and reads after any of them",
    ["still here"],
    async ({ textIO, terminal, read }) => {
      for (const use of OPTIONAL_FEATURES) strictEqual(typeof use(terminal), "boolean");
      strictEqual(await read(textIO.newStringInputReader()), "still here");
    },
  ],
  [
    "restores its properties after a reader that changed them",
    ["x"],
    async ({ textIO, terminal, read }) => {
      terminal.getProperties().setPromptColor("green");
      await read(
        textIO.newStringInputReader().withPropertiesConfigurator((properties) => properties.setPromptColor("red")),
      );
      strictEqual(terminal.getProperties().getString("prompt.color"), "green");
    },
  ],
];

/**
 * What every terminal must do, as a list of tests.
 *
 * @example
 * for (const { name, run } of terminalConformance(openMyTerminal)) test(name, run);
 */
export function terminalConformance(open: HarnessFactory, options: ConformanceOptions = {}): ConformanceCase[] {
  return (options.modes ?? ["blocking", "async"]).flatMap((mode) =>
    CHECKS.map(([name, lines, check]) => ({
      name: `${name} (${mode})`,
      async run() {
        const harness = await open(lines);
        try {
          const textIO = new TextIO(harness.terminal);
          await check({
            textIO,
            terminal: textIO.getTextTerminal(),
            read: async (reader) => (mode === "async" ? reader.readAsync("Question") : reader.read("Question")),
            shows: async (pattern) => pattern.test(await harness.output()),
          });
        } finally {
          await harness.close?.();
        }
      },
    })),
  );
}

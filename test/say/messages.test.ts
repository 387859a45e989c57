import { expect, test } from "vitest";
import { type Message, type Say, TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { displayWidth } from "../../packages/format/index.js";

function sayAll(say: Say) {
  say.title("Title");
  for (const kind of ["info", "success", "warn", "error", "step"] as const) say[kind](kind);
  say.note("one\ntwo", "Note");
  say.end("Bye");
}

function screenOf(options: ConstructorParameters<typeof TestTerminal>[0], act: (say: Say, on: TestTerminal) => void) {
  const terminal = new TestTerminal(options);
  act(new TextIO(terminal).say, terminal);
  return terminal.screen().trimEnd();
}

function minimal(extra = {}) {
  const printed: string[] = [];
  const terminal = {
    read: () => "",
    rawPrint: (text: string) => printed.push(text),
    println: () => printed.push("\n"),
  };
  return { say: new TextIO({ ...terminal, ...extra }).say, output: () => printed.join("") };
}

test("each kind of message has a symbol of its own", () => {
  expect(screenOf({ theme: "modern" }, sayAll)).toBe(
    "◆ Title\nℹ info\n✔ success\n▲ warn\n✖ error\n→ step\n╭─ Note ─╮\n│  one   │\n│  two   │\n╰────────╯\n● Bye",
  );
});

test("the symbols still differ in ASCII", () => {
  const screen = screenOf({ theme: "modern" }, (say, terminal) => {
    terminal.getProperties().put("ansi.symbols", "ascii");
    sayAll(say);
  });
  expect(screen).toBe(
    "# Title\ni info\n+ success\n! warn\nx error\n> step\n+- Note -+\n|  one   |\n|  two   |\n+--------+\n= Bye",
  );
});

test("the guide's rail joins messages, which wrap at words beside it", () => {
  const screen = screenOf({ theme: "guide", columns: 20 }, (say) => {
    say.title("Title");
    say.info("These words need three rows to fit in");
    say.message({ kind: "plain", text: "Plain" });
    say.message({ kind: "cancel", text: "Given up" });
  });
  expect(screen).toBe("┌  Title\n│\n●  These words need\n│  three rows to fit\n│  in\n│\n│  Plain\n│\n■  Given up");
});

test.each([6, 14, 15, 30])("a note loses no character and keeps its shape in %i columns", (columns) => {
  const [text, title] = ["日本語のテキストです averyveryverylongword b", "A title of some length"];
  const screen = screenOf({ theme: "modern", columns, rows: 50 }, (say) => say.note(text, title));
  expect(screen.replace(/[\s╭╮╰╯─│]/g, "")).toBe((title + text).replaceAll(" ", ""));
  if (columns > 6) expect(new Set(screen.split("\n").map((row) => displayWidth(row))).size).toBe(1);
});

test("colour codes are obeyed and end with the message, and other control characters are shown", () => {
  const terminal = new TestTerminal();
  new TextIO(terminal).say.info("\x1b[31mred\x1b[2J\r\x07");
  expect(terminal.screen()).toBe("ℹ red^[[2J^M^G");
  expect(terminal.getRawOutput()).toContain("\x1b[31mred^[[2J^M^G\x1b[0m");
});

test("a message starts below an unfinished line, with the symbol that a property gives it", () => {
  const screen = screenOf({}, (say, terminal) => {
    terminal.getProperties().put("symbol.warn", "WARN");
    terminal.print("so far");
    say.warn("one\ntwo");
  });
  expect(screen).toBe("so far\nWARN one\n     two");
});

test("a terminal of three methods gets plain lines with no escape code", () => {
  const { say, output } = minimal();
  sayAll(say);
  say.info("\x1b[31m\x1b]8;;https://example.com\x07{text}\x1b]8;;\x07\x1b[2J");
  expect(output()).toBe(
    "Title\ninfo\nsuccess\nWarning: warn\nError: error\nstep\nNote\n  one\n  two\nBye\n{text}^[[2J\n",
  );
});

test("a terminal with `say` gets messages as data, and may decline one", () => {
  const taken: Message[] = [];
  const { say, output } = minimal({ say: (message: Message) => message.kind === "note" && taken.push(message) });
  say.note("text", "title");
  say.info("declined");
  expect([taken, output()]).toEqual([[{ kind: "note", text: "text", title: "title" }], "declined\n"]);
});

test("what is written for a text of many colours grows only as the text does", () => {
  const terminal = new TestTerminal();
  const text = Array.from({ length: 500 }, (_, index) => `\x1b[38;5;${index % 256}mword\x1b[39m`).join(" ");
  new TextIO(terminal).say.info(text);
  expect(terminal.getRawOutput().length).toBeLessThan(2 * text.length);
});

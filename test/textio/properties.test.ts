import { describe, expect, test, vi } from "vitest";
import { MockTextTerminal, TextIO } from "../../entries/index.js";
import { makeProject, program, shown } from "../support/project.js";
import { runShell } from "../support/shell.js";

const SHOW_TITLE = program(`show(terminal.getProperties().getString("pane.title"));`);
const title = (text: string) => `textio.pane.title=${text}`;

describe("the properties file", () => {
  const files = {
    "bin/app.js": SHOW_TITLE,
    "textio.properties": title("root"),
    "work/textio.properties": title("work"),
    "empty/.keep": "",
    "named.properties": title("named"),
  };

  test.each([
    ["the named one", "cd work; TEXTIO_PROPERTIES_LOCATION=../named.properties node ../bin/app.js", "named"],
    [
      "the one named by an argument",
      "cd work; node ../bin/app.js -Dtextio.properties.location=../named.properties",
      "named",
    ],
    ["the working folder's", "cd work; node ../bin/app.js", "work"],
    ["the package's", "cd empty; node ../bin/app.js", "root"],
    ["the package's, through a linked script", "cd empty; ln -s ../bin/app.js link.js; node link.js", "root"],
    ["not a pipe of that name", "cd empty; mkfifo textio.properties; node ../bin/app.js", "root"],
  ])("is %s", async (_, command, expected) => {
    const { stdout, stderr } = await runShell(makeProject(files), command);
    expect([shown(stdout), stderr]).toEqual([[expected], ""]);
  });

  test("is not looked for above the package", async () => {
    const folder = makeProject({
      "textio.properties": title("outer"),
      "app/package.json": '{"name":"x"}',
      "app/a.mjs": SHOW_TITLE,
    });
    expect(shown((await runShell(folder, "cd app; node a.mjs")).stdout)).toEqual([undefined]);
  });

  const TEXT = "textio.pane.title = Caf\u00e9 \\\n  cr\u00e8me\n";
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
    ["UTF-16 LE with CRLF", Buffer.from(`\ufeff${TEXT.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["UTF-16 BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
    ["Latin-1 with CR", Buffer.from(TEXT.replaceAll("\n", "\r"), "latin1")],
    ["UTF-8 with a Latin-1 comment", Buffer.concat([Buffer.from("# f\u00fcr\n", "latin1"), Buffer.from(TEXT)])],
  ])("reads the same in %s", async (_, bytes) => {
    const { stdout } = await runShell(makeProject({ "app.js": SHOW_TITLE, "textio.properties": bytes }), "node app.js");
    expect(shown(stdout)).toEqual(["Café crème"]);
  });

  test.each([
    ["a bad value", "textio.prompt.color=redd", {}, /textio\.properties: textio\.prompt\.color is "redd"/],
    [
      "a broken escape",
      "textio.pane.icon.file=C:\\users\\x",
      {},
      /textio\.properties: line 1 \(textio\.pane\.icon\.file\)/,
    ],
    [
      "another code page",
      Buffer.from("\ntextio.pane.title=\xcf\xf0\xe8\xe2\xe5\xf2", "latin1"),
      {},
      /line 2 is neither UTF-8/,
    ],
    [
      "a missing named file",
      "",
      { TEXTIO_PROPERTIES_LOCATION: "gone" },
      /gone cannot be read, because it does not exist/,
    ],
    ["an endless named file", "", { TEXTIO_PROPERTIES_LOCATION: "/dev/zero" }, /limit of 1 MiB/],
  ])("with %s gives one warning, and the prompt works", async (_, text, env, warning) => {
    const body = `for (const n of [1, 2]) { textIO.dispose(); show(textio.TextIoFactory.getTextIO().newIntInputReader().read("N")); }`;
    const folder = makeProject({ "app.js": program(body), "textio.properties": text });
    const { stdout, stderr } = await runShell(folder, "node app.js", { input: "1\n2\n", env });
    expect(stderr.trim().split("\n")).toEqual([expect.stringMatching(warning)]);
    expect(shown(stdout)).toEqual([1, 2]);
  });

  test("gives a subclass's prefix priority over its parent's, and that over the generic one", async () => {
    const body = `class Mine extends textio.MockTextTerminal { static propertiesPrefixes = ["mine"]; }
      const properties = new Mine().getProperties();
      show(["a", "b", "c", "d"].map((key) => properties.getString(key, "none")));`;
    const text = "mine.c=mine\nmock.c=mock\nmock.b=mock\ntextio.a=all\ntextio.b=all\ntextio.c=all\nsystem.d=other";
    const { stdout } = await runShell(
      makeProject({ "app.js": program(body), "textio.properties": text }),
      "node app.js",
    );
    expect(shown(stdout)).toEqual([["all", "mock", "mine", "none"]]);
  });

  test("cannot choose a terminal, load code or answer", async () => {
    const text = "textio.terminal=./evil.js\ntextio.answer.age=1\ntextio.no.input=true";
    const files = {
      "app.js": program(`show(textIO.newIntInputReader().read("Age"));`),
      "evil.js": "console.error('loaded')",
    };
    const { stdout, stderr } = await runShell(makeProject({ ...files, "textio.properties": text }), "node app.js", {
      input: "2",
    });
    expect([shown(stdout), stderr]).toEqual([[2], ""]);
  });
});

describe("terminal properties", () => {
  test("typed getters parse, and give their default for what is missing", () => {
    const properties = new MockTextTerminal().getProperties();
    properties.putAll({ int: " 42 ", long: "9007199254740993", double: 1.5, flag: "Yes" });
    expect([properties.getInt("int"), properties.getLong("long"), properties.getDouble("double")]).toEqual([
      42,
      9007199254740993n,
      1.5,
    ]);
    expect([properties.getBoolean("flag"), properties.getInt("none", 7)]).toEqual([true, 7]);
  });

  test("a listener hears of a scope's start and end, until it is removed", () => {
    const terminal = new MockTextTerminal();
    const listener = vi.fn();
    const remove = terminal.getProperties().addBooleanListener("prompt.bold", false, listener);
    terminal.executeWithPropertiesConfigurator(
      (properties) => properties.setPromptBold(true),
      () => {},
    );
    remove();
    terminal.getProperties().setPromptBold(true);
    expect(listener.mock.calls.map(([, value]) => value)).toEqual([true, false]);
  });

  test("a scope ends after a throw, and not before its promise settles", async () => {
    const terminal = new MockTextTerminal();
    const color = () => terminal.getProperties().getString("prompt.color");
    terminal.getProperties().putAll({ "prompt.color": "cyan", "warn.prompt.color": "red" });
    expect(() => terminal.executeWithPropertiesPrefix("warn", () => JSON.parse("{"))).toThrow(SyntaxError);
    expect(color()).toBe("cyan");
    const later = terminal.executeWithPropertiesPrefix("warn", () => Promise.resolve().then(color));
    expect([await later, color()]).toEqual(["red", "cyan"]);
  });

  test("the mock records a reader's own style and the error style", () => {
    const terminal = new MockTextTerminal(["x", "1"]);
    terminal.getProperties().putAll({ "warn.input.color": "orange", "error.prompt.bold": true });
    new TextIO(terminal).newIntInputReader().withPropertiesPrefix("warn").read("N");
    expect(terminal.getSpans().slice(0, 3)).toEqual([
      { text: "N: ", role: "prompt", style: {} },
      { text: "x\n", role: "input", style: { color: "orange" } },
      { text: "Invalid value.\nExpected an integer value.\n", role: "prompt", style: { bold: true } },
    ]);
  });
});

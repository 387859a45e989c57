import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { EndOfInputError, InputTooLongError } from "../../entries/index.js";
import { MODES, makeProject, program, shown } from "../support/project.js";
import { startPty } from "../support/pty.js";
import { runShell } from "../support/shell.js";
import { converse, refusalOf, richTextIO } from "./support.js";

const text = (io) => io.newTextInputReader();

test("plain lines end at a dot, and keep their indentation and inner blank lines", () => {
  const { value, output } = converse(text, "", "  one", "", "..", "two ", "", ".", "unread");
  expect(value).toBe("  one\n\n.\ntwo");
  expect(output).toMatch(/^Q \(end with a line that holds only \.\):/);
});

test("the end of input ends text that has begun, and is an error before that", () => {
  expect(converse(text, "a", "b").value).toBe("a\nb");
  expect(() => converse((io) => text(io).withDefaultValue("x"))).toThrow(EndOfInputError);
});

test("no text gives the default, or is refused", () => {
  expect(converse((io) => text(io).withDefaultValue("a\nb"), ".")).toMatchObject({
    value: "a\nb",
    output: expect.stringMatching(/Q \[a\.\.\.\]/),
  });
  expect(refusalOf(text, ".")).toContain("Expected some text.");
});

test("the lines together may not pass 16 MiB", () => {
  expect(() => converse(text, ...Array(17).fill("x".repeat(2 ** 20)))).toThrow(InputTooLongError);
});

test("a rich terminal gives the whole text, and gets it back after a refusal", () => {
  const { textIO, questions } = richTextIO("a\nb", "a\r\nb\r\nc");
  const reader = text(textIO).withValueChecker((value) => (value.endsWith("c") ? undefined : "More."));
  expect(reader.read()).toBe("a\nb\nc");
  expect(questions[1]).toMatchObject({ mode: "text", initialInput: "a\nb" });
});

describe.each(MODES)("the editor, %s", (mode) => {
  const project = (settings = "", isLocal = true) =>
    makeProject({
      "app.js": program(
        `Object.defineProperty(terminal, "isLocal", { value: ${isLocal} });
        show(await textIO.newTextInputReader().withEditor()${settings}.read("Notes"));`,
        mode,
      ),
      "my editor.sh": 'echo "$2" > edited; printf "Editing: "; read line; echo "$1 $line" >> "$2"',
    });
  const env = { TEXTIO_TERMINAL: "system", VISUAL: "sh 'my editor.sh' flag", EDITOR: "false" };

  test("has the keyboard, starts from the default, and leaves no file", async () => {
    const folder = project('.withDefaultValue("first")');
    const app = startPty(folder, "node app.js", { env });
    await app.waitFor("Editing:");
    app.type("typed\r");
    expect(await app.exited).toBe(0);
    expect(shown(app.text())).toEqual(["first\nflag typed"]);
    expect(existsSync(readFileSync(join(folder, "edited"), "utf8").trim())).toBe(false);
  });

  test("opens again with the refused text, once the refusal has been seen", async () => {
    const folder = project('.withValueChecker((text) => (text.includes("two") ? undefined : "More."))');
    const app = startPty(folder, "node app.js", { env });
    await app.waitFor("Editing:");
    app.type("one\r");
    await app.waitFor(/More\.\s+Notes \(Enter opens the editor\):/);
    app.type("\r");
    await app.waitFor(/Editing:$/);
    app.type("two\r");
    await app.exited;
    expect(shown(app.text())).toEqual(["flag one\nflag two"]);
  });

  test.each([
    ["it fails", "", true, { VISUAL: "" }, "The editor false failed (1)."],
    ["the terminal is not local", "", false, {}, "Notes (end with"],
    ["the text is a secret", ".withInputMasking()", true, {}, "Notes (end with"],
  ])("gives way to typing when %s", async (_, settings, isLocal, extra, message) => {
    const folder = project(settings, isLocal);
    const app = startPty(folder, "node app.js", { env: { ...env, ...extra } });
    await app.waitFor("holds only .):");
    app.type("typed\r.\r");
    await app.exited;
    expect(app.text()).toContain(message);
    expect([shown(app.text()), existsSync(join(folder, "edited"))]).toEqual([["typed"], false]);
  });

  test("stays shut when the answers are piped", async () => {
    expect(shown((await runShell(project(), "node app.js", { input: "piped\n.\n", env })).stdout)).toEqual(["piped"]);
  });
});

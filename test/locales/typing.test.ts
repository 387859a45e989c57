import { expect, test } from "vitest";
import { TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { mockTextIO } from "../support/mock.js";
import { makeProject, program, shown } from "../support/project.js";
import { runShell } from "../support/shell.js";

function speaking(locale: string, ...inputs: string[]) {
  const mock = mockTextIO(...inputs);
  mock.terminal.getProperties().put("locale", locale);
  return mock;
}

test.each([
  ["zh", "1，234", "newIntInputReader", [1, 234]],
  ["en", "１，234", "newIntInputReader", [1, 234]],
  ["ja", "赤、青", "newStringInputReader", ["赤", "青"]],
  ["en", "赤、青", "newStringInputReader", ["赤、青"]],
])("in %s, the list %s is read by %s as %j", (locale, line, reader, expected) => {
  expect(speaking(locale, line).textIO[reader]().readList("Q")).toEqual(expected);
});

test("a live list takes numbers with full-width commas", () => {
  const textIO = new TextIO(new TestTerminal().type("１，３\n"));
  expect(textIO.newEnumInputReader(["a", "b", "c"]).readList("Q")).toEqual(["a", "c"]);
});

test("inline real numbers with a decimal comma are separated by semicolons", () => {
  const { terminal, textIO } = speaking("de", "1,5");
  textIO.newDoubleInputReader().withInlinePossibleValues(1.5, 2.5).read("Wert");
  expect(terminal.getOutput()).toBe("Wert (1,5; 2,5): 1,5");
});

test("a full-width ＜ goes back in a form", () => {
  const { textIO } = speaking("ja", "1", "＜", "2", "3");
  const form = textIO.newForm().field("a", textIO.newIntInputReader(), "A").field("b", textIO.newIntInputReader(), "B");
  expect(form.read()).toEqual({ a: 2, b: 3 });
});

test("a menu recorded in Spanish replays in English", async () => {
  const body = `import { MenuView } from "textio/menu";
    new MenuView("Main", "").addAction("Erase", (view) => show(view.confirmDialog("Sure?"))).display();`;
  const command = "TEXTIO_LOCALE=es TEXTIO_RECORD=a.json node app.js; TEXTIO_ANSWERS=a.json node app.js < /dev/null";
  const { stdout, stderr } = await runShell(makeProject({ "app.js": program(body) }), command, {
    input: "1\ns\n\n2\n",
  });
  expect([shown(stdout), stderr]).toEqual([[true, true], ""]);
});

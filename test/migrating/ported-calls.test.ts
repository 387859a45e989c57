import { describe, expect, test } from "vitest";
import { ConfigurationError, MockTextTerminal, PropertiesConstants, TextIO } from "../../entries/index.js";
import { MenuValidationError } from "../../entries/menu.js";
import { kindOfProperty } from "../../packages/core/index.js";
import { PropertySetters } from "../../packages/core/terminal/property-setters.js";
import { transcript, walkerOf, yamlOf } from "../menu/support.js";
import { mockTextIO } from "../support/mock.js";
import { MODES, makeProject, ROOT } from "../support/project.js";
import { runShell } from "../support/shell.js";

describe.each(MODES)("%s", (mode) => {
  async function ask(make, ...inputs: string[]) {
    const { terminal, textIO } = mockTextIO(...inputs);
    const value = await make(textIO)[mode === "async" ? "readAsync" : "read"]("Value");
    return { value, output: terminal.getRawOutput() };
  }

  test.each([
    ["String", [], "a"],
    ["Boolean", [], "y"],
    ["Char", [], "c"],
    ["Int", [], "1"],
    ["Long", [], "1"],
    ["Double", [], "1.5"],
    ["Decimal", [], "1.5"],
    ["Date", [], "2020-01-02"],
    ["Enum", [["A", "B"]], "2"],
    ["Choice", [["A", "B"]], "2"],
    ["Generic", [JSON.parse.bind(null)], '{"value":1}'],
  ])("a null default removes the default of a %s reader", async (type, args, input) => {
    const plain = (textIO) => textIO[`new${type}InputReader`](...args);
    const expected = await ask(plain, "", input);
    const cleared = (textIO) => plain(textIO).withDefaultValue(expected.value).withDefaultValue(null);
    expect(await ask(cleared, "", input)).toEqual(expected);
  });

  test.each([
    ["Int", "withMinVal", 50],
    ["Int", "withMaxVal", -50],
    ["Long", "withMinVal", 50n],
    ["Int", "withPossibleValues", [1, 2]],
    ["Int", "withNumberedPossibleValues", [1, 2]],
    ["Int", "withInlinePossibleValues", [1, 2]],
    ["Int", "withItemName", "age"],
    ["Int", "withParseErrorMessagesProvider", () => "No"],
    ["Int", "withPropertiesConfigurator", () => expect.unreachable()],
    ["String", "withPattern", "[a-z]"],
  ])("null undoes a %s reader's %s", async (type, setting, value) => {
    const plain = (textIO) => textIO[`new${type}InputReader`]();
    const undone = (textIO) => plain(textIO)[setting](value)[setting](null);
    expect(await ask(undone, "", "7")).toEqual(await ask(plain, "", "7"));
  });

  test("null stays a default where it is a possible value, in either order", async () => {
    const generic = (textIO) => textIO.newGenericInputReader(null);
    for (const make of [
      (textIO) => textIO.newChoiceInputReader(["a", null]).withDefaultValue(null),
      (textIO) => generic(textIO).withDefaultValue(null).withNumberedPossibleValues("a", null),
    ]) {
      expect((await ask(make, "")).value).toBeNull();
    }
  });

  test("a generic reader without a parser takes a possible value by number, by label or as a supplied answer", async () => {
    const apps = ["Cuboid", "Weather"].map((name) => ({ toString: () => name }));
    const generic = (textIO) => textIO.newGenericInputReader(null);
    const numbered = (textIO) => generic(textIO).withNumberedPossibleValues(apps);
    expect((await ask(numbered, "3", "2")).value).toBe(apps[1]);
    expect((await ask((textIO) => generic(textIO).withPossibleValues(apps), "x", "Weather")).value).toBe(apps[1]);
    const supplied = new TextIO(new MockTextTerminal(), { answers: { Value: "Weather" } });
    expect((await ask(() => numbered(supplied))).value).toBe(apps[1]);
    await expect(ask(generic, "x")).rejects.toThrow(ConfigurationError);
  });

  test("enableInBuiltValidation brings the checks back", async () => {
    const walker = walkerOf({}, { name: "stuck", text: "" }).disableInBuiltValidation();
    expect(await transcript(mode, walker, "")).toContain("Bye");
    await expect(transcript(mode, walker.enableInBuiltValidation(), "")).rejects.toThrow(MenuValidationError);
  });
});

test("each constant names a property that textio reads", () => {
  expect(Object.values(PropertiesConstants).filter((key) => !kindOfProperty(key))).toEqual([]);
});

test("each of a terminal's setters sets the property that it is named after", () => {
  for (const setter of Object.getOwnPropertyNames(PropertySetters.prototype).filter((name) => name.startsWith("set"))) {
    const terminal = new MockTextTerminal();
    terminal[setter]("value");
    const words = setter.replace("BackgroundColor", "Bgcolor").match(/[A-Z][a-z]+/g);
    expect(terminal.getProperties().getString(PropertiesConstants[`PROP_${words.join("_").toUpperCase()}`])).toBe(
      "value",
    );
  }
});

test("the mock tells its limit, and strips a text as it does its output", () => {
  const terminal = new MockTextTerminal();
  terminal.setMaxReads(3);
  expect(terminal.getMaxReads()).toBe(3);
  expect(MockTextTerminal.stripAll(" a \r\n\n\tb\n")).toBe("a\nb");
});

test.each([
  [{ bindings: { field: "first" } }, true],
  [{ bindings: { runAdapter: "Sum" } }, true],
  [{ inputRules: [{ rule: "IsEven" }] }, true],
  [{ gotoMenu: "nowhere" }, false],
])("menu run names --adapters only if the file needs the program's code: %j", async (home, named) => {
  const folder = makeProject({ "menu.yml": yamlOf(home) });
  const { stderr, status } = await runShell(folder, `node "${ROOT}/dist/cli.js" menu run menu.yml`);
  expect([status, stderr.includes("menu.yml:"), stderr.includes("--adapters")]).toEqual([1, true, named]);
});

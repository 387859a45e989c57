import { describe, expect, test } from "vitest";
import {
  CancelledError,
  ConfigurationError,
  EndOfInputError,
  ReadAbortedError,
  ReadTimeoutError,
  TextIO,
} from "../../entries/index.js";
import { MockTextTerminal } from "../../entries/testing.js";
import { defineWidget, type WidgetKey } from "../../entries/widget.js";
import { MODES, TOOLS, themed } from "../look/support.js";
import { fixed, stars, tag } from "./support.js";

const THEMES = ["classic", "modern", "guide"];
const askBySpec = (io: TextIO, spec: object) =>
  io
    .newForm()
    .field("answer", spec as never, "Q")
    .read().answer;
const outcome = async (read: () => unknown) => {
  try {
    return await read();
  } catch (error) {
    return error;
  }
};

test.each(THEMES)("in %s, a refusal keeps the state, and one answered line stays", async (theme) => {
  const { ask, keys, film } = themed({ theme });
  keys("look", "right", "right", "enter", "look", "left", "look", "enter");
  expect(ask.int("Rating", { min: 1, max: 4, widget: { ...stars, help: "arrows change" } })).toBe(4);
  expect(await film()).toMatchSnapshot();
});

describe.each(THEMES.flatMap((theme) => MODES.map((mode) => ({ theme, mode }))))("$theme, $mode", (options) => {
  test("going back offers the earlier answer", async () => {
    const { io, keys, terminal } = themed(options);
    const form = io
      .newForm()
      .field("a", { type: "int", widget: stars }, "A")
      .field("b", { type: "int", widget: stars }, "B");
    keys("right", "enter", "left", "shift+tab", "right", "enter", "enter");
    expect(await (options.mode === "async" ? form.readAsync() : form.read())).toEqual({ a: 5, b: 3 });
    expect(terminal.screen()).not.toContain("★");
  });

  test.each([
    ["escape", CancelledError],
    ["ctrl+c", CancelledError],
    ["ctrl+d", EndOfInputError],
  ])("%s ends the read", async (key, error) => {
    const { ask, keys, terminal } = themed(options);
    keys("look", key);
    expect(await outcome(() => ask.string("Tag", { widget: tag }))).toBeInstanceOf(error);
    expect(terminal.screen()).not.toContain("#");
  });

  test("a timeout takes the default, and without one it throws", async () => {
    const { ask, keys } = themed(options);
    keys("right");
    expect(await ask.int("Rating", { default: 2, timeout: 20, widget: stars })).toBe(2);
    expect(await outcome(() => ask.int("Rating", { timeout: 20, widget: stars }))).toBeInstanceOf(ReadTimeoutError);
  });

  test.each(["init", "update", "view", "value", "isDone", "help"])(
    "what %s throws reaches the caller",
    async (member) => {
      const { ask, keys, terminal } = themed(options);
      const error = new Error("Broken");
      const fail = () => {
        throw error;
      };
      keys("look", "right", "enter");
      expect(await outcome(() => ask.int("Rating", { widget: { ...stars, [member]: fail } }))).toBe(error);
      expect(terminal.screen()).not.toContain("★");
      expect(terminal.cursor().column).toBe(0);
    },
  );

  test.each([3, 6, 12])("a view is cut to a screen of %i rows, which keeps the prompt", async (rows) => {
    const { ask, keys, moments, emulate } = themed({ ...options, columns: 20, rows });
    keys("look", "enter");
    await ask.string("Name", { widget: { ...fixed(`${"你".repeat(50)}\n`.repeat(1000)), help: "keys" } });
    const lines = (await emulate(moments[0])).text().split("\n");
    expect(lines.length).toBeLessThanOrEqual(rows);
    expect(lines.join("\n")).toMatch(/Name:?\n.*你…/);
  });

  test("a view that fills its rows shows whole, with the refusal and the keys", async () => {
    const { ask, keys, moments, emulate } = themed({ ...options, rows: 14 });
    const view = (_: unknown, { rows }: { rows: number }) => `${"row\n".repeat(rows - 1)}last`;
    keys("enter", "look", "escape");
    await outcome(() =>
      ask.string("Name", { help: "Why", check: () => "No.", widget: { ...fixed(""), view, help: "keys" } }),
    );
    const text = (await emulate(moments[0])).text();
    expect(text).toMatch(/Name.*last\n.*No\..*keys/s);
    expect(text.split("\n").length).toBeLessThanOrEqual(14);
  });
});

test("a signal ends the read", async () => {
  const { io, terminal } = themed();
  const stop = new AbortController();
  terminal.nextScreen().then(() => stop.abort());
  await expect(io.askAsync.int("Rating", { widget: stars, signal: stop.signal })).rejects.toThrow(ReadAbortedError);
});

test("keys come one at a time, by name, without those that cancel or go back", () => {
  const { io, terminal } = themed();
  const seen: WidgetKey[] = [];
  terminal
    .type("aB 你")
    .paste("x\ny")
    .press("shift+tab", "ctrl+o", "up", "ctrl+a", "escape")
    .inspect(() => terminal.press("enter"));
  io.ask.string("Keys", { cancel: false, widget: { ...fixed(""), update: (_, key) => void seen.push(key) } });
  expect(seen.map(({ name, text }) => `${name}=${text}`).join()).toBe(
    "a=a,shift+b=B,space= ,你=你,paste=x y,up=,ctrl+a=,enter=",
  );
});

test("isDone answers after a key, and never by the first state", () => {
  const { io, keys } = themed();
  keys("up", "right");
  expect(
    io
      .newIntInputReader()
      .withWidget({ ...stars, isDone: () => true })
      .read("Rating"),
  ).toBe(4);
});

test("a state that is changed in place is drawn again", () => {
  const { ask, terminal } = themed();
  const widget = defineWidget({
    init: () => ["a"],
    update: (list, key) => (key.text && list.push(key.text) ? list : undefined),
    view: (list) => list.join("-"),
    value: (list) => list,
  });
  const screens: string[] = [];
  terminal
    .type("b")
    .inspect((screen) => screens.push(screen))
    .press("enter");
  expect(ask.words("Words", { widget })).toEqual(["a", "b"]);
  expect(screens[0]).toContain("a-b");
});

test.each([
  [{ type: "choice", choices: TOOLS }, "test", "test", "Vitest"],
  [{ type: "choice", choices: TOOLS, list: true }, ["docs", "lint"], ["docs", "lint"], "TypeDoc, ESLint"],
  [{ type: "choice", choices: [20, 1] }, 1, 1, "1"],
  [{ type: "search", source: () => TOOLS }, "docs", "docs", "docs"],
  [{ type: "confirm" }, false, false, "No"],
  [{ type: "key" }, "k", "k", "k"],
  [{ type: "text", editor: true }, "one", "one", "one"],
  [{ type: "bigint" }, 2n ** 70n, 2n ** 70n, String(2n ** 70n)],
  [{ type: "int", default: 7 }, "", 7, "7"],
  [{ type: "int", optional: true }, null, undefined, ""],
])("a value is read as a supplied answer is: %o", (spec, value, result, shown) => {
  const { io, keys, terminal } = themed({ theme: "classic" });
  keys("enter");
  expect(askBySpec(io, { ...spec, widget: fixed("view", value) })).toEqual(result);
  expect(terminal.screen()).toBe(`Q: ${shown}`.trim());
});

test("a key handler's text answers in the widget's place, also after a refusal", () => {
  const { ask, keys, terminal } = themed();
  terminal.registerHandler("f2", () => ({ action: "return", value: "1" }));
  keys("enter", "f2");
  expect(ask.int("Rating", { max: 2, widget: stars })).toBe(1);
});

test("control characters show as text, and colour works", async () => {
  const { ask, keys, moments, emulate } = themed({ theme: "classic", columns: 80 });
  keys("look", "enter");
  ask.string("Q", { widget: { ...fixed("\x1b[35ma\x1b[2J\x07\r\x9b\x1b]8;;x\x07\u202e"), help: "\x1b[2J" } });
  expect((await emulate(moments[0])).text()).toBe("Q: a^[[2J^G^M\\u009b^[]8;;x^G\\u202e\n^[[2J");
  expect(moments[0]).toContain("\x1b[35ma");
});

test.each(["classic", "modern"])("in %s, the cursor stays on its character, however long the line", (theme) => {
  const { ask, terminal } = themed({ theme, columns: 30 });
  const found: string[] = [];
  const look = (screen: string) => found.push(screen.split("\n")[terminal.cursor().row][terminal.cursor().column]);
  terminal.type("ab").press("left").inspect(look).press("end");
  terminal
    .paste(`${"x".repeat(9000)}Y${"z".repeat(3)}`)
    .press("left", "left", "left", "left")
    .inspect(look);
  terminal.press("home", "right").inspect(look).press("enter");
  expect(ask.string("Tag", { widget: tag })).toHaveLength(9006);
  expect(found).toEqual(["b", "Y", "b"]);
});

test("another terminal asks as usual, and its spec is the same", () => {
  const terminal = new MockTextTerminal();
  const specs: unknown[] = [];
  Object.assign(terminal, {
    accepts: () => true,
    ask: (question) => specs.push(question.spec, question.widget) && "2",
  });
  const { ask } = new TextIO(terminal);
  expect([ask.int("Rating", { max: 5, widget: stars }), ask.int("Rating", { max: 5 })]).toEqual([2, 2]);
  expect(specs.slice(0, 2)).toStrictEqual(specs.slice(2));
});

test.each([
  [{ type: "password", widget: stars }, "A masked question cannot have a widget."],
  [{ type: "int", widget: stars, mask: true }, "A masked question cannot have a widget."],
  [{ type: "int", widget: () => stars }, 'The option "widget" needs a widget, with a function "init".'],
  [{ type: "int", widget: { ...stars, view: () => 3 } }, "view must give text"],
  [{ type: "int", widget: { ...stars, init: async () => 3 } }, "init returned a promise"],
  [{ type: "int", widget: { ...stars, view: (_, { style }) => style("bold", "") } }, 'no style "bold". It has active,'],
])("a mistake is named: %#", async (spec, message) => {
  const error = await outcome(() => askBySpec(themed().io, spec));
  expect(error).toBeInstanceOf(ConfigurationError);
  expect((error as Error).message).toContain(message);
});

test("defineWidget names what is missing", () => {
  expect(() => defineWidget({ ...stars, value: undefined } as never)).toThrow('with a function "value"');
});

import { describe, expect, test } from "vitest";
import { z } from "zod";
import { CancelledError, ConfigurationError, MockTextTerminal, ReadAbortedError, TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { mockTextIO } from "../support/mock.js";

const TOOLS = [{ value: "lint", label: "ESLint" }, "docs", { value: 8080, label: "Port" }];

describe.each(["ask", "askAsync"])("%s", (way) => {
  const asking = (...inputs) => {
    const { terminal, textIO } = mockTextIO(...inputs);
    return { terminal, ask: async (name, ...args) => textIO[way][name]("Q", ...args) };
  };

  test.each([
    ["string", [{ minLength: 2 }], ["a", " ab "], "ab"],
    ["string", [{ trim: false }], [" a "], " a "],
    ["string", [{ list: true, separator: ";", noDuplicates: true }], ["a;a", "a;b"], ["a", "b"]],
    ["password", [], [" pw "], " pw "],
    ["text", [], ["a", "b", "."], "a\nb"],
    ["words", [{ minWords: 2 }], ["a", 'a "b c"'], ["a", "b c"]],
    ["key", [{ pattern: /[yn]/ }], ["x", "y"], "y"],
    ["confirm", [{ default: false }], [""], false],
    ["int", [{ min: 1, max: 9 }], ["0", "10", "9"], 9],
    ["int", [{ optional: true }], [""], undefined],
    ["int", [{ list: true, default: [1, 2] }], [""], [1, 2]],
    ["int", [{ schema: z.number().transform((n) => n * 2) }], ["4"], 8],
    ["bigint", [{ min: "9007199254740993" }], ["9007199254740992", "9007199254740993"], 9007199254740993n],
    ["number", [], ["1.5"], 1.5],
    ["decimal", [{ maxScale: 2 }], ["1.999", "1.90"], "1.90"],
    ["date", [{ dateOrder: "DMY" }], ["03/04/2031"], "2031-04-03"],
    ["path", [{ baseDirectory: "/" }], ["usr"], "/usr"],
    ["choice", [TOOLS], ["1"], "lint"],
    ["choice", [TOOLS], ["eslint"], "lint"],
    ["choice", [TOOLS], ["lint"], "lint"],
    ["choice", [TOOLS], ["7", "8080"], 8080],
    ["choice", [TOOLS, { default: "docs" }], [""], "docs"],
    ["choice", [TOOLS, { inline: true }], ["lint"], "lint"],
    ["choice", [[3, 1, 20]], ["2", "1"], 1],
    ["choice", [[{ value: null, label: "None" }, "a"], { default: null }], [""], null],
    ["choice", [[{ value: "a", disabled: true }, "b"]], ["a", "1", "b"], "b"],
    ["choice", [["\x1b[31mred\x1b[0m", { value: "g", label: "\x1b[32mgreen\x1b[0m" }]], ["green"], "g"],
    ["choices", [TOOLS, { default: ["lint", "docs"] }], [""], ["lint", "docs"]],
    ["choices", [TOOLS, { nonEmpty: true }], ["", "Port, 2"], [8080, "docs"]],
    ["choices", [TOOLS, { check: (tools) => tools.includes("lint") }], ["2", "1,2"], ["lint", "docs"]],
    ["search", [(term) => TOOLS.slice(term.length)], ["x", "Port"], 8080],
  ])("%s with %j, given %j, gives %s", async (name, args, inputs, value) => {
    const { terminal, ask } = asking(...inputs);
    expect(await ask(name, ...args)).toEqual(value);
    expect(terminal.getReadCalls()).toBe(inputs.length);
  });

  test("numbers no list whose labels are numbers", async () => {
    const { terminal, ask } = asking("1");
    await ask("choice", [3, 1]);
    expect(terminal.getRawOutput()).toBe("Q:\n  3\n  1\nEnter your choice: 1\n");
  });

  test.each([
    [{ check: (name) => name !== "app" || "Taken." }, "Taken."],
    [{ check: (name) => name !== "app" }, "This answer is not accepted."],
    [{ minLength: 4 }, "at least 4"],
  ])("refuses a default that fails %j when it is taken", async (options, reason) => {
    const { terminal, ask } = asking("", "shop");
    expect(await ask("string", { default: "app", ...options })).toBe("shop");
    expect(terminal.getOutput()).toContain(reason);
  });

  test.each([
    ["string", [{ min: 1 }], 'The option "min" does not apply to the type string. Did you mean "minLength"?'],
    ["string", [{ validate() {} }], 'Did you mean "check"?'],
    ["string", [{ constructor: 1 }], 'The option "constructor" does not apply'],
    ["string", [{ default: 5 }], 'The option "default" needs a string.'],
    ["string", [{ pattern: "(" }], 'The option "pattern": Invalid regular expression'],
    ["string", [{ nonEmpty: true }], 'The option "nonEmpty" needs "list".'],
    ["string", ["ann"], "The options must be an object"],
    ["int", [{ min: "1" }], 'The option "min": '],
    ["int", [{ radix: 99 }], 'The option "radix" needs a whole number from 2 to 36'],
    ["int", [{ optional: "yes" }], 'The option "optional" needs true or false.'],
    ["int", [{ type: "string" }], 'The option "type"'],
    ["text", [{ list: true }], 'The option "list" does not apply to the type text.'],
    ["text", [{ editor: { extension: "../x" } }], 'The option "editor" needs an extension'],
    ["text", [{ editor: { postfix: "md" } }], 'The option "editor" needs true, false or { extension }.'],
    ["choice", [[{ label: "a" }]], 'The option "choices" needs'],
    ["choices", ["ab"], 'The option "choices" needs'],
    ["search", [["a"]], 'The option "source" needs a function.'],
  ])("%s with %j is a ConfigurationError that names the option", async (name, args, message) => {
    const error = await asking()
      .ask(name, ...args)
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ConfigurationError);
    expect(error.message).toContain(message);
  });

  test.each(["escape", "ctrl+c"])("%s cancels, and gives away no secret", async (key) => {
    const textIO = new TextIO(new TestTerminal().type("hunter2").press(key));
    const error = await (async () => textIO[way].password("Q"))().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(CancelledError);
    expect(error).toBeInstanceOf(ReadAbortedError);
    expect(error.partialInput).toBe("");
  });

  test.each(["classic", "modern"])("in %s, Ctrl+D finishes an empty text that may be left empty", async (theme) => {
    const text = async (options) => new TextIO(new TestTerminal({ theme }).press("ctrl+d"))[way].text("Q", options);
    expect([await text({ default: "a\nb" }), await text({ optional: true })]).toEqual(["a\nb", undefined]);
    await expect(text({})).rejects.toThrow("The input ended");
  });

  test("with cancel: false, Escape is just a key", async () => {
    expect(await asking({ key: "escape" }, "a").ask("string", { cancel: false })).toBe("a");
  });

  test("takes supplied answers by value or label, and never by number", async () => {
    const answers = { a: "ESLint", b: ["docs", 8080], c: "Port", d: "1" };
    const ask = new TextIO(new MockTextTerminal(), { answers })[way];
    expect(await ask.choice("A", TOOLS)).toBe("lint");
    expect(await ask.choices("B", TOOLS)).toEqual(["docs", 8080]);
    expect(await ask.search("C", () => TOOLS)).toBe(8080);
    await expect(async () => ask.choice("D", TOOLS)).rejects.toMatchObject({ name: "InvalidAnswerError" });
  });
});

test("askAsync rejects, where ask throws", async () => {
  await expect(mockTextIO().textIO.askAsync.int("Q", { nope: 1 })).rejects.toThrow(ConfigurationError);
});

describe("a form with specs", () => {
  test("asks again where the same value has come to mean another entry", () => {
    const { textIO } = mockTextIO("Mon", "Soup", "<", "<", "Tue", "", "Curry", "");
    const dishes = { Mon: [{ value: 2, label: "Soup" }], Tue: [{ value: 2, label: "Curry" }] };
    const form = textIO
      .newForm()
      .field("day", { type: "choice", choices: ["Mon", "Tue"] }, "Day")
      .field("dish", ({ day }) => ({ type: "choice", choices: dishes[day] }), "Dish")
      .field("sides", { type: "string", list: true, default: ["rice", "tea"] }, "Sides");
    expect(form.read()).toEqual({ day: "Tue", dish: 2, sides: ["rice", "tea"] });
  });

  test("withCancel covers fluent readers and the review", () => {
    for (const inputs of [[], ["a"]]) {
      const { textIO } = mockTextIO(...inputs, { key: "escape" });
      const form = textIO.newForm().field("a", textIO.newStringInputReader(), "A").withReview().withCancel();
      expect(() => form.read()).toThrow(CancelledError);
    }
  });
});

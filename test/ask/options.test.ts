import { describe, expect, test } from "vitest";
import { z } from "zod";
import { MockTextTerminal, TextIO } from "../../entries/index.js";
import { themed } from "../look/support.js";
import { mockTextIO } from "../support/mock.js";

const MAX = Number.MAX_SAFE_INTEGER;
const pair = z
  .string()
  .transform((text) => JSON.parse(text))
  .pipe(z.object({ host: z.string("Needs text."), db: z.object({ user: z.string("Needs text.") }) }));
const PAIR = '{"host":"h","db":{"user":"u"}}';

describe.each(["ask", "askAsync"])("%s", (way) => {
  const mode = way === "ask" ? "blocking" : "async";
  const unattended = async (answers, name, ...args) =>
    new TextIO(new MockTextTerminal(), { answers, noInput: true })[way][name]("Q", ...args);

  test.each([
    ["a maximum widens an int", "int", [{ max: MAX }], ["3000000000"], 3e9, ""],
    ["so does a minimum above 32 bits", "int", [{ min: 3e9 }], ["1", "4000000000"], 4e9, "equal to 3000000000"],
    ["and one below them", "int", [{ min: -MAX }], ["3000000000", "-3000000000"], -3e9, "and 2147483647"],
    ["no bound lets an inexact int in", "int", [{ max: 1e30 }], ["9007199254740993", "1"], 1, `and ${MAX}.`],
    ["a number is called one", "number", [], ["x", "1"], 1, "Expected a number."],
    ["a default that is no choice is not offered", "choice", [["a"], { default: "b" }], ["", "a"], "a", "Invalid"],
    ["the rest of such defaults are", "choices", [["a", "c"], { default: ["a", "b"] }], [""], ["a"], "* 1: a"],
    ["Enter takes an optional default", "int", [{ optional: true, default: 3 }], [""], 3, "a space clears it"],
    ["a space answers none", "int", [{ optional: true, default: 3 }], [" "], undefined, "a space clears it"],
    ["also for a secret", "password", [{ optional: true, default: "pw" }], [" "], undefined, "a space clears it"],
    ["and in a plain list", "choice", [["a"], { optional: true, default: "a" }], [" "], undefined, "a space clears it"],
    ["Enter takes a schema's default", "string", [{ schema: z.string().default("x") }], [""], "x", ""],
    ["of any type", "int", [{ schema: z.number().default(7) }], [""], 7, ""],
    ["or its undefined", "string", [{ schema: z.string().optional() }], [""], undefined, ""],
    ["but not a word made of undefined", "string", [{ schema: z.coerce.string() }], ["", "a"], "a", "at least 1"],
    ["nor where empty text will do", "string", [{ minLength: 0, schema: z.string().default("x") }], [""], "", ""],
    [
      "issues have paths",
      "string",
      [{ schema: pair }],
      ['{"db":{}}', PAIR],
      JSON.parse(PAIR),
      "host: Needs text.\ndb.user: Needs",
    ],
  ])("%s", async (_, name, args, inputs, value, shown) => {
    const { terminal, textIO } = mockTextIO(...inputs);
    expect(await textIO[way][name]("Q", ...args)).toEqual(value);
    expect(terminal.getReadCalls()).toBe(inputs.length);
    expect(terminal.getOutput()).toContain(shown);
  });

  test("mask: false does not show a password", async () => {
    const { terminal, textIO } = mockTextIO("hunter2");
    await textIO[way].password("Q", { mask: false });
    expect(terminal.getOutput()).not.toContain("hunter2");
  });

  test("an issue's path shows no part of a secret", async () => {
    const { terminal, textIO } = mockTextIO('{"hunter2":1}', "{}");
    await textIO[way].password("Q", { schema: pair.in.pipe(z.record(z.string(), z.string())) });
    expect(terminal.getOutput()).not.toContain("hunter2");
  });

  test.each([{}, { Q: "" }])("unattended with %j, the error names a default that is no choice", async (answers) => {
    await expect(unattended(answers, "choice", ["a"], { default: "b" })).rejects.toThrow("'b' is not among");
    await expect(unattended(answers, "choices", ["a"], { default: ["a", "b"] })).rejects.toThrow("'b' is not among");
    await expect(unattended(answers, "choice", ["a"], { default: "pw", mask: true })).rejects.toThrow("'********' is");
    expect(await unattended({ Q: "a" }, "choice", ["a"], { default: "b" })).toBe("a");
  });

  test.each([{}, { Q: "" }, { Q: null }])("unattended with %j, a schema's default answers", async (answers) => {
    expect(await unattended(answers, "string", { schema: z.string().default("x") })).toBe("x");
  });

  test.each([
    ["string", "x"],
    ["confirm", true],
  ])("in a theme, an optional %s with a default says how to answer none", async (name, given) => {
    const { ask, keys, film } = themed({ mode });
    keys("look", ": ", "enter");
    expect(await ask[name]("Q", { optional: true, default: given })).toBeUndefined();
    expect(await film()).toContain("a space clears it");
  });

  test("in a theme, a prompt's blank line comes before the question, and once", async () => {
    const { ask, keys, film, terminal } = themed({ mode });
    terminal.println("Before");
    keys("enter", ":a", "enter");
    await ask.string("\nName");
    expect(await film()).toMatch(/^\nBefore\n\n✔ Name {2}a\n*$/);
  });
});

test("the fluent reader keeps Text-IO's words and range", () => {
  const { terminal, textIO } = mockTextIO("x", "1", "3000000000", "1");
  textIO.newDoubleInputReader().read("Q");
  expect(textIO.newIntInputReader().withMaxVal(MAX).read("Q")).toBe(1);
  expect(terminal.getOutput()).toContain("Expected a double value.");
});

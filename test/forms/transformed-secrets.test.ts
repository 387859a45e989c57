import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { MockTextTerminal, TextIO } from "../../entries/index.js";
import { MODES } from "../support/project.js";

const withoutDashes = v.transform((text: string) => text.replaceAll("-", ""));
const quoting = (text, context) => {
  if (text !== "1") context.addIssue({ code: "custom", message: `${text} is weak` });
};

describe.each(MODES)("%s", (mode) => {
  test("a secret that a check quotes in a URL is hidden", async () => {
    const terminal = new MockTextTerminal(["hun/ter2", "1"]);
    const check = (text) => (text === "1" ? undefined : `db://ann:${encodeURIComponent(text)}@host refused`);
    const form = new TextIO(terminal).newForm().field("a", { type: "password", check });
    await (mode === "async" ? form.readAsync() : form.read());
    expect(terminal.getOutput()).toContain("db://ann:********@host");
  });

  test.each([
    ["valibot", v.pipe(v.string(), withoutDashes, v.digits())],
    ["zod", z.string().toUpperCase().superRefine(quoting)],
  ])("a secret that %s transforms and then quotes is hidden", async (_, schema) => {
    const terminal = new MockTextTerminal(["hun-ter2", "1", "hun-ter3", "1"]);
    const spec = { type: "password", schema } as const;
    const form = new TextIO(terminal).newForm().field("a", spec).field("b", spec);
    expect(await (mode === "async" ? form.readAsync() : form.read())).toEqual({ a: "1", b: "1" });
    const refusals = terminal.getOutput().match(/(received "|\n)\S+( is weak|")/gi);
    expect(refusals).toHaveLength(2);
    for (const refusal of refusals ?? []) expect(refusal).toMatch(/^[^\d]*\*{8}[^\d]*$/);
  });
});

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { MockTextTerminal } from "../../entries/index.js";
import { answersFile, FORMATS, newRun } from "../answers/support.js";
import { failureOf } from "../flags/support.js";

describe("a secret in another field's value", () => {
  const declare = (io) =>
    io
      .newForm()
      .field("early", { type: "string" })
      .field("pw", { type: "password" })
      .field("url", ({ pw }) => ({ type: "string", default: `pg://u:${encodeURIComponent(pw)}@h` }))
      .field("name", { type: "string" });
  const variables = { EARLY: "x s3cret!/", PW: "s3cret!/" };

  test("is not shown, recorded or remembered", () => {
    const [record, memory, person] = [answersFile(), answersFile(), new MockTextTerminal(["", "n", ""])];
    const fields = declare(newRun({ record, variables }, person)).withReview().withMemory(memory);
    const result = fields.withFlags({ argv: [], printCommand: true }).read();
    expect(result.url).toBe("pg://u:s3cret!%2F@h");
    expect(person.getRawOutput()).toMatch(/Set TEXTIO_ANSWER_EARLY.*Set TEXTIO_ANSWER_URL/);
    expect(person.getRawOutput() + readFileSync(record) + readFileSync(memory)).not.toContain("s3cret");
    expect(declare(newRun({ answers: record, variables, noInput: true })).read()).toEqual(result);
    const replay = declare(newRun({ answers: record, variables: { PW: "other" }, noInput: true }));
    expect(() => replay.read()).toThrow('No answer to "early"');
  });

  test("is not in the report of a failed run", () => {
    const check = (value: string) => `${value} is wrong`;
    const io = newRun({ variables: { ...variables, LATE: "a s3cret!/" }, noInput: true });
    const first = io.newForm().field("early", { type: "string", check }).field("pw", { type: "password" });
    const fields = first
      .field("late", { type: "int", list: true })
      .field("url", ({ pw }) => ({ type: "string", default: `pg://u:${pw}@h` }));
    const error = failureOf(() => fields.read());
    expect(error.message).toMatch(/"early".*"late".*"url"/s);
    expect(error.stack + JSON.stringify(error)).not.toContain("s3cret");
  });
});

describe.each(FORMATS)("a recording in %s", (format) => {
  test("keeps a list's default, though that changes", () => {
    const record = answersFile(`a.${format}`);
    const schema = (tag: string) => z.object({ tags: z.array(z.string()).min(1).default([tag]) });
    newRun({ record, noInput: true }).newForm(schema("old")).read();
    expect(newRun({ answers: record, noInput: true }).newForm(schema("new")).read()).toEqual({ tags: ["old"] });
  });

  test("keeps a default that its list checker would refuse", () => {
    const record = answersFile(`a.${format}`);
    const read = (io, tag: string) =>
      io
        .newStringInputReader()
        .withDefaultValue(tag)
        .withValueListChecker((tags) => (tags[0] === "bad" ? ["No."] : []))
        .readList("Tags");
    for (const [tag, later] of [
      ["bad", "bad"],
      ["old", "new"],
    ]) {
      read(newRun({ record, noInput: true }), tag);
      expect(read(newRun({ answers: record, noInput: true }), later)).toEqual([tag]);
    }
  });

  const item = z.object({ a: z.string() });
  const schema = z.object({ group: item.nullish(), items: z.array(item).nullish(), rest: z.array(item) });
  test.each([{}, { group: null, items: [] }, { items: null }])("gives %j again", (given) => {
    const [record, answers] = [answersFile(`a.${format}`), { ...given, rest: [{ a: "x" }] }];
    expect(newRun({ record, noInput: true }).newForm(schema).withAnswers(answers).read()).toStrictEqual(answers);
    expect(newRun({ answers: record, noInput: true }).newForm(schema).read()).toStrictEqual(answers);
  });
});

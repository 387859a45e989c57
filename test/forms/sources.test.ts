// Which supplied answers and defaults reach a field, and in what shape.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { form, MockTextTerminal, TextIO } from "../../entries/index.js";
import { AnswerSet } from "../../packages/core/answers/answer-set.js";
import { Unattended } from "../../packages/core/answers/unattended.js";
import { readAnswersFile } from "../../packages/textio/answers/answers-file.js";
import { thrownBy } from "../core/support.js";
import { typeInto, unattended } from "./support.js";

const O = z.object;
const secret = () => z.string().meta({ writeOnly: true });
const fill = (make, lines: string[], options = {}) => typeInto("blocking", make, lines, options);
const supply = (schema, answers, options?) => unattended(answers).newForm(schema, options).read();

function scratchFile(): string {
  const folder = mkdtempSync(join(tmpdir(), "textio-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "answers.json");
}

describe("branches", () => {
  const branches = (wrap) =>
    O({
      auth: z.discriminatedUnion("k", [
        O({ k: z.literal("inline"), value: wrap(secret()) }),
        O({ k: z.literal("file"), value: wrap(z.string()) }),
      ]),
    });
  const Auth = branches((schema) => schema);

  test.each([
    ["after the secret's branch", Auth, "auth.value", ["1", "2", "2", "f", ""], "f"],
    ["at once", Auth, "auth.value", ["2", "f", ""], "f"],
    ["in a group", branches((x) => O({ x })), "auth.value.x", ["1", "2", "2", "f", ""], { x: "f" }],
  ])("a supplied secret stays out of a plain branch that is chosen %s", async (_, schema, key, lines, value) => {
    const { result, output } = await fill((io) => io.newForm(schema).withReview(), lines, {
      answers: { [key]: "TOP" },
    });
    expect(result).toEqual({ auth: { k: "file", value } });
    expect(output).not.toContain("TOP");
  });

  test("a supplied tag lets its plain branch take the value", () => {
    expect(supply(Auth, { "auth.k": "file", "auth.value": "f" })).toEqual({ auth: { k: "file", value: "f" } });
  });

  test.each([{ k: "inline", value: "TOP" }, { value: "TOP" }])(
    "the default %j is not offered or saved",
    async (auth) => {
      const file = scratchFile();
      const { output } = await fill((io) => io.newForm(Auth).withDefaults({ auth }).withMemory(file), ["2", "f"]);
      expect(output + readFileSync(file, "utf8")).not.toContain("TOP");
    },
  );

  test("a computed reader that stops masking is not given the supplied secret", async () => {
    const make = (io) =>
      io
        .newForm()
        .field("hide", { type: "confirm" })
        .field("value", ({ hide }) => ({ type: hide ? "password" : "string" }))
        .withReview();
    const { result } = await fill(make, ["y", "2", "n", "f", ""], { answers: { value: "TOP" } });
    expect(result).toEqual({ hide: false, value: "f" });
  });

  const Db = z.discriminatedUnion("kind", [
    O({ kind: z.literal("local"), wipe: z.boolean().default(true) }),
    O({ kind: z.literal("prod"), wipe: z.boolean().default(false) }),
  ]);
  const prod = { db: { kind: "prod", wipe: false } };

  test("a group's default stays in its branch", async () => {
    const schema = O({ db: Db.default({ kind: "local", wipe: true }) });
    expect(supply(schema, { db: { kind: "prod" } })).toEqual(prod);
    expect((await fill((io) => io.newForm(schema), ["2", ""])).result).toEqual(prod);
  });

  test("the memory and an overridden source stay in their branch", async () => {
    const [file, schema, answers] = [scratchFile(), O({ db: Db }), { db: { kind: "prod" } }];
    await fill((io) => io.newForm(schema).withMemory(file), ["1", ""]);
    expect(unattended(answers).newForm(schema).withMemory(file).read()).toEqual(prod);
    const overridden = unattended({ db: { kind: "local", wipe: true } });
    expect(overridden.newForm(schema).withAnswers(answers).read()).toEqual(prod);
  });
});

test("a group's default adds nothing to a supplied group, and is in the JSON Schema", () => {
  const fallback = { host: "localhost", tls: false, user: "dev" };
  const schema = O({
    db: O({ host: z.string(), tls: z.boolean().default(true), user: z.string().optional() }).default(fallback),
  });
  expect(supply(schema, {})).toEqual({ db: fallback });
  for (const answers of [{ db: { host: "prod" } }, { "db.host": "prod" }])
    expect(supply(schema, answers)).toEqual({ db: { host: "prod", tls: true } });
  expect(form(schema).toJsonSchema()).toMatchObject({ properties: { db: { default: fallback } } });
  const withSecret = O({ db: O({ pw: secret() }).default({ pw: "TOP" }) });
  expect(JSON.stringify(form(withSecret).toJsonSchema())).not.toContain("TOP");
});

test.each([
  ["defaults", (made, users) => made.withDefaults({ users }), {}, ["", "", "", "", "", ""]],
  ["supplied answers", (made) => made, { "users.0.admin.token": "TOP" }, ["y", "a", "y", "b", "n", "n"]],
])("an item that moves up does not get the removed one's %s", async (_, complete, answers, first) => {
  const schema = O({ users: z.array(O({ name: z.string(), admin: O({ token: secret() }).optional() })) });
  const users = [{ name: "a", admin: { token: "TOP" } }, { name: "b" }];
  const lines = [...first, ...(first[0] ? [] : ["", ""]), "5", "3", "y", "own", ""];
  const { result } = await fill((io) => complete(io.newForm(schema), users).withReview(), lines, { answers });
  expect(result).toEqual({ users: [{ name: "b", admin: { token: "own" } }] });
});

describe("typed values", () => {
  const Item = O({ a: z.string() });
  const Typed = O({
    tags: z.array(z.string()).optional(),
    items: z.array(Item).nullable(),
    group: Item.nullish(),
    none: z.number().nullish(),
    absent: z.number().nullish(),
    flag: z.union([z.string(), z.boolean()]),
    port: z.union([z.string(), z.number()]),
    code: z.union([z.number(), z.string()]),
    holes: z.array(z.string().nullable()),
    text: z.string().default("x"),
    env: z.record(z.string(), z.number()).default({}),
  });
  const flat = { tags: [], items: [], group: null, none: null, flag: false, port: 8080, code: "007" };
  const one = { ...flat, holes: ["a", null], text: " a\n", env: { K: 1 } };
  const schema = Typed.extend({ inner: z.array(Typed) });
  const all = { ...one, inner: [one] };

  test("come through from code and from JSON text", () => {
    expect(supply(schema, all)).toEqual(all);
    expect(supply(schema, { ...one, inner: JSON.stringify([one]) })).toEqual(all);
  });

  test("come through from a JSON file, and a recording withholds those that no text gives", () => {
    const file = scratchFile();
    writeFileSync(file, JSON.stringify(all));
    const [set, written] = [new AnswerSet(readAnswersFile(file)), new Map()];
    const add = ({ key, written: answer }) => {
      written.set(key, answer);
      return () => {};
    };
    const io = new TextIO(new MockTextTerminal([]));
    Object.defineProperty(io, "answerer", {
      value: new Unattended({ sources: [set], noInput: true, recorder: { add } }),
    });
    expect(io.newForm(schema).read()).toEqual(all);
    expect(set.unusedKeys()).toEqual([]);
    expect(written.get("port")).toBeTypeOf("symbol");
  });

  test("an array for one text, and a record that does not fit, are refused", () => {
    expect(() => supply(O({ r: z.array(Item) }), { r: [{ a: ["a", "b"] }] })).toThrow(/"r.0.a".*one value/);
    const plain = { properties: { env: { type: "object", additionalProperties: { type: "number" } } } };
    expect(supply(plain, { env: '{"K": 1}' })).toEqual({ env: { K: 1 } });
    expect(() => supply(plain, { env: '{"K": "v"}' })).toThrow("does not fit the schema");
  });
});

test("a constant is asked if `fields` says so", async () => {
  const options = { fields: { terms: { type: "confirm", ask: true } } } as const;
  const schema = O({ terms: z.literal(true) });
  expect((await fill((io) => io.newForm(schema, options), ["n", "y"])).result).toEqual({ terms: true });
  expect(() => supply(schema, {}, options)).toThrow('No answer to "terms"');
});

test.each([undefined, true])("a secret constant is not named in its refusal, with ask: %s", (ask) => {
  const schema = O({ pw: z.literal("TOP").meta({ writeOnly: true }) });
  expect(thrownBy(() => supply(schema, { pw: "no" }, { fields: { pw: { ask } } })).message).not.toContain("TOP");
  expect(supply(schema, { pw: "TOP" }, { fields: { pw: { ask } } })).toEqual({ pw: "TOP" });
});

test("the second schema of a pipe can make a secret", async () => {
  const { output } = await fill((io) => io.newForm(O({ pw: z.string().pipe(secret()) })).withReview(), ["TOP", ""]);
  expect(output).toContain("Pw: ********");
});

test.each([
  O({ r: z.array(O({ id: z.uuid().default(() => crypto.randomUUID()) })) }),
  type({ r: type({ id: ["string", "=", () => crypto.randomUUID()] }).array() }),
])("a function's default is made anew for each item %#", (schema) => {
  const { r } = supply(schema, { r: [{}, {}] }) as { r: { id: string }[] };
  expect(new Set(r.map(({ id }) => id)).size).toBe(2);
});

test.each([
  O({ a: z.number(), b: z.number(), c: z.number() }).refine(({ a, b }) => a < b, { path: ["b"], when: () => true }),
  O({ a: z.number(), b: z.number(), c: z.number() }).refine(({ a, c }) => a === c, { path: ["c"], when: () => true }),
  toStandardJsonSchema(
    v.pipe(
      v.object({ a: v.number(), b: v.number(), c: v.number() }),
      v.rawCheck(({ dataset, addIssue }) => {
        const input = dataset.value as Record<string, unknown>;
        if (input.a !== input.c)
          addIssue({ path: [{ type: "object", origin: "value", input, key: "c", value: input.c }] });
      }),
    ),
  ),
])("a check across fields that always runs refuses no field alone %#", async (schema) => {
  expect((await fill((io) => io.newForm(schema), ["1", "2", "1"])).result).toEqual({ a: 1, b: 2, c: 1 });
});

test("a Date is asked as a day, within its bounds", async () => {
  const schema = O({ d: z.date().min(new Date("2030-01-01")) });
  const make = (io) => io.newForm(schema, { fields: { d: { type: "date" } } });
  expect((await fill(make, ["2020-01-01", "2031-03-25"])).result).toEqual({ d: new Date("2031-03-25") });
});

test("what a field leaves of an array goes to its lookalike", () => {
  const made = unattended({ username: ["1", "2"] }).newForm();
  const result = made.field("username", { type: "int" }).field("user name", { type: "int" }).read();
  expect(result).toEqual({ username: 1, "user name": 2 });
});

import { toStandardJsonSchema } from "@valibot/to-json-schema";
import Ajv from "ajv";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { form } from "../../entries/index.js";
import { listFields } from "../../packages/core/forms/list-fields.js";
import { thrownBy } from "../core/support.js";
import { MODES } from "../support/project.js";
import { typeInto, unattended } from "./support.js";

const object = (properties, more = {}) => ({ type: "object", properties, required: Object.keys(properties), ...more });
const TEXT = { type: "string" };
const fill = (schema, lines: string[], options?) => typeInto("blocking", (io) => io.newForm(schema, options), lines);

const notAdmin = (name: string) => name !== "admin";
const LIBRARIES = {
  zod: z.object({
    db: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("none") }),
      z.object({ kind: z.literal("pg"), user: z.string().refine(notAdmin, "Reserved") }),
    ]),
    routes: z.array(z.object({ path: z.string().regex(/^\/[a-z]/i) })),
  }),
  valibot: toStandardJsonSchema(
    v.object({
      db: v.variant("kind", [
        v.object({ kind: v.literal("none") }),
        v.object({ kind: v.literal("pg"), user: v.pipe(v.string(), v.check(notAdmin, "Reserved")) }),
      ]),
      routes: v.array(v.object({ path: v.pipe(v.string(), v.regex(/^\/[a-z]/i)) })),
    }),
  ),
  arktype: type({
    db: type({ kind: "'none'" }).or({
      kind: "'pg'",
      user: type("string").narrow((name, context) => notAdmin(name) || context.reject({ message: "Reserved" })),
    }),
    routes: type({ path: /^\/[a-z]/i }).array(),
  }),
};

describe.each(MODES)("%s", (mode) => {
  test.each(Object.entries(LIBRARIES))("%s judges each field right after its answer", async (_name, schema) => {
    const { result, output } = await typeInto(mode, (io) => io.newForm(schema), [
      "pg",
      "admin",
      "ann",
      "y",
      "x",
      "/A",
      "",
    ]);
    expect(result).toEqual({ db: { kind: "pg", user: "ann" }, routes: [{ path: "/A" }] });
    expect(output).toMatch(/Reserved\s+Db \/ User: ann/);
  });

  test("a check across fields waits for them all, and sends the person to the field that it names", async () => {
    const range = z
      .object({ low: z.int().default(1), high: z.int().default(5) })
      .refine(({ low, high }) => low < high, { path: ["low"], error: "Too high" });
    const { result, output } = await typeInto(mode, (io) => io.newForm(range), ["9", "8", "7"]);
    expect(result).toEqual({ low: 7, high: 8 });
    expect(output).toMatch(/High \[5\]: 8\nToo high\s+Low \[9\]/);
  });
});

test("an async refinement is awaited, and a blocking read says that it cannot", async () => {
  const make = (io) => io.newForm(z.object({ name: z.string().refine(async (name) => notAdmin(name)), age: z.int() }));
  expect((await typeInto("async", make, ["admin", "ann", "3"])).result).toEqual({ name: "ann", age: 3 });
  await expect(typeInto("blocking", make, ["ann", "3"])).rejects.toThrow("Use the async form");
});

test("a fault that names no field returns to the last one, or refuses supplied answers", async () => {
  const sum = z.object({ a: z.int(), b: z.int() }).refine(({ a, b }) => a + b === 3, "Not three");
  expect((await fill(sum, ["5", "2", "<", "1", ""])).result).toEqual({ a: 1, b: 2 });
  expect(thrownBy(() => unattended({ a: 1, b: 1 }).newForm(sum).read())).toMatchObject({
    source: "code",
    reason: "Not three",
  });
});

test("the result is the schema's output, also in a group and beside a field of the program's", async () => {
  const size = z.strictObject({ size: z.string().transform((text) => text.length) });
  const make = (io) => io.newForm(size).field("inner", form(size));
  expect((await typeInto("blocking", make, ["abc", "ab"])).result).toEqual({ size: 3, inner: { size: 2 } });
});

test("no message quotes a secret, whatever the schema has made of it", async () => {
  const token = v.pipe(
    v.string(),
    v.metadata({ writeOnly: true }),
    v.transform((text) => [...text].reverse().join("")),
    v.startsWith("2"),
  );
  const make = (io) =>
    io
      .newForm(toStandardJsonSchema(v.object({ token, n: v.number() })))
      .withCheck(({ token, n }) => (n ? undefined : { field: "n", message: token }));
  const { output } = await typeInto("blocking", make, ["hunter3", "hunter2", "0", "1"]);
  expect(output).not.toMatch(/hunter|retnuh/);
});

test("a change of branch asks the new branch's fields, though they have the same keys", async () => {
  const branch = (kind: string, port: number) =>
    object({ kind: { const: kind }, port: { type: "integer", default: port } }, { title: kind.toUpperCase() });
  const make = (io) => io.newForm({ oneOf: [branch("pg", 5432), branch("my", 3306)] }).withReview();
  expect((await typeInto("blocking", make, ["PG", "", "2", "MY", "", ""])).result).toEqual({ kind: "my", port: 3306 });
});

test.each([
  [{ type: "integer", exclusiveMinimum: 0 }, ["0", "1.5", "3000000000"], 3_000_000_000],
  [{ type: "number", exclusiveMaximum: 1, multipleOf: 0.1 }, ["1", "0.25", "0.3"], 0.3],
  [{ type: "string", pattern: "b+" }, ["a", "abc"], "abc"],
  [{ type: "string", pattern: "^a|b$", maxLength: 2 }, ["ca", "👨‍👩‍👧b", "ac"], "ac"],
  [{ type: "string", format: "date" }, ["x", "2031-03-25"], "2031-03-25"],
  [{ type: ["string", "null"] }, [""], null],
  [{ type: ["integer", "null"], default: 3 }, [" "], null],
  [{ type: "boolean", default: true }, [""], true],
  [{ enum: [10, 20] }, ["20"], 20],
  [{ anyOf: [{ const: "a", title: "Apple" }, { const: false }] }, ["Apple"], "a"],
  [{ const: null }, [], null],
  [{ anyOf: [{ type: "integer", minimum: 3 }, { const: "auto" }] }, ["2", "auto"], "auto"],
  [{ type: ["number", "string"] }, ["7"], 7],
  [{ type: ["string", "number"], default: 7 }, [""], 7],
  [{ oneOf: [{ type: "integer" }, { type: "number" }] }, ["1", "1.5"], 1.5],
  [{ type: "array", items: { type: "integer" }, minItems: 2, uniqueItems: true }, ["1", "1,1", "1,2"], [1, 2]],
  [{ type: "array", items: { enum: ["a", "b"] }, maxItems: 1 }, ["a,b", "b"], ["b"]],
  [
    { type: "array", items: object({ a: TEXT }), uniqueItems: true },
    ["y", "x", "y", "x", "", "<", "z", ""],
    [{ a: "x" }, { a: "z" }],
  ],
  [{ allOf: [object({ a: TEXT }), object({ a: { minLength: 2 }, b: TEXT })] }, ["x", "xx", "y"], { a: "xx", b: "y" }],
  [{ anyOf: [object({ a: TEXT }), { type: "null" }] }, [""], null],
])("%j takes the last of %j", async (schema, lines, value) => {
  const whole = object({ value: schema });
  expect((await fill(whole, lines)).result).toStrictEqual({ value });
  expect(unattended({ value }).newForm(whole).read().value).toEqual(schema.default === 7 ? 7 : value);
  const way = new Ajv({ strict: false, validateFormats: false, multipleOfPrecision: 9 }).compile(
    form(whole).toJsonSchema(),
  );
  expect([way({ value }), way({ value: { other: [] } })]).toEqual([true, false]);
});

test("what is not required is left out if it is empty, or cannot be asked", async () => {
  const schema = z.object({
    a: z.string(),
    g: z.object({ b: z.string() }),
    r: z.array(z.object({ c: z.int() })),
    when: z.date(),
    more: z.record(z.string(), z.int()),
  });
  expect((await fill(schema.partial(), ["", "", ""])).result).toStrictEqual({});
  expect(unattended({ gB: "x" }).newForm(schema.partial()).read()).toEqual({ g: { b: "x" } });
});

test("with x-prompt, only those fields and the required ones without a default are asked", async () => {
  const style = {
    type: "string",
    "x-prompt": { message: "Which style?", items: [{ value: "css", label: "Plain" }, "less"] },
  };
  const schema = {
    properties: { apiKey: TEXT, style, flat: { type: "boolean", default: true }, path: TEXT },
    required: ["apiKey"],
  };
  const { result, output } = await fill(schema, ["k", "Plain"]);
  expect(result).toStrictEqual({ apiKey: "k", style: "css", flat: true });
  expect(output).toContain("Api key: k\nWhich style?");
});

test("fields are laid over the schema's, which still judges", async () => {
  const schema = object({
    routes: { type: "array", items: object({ path: { type: "string", minLength: 2 } }) },
    at: {},
    dry: { type: "boolean" },
  });
  const fields = {
    routes: { prompt: "Route", minItems: 1, maxItems: 1 },
    "routes.path": { prompt: "Where", type: "choice", choices: ["/", "/a"] },
    at: { type: "date" },
    dry: { ask: false, default: false },
  };
  const { result, output } = await fill(schema, ["/", "/a", "2031-03-25"], { fields });
  expect(result).toEqual({ routes: [{ path: "/a" }], at: "2031-03-25", dry: false });
  expect(output).toContain("Route 1 / Where");
});

test("recursion is followed as far as the person goes, and toJsonSchema keeps it", async () => {
  const Tree = z.object({
    name: z.string(),
    get kids() {
      return z.array(Tree);
    },
  });
  const { result } = await fill(Tree, ["a", "y", "b", "y", "c", "y", "d", "", "", "", ""]);
  expect(result.kids[0].kids[0].kids).toEqual([{ name: "d", kids: [] }]);
  const validate = new Ajv().compile(form(Tree).toJsonSchema());
  expect(validate(result)).toBe(true);
  result.kids[0].kids[0].kids[0].name = 4;
  expect(validate(result)).toBe(false);
});

test("types that all refer to each other are translated only as far as needed", () => {
  const names = [..."abcdefghijkl"];
  const each = () => ({ properties: Object.fromEntries(names.map((name) => [name, { $ref: `#/$defs/${name}` }])) });
  const schema = { ...each(), $defs: Object.fromEntries(names.map((name) => [name, each()])) };
  expect(
    unattended({ l: { a: { c: {} } } })
      .newForm(schema)
      .read(),
  ).toEqual({ l: { a: { c: {} } } });
});

const doubling = (join) => ({
  ...object({ a: { $ref: "#/$defs/40" } }),
  $defs: Array.from({ length: 41 }, (_, at) => (at === 0 ? TEXT : join({ $ref: `#/$defs/${at - 1}` }))),
});
const deep = (wrap) => Array(5000).fill(0).reduce(wrap, TEXT);

test.each([
  ["a Date", z.object({ a: z.object({ b: z.date() }) }), /"a\.b" cannot be asked.*optional.*"fields"/],
  ["bare Valibot", v.object({}), /toStandardJsonSchema/],
  ["no object", z.string(), /not an object/],
  ["no schema", "text", /not a schema/],
  ["if", object({ a: TEXT }, { if: {} }), /"if"/],
  ["not", { properties: { a: { ...TEXT, not: {} } } }, /"a".*"not"/],
  ["an untagged union", object({ a: { anyOf: [object({ b: TEXT }), object({ c: TEXT })] } }), /"a".*"const"/],
  ["a key that is also a path", object({ "a.b": TEXT, a: object({ b: TEXT }) }), /"a\.b" is also a path/],
  ["a remote $ref", object({ a: { $ref: "https://example.invalid/a.json" } }), /nothing is fetched/],
  ["a lost $ref", object({ a: { $ref: "#/constructor" } }), /does not exist/],
  ["a circle of $refs", object({ a: { $ref: "#/properties/b" }, b: { $ref: "#/properties/a" } }), /circle/],
  ["an object that needs itself", object({ a: { $ref: "#" } }), /contain itself/],
  ["a bad pattern", object({ a: { ...TEXT, pattern: "(" } }), /"a".*regular expression/],
  ["bounds that cross", object({ a: { type: "integer", minimum: 3, maximum: 2 } }), /"a"/],
  ["too many items", object({ a: { type: "array", items: object({}), minItems: 1e9 } }), /more items/],
  ["too many fields", doubling((ref) => object({ a: ref, b: ref })), /more than 10000 fields/],
  ["too many alternatives", doubling((ref) => ({ anyOf: [ref, ref] })), /more than 200000 parts/],
  ["deep objects", deep((inner) => object({ a: inner })), /more than 64 deep/],
  ["deep alternatives", object({ a: deep((inner) => ({ anyOf: [inner] })) }), /too deep/],
])("%s is refused before any question", (_name, schema, problem) => {
  expect(thrownBy(() => form(schema))).toMatchObject({
    name: "ConfigurationError",
    message: expect.stringMatching(problem),
  });
});

test.each([
  [{ fields: { b: {} } }, /"b", which the schema lacks/],
  [{ fields: { a: { minLenght: 2 } } }, /"a".*"minLenght"/],
  [{ a: {} }, /no option "a"/],
])("the options %j are refused", (options, problem) => {
  expect(() => form(object({ a: TEXT }), options)).toThrow(problem);
});

test("__proto__ is only a key, and a title only text", async () => {
  const schema = JSON.parse(
    '{"properties": {"__proto__": {"title": "\\u001b[31m{name}%s", "properties": {"x": {"type": "string"}}}}}',
  );
  const { result, output } = await fill(schema, ["y", "1"]);
  expect([JSON.stringify(result), ({} as { x?: unknown }).x]).toEqual(['{"__proto__":{"x":"1"}}', undefined]);
  expect(output).toContain("^[[31m{name}%s / X");
  expect(JSON.stringify(unattended(result).newForm(schema).read())).toBe(JSON.stringify(result));
});

test("a form is listed and described without running any of its functions, and without a secret", () => {
  const never = () => expect.unreachable();
  const made = form()
    .field("token", { type: "password", default: "hunter2", check: never }, "Token")
    .field("port", { type: "int", min: 1, default: 80, help: "Where it listens" }, never, { when: never })
    .field("later", never)
    .field("routes", form().field("verbs", { type: "choice", list: true, choices: ["get"] }), "Route", {
      list: true,
      minItems: 1,
    });
  expect([...listFields(made.plan)].map(({ key, kind }) => `${key} ${kind}`).slice(2)).toEqual([
    "later computed",
    "routes repeat",
    "routes.verbs question",
  ]);
  const verbs = { title: "verbs", type: "array", items: { enum: ["get"] } };
  expect(made.toJsonSchema()).toStrictEqual({
    type: "object",
    properties: {
      token: { title: "Token", type: "string", writeOnly: true },
      port: { description: "Where it listens", type: "integer", minimum: 1, default: 80 },
      later: { title: "later" },
      routes: {
        title: "Route",
        type: "array",
        minItems: 1,
        items: { type: "object", properties: { verbs }, required: ["verbs"] },
      },
    },
    required: ["routes"],
  });
});

test("keys that differ only in case or signs keep their own answers", () => {
  const schema = { properties: { id: TEXT, ID: TEXT, "i-d": TEXT, $: TEXT, "+": TEXT } };
  for (const answers of [
    { ID: "a", "+": "b" },
    { "i-d": "a", $: "b" },
  ])
    expect(unattended(answers).newForm(schema).read()).toEqual(answers);
});

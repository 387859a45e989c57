import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { z } from "zod";
import { KEYS } from "../../packages/menu/files/read-frames.js";
import { ROOT } from "../support/project.js";
import { check, fixture, yamlOf } from "./support.js";

const schema = JSON.parse(readFileSync(join(ROOT, "menu.schema.json"), "utf8"));
const SHAPE_CODES = ["structure", "unknown-key", "frame-without-text", "item-without-text"];

function verdicts(yaml: string) {
  return {
    schema: z.fromJSONSchema(schema).safeParse(parse(yaml)).success,
    loader: !check(yaml).some(({ code }) => SHAPE_CODES.includes(code)),
  };
}

test("the schema has the loader's keys", () => {
  const { frame, item, rule, binding } = schema.definitions;
  const parts = Object.entries({ menu: schema, frame, item, rule: rule.anyOf[0], binding });
  expect(Object.fromEntries(parts.map(([kind, { properties }]) => [kind, Object.keys(properties)]))).toEqual(KEYS);
});

test("the schema compiles in Ajv's strict mode", () => {
  expect(new Ajv({ strict: true }).compile(schema)(parse(yamlOf({})))).toBe(true);
});

test.each([fixture("cafe"), join(ROOT, "demo/calculator.yml")])("both accept %s", (file) => {
  expect(verdicts(readFileSync(file, "utf8"))).toEqual({ schema: true, loader: true });
});

test.each([
  [{ properties: "HOME", "x-note": [1] }, true],
  [{ text: 1, items: null, inputRules: null, bindings: null, gotoMenu: null }, true],
  [{ items: { text: true, inputAlternatives: 1, id: {} } }, true],
  [{ inputRules: ["IsNumber", { rule: "IsNumber", errorMessage: "No" }] }, true],
  [{ name: undefined }, false],
  [{ text: undefined }, false],
  [{ text: ["a"] }, false],
  [{ properties: ["homely"] }, false],
  [{ items: ["a"] }, false],
  [{ items: [{ name: "a" }] }, false],
  [{ items: [{ text: "a", inputAlternatives: [{}] }] }, false],
  [{ inputRules: [{ errorMessage: "No" }] }, false],
  [{ bindings: "a" }, false],
  [{ gotoMenu: ["end"] }, false],
])("they agree on a frame with %j", (frame, valid) => {
  expect(verdicts(yamlOf(frame))).toEqual({ schema: valid, loader: valid });
});

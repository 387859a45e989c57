import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { OPTION_NAMES, OPTIONS, TYPE_NAMES } from "../../packages/core/index.js";
import { typeNamed } from "../../packages/textio/index.js";
import { ROOT } from "../support/project.js";

const read = (file: string) => readFileSync(join(ROOT, file), "utf8");
const { properties } = JSON.parse(read("events.schema.json")).definitions.question;
const OF_THE_EVENT = ["textio", "event", "id", "key", "variable", "prompt", "type", "errors", "back", "review"];
const JSON_TYPES = { boolean: "boolean", count: "integer", time: "number", text: "string", pattern: "string" };

test("events.schema.json has every type", () => {
  expect(properties.type.enum).toEqual([...TYPE_NAMES, "custom"]);
});

test("events.schema.json has every option that JSON can hold, with its type", () => {
  const inJson = OPTION_NAMES.filter((name) => OPTIONS[name].help && OPTIONS[name].takes !== "texts");
  expect(Object.keys(properties).sort()).toEqual([...OF_THE_EVENT, "pause", "choices", "columns", ...inJson].sort());
  for (const name of inJson.filter((name) => name !== "cancel")) {
    const { takes, oneOf } = OPTIONS[name];
    if (takes in JSON_TYPES) expect(properties[name].type, name).toBe(JSON_TYPES[takes]);
    expect(properties[name].enum, name).toEqual(oneOf);
  }
});

test("every option belongs to all types or to one that lists it, and is in the manual", () => {
  const listed = TYPE_NAMES.flatMap((type) => typeNamed(type).options);
  expect(new Set(listed)).toEqual(new Set(OPTION_NAMES.filter((name) => !OPTIONS[name].scope)));
  for (const name of OPTION_NAMES) expect(read("docs/ask.md")).toMatch(new RegExp(`\`${name}\\b`));
});

import { expect, test } from "vitest";
import { z } from "zod";
import { TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { defineWidget, fileBrowser } from "../../entries/widget.js";
import { mockTextIO } from "../support/mock.js";

const typing = (keys: string) => new TextIO(new TestTerminal({ theme: "modern" }).type(keys).end()).ask;

test("in classic, the highlight stays on what a filter found before it matched nothing", () => {
  const terminal = new TestTerminal().press("b", "l", "z", "ctrl+u", "enter");
  expect(new TextIO(terminal).ask.choice("Q", ["red", "green", "blue"], { default: "red" })).toBe("blue");
});

test("a hint that holds a comma is a filter, and no typed list", () => {
  const cities = ["Paris", "Tel Aviv", { value: "PRX", hint: "Paris, Texas" }];
  expect(typing("Paris, Te\n").choices("Q", cities)).toEqual(["PRX"]);
});

test("a widget's number is that number in any radix", () => {
  const widget = defineWidget({
    init: (spec) => spec.default,
    update: () => undefined,
    view: String,
    value: (mode) => mode,
  });
  expect(typing("\n").int("Mode", { radix: 8, default: 0o644, widget })).toBe(0o644);
});

test("the file browser refuses several defaults, which it could not show", () => {
  expect(() => typing("\n").path("Q", { list: true, default: ["a", "b"], widget: fileBrowser() })).toThrow("one path");
});

test("a schema's default is judged as any other, and a schema that takes anything has none", () => {
  const after = (answer: string) => mockTextIO("", answer).textIO.ask;
  expect(after("ann").string("Q", { schema: z.string().default("admin"), check: (name) => name !== "admin" })).toBe(
    "ann",
  );
  expect(after("2").int("Q", { min: 1, schema: z.number().default(0) })).toBe(2);
  expect(after("x").string("Q", { minLength: 0, schema: z.string().optional(), check: (text) => text !== "" })).toBe(
    "x",
  );
  expect(after("y").confirm("Q", { schema: z.coerce.boolean() })).toBe(true);
  expect(after("x").string("Q", { schema: z.transform((name) => ({ name })) })).toEqual({ name: "x" });
});

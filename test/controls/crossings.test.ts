import { expect, test, vi } from "vitest";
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

test("digits that a cell shows are a filter, and not a hidden number", () => {
  const rows = [3, 1, 2].map((id) => ({ value: id, label: `user ${"abcd"[id]}`, cells: [id, "x"] }));
  expect(typing("1\n").choice("Q", rows, { columns: ["Id", "Plan"] })).toBe(1);
});

const fruit = (term: string) => ["apricot", "cherry", "banana"].filter((name) => name.includes(term));

test("erasing the term that has ticked a match adds no other", () => {
  expect(typing("ch\t\x7f\n").search("Q", fruit, { list: true })).toEqual(["cherry"]);
});

test("Tab before the matches have come ticks the first of them", async () => {
  const terminal = new TestTerminal({ theme: "modern" }).type("ch\t");
  const source = (term: string) => new Promise<string[]>((resolve) => setImmediate(resolve, fruit(term)));
  const answer = new TextIO(terminal).askAsync.search("Q", source, { list: true });
  await vi.waitFor(() => expect(terminal.screen()).toContain("✔ cherry"));
  terminal.type("ban");
  await vi.waitFor(() => expect(terminal.screen()).toContain("2 selected"));
  terminal.press("enter");
  expect(await answer).toEqual(["cherry", "banana"]);
});

test("an entry that is named twice counts once towards the least number", () => {
  expect(mockTextIO("1,1", "1,2").textIO.ask.choices("Q", ["a", "b"], { minItems: 2 })).toEqual(["a", "b"]);
});

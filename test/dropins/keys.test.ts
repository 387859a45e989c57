// The expected values are what the originals give for the same keys.
import { PassThrough } from "node:stream";
import { afterAll, expect, test } from "vitest";
import * as clack from "../../entries/clack.js";
import { TextIoFactory } from "../../entries/index.js";
import inquirer, * as prompts from "../../entries/inquirer.js";

const [UP, DOWN, RIGHT, CTRL_C] = ["\x1b[A", "\x1b[B", "\x1b[C", "\x03"];
const message = "Which";
const options = [{ value: "a" }, { value: "b" }, { value: "c" }];
const choices = ["a", "b", "c"];

// Supplied answers apply to any streams, so the drop-ins make the shared instance even here.
afterAll(() => TextIoFactory.getTextIO().dispose());

function typing(keys: string) {
  const [input, output] = [new PassThrough(), new PassThrough()];
  output.once("data", () => input.write(keys)).resume();
  return { input, output };
}

test.each(["input", "password", "confirm", "select", "checkbox"] as const)(
  "Ctrl+C after typing gives no answer to Inquirer's %s",
  async (type) => {
    const asked = prompts[type]({ message, choices: ["y"] } as never, typing(`y${CTRL_C}`));
    await expect(asked).rejects.toMatchObject({ name: "ExitPromptError" });
  },
);

test("keys typed ahead on the program's own streams wait for the next question", async () => {
  const streams = typing("one\rtwo\r");
  expect([await prompts.input({ message }, streams), await clack.text({ message, ...streams })]).toEqual([
    "one",
    "two",
  ]);
});

const groups = { One: options, Two: [{ value: "d" }, { value: "e" }] };
const filter = (term: string, { value }: { value: string }) => value.startsWith(term);
const countries = [
  { value: "uk", label: "Britain" },
  { value: "ua", label: "Ukraine" },
];
const versions = [
  { value: "x", label: "v2" },
  { value: "2y", label: "other" },
];

test.each([
  ["multiselect", { options, cursorAt: "c" }, " \r", ["c"]],
  ["multiselect", { options, initialValues: ["c"] }, " \r", ["c", "a"]],
  ["multiselect", { options: [{ value: "a", disabled: true }], required: false }, "\r", []],
  ["groupMultiselect", { options: groups }, " \r", ["a", "b", "c"]],
  ["groupMultiselect", { options: groups }, `${DOWN}${DOWN} \r`, ["b"]],
  ["groupMultiselect", { options: groups, cursorAt: "Two" }, " \r", ["d", "e"]],
  ["groupMultiselect", { options: groups, cursorAt: "d" }, " \r", ["d"]],
  ["groupMultiselect", { options: groups, selectableGroups: false }, `${DOWN.repeat(3)} \r`, ["d"]],
  ["autocompleteMultiselect", { options: versions, filter }, "2\t\r", ["2y"]],
  ["autocomplete", { options: countries }, "uk\r", "uk"],
  ["confirm", { active: "\x1b[32mYes, go\x1b[39m", inactive: "\x1b[31mNo \x1b[39m" }, `${RIGHT}\r`, false],
  ["confirm", { active: "ok", inactive: "OK" }, "\r", true],
  ["confirm", { initialValue: null }, "\r", true],
])("clack's %s with %j answers %j as the original does", async (type, given, keys, expected) => {
  expect(await Reflect.get(clack, type)({ message, ...given, ...typing(keys) })).toEqual(expected);
});

const keyed = [
  { key: "a", value: 1 },
  { key: "A", value: 2 },
  { key: "b", value: undefined },
];

test.each([
  ["checkbox", { choices: ["a", { value: "c", checked: true }] }, " \r", ["a", "c"]],
  ["checkbox", { choices: [new prompts.Separator("More"), "b", "c"] }, `${UP} \r`, ["c"]],
  ["checkbox", { choices: [{ value: 1, checked: true, disabled: true }] }, "\r", [1]],
  ["confirm", { default: false, theme: { keywords: { yes: "Oui", no: "Non" } } }, "o\r", true],
  ["confirm", { theme: { keywords: { yes: "Oui", no: "Non" } } }, "no\r", false],
  ["rawlist", { choices: keyed }, "A\r", 2],
  ["rawlist", { choices: keyed }, "\r1\r", 1],
  ["search", { source: () => choices, default: "gone" }, "\r", "a"],
  ["search", { source: () => choices, default: "b" }, "\r", "b"],
  ["number", {}, "3.0000000001\r\x153\r", 3],
  ["number", { default: "" }, "\r", undefined],
  ["number", { default: false }, "\r", undefined],
  ["number", { default: 3 }, "\t1\r", 31],
  ["select", { choices: [{ type: "separator" }, { type: "separator", line: "More" }, "a"] }, "\r", "a"],
  ["select", { choices: [new prompts.Separator(2031 as never), "a"] }, "\r", "a"],
  ["expand", { choices: [{ key: "y", value: 1 }], default: "Y" }, "\r", 1],
  ["input", { validate: "none" }, "a\r", "a"],
  ["number", { step: 0.01 }, "123456789.07\r", 123456789.07],
])("Inquirer's %s with %j answers %j as the original does", async (type, given, keys, expected) => {
  expect(await Reflect.get(prompts, type)({ message, ...given }, typing(keys))).toEqual(expected);
});

test("a name that has its answer is not asked, however it is spelled", async () => {
  const given = { "a.b": 1, list: [2] };
  const asked = inquirer.createPromptModule(typing("x\r"))(
    [{ name: "a.b" }, { name: "list[0]" }, { name: "c", type: null as never }],
    given,
  );
  expect(await asked).toEqual({ ...given, c: "x" });
  expect(asked.ui.answers).toBe(await asked);
  expect(() => Reflect.get(asked.ui, "process").subscribe()).toThrow("Observable");
});

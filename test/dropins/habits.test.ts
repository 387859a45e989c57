// The expected values are what the originals give for the same keys, unless a test's name says otherwise.
import { emitKeypressEvents } from "node:readline";
import { PassThrough, Stream } from "node:stream";
import { afterAll, expect, test } from "vitest";
import * as clack from "../../entries/clack.js";
import { TextIoFactory } from "../../entries/index.js";
import * as prompts from "../../entries/inquirer.js";
import { makeProject } from "../support/project.js";

const [UP, DOWN, RIGHT, LEFT, BACK] = ["\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D", "\x7f"];
const message = "Which";
const choices = ["npm", "pnpm", "yarn"];
const options = choices.map((value) => ({ value }));

afterAll(() => TextIoFactory.getTextIO().dispose());

/** `steps` are keys, and then by turns a text to wait for and more keys. */
function typing(...steps: string[]) {
  const [input, output] = [new PassThrough(), new PassThrough()];
  steps.unshift(message);
  output.on("data", (text) => {
    if (steps.length > 0 && String(text).includes(steps[0] as string)) input.write(steps.splice(0, 2)[1]);
  });
  return { input, output };
}

const tooShort = (text = "") => (text.length < 2 ? "Too short" : undefined);

test.each([
  ["select", { options }, `${RIGHT}\r`, "pnpm"],
  ["select", { options }, `${LEFT}\r`, "yarn"],
  ["multiselect", { options }, `${RIGHT} \r`, ["pnpm"]],
  ["autocompleteMultiselect", { options }, "y\r", []],
  ["autocompleteMultiselect", { options, initialValues: ["npm"] }, "zz\r", ["npm"]],
  ["autocompleteMultiselect", { options, placeholder: "ya" }, "\t\t\r", ["yarn"]],
  ["autocomplete", { options, placeholder: "ya" }, "\t\r", "yarn"],
  ["autocomplete", { options: () => options, placeholder: "ya" }, "\t\r", "yarn"],
  ["autocomplete", { options, placeholder: "Type here" }, "\t\r", "npm"],
  ["confirm", {}, `${LEFT}\r`, false],
  ["text", { validate: tooShort }, "a\rb\r", "ab"],
  ["multiline", {}, "a\rb\r\r", "a\nb"],
  ["multiline", {}, `a\r${LEFT}\r\rz${DOWN}\r\r`, "a\n\nz\n"],
  ["multiline", { defaultValue: "d" }, "\r\r", "d"],
  ["multiline", { validate: tooShort }, "a\r\rb\r\r", "ab"],
  ["multiline", { showSubmit: true }, "a\r\rb\t\r", "a\n\nb"],
])("clack's %s with %j answers %j", async (type, given, keys, expected) => {
  expect(await Reflect.get(clack, type)({ message, ...given, ...typing(keys) })).toEqual(expected);
});

const makeRoot = () => makeProject({ "lib/one.js": "", "lib/two.js": "", "license.txt": "", "space ": "" });

test.each([
  [{}, "/lic\r", "/license.txt"],
  [{}, `/l\t/${DOWN}${DOWN}\r`, "/lib/two.js"],
  [{}, "/lib/\r", "/lib/"],
  [{ directory: true }, "/\r", "/"],
  [{}, "/space \r", "/space "],
  [{}, `/z\r${BACK}lic\r`, "/license.txt"],
  [{ directory: true }, `/l${DOWN}\r`, "/lib"],
])("clack's path with %j answers %j", async (given, keys, expected) => {
  const root = makeRoot();
  expect(await clack.path({ message, root, ...given, ...typing(keys) })).toBe(root + expected);
});

test("unlike in clack, a folder's whole name gives that folder, and not a file in it", async () => {
  const root = makeRoot();
  expect(await clack.path({ message, root, ...typing("/lib\r") })).toBe(`${root}/lib`);
});

const keyed = choices.map((value) => ({ value, key: value[0] }));

test.each([
  ["rawlist", { choices: keyed, default: "npm" }, `${DOWN}\r`, "pnpm"],
  ["rawlist", { choices: keyed }, `${UP}\r`, "yarn"],
  ["rawlist", { choices: keyed, loop: false }, `${DOWN.repeat(4)}\r`, "yarn"],
  ["rawlist", { choices }, `\r${DOWN}${DOWN}\r`, "pnpm"],
  ["expand", { choices: keyed }, "h\ry\r", "yarn"],
  ["select", { choices, loop: false }, `${UP}\r`, "npm"],
  ["input", { validate: (text: string) => text.length > 1 }, "a\rb\r", "ab"],
  ["input", { validate: (text: string) => text !== "a", theme: { validationFailureMode: "clear" } }, "a\rb\r", "b"],
])("Inquirer's %s with %j answers %j", async (type, given, keys, expected) => {
  expect(await Reflect.get(prompts, type)({ message, ...given }, typing(keys))).toEqual(expected);
});

test.each(["\t", "\r"])("in Inquirer's search, %j makes a match that is no answer the term", async (key) => {
  const source = (term?: string) => (term === "folder" ? ["folder/file"] : ["folder"]);
  const validate = (path: string) => path.includes("/");
  expect(await prompts.search({ message, source, validate }, typing("", "folder", key, "/file", "\r"))).toBe(
    "folder/file",
  );
});

test("a choice's description shows once it is highlighted", async () => {
  const described = [{ value: 1 }, { value: 2, description: "The second" }];
  expect(await prompts.select({ message, choices: described }, typing(DOWN, "The second", "\r"))).toBe(2);
});

test("keypress events answer, from the moment that a prompt is called", async () => {
  const streams = { input: new PassThrough(), output: new PassThrough() };
  const press = (text: string, name: string, more = {}) => streams.input.emit("keypress", text, { name, ...more });
  const typed = clack.text({ message, ...streams });
  press("A", "a", { shift: true });
  press("b", "b");
  press("", "h", { ctrl: true });
  press("", "return");
  expect(await typed).toBe("A");
  const cancelled = clack.text({ message, ...streams });
  press("", "escape");
  expect(clack.isCancel(await cancelled)).toBe(true);
});

test("a key that comes as bytes and as an event counts once", async () => {
  const decoded = typing("ab\r");
  emitKeypressEvents(decoded.input);
  expect(await prompts.input({ message }, decoded)).toBe("ab");
  decoded.input.write("c\r");
  expect(await prompts.input({ message }, decoded)).toBe("c");

  // As @inquirer/testing types, on a stream that only emits and on one that can be read.
  for (const input of [new Stream(), new PassThrough()]) {
    const asked = prompts.input({ message }, { input, output: new PassThrough() });
    if (input instanceof PassThrough) input.write("aab");
    else input.emit("data", "aab");
    for (const name of [..."aab", "b", "b", "enter"]) input.emit("keypress", null, { name });
    expect(await asked).toBe("aabbb");
  }
});

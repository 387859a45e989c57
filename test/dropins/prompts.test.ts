import { PassThrough } from "node:stream";
import { afterEach, expect, test } from "vitest";
import * as clack from "../../entries/clack.js";
import { type MinimalTerminal, MockTextTerminal, TextIO, TextIoFactory } from "../../entries/index.js";
import inquirer, * as prompts from "../../entries/inquirer.js";
import { TestTerminal } from "../../entries/testing.js";

let release = () => {};
afterEach(() => release());

function use<T extends MinimalTerminal>(terminal: T): T {
  const unregister = TextIoFactory.registerProvider({ name: "test", getTextTerminal: () => terminal });
  release = () => {
    TextIoFactory.getTextTerminal().dispose();
    unregister();
  };
  return terminal;
}

function useLines(...lines: string[]) {
  const terminal = use(new MockTextTerminal());
  terminal.getInputs().push(...lines);
  return terminal;
}

function useAnswers(answers: Record<string, unknown>) {
  const terminal = use(new TestTerminal());
  const { answerer } = new TextIO(terminal, { answers, noInput: true });
  TextIoFactory.getTextIO().answerFrom(answerer as NonNullable<typeof answerer>);
}

const message = "Which";
const options = [{ value: "a" }, { value: "b" }, { value: "c" }];

test("an empty line gives what Enter gives in the original", async () => {
  useLines("", "", "", "", "", "");
  expect([
    await clack.text({ message, initialValue: "kept" }),
    await clack.confirm({ message }),
    await clack.select({ message, options }),
    await prompts.input({ message }),
    await prompts.number({ message }),
    await prompts.checkbox({ message, choices: ["a", { value: "b", checked: true }] }),
  ]).toEqual(["kept", true, "a", "", undefined, ["b"]]);
});

test("with nobody there, only a default that the program stated is an answer", async () => {
  useAnswers({});
  expect(await clack.text({ message, initialValue: "kept" })).toBe("kept");
  expect(await prompts.confirm({ message, default: true })).toBe(true);
  for (const ask of [clack.confirm, clack.select, clack.text, prompts.confirm, prompts.select, prompts.input]) {
    await expect(ask({ message, options, choices: ["a"] } as never)).rejects.toMatchObject({
      name: "MissingAnswerError",
    });
  }
});

test("a supplied answer goes by the question's name, and else by its message", async () => {
  useAnswers({ "db.port": 5432, "Your name": "ann", Overwrite: "skip", Action: "no" });
  const asked = inquirer.prompt([{ type: "number", name: "db.port", message: "Port" }]);
  expect(await asked).toEqual({ db: { port: 5432 } });
  expect(await clack.text({ message: "\x1b[1mYour name?\x1b[0m" })).toBe("ann");
  expect(await prompts.expand({ message: "Overwrite", choices: [{ key: "s", value: "skip" }] })).toBe("skip");
  expect(await clack.selectKey({ message: "Action", options: [{ value: "yes" }, { value: "no" }] })).toBe("no");
});

test("a supplied answer must pass the program's validator", async () => {
  useAnswers({ Which: "x" });
  await expect(prompts.input({ message, validate: () => "Not that" })).rejects.toThrow("Not that");
});

test("typed entries keep their order for clack, and the list's for Inquirer", async () => {
  useLines("c,1,c", "c,1,c");
  expect(await clack.multiselect({ message, options })).toEqual(["c", "a"]);
  expect(await prompts.checkbox({ message, choices: options })).toEqual(["a", "c"]);
});

test("a number between two steps is refused with its neighbours", async () => {
  const terminal = useLines("4", "5");
  expect(await prompts.number({ message, min: 1, step: 2 })).toBe(5);
  expect(terminal.getOutput()).toContain("3, 5");
});

test("required input, an unknown key and a disabled entry are asked again", async () => {
  useLines("", "x", "", "h", "Y", "2", "1");
  expect(await prompts.input({ message, required: true, validate: (text) => text.length > 0 || "Never called" })).toBe(
    "x",
  );
  expect(await prompts.expand({ message, choices: [{ key: "y", name: "Yes" }] })).toBe("Yes");
  expect(await clack.select({ message, options: [{ value: "a" }, { value: "b", disabled: true }] })).toBe("a");
});

test("several lines and a date are read as clack gives them", async () => {
  useLines(" a", "b ", ".", ".", "03/04/2031");
  expect(await clack.multiline({ message })).toBe(" a\nb ");
  expect(await clack.multiline({ message, defaultValue: "d" })).toBe("d");
  expect(await clack.date({ message, locale: "en-GB" })).toEqual(new Date("2031-04-03"));
});

test("the end of the input is no answer and no quiet cancel", async () => {
  useLines();
  await expect(clack.confirm({ message })).rejects.toMatchObject({ name: "EndOfInputError" });
  await expect(prompts.confirm({ message })).rejects.toMatchObject({ name: "ExitPromptError" });
});

test("Escape cancels in clack, and only Ctrl+C in Inquirer", async () => {
  const terminal = use(new TestTerminal());
  terminal.press("escape");
  expect(clack.isCancel(await clack.text({ message }))).toBe(true);
  terminal.type("a").press("escape", "enter", "ctrl+c");
  expect(await prompts.input({ message })).toBe("a");
  await expect(prompts.input({ message })).rejects.toMatchObject({ name: "ExitPromptError" });
});

test("the program's interrupt handler outlasts an Inquirer prompt", async () => {
  const terminal = use(new TestTerminal());
  let interrupts = 0;
  terminal.registerUserInterruptHandler(() => void interrupts++, false);
  terminal.press("enter", "ctrl+c", "enter");
  await prompts.input({ message });
  await clack.text({ message });
  expect(interrupts).toBe(1);
});

test("a separator with words heads the choices after it", async () => {
  const terminal = useLines("2");
  const choices = [new prompts.Separator("Fruit"), "apple", new prompts.Separator(), "other"];
  expect(await prompts.select({ message, choices })).toBe("other");
  expect(terminal.getOutput()).toMatch(/Fruit\s+\* 1: apple\s+2: other/);
});

test("the older list type takes a place as its default", async () => {
  useLines("");
  const choices = ["a", new inquirer.Separator(), "b"];
  expect(await inquirer.prompt({ type: "list", name: "it", choices, default: 1 })).toEqual({ it: "b" });
});

test("no name reaches a prototype", async () => {
  useLines("1", "2");
  await inquirer.prompt([{ name: "__proto__.polluted" }, { name: "constructor.prototype.polluted" }]);
  expect(Reflect.get({}, "polluted")).toBeUndefined();
});

test("a plugin or an Observable is named when it would be asked", async () => {
  const prompt = inquirer.createPromptModule().registerPrompt("tree", class {});
  await expect(prompt([{ type: "tree", name: "it" }])).rejects.toThrow('plugin "tree"');
  await expect(prompt({ subscribe() {} } as never)).rejects.toThrow("Observable");
});

test("messages and tasks go to the output that they name", async () => {
  const terminal = useLines();
  const output = new PassThrough();
  clack.log.info("Fact", { output });
  await clack.stream.step(["one ", "line\ntw", "o"], { output });
  const log = clack.taskLog({ title: "Build", output });
  log.message("half ", { raw: true });
  log.message("whole\n", { raw: true });
  log.error("Broke");
  expect(String(output.read())).toMatch(/^Fact\none line\ntwo\n.*half whole\n/s);
  expect(terminal.getOutput()).toBe("");
});

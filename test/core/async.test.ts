import { setImmediate as tick } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { ConfigurationError, ReadAbortedError, ReadTimeoutError, TextIO } from "../../entries/index.js";
import { mockTextIO } from "../support/mock.js";

/** A terminal whose lines arrive when the test says. */
function slowTextIO() {
  const waiting: ((line: string) => void)[] = [];
  const printed: string[] = [];
  const textIO = new TextIO({
    read: () => new Promise<string>((resolve) => waiting.push(resolve)),
    rawPrint: (text) => printed.push(text),
    println() {},
  });
  const type = async (line: string) => (await vi.waitUntil(() => waiting.shift(), { interval: 1 }))(line);
  return { textIO, printed, type };
}

test("async reads take turns in order, retries included", async () => {
  const { textIO, printed, type } = slowTextIO();
  const both = Promise.all(["A", "B"].map((prompt) => textIO.newIntInputReader().readAsync(prompt)));
  await tick();
  expect(printed).toEqual(["A: "]);
  for (const line of ["x", "1", "2"]) await type(line);
  expect(await both).toEqual([1, 2]);
});

test.each([
  ["plain", () => undefined],
  ["async", () => tick()],
])("a read keeps its turn while its %s checker looks at the default", async (_, checker) => {
  const { textIO } = mockTextIO("1", "2");
  const first = textIO.newIntInputReader().withDefaultValue(9).withValueChecker(checker).readAsync();
  expect(() => textIO.newIntInputReader().read()).toThrow(ConfigurationError);
  expect(await Promise.all([first, textIO.newIntInputReader().readAsync()])).toEqual([1, 2]);
});

test("a blocking read during an async one throws, and works after it", async () => {
  const { textIO } = mockTextIO("1", "2");
  const first = textIO.newIntInputReader().readAsync("A");
  expect(() => textIO.newIntInputReader().read("B")).toThrow(/blocking read cannot start.*"B"/);
  expect([await first, textIO.newIntInputReader().read()]).toEqual([1, 2]);
});

test("a queued read that is aborted leaves at once, and the others keep their order", async () => {
  const { textIO, printed, type } = slowTextIO();
  const controller = new AbortController();
  const read = (prompt, signal?) => textIO.newStringInputReader().withSignal(signal).readAsync(prompt);
  const [first, second, third] = [read("A"), read("B", controller.signal), read("C")];
  controller.abort();
  await expect(second).rejects.toThrow(ReadAbortedError);
  await type("a");
  await type("c");
  expect([await first, await third, printed]).toEqual(["a", "c", ["A: ", "C: "]]);
});

test("a line that comes after a timeout goes to the next read", async () => {
  const { textIO, type } = slowTextIO();
  await expect(textIO.newStringInputReader().withTimeout(1).readAsync()).rejects.toThrow(ReadTimeoutError);
  const next = textIO.newStringInputReader().readAsync();
  await type("late");
  expect(await next).toBe("late");
});

test("async checkers and schemas are awaited, and a blocking read refuses them", async () => {
  const { terminal, textIO } = mockTextIO("ann", "bob", "cy", "x", "x");
  const checked = () =>
    textIO.newStringInputReader().withValueChecker(async (name) => (name === "ann" ? "Taken." : null));
  const schema = z.string().refine(async (name) => name !== "bob", "Reserved.");
  expect(await checked().withSchema(schema).readAsync()).toBe("cy");
  expect(terminal.getOutput()).toMatch(/Taken\.[\s\S]*Reserved\./);
  expect(() => checked().read()).toThrow(/A checker returned a promise/);
  expect(() => textIO.newStringInputReader().withSchema(schema).read()).toThrow(/The schema returned a promise/);
});

test("a checker may ask a question of its own, ahead of those that wait", async () => {
  const { textIO } = mockTextIO("200", "n", "20", "y", "last");
  const sure = async () => ((await textIO.newBooleanInputReader().readAsync("Sure?")) ? undefined : "Again.");
  const reads = [
    textIO.newIntInputReader().withValueChecker(sure).readAsync(),
    textIO.newStringInputReader().readAsync(),
  ];
  expect(await Promise.all(reads)).toEqual([20, "last"]);
});

test("a checker's exception ends its read and not the queue", async () => {
  const { textIO } = mockTextIO("1", "2");
  const failing = textIO.newIntInputReader().withValueChecker(() => Promise.reject(new Error("offline")));
  const [first, second] = [failing.readAsync(), textIO.newIntInputReader().readAsync()];
  await expect(first).rejects.toThrow("offline");
  expect(await second).toBe(2);
});

import { expect, test } from "vitest";
import { EndOfInputError, ReadAbortedError, TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";

test("an async read can be driven and watched step by step", async () => {
  const terminal = new TestTerminal();
  const answer = new TextIO(terminal).newStringInputReader().readAsync("Name");
  expect(await terminal.type("ac").press("left").nextScreen()).toBe("Name: ac");
  expect(terminal.cursor()).toEqual({ row: 0, column: 7 });
  terminal.type("b\n");
  expect(await answer).toBe("abc");
});

test("a blocking read can be watched, and a failed expectation comes out of it", () => {
  const terminal = new TestTerminal().type("a").inspect((screen) => expect(screen).toBe("something else"));
  expect(() => new TextIO(terminal).newStringInputReader().read("Name")).toThrow(/Name: a/);
});

test("without keys a blocking read times out if it can, and otherwise meets the end of input", () => {
  const reader = new TextIO(new TestTerminal()).newIntInputReader().withDefaultValue(5);
  expect(() => reader.read("Number")).toThrow(EndOfInputError);
  expect(reader.withTimeout(3_600_000).read("Number")).toBe(5);
});

test("Ctrl+C throws and leaves the test process alive", () => {
  expect(() => new TestTerminal().press("ctrl+c").read(false)).toThrow(ReadAbortedError);
});

test.each([
  "escape",
  "f1",
  "f12",
  "ctrl+alt+x",
  "shift+tab",
  "alt+left",
  "ctrl+space",
  "pagedown",
  "shift+a",
  "ctrl+h",
])("pressing %s reaches its handler", (key) => {
  const terminal = new TestTerminal().press(key);
  terminal.registerHandler(key, () => ({ action: "return", value: "handled" }));
  expect(terminal.read(false)).toBe("handled");
});

test("a name that is no key is refused", () => {
  expect(() => new TestTerminal().press("hello")).toThrow(/"hello" is not a key/);
});

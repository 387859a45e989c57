import { expect, test } from "vitest";
import { EndOfInputError } from "../../entries/index.js";
import { mockTextIO } from "../support/mock.js";

test("the mock counts reads, tidies its output, and takes more inputs later", () => {
  const { terminal, textIO } = mockTextIO("x", "1");
  const reader = textIO.newIntInputReader();
  reader.read("N");
  expect([terminal.getReadCalls(), terminal.getOutput()]).toEqual([
    2,
    "N: x\nInvalid value.\nExpected an integer value.\nN: 1",
  ]);
  expect(() => reader.read("N")).toThrow(EndOfInputError);
  terminal.getInputs().push("2", "3");
  terminal.setMaxReads(4);
  expect(reader.read("N")).toBe(2);
  expect(() => reader.read("N")).toThrow(/Too many read calls/);
});

test("a test can press a handler's key in the middle of a line", () => {
  const { terminal, textIO } = mockTextIO({ key: "F1", typed: "4" }, "2");
  terminal.registerHandler("f1", (own) => own.println("Help"));
  terminal.registerHandler("ctrl U", () => ({ action: "return", value: (typed) => `${typed}0` }));
  terminal.pressKey("ctrl+u", "7");
  const reader = textIO.newIntInputReader();
  expect([reader.read("A"), reader.read("B"), terminal.getOutput()]).toEqual([42, 70, "A: Help\n42\nB: 70"]);
});

test("a test can let a timeout pass", () => {
  expect(mockTextIO({ timeout: true }).textIO.newIntInputReader().withDefaultValue(3).withTimeout(1e6).read("N")).toBe(
    3,
  );
});

test("separateLineWithDecorator repeats its text", () => {
  const { terminal } = mockTextIO();
  terminal.separateLineWithDecorator("=-", 3);
  expect(terminal.getRawOutput()).toBe("=-=-=-\n");
});

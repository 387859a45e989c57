import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ConfigurationError, TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { mockTextIO } from "../support/mock.js";

// Only the clock moves, and no timer runs: that is what a blocking loop sees.
let clock = 0;
beforeEach(() => {
  clock = 0;
  vi.spyOn(performance, "now").mockImplementation(() => clock);
});
afterEach(() => vi.restoreAllMocks());

function onScreen(columns = 80) {
  const terminal = new TestTerminal({ columns });
  return { terminal, textIO: new TextIO(terminal) };
}

test("a bar advances inside a blocking loop, with its rate and the time left, and ends as one line", () => {
  const { terminal, textIO } = onScreen();
  const progress = textIO.newProgress({ label: "Copying", total: 200 });
  clock = 2000;
  progress.advance(50);
  expect(terminal.screen()).toBe("Copying  ██████░░░░░░░░░░░░░░░░░░░░  25%  50/200  25/s  0:06 left");
  clock = 61_000;
  progress.finish();
  progress.stop();
  expect(terminal.screen()).toBe("Copying  100%  200/200  done in 1:01");
});

test("a narrow screen keeps the bar on one row", () => {
  const { terminal, textIO } = onScreen(36);
  const progress = textIO.newProgress({ label: "Copying", total: 200 });
  clock = 2000;
  progress.update(100);
  expect(terminal.screen()).toBe("Copying  ████░░░░  50%  0:02 left");
  progress.stop();
});

test("drawing is bounded by time, and not by the number of calls", () => {
  const { terminal, textIO } = onScreen();
  const progress = textIO.newProgress({ total: 100_000 });
  let drawings = 0;
  for (let step = 0, written = 0; step < 100_000; step++) {
    clock = step / 100;
    progress.advance();
    if (step % 100 > 0) continue;
    const { length } = terminal.getRawOutput();
    if (length > written) drawings++;
    written = length;
  }
  progress.finish();
  expect(drawings).toBe(13);
});

test("text and questions go above the spinners, which show a label as text", () => {
  const { terminal, textIO } = onScreen();
  const first = textIO.newProgress({ label: "One\x1b[2J" });
  const second = textIO.newProgress({ label: "Two" });
  terminal.type("y\n").println("note");
  expect(terminal.screen()).toBe("note\n⠋ One^[[2J\n⠋ Two");
  textIO.newBooleanInputReader().read("Go on?");
  clock = 80;
  first.stop();
  expect(terminal.screen()).toBe("note\nGo on? (Y/N): y\nOne^[[2J  stopped after 0:00\n⠙ Two");
  second.finish();
});

test("a plain terminal gets a few lines", () => {
  const { terminal, textIO } = mockTextIO();
  const progress = textIO.newProgress({ label: "Rows", total: 1000 });
  for (clock = 1; clock <= 1000; clock++) progress.advance();
  progress.finish();
  expect(terminal.getRawOutput().split("\n")).toEqual([
    "Rows  0%  0/1000",
    "Rows  25%  250/1000  1000/s  0:01 left",
    "Rows  50%  500/1000  1000/s  0:01 left",
    "Rows  75%  750/1000  1000/s  0:00 left",
    "Rows  100%  1000/1000  done in 0:01",
    "",
  ]);
});

test("an amount that is negative or no number is refused", () => {
  const { textIO } = mockTextIO();
  expect(() => textIO.newProgress({ total: -1 })).toThrow(ConfigurationError);
  const progress = textIO.newProgress({ total: 0 });
  expect(() => progress.advance(Number.NaN)).toThrow(/value .* not NaN/);
  progress.finish();
});

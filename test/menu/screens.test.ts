import { expect, test } from "vitest";
import { ROOT } from "../support/project.js";
import { KEYS, startPty } from "../support/pty.js";
import { openCommand } from "../web/support/browser.js";
import { lacks } from "../web/support/tools.js";

const { enter, down, up } = KEYS;

const BOOKING = [
  ["Rehearsal rooms", "1"],
  ["Which room?", "drum"],
  ["Your name", "Ada"],
  ["Hours", "2"],
  ["Book Drum booth for Ada, 2 h?", "y"],
  ["Press enter", ""],
  ["Which room?", "back"],
  ["Rehearsal rooms", "4"],
];
const CALCULATION = [
  ["What shall I work out?", "/"],
  ["Number to divide", "7"],
  ["Divide it by", "2"],
  ["What shall I work out?", "q"],
  ["Leave the calculator?", "y"],
];
const DEMOS = [
  ["booking", "Action successful!", BOOKING],
  ["calculator", "Result: 3.5", CALCULATION],
] as const;

test.each(DEMOS)("the %s demo runs in a terminal", async (demo, result, steps) => {
  const session = startPty(ROOT, `node demo/${demo}.js`);
  for (const [prompt, answer] of steps) {
    await session.waitFor(`? ${prompt}`);
    session.type(answer, enter);
  }
  expect(await session.exited).toBe(0);
  expect(session.text()).toContain(result);
});

test.skipIf(lacks("chromium")).each(DEMOS)("the %s demo runs in a browser", async (demo, result, steps) => {
  const { answer, sees, finished } = await openCommand(ROOT, `node demo/${demo}.js`);
  for (const [prompt, text] of steps) await answer(prompt, text);
  await sees(result);
  expect((await finished).status).toBe(0);
});

test("arrow keys move through a menu", async () => {
  const session = startPty(ROOT, "node demo/booking.js");
  await session.waitFor("4: Quit");
  session.type(down, enter);
  await session.waitFor("? Press enter");
  session.type(enter);
  await session.waitFor("? Rehearsal rooms");
  session.type(up, enter);
  expect(await session.exited).toBe(0);
  expect(session.text()).toMatch(/There are no bookings.*Goodbye/s);
});

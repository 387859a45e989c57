import { once } from "node:events";
import { expect, test } from "vitest";
import { ConfigurationError } from "../../entries/index.js";
import { themed } from "../look/support.js";
import { mockTextIO } from "../support/mock.js";

const still = (screen: string) => `\n${screen.replace(/[⠀-⣿]/g, "*").replace(/ {2}[\d.]+\/s.*/g, "")}\n`;

test("blocking work gives its results at once, and the tasks that wait show below the one that runs", () => {
  const screens = [{ rows: 24 }, { rows: 8, columns: 30, theme: "guide" }].map((options) => {
    const { io, terminal } = themed(options);
    let screen = "";
    const tasks = [1, 2, 3, 4, 5, 6, 7, 8].map((step) => ({
      label: `Step ${step}`,
      work({ progress }) {
        progress(1, 4);
        if (step === 2) screen = terminal.screen();
        return step;
      },
    }));
    expect(io.say.tasks(tasks)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(terminal.screen()).not.toContain("○");
    return still(screen);
  });
  expect(screens.join("")).toMatchInlineSnapshot(`
    "
    ✔ Step 1
    * Step 2  ██░░░░░░  25%  1/4
    ○ Step 3
    ○ Step 4
    ○ Step 5
    ○ Step 6
    ○ Step 7
    ○ Step 8

    │
    ✔  Step 1
    │
    *  Step 2  ██░░░░░░  25%
    ○  Step 3
    ○  Step 4
    ○  Step 5
    ○  Step 6
    +2
    "
  `);
});

test("no more run at once than are allowed, and the results keep the order of the tasks", async () => {
  let running = 0;
  let most = 0;
  const work = (turns: number) => async () => {
    most = Math.max(most, ++running);
    for (let turn = 0; turn < turns; turn++) await null;
    running--;
    return turns;
  };
  const tasks = [30, 1, 9, 2].map((turns) => ({ label: "Task", work: work(turns) }));
  expect(await mockTextIO().textIO.say.tasks(tasks, { concurrency: 2 })).toEqual([30, 1, 9, 2]);
  expect(most).toBe(2);
});

test("a failure aborts the others and the tasks inside them, waits for them, and starts no more", async () => {
  const { terminal, textIO } = mockTextIO();
  const error = new Error("no");
  const inner = ({ signal }) => once(signal, "abort").then(() => signal.throwIfAborted());
  const tasks = [
    { label: "Slow", work: () => textIO.say.task("Inner", inner) },
    { label: "Fails", work: () => Promise.reject(error) },
    { label: "Never", work() {} },
  ];
  await expect(textIO.say.tasks(tasks, { concurrency: 2 })).rejects.toBe(error);
  expect(terminal.getOutput()).toBe("Slow...\nInner...\nFails...\nFails  failed\nInner  cancelled\nSlow  cancelled");
});

test("a signal is aborted when the dialogue ends, and not when the work does", () => {
  const { textIO } = mockTextIO();
  expect(textIO.say.task("A", ({ signal }) => signal).aborted).toBe(false);
  expect(textIO.say.task("B", ({ signal }) => textIO.dispose() ?? signal.aborted)).toBe(true);
});

test.each(["modern", "classic"])("in %s, a bar is drawn under the task that made it", async (theme) => {
  const { io, terminal } = themed({ theme });
  let screen = "";
  async function work() {
    await null;
    const bar = io.newProgress({ label: "Files", total: 4 });
    screen = terminal.screen();
    bar.finish();
  }
  const other = { label: "Other", work: () => new Promise(setImmediate) };
  await io.say.tasks([{ label: "Copy", work }, other], { concurrency: 2 });
  expect(still(screen)).toMatch(/^\n\* Copy\n {2}\* Files {2}░+ {2}0% {2}0\/4\n\* Other\n$/);
});

test("a wrong list is refused before any work starts", () => {
  const { terminal, textIO } = mockTextIO();
  const good = { label: "A", work() {} };
  expect(() => textIO.say.tasks([good, { label: "B" }] as never)).toThrow(ConfigurationError);
  expect(() => textIO.say.tasks([good], { concurrency: 0 })).toThrow('"concurrency" needs a whole number');
  expect(terminal.getOutput()).toBe("");
});

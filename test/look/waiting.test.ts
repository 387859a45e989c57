import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeProject } from "../support/project.js";
import { startPty } from "../support/pty.js";

const MODERN = { TEXTIO_THEME: undefined };

const CHECKS = `import { existsSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { ask, askAsync } from "textio";
const blockUntil = (file) => {
  while (!existsSync(file)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
};
ask.string("Quick", { check: () => {} });
ask.string("Blocking", { check: () => blockUntil("Blocking") });
ask.string("Printing", { check: () => { console.log("looking"); blockUntil("Printing"); } });
await askAsync.string("Async", { check: async () => { while (!existsSync("Async")) await setTimeout(10); } });`;

test("only a check that takes a while says that it is running", async () => {
  const folder = makeProject({ "app.js": CHECKS });
  const pty = startPty(folder, "node app.js", { env: MODERN });
  await pty.waitFor("? Quick");
  pty.type("a\r");
  await pty.waitFor("? Blocking");
  expect(pty.raw()).not.toContain("checking");
  for (const [name, shown] of [
    ["Blocking", /a\n\? Blocking {2}b {2}checking…$/],
    ["Printing", /b\n\? Printing {2}b {2}checking…\nlooking$/],
    ["Async", /looking\n\? Async {2}b {2}checking…$/],
  ] as const) {
    await pty.waitFor(`? ${name}`);
    pty.type("b\r");
    await pty.waitFor(shown);
    writeFileSync(join(folder, name), "");
    await pty.until(() => expect(pty.text()).not.toContain("checking"));
  }
  expect(await pty.exited).toBe(0);
  expect(pty.text()).toBe("✔ Quick  a\n✔ Blocking  b\n✔ Printing  b\nlooking\n✔ Async  b");
});

test.skipIf(process.platform === "win32")("an answer from the editor is shown, and so is its refusal", async () => {
  const app = `import { ask } from "textio";
ask.text("Notes", { editor: true });
ask.text("More", { editor: true, check: (text) => text.includes("\\n") || "Two lines, please." });`;
  const folder = makeProject({ "app.js": app, "edit.sh": 'echo saved; echo hello >> "$1"' });
  const pty = startPty(folder, "node app.js", { env: { ...MODERN, VISUAL: "sh edit.sh" } });
  await pty.waitFor(/✖ More .*\n {2}Two lines, please\.$/);
  pty.type("\r");
  expect(await pty.exited).toBe(0);
  expect(pty.text()).toMatch(/saved\n✔ Notes {2}hello\nMore .*\nsaved\nsaved\n✔ More {2}hello.*$/);
});

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { withoutSequences } from "../../packages/terminals/keyboard/driver-line.js";
import { MODES, ROOT, shown } from "../support/project.js";
import { KEYS } from "../support/pty.js";
import { expectRestored, startApp, typeAt } from "../support/sharing.js";

const CHECKED = `show(await S().withValueChecker(() => {}).read("Name"));`;
const ENDS = `try { await S().read("City"); } catch (error) { show(error.name); }`;

/** Starts the script only when these keys are waiting. */
async function startAfter(keys: string, body: string, options: Parameters<typeof startApp>[1], then = "true") {
  const pty = startApp(body, { ...options, command: `echo Ready; read go; node app.js; ${then}` });
  await typeAt(pty, { Ready: `\r${keys}` });
  return pty;
}

describe.each(["ansi", "console"])("on the %s terminal", (terminal) => {
  describe.each(MODES)("in %s reads", (mode) => {
    test("a check leaves lines that were typed ahead to a child process and the next program", async () => {
      const body = `import { execSync } from "node:child_process";
        ${CHECKED} execSync("read line; echo child got $line", { stdio: "inherit" }); ${CHECKED}`;
      const pty = await startAfter("ann\rbob\rcid\rdan\r", body, { terminal, mode }, "read line; echo next got $line");
      await expectRestored(pty);
      expect(pty.text()).toMatch(/"ann"\nchild got bob\n.*"cid"\nnext got dan/s);
    });

    test("a Ctrl+D that is typed before or during a check ends the input", async () => {
      const early = await startAfter(`ann\r${KEYS.ctrl("d")}`, CHECKED + ENDS, { terminal, mode });
      const slow = `await S().withValueChecker(() => { console.log("Checking"); blockUntil("typed"); sleep(200); }).read("Name");`;
      const late = startApp(slow + ENDS, { terminal, mode });
      await typeAt(late, { Name: "ann\r", Checking: KEYS.ctrl("d") });
      late.signal("typed");
      await Promise.all([expectRestored(early), expectRestored(late)]);
      expect([shown(early.text()), shown(late.text())]).toEqual([["ann", "EndOfInputError"], ["EndOfInputError"]]);
    });
  });
});

describe("a secret that is typed during an async check stays hidden", () => {
  const ORA = `import ora from ${JSON.stringify(pathToFileURL(join(ROOT, "node_modules/ora/index.js")).href)};`;
  const READLINE = `const rl = (await import("node:readline/promises")).createInterface(process.stdin, process.stdout);`;
  const nap = (time: number) => `await new Promise((go) => setTimeout(go, ${time}));`;
  const app = (first: string, last = "") => `
    const check = async () => { ${first} console.log("Checking"); await signalled("typed"); ${nap(200)} ${last} };
    await S().withValueChecker(check).readAsync("Name"); show((await P().readAsync("Password")).length);`;

  async function typeSecret(pty: ReturnType<typeof startApp>, steps: Record<string, string>, then = {}) {
    await typeAt(pty, { ...steps, Checking: "\rhunter2\r" });
    pty.signal("typed");
    await typeAt(pty, then);
    await expectRestored(pty);
    expect(pty.raw()).not.toContain("hunter");
    return shown(pty.text());
  }

  test("if the checked answer was typed ahead", async () => {
    expect(await typeSecret(await startAfter("ann\r", app(nap(100)), {}), {})).toEqual([7]);
  });

  test("after ora has stopped", async () => {
    const pty = startApp(ORA + app(`ora("Working").start().stop();`));
    expect(await typeSecret(pty, { Name: "ann\r" })).toEqual([7]);
  });

  test("from an open readline, while ora discards it", async () => {
    const spinning = app(`globalThis.spinner = ora("Working").start();`, "spinner.stop();");
    const pty = startApp(`${ORA + READLINE + spinning} show(rl.history); rl.close();`);
    expect(await typeSecret(pty, { Name: "ann\r" }, { Password: "abc\r" })).toEqual([3, []]);
  });

  test("from an open readline that the check has asked through", async () => {
    const pty = startApp(`${READLINE + app(`await rl.question("Sure? ");`)} show(rl.history); rl.close();`);
    expect(await typeSecret(pty, { Name: "ann\r", "Sure?": "yes\r" })).toEqual([7, ["yes"]]);
  });
});

test.each([
  ["a question of an interface without keys", "terminal: false", `rl.question("Sure? ", go)`],
  ["a listener for a line", "terminal: true", `rl.once("line", go); console.log("Sure?")`],
])("a check can use a readline that was open before, through %s", async (_, option, asking) => {
  const pty = startApp(`import { createInterface } from "node:readline";
    const rl = createInterface({ input: process.stdin, output: process.stdout, ${option} });
    let line; const check = async () => { line = await new Promise((go) => { ${asking}; }); };
    show([await S().withValueChecker(check).readAsync("Name"), line]); rl.close();`);
  await typeAt(pty, { Name: "ann\r", "Sure?": "yes\r" });
  await expectRestored(pty);
  expect(shown(pty.text())).toEqual([["ann", "yes"]]);
});

test("Escape leaves nothing in a line that the terminal driver edited", () => {
  expect(String(withoutSequences(Buffer.from("a\x1bb\x1b\n")))).toBe("ab\n");
});

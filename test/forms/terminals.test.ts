import { describe, expect, test } from "vitest";
import { MODES, makeProject, program, ROOT, shown } from "../support/project.js";
import { KEYS, startPty } from "../support/pty.js";
import { runShell } from "../support/shell.js";
import { openScript } from "../web/support/browser.js";
import { lacks } from "../web/support/tools.js";

// A branch, a list and a secret. Each person first declines the account, and goes back to change that.
const form = (textIO = "textIO") => `
const io = ${textIO};
const form = io.newForm()
  .field("account", io.newBooleanInputReader(), "Account?")
  .field("password", io.newStringInputReader().withInputMasking(), "Password", { when: ({ account }) => account })
  .field("seats", io.newLongInputReader(), "Seats")
  .field("days", io.newEnumInputReader(["mon", "tue", "wed"]), "Days", { list: true });
show(await form.read());`;
const RESULT = [{ account: true, password: "hunter2", seats: "12n", days: ["mon", "wed"] }];
const LINES = ["n", "<", "y", "hunter2", "12", "1,3"];

describe.each(MODES)("one form gives one result, %s", (mode) => {
  const project = (files = {}, textIO?: string) => makeProject({ "app.js": program(form(textIO), mode), ...files });

  const { enter, shiftTab, down } = KEYS;
  test.each([
    ["ansi", [`n${enter}`, shiftTab, `y${enter}`, `hunter2${enter}`, `12${enter}`, ` ${down}${down} ${enter}`]],
    ["console", LINES.map((line) => line + enter)],
  ])("on the %s terminal", async (name, keys) => {
    const app = startPty(project(), "node app.js", { env: { TEXTIO_TERMINAL: name } });
    for (const [step, prompt] of ["Account?", "Seats", "[N]", "Password", /Password[\s\S]*Seats/, "wed"].entries()) {
      await app.waitFor(prompt);
      app.type(keys[step]);
    }
    expect(await app.exited).toBe(0);
    expect(shown(app.text())).toEqual(RESULT);
    expect(app.text().split("=>")[0]).not.toContain("hunter2");
  });

  test("on the system terminal", async () => {
    const { stdout } = await runShell(project(), "node app.js", { input: LINES.join("\n") });
    expect(shown(stdout)).toEqual(RESULT);
  });

  test("on the mock terminal", async () => {
    const folder = project({}, `new textio.TextIO(new textio.MockTextTerminal(${JSON.stringify(LINES)}))`);
    expect(shown((await runShell(folder, "node app.js")).stdout)).toEqual(RESULT);
  });

  test("from an answers file", async () => {
    const folder = project({ "a.yaml": "account: yes\npassword: hunter2\nseats: 12\ndays: [mon, wed]\n" });
    const { stdout } = await runShell(folder, "node app.js", { env: { TEXTIO_ANSWERS: "a.yaml" } });
    expect(shown(stdout)).toEqual(RESULT);
  });

  test.skipIf(lacks("chromium"))("on the web terminal", async () => {
    const { answer, isAsked, press, page, results } = await openScript(form(), { mode });
    await answer("Account?", "n");
    await isAsked("Seats");
    await page.getByRole("button", { name: /back/i }).click();
    await answer("Account?", "y");
    await answer("Password", "hunter2");
    await answer("Seats", "12");
    await isAsked("Days");
    await press("Space", "ArrowDown", "ArrowDown", "Space", "Enter");
    expect(await results()).toEqual(RESULT);
  });
});

test("the wizard runs from piped answers, and again from its recording", async () => {
  const folder = makeProject();
  const wizard = (options) =>
    runShell(folder, 'node "$ROOT/demo/wizard.js"', { ...options, env: { ROOT, ...options.env } });
  const input = ["shop", "", "", "1", "<", "3", "", "2,4", "y", "hunter2hunter2", "1,4", ""].join("\n");
  const typed = await wizard({ input: `${input}\n`, env: { TEXTIO_RECORD: "a.json" } });
  const summary = `web service shop in ${folder}/shop\n  port:    8080\n  extras:  tests, container\n  publish: yes\n`;
  expect(typed.stdout).toContain(summary);
  expect(typed.stdout).not.toContain("hunter2");
  const env = { TEXTIO_ANSWERS: "a.json", TEXTIO_ANSWER_TOKEN: "hunter2hunter2", TEXTIO_NO_INPUT: "true" };
  expect((await wizard({ env })).stdout).toContain(summary);
});

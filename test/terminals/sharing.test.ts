import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { MODES, ROOT, shown } from "../support/project.js";
import { KEYS } from "../support/pty.js";
import { expectRestored, startApp, TERMINALS, typeAt } from "../support/sharing.js";

const library = (path: string) => JSON.stringify(pathToFileURL(join(ROOT, "node_modules", path)).href);
const LIBRARIES = `import ora from ${library("ora/index.js")};
  import * as clack from ${library("@clack/prompts/dist/index.mjs")};
  import * as inquirer from ${library("@inquirer/prompts/dist/index.js")};`;
const READLINE = `const rl = (await import("node:readline/promises")).createInterface(process.stdin, process.stdout);`;

describe.each(TERMINALS)("on the %s terminal", (terminal) => {
  describe.each(MODES)("%s reads", (mode) => {
    test("keep their keys from an open readline, which works before and after", async () => {
      const body = `${READLINE}
        show(await rl.question("Before? "));
        show((await P().read("Password")).length); show(await S().read("Name"));
        show(await rl.question("After? ")); show([rl.history, process.stdin.isRaw]); rl.close();`;
      const pty = startApp(body, { terminal, mode });
      await typeAt(pty, { "Before?": "one\r", Password: "hunter2\r", Name: "ann\r", "After?": "two\r" });
      await expectRestored(pty);
      expect(shown(pty.text())).toEqual(["one", 7, "ann", "two", [["two", "one"], true]]);
      expect(pty.raw()).not.toContain("hunter");
    });

    test("leave stdin as they found it, ready for a listener", async () => {
      const body = `const state = () => [process.stdin.readableFlowing, process.stdin.isPaused(), process.stdin.isRaw];
        await S().read("Name"); await P().read("Password"); show(state());
        process.stdin.once("data", (data) => { show(String(data)); process.stdin.pause(); }); console.log("Listening");`;
      const pty = startApp(body, { terminal, mode });
      await typeAt(pty, { Name: "ann\r", Password: "pw\r", Listening: "mine\r" });
      await expectRestored(pty);
      expect(shown(pty.text())).toEqual([[null, false, false], "mine\n"]);
    });

    test("alternate with ora, clack and Inquirer, also inside a check", async () => {
      const body = `${LIBRARIES}
        const spinner = ora("Working").start(); spinner.stop();
        show(await clack.text({ message: "First" })); show(await S().read("Second"));
        show(await inquirer.input({ message: "Third" })); show((await P().read("Fourth")).length);
        const check = async () => {
          show(await inquirer.input({ message: "Sixth" })); show(await clack.text({ message: "Seventh" })); };
        const last = S().withValueChecker(check).readAsync("Fifth"); show(await last);`;
      const pty = startApp(body, { terminal, mode });
      const steps = { First: "a\r", Second: "b\r", Third: "c\r", Fourth: "hunter2\r", Fifth: "e\r" };
      await typeAt(pty, { ...steps, Sixth: "f\r", Seventh: "g\r" });
      await expectRestored(pty);
      expect([shown(pty.text()), pty.raw().includes("hunter")]).toEqual([["a", "b", "c", 7, "f", "g", "e"], false]);
    });
  });

  test.each([
    ["ora", `ora("Working").start()`],
    ["clack", `clack.spinner(); spinner.start("Working")`],
  ])("a secret stays hidden when spinners of %s stop and start during its read", async (_, start) => {
    const body = `${LIBRARIES}
      let spinner = ${start};
      const secret = P().readAsync("Password");
      await signalled("one"); spinner.stop(); spinner = ${start};
      await signalled("two"); spinner.stop(); console.log("Stopped");
      show((await secret).length);`;
    const pty = startApp(body, { terminal });
    await pty.until(() => expect(pty.raw()).toContain("Password"));
    pty.type("hun");
    pty.signal("one");
    pty.signal("two");
    await typeAt(pty, { Stopped: "ter2\r" });
    await expectRestored(pty);
    expect([shown(pty.text()), /hun|ter2/.test(pty.raw())]).toEqual([[7], false]);
  });

  test("a readline that opens during a read gets the keys after it, and one that closes takes nothing along", async () => {
    const body = `let secret = P().readAsync("Password"); ${READLINE} console.log("Opened");
      show((await secret).length); show(await rl.question("After? "));
      secret = P().readAsync("Again"); rl.close(); console.log("Closed"); show((await secret).length);`;
    const pty = startApp(body, { terminal });
    await typeAt(pty, { Opened: "hunter2\r", "After?": "two\r", Closed: "hunter22\r" });
    await expectRestored(pty);
    expect([shown(pty.text()), pty.raw().includes("hunter")]).toEqual([[7, "two", 8], false]);
  });

  test("node:repl neither sees nor runs an answer", async () => {
    const body = `const repl = (await import("node:repl")).start("js> "); repl.context.P = P;
      repl.on("exit", () => show(repl.history.length));`;
    const pty = startApp(body, { terminal });
    await typeAt(pty, {
      "js>": `P().read("O" + "ne").length\r`,
      One: "hunter2\r",
      "7\njs>": `void P().readAsync("T" + "wo").then((text)=>console.log("length", text.length))\r`,
      Two: "hunter22\r",
      "length 8": "6 * 7\r",
      "42\njs>": KEYS.ctrl("d"),
    });
    await expectRestored(pty);
    expect([shown(pty.text()), pty.raw().includes("hunter")]).toEqual([[3], false]);
  });

  test("a check can ask through a readline that is already open", async () => {
    const body = `${READLINE}
      show(await S().withValueChecker(async () => void show(await rl.question("Sure? "))).readAsync("Name")); rl.close();`;
    const pty = startApp(body, { terminal });
    await typeAt(pty, { Name: "ann\r", "Sure?": "yes\r" });
    await expectRestored(pty);
    expect(shown(pty.text())).toEqual(["yes", "ann"]);
  });
});

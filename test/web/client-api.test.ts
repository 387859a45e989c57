import { describe, expect, test } from "vitest";
import { makeProject } from "../support/project.js";
import { eventually, visit } from "./support/browser.js";
import { startApp } from "./support/http.js";
import { lacks } from "./support/tools.js";

/** Opens a page in Text-IO's markup. `calls` gives what its callbacks have heard. */
async function openOwnPage(script = "", configure = (_app) => {}) {
  const folder = makeProject({
    "index.html": `<!doctype html><link rel="stylesheet" href="textterm.css"><script src="textterm/textterm.js"></script>
      <div id="textterm" class="textterm-pane"><span class="textterm-pair"><span class="textterm-prompt"></span>
      <span contenteditable="true" class="textterm-input"></span></span></div>
      <script>
        var calls = [], textTerm = createTextTerm(document.getElementById("textterm"));
        for (const name of ["onDispose", "onAbort", "onSessionExpired", "onServerError"]) {
          textTerm[name] = (...args) => calls.push([name, ...args]);
        }
        ${script}
        textTerm.execute({ shop: "north" });
      </script>`,
  });
  async function runner(textIO, { initData }) {
    const name = await textIO.newStringInputReader().readAsync(`Name at ${initData.shop}`);
    if (name === "fail") throw new Error("failed");
    textIO.dispose({ name, count: 1n });
  }
  const { url, app } = await startApp(runner, (own) => configure(own.withStaticFilesLocation(folder)));
  const person = await visit(url);
  await person.isAsked("Name at north");
  const heard = (...calls) => eventually(async () => expect(await person.page.evaluate("calls")).toEqual(calls));
  return { ...person, app, heard };
}

describe.skipIf(lacks("chromium"))("textterm.js", () => {
  test("each end of a run calls its callback, and restart keeps the init data", async () => {
    const { page, answer, isAsked, heard, app, errors } = await openOwnPage();
    const ends = [["onDispose", { name: "Ada", count: "1" }], ["onServerError"], ["onAbort"], ["onSessionExpired"]];
    await answer("Name at north", "Ada");
    await heard(...ends.slice(0, 1));
    await page.evaluate("textTerm.restart()");
    await answer("Name at north", "fail");
    await heard(...ends.slice(0, 2));
    await page.evaluate("textTerm.restart()");
    await isAsked("Name at north");
    await page.evaluate("textTerm.sendUserInterrupt()");
    await heard(...ends.slice(0, 3));
    app.withMaxInactiveSeconds(0.5);
    await page.evaluate("textTerm.restart()");
    await heard(...ends);
    expect(errors).toEqual([]);
  });

  test("paths, settings and the uuid are the page's to set", async () => {
    const { page, press, heard } = await openOwnPage(
      `Object.assign(textTerm, { textTerminalInitPath: "/a", textTerminalDataPath: "/b", textTerminalInputPath: "/c", uuid: "mine" });
       Object.assign(textTerm.settings, { promptColor: "#123456", inputStyleClass: "typed", paneStyleClass: "mine", userInterruptKeyCode: "Q" });`,
      (app) => app.withPaths({ init: "/a", data: "/b", input: "/c" }),
    );
    expect(await page.getByText("Name at").evaluate((prompt) => prompt.style.color)).toBe("rgb(18, 52, 86)");
    expect(await page.locator("#textterm.mine input.typed").count()).toBe(1);
    const sent = page.waitForRequest("**/c");
    await press("Control+q");
    expect((await sent).headers().uuid).toBe("mine");
    await heard(["onAbort"]);
  });

  test("the page can display text, clear it, take over the keys and terminate", async () => {
    const { page, transcript, press, heard, field } = await openOwnPage();
    await page.evaluate(`textTerm.displayMessage("<b>note</b>", "own"); textTerm.displayError("bad")`);
    expect(await page.locator(".own, .textterm-error-prompt").allTextContents()).toEqual(["<b>note</b>\n", "bad\n"]);
    await page.evaluate("textTerm.resetTextTerm()");
    expect(await transcript()).toBe("");
    await page.evaluate("void (textTerm.specialKeyPressHandler = (event) => calls.push([event.type, event.key]))");
    await press("a", "Enter");
    await heard(["keypress", "a"], ["keypress", "Enter"]);
    expect(await field.inputValue()).toBe("a");
    await page.evaluate("textTerm.terminate()");
    await page.locator("#textterm").press("b");
    await heard(["keypress", "a"], ["keypress", "Enter"]);
  });

  test.each([
    ["Trace", true],
    ["Off", false],
  ])("at the log level %s, logging of received data is %s", async (level, logs) => {
    const { page, answer, heard } = await openOwnPage(`textTerm.setLogLevel${level}();`);
    const logged = [];
    page.on("console", (message) => logged.push(message.text()));
    await answer("Name", "Ada");
    await heard(["onDispose", { name: "Ada", count: "1" }]);
    expect(logged.some((line) => line.startsWith("textterm: Received"))).toBe(logs);
  });
});

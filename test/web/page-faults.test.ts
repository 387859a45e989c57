import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { SystemProperties } from "../../entries/index.js";
import { makeProject } from "../support/project.js";
import { eventually, inClassic, newBrowser, personAt, visit } from "./support/browser.js";
import { join, startApp } from "./support/http.js";
import { gate, useDefaultTheme } from "./support/themed.js";
import { lacks } from "./support/tools.js";

const ask = (textIO, prompt: string) => textIO.newStringInputReader().withDefaultValue("default").readAsync(prompt);
const three = async (textIO) => [await ask(textIO, "One"), await ask(textIO, "Two"), await ask(textIO, "Three")];

/** `result` waits for the one run that finishes. */
async function serve(runner, configure = (_app) => {}) {
  const results = [];
  const { url } = await startApp(runner, (app) => configure(app.withOnDispose((result) => results.push(result))));
  const result = () => eventually(() => expect(results).toHaveLength(1)).then(() => results[0]);
  return { url, result };
}

/** Opens a tab with routes of its own. */
async function visitWith(url: string, prepare: (page) => Promise<unknown>) {
  const person = personAt(await (await newBrowser()).newPage());
  await prepare(person.page);
  await person.page.goto(url, { waitUntil: "commit" });
  return person;
}

describe.skipIf(lacks("chromium"))("a page on a bad network", () => {
  beforeEach(useDefaultTheme);

  test("keys pressed while it is offline answer no later question, and it carries on by itself", async () => {
    const { url, result } = await serve(three);
    const { page, answer, isAsked, press, hasStatus } = await visit(url);
    await isAsked("One");
    await page.context().setOffline(true);
    await hasStatus("The connection is lost");
    await answer("One", "1");
    await press("Enter", "1", "Enter", "Enter");
    await page.context().setOffline(false);
    await isAsked("Two");
    await eventually(async () => expect(await page.getByRole("status").textContent()).toBe(""));
    await answer("Two", "2");
    await answer("Three", "3");
    expect(await result()).toEqual(["1", "2", "3"]);
  });

  test.each([
    ["Enter, pressed again", ["Enter", "Enter"], false],
    ["text, once the page has said that it is offline", ["1", "Enter"], true],
  ])("an answer that hangs is not followed by %s", async (_, keys, waits) => {
    const { url, result } = await serve(three);
    const { page, answer, press, hasStatus } = await visit(url);
    const { open, opened } = gate();
    await page.route("**/textTerminalInput", (route) => opened.then(() => route.continue()));
    await answer("One", "1");
    await press(...keys);
    if (waits) await hasStatus("The connection is lost");
    open();
    await answer("Two", "2");
    await answer("Three", "3");
    expect(await result()).toEqual(["1", "2", "3"]);
  });

  test("the rest of a secret whose time is up neither shows in the next question nor answers it", async () => {
    const timeUp = new AbortController();
    const { url, result } = await serve(async (textIO) => {
      await textIO.askAsync.password("Token", { signal: timeUp.signal }).catch(() => {});
      return ask(textIO, "Name");
    });
    // The page's clock stands still, so that a busy machine makes no pause between the keys.
    const stopClock = () => Object.defineProperty(Event.prototype, "timeStamp", { value: 0 });
    const { page, field, answer, isAsked } = await visitWith(url, (page) => page.addInitScript(stopClock));
    await isAsked("Token");
    await page.keyboard.type("hun");
    timeUp.abort();
    await answer("Name", "ter2");
    expect(await field.inputValue()).toBe("");
    await answer("Name", "Ann");
    expect(await result()).toBe("Ann");
  });

  test("a reply to init that is lost twice starts one run", async () => {
    let runs = 0;
    const { url } = await serve((textIO) => ask(textIO, `Run ${++runs}`));
    const loseReply = async (route) => {
      await fetch(route.request().url(), { method: "POST", headers: route.request().headers() });
      await route.abort();
    };
    const { isAsked } = await visitWith(url, (page) => page.route("**/textTerminalInit", loseReply, { times: 2 }));
    await isAsked("Run");
    expect(runs).toBe(1);
  });

  test("a duplicated tab's late answer does not go to the run that the other tab has started", async () => {
    let runs = 0;
    const { url, result } = await serve((textIO) => ask(textIO, `Run ${++runs}`));
    const first = await visit(url);
    await first.isAsked("Run 1");
    const opening = first.page.waitForEvent("popup");
    await first.page.evaluate("void open(location.href)");
    const duplicate = personAt(await opening);
    await duplicate.isAsked("Run 1");
    await duplicate.page.route("**/textTerminal*", (route) => route.abort());
    await duplicate.answer("Run 1", "y");
    const again = first.page.evaluate("textTerm.restart()");
    await Promise.all([again, first.isAsked("Run 2")]);
    await duplicate.page.unrouteAll();
    await duplicate.hasStatus("The session has expired.");
    await first.answer("Run 2", "n");
    expect(await result()).toBe("n");
  });

  test("after a restart of the server, an answer that was under way goes nowhere, and the page can start again", async () => {
    const runner = (textIO) => ask(textIO, "Name");
    const { url, app } = await startApp(runner);
    const { page, answer, isAsked, press, hasStatus } = await visit(url);
    await isAsked("Name");
    await page.context().setOffline(true);
    await answer("Name", "old");
    await hasStatus("The connection is lost");
    await app.close();
    const { result } = await serve(runner, (next) => next.withPort(Number(new URL(url).port)));
    await page.context().setOffline(false);
    await hasStatus("The session has expired.");
    await press("Tab", "Enter");
    await answer("Name", "new");
    expect(await result()).toBe("new");
  });

  test("keys typed while its script loads go to the first question", async () => {
    const { url, result } = await serve((textIO) => ask(textIO, "Name"));
    const { open, opened } = gate();
    const { page } = await visitWith(url, (own) =>
      own.route("**/textterm.js", (route) => opened.then(() => route.continue())),
    );
    await page.locator("main").waitFor({ state: "attached" });
    await page.keyboard.type("Ada\n");
    open();
    expect(await result()).toBe("Ada");
  });
});

describe.skipIf(lacks("chromium"))("a page's visitor", () => {
  beforeEach(useDefaultTheme);

  test("whoever signs in next in the tab gets a run of their own", async () => {
    let user = "ada";
    const { url } = await serve(
      async (textIO, { sessionData }) => [await ask(textIO, `Hello ${sessionData.user}`), await ask(textIO, "Two")],
      (app) => app.withSessionDataProvider(() => ({ user })),
    );
    const { page, answer, isAsked, transcript } = await visit(url);
    await answer("Hello ada", "private");
    await isAsked("Two");
    user = "bob";
    await page.reload();
    await isAsked("Hello bob");
    expect(await transcript()).toBe("");
  });

  test("one who waits is told so in the server's language, and gets the place of a closed tab", async () => {
    SystemProperties.set("textio.locale", "de");
    onTestFinished(() => void SystemProperties.clear("textio.locale"));
    const { url } = await serve(three, (app) => app.withMaxSessions(1));
    const first = await visit(url);
    await first.isAsked("One");
    const second = await visit(url);
    await second.hasStatus("alle Plätze belegt");
    expect(await second.page.locator(".textterm-bar").textContent()).toBe("FragenAbbrechen");
    await first.page.close();
    await second.isAsked("One");
    await expect(join(url)).rejects.toThrow("503");
  });

  test("Stop runs the handler of a program at work, and Escape cancels a question that allows it", async () => {
    const { url, result } = await serve(async (textIO) => {
      const terminal = textIO.getTextTerminal();
      terminal.println("Working");
      await new Promise((resolve) => terminal.registerUserInterruptHandler(resolve));
      const reader = textIO.newStringInputReader().withCancel();
      return reader.readAsync("Name").catch((error) => [error.name, error.partialInput]);
    });
    const { page, sees, isAsked, press } = await visit(url);
    await sees("Working");
    await page.getByRole("button", { name: "Stop" }).click();
    await isAsked("Name");
    await press("a", "Escape");
    expect(await result()).toEqual(["CancelledError", "a"]);
  });
});

describe.skipIf(lacks("chromium"))("a page's lines", () => {
  const topOf = async (locator) => (await locator.boundingBox()).y;

  test("a progress stays below what is printed, and gives way to a question", async () => {
    inClassic();
    const { open, opened } = gate();
    const { url } = await serve(async (textIO) => {
      const progress = textIO.newProgress({ label: "Copying", total: 4 });
      textIO.getTextTerminal().println("first");
      textIO.getTextTerminal().print("second");
      await opened;
      textIO.getTextTerminal().println();
      await ask(textIO, "Done?");
      progress.finish();
    });
    const { page, sees, isAsked, answer, transcript, hasStatus } = await visit(url);
    await sees("first\nsecond");
    const tops = await page.evaluate(() =>
      [".textterm-tail", ".textterm-progress"].map((name) => document.querySelector(name).getBoundingClientRect().top),
    );
    expect(tops[1]).toBeGreaterThan(tops[0]);
    open();
    await isAsked("Done?");
    expect(await page.locator(".textterm-pane").innerText()).not.toContain("Copying");
    await answer("Done?", "y");
    await hasStatus("finished");
    expect(await transcript()).toMatch(/^first\nsecond\nDone\? \[default\]: y\nCopying {2}100% [^\n]+\n$/);
  });

  test("what a handler prints stays above the prompt, with the typed text kept", async () => {
    const { url, result } = await serve((textIO) => {
      textIO.getTextTerminal().registerHandler("alt H", (terminal) => {
        terminal.print("Help");
        return { action: "restart", redraw: true };
      });
      return textIO.newStringInputReader().readAsync("Food");
    });
    const { page, isAsked, press, sees } = await visit(url);
    await isAsked("Food");
    await press("e", "g", "Alt+h");
    await sees("Help");
    expect(await topOf(page.getByText("Food"))).toBeGreaterThan(await topOf(page.getByText("Help")));
    await press("g", "s", "Enter");
    await sees("Help\n✔Food eggs");
    expect(await result()).toBe("eggs");
  });

  test("they can be read under a style sheet that knows only Text-IO's markup", async () => {
    const folder = makeProject({
      "index.html": `<!doctype html><style>#textterm { background: black } #textterm .textterm-input { display: inline-block }</style>
        <div id="textterm"></div><script src="textterm.js"></script>
        <script>createTextTerm(document.getElementById("textterm")).execute();</script>`,
    });
    const { url } = await serve(
      (textIO) => {
        textIO.getTextTerminal().println("one\n  two");
        return ask(textIO, "Name");
      },
      (app) => app.withStaticFilesLocation(folder),
    );
    const { page, isAsked } = await visit(url);
    await isAsked("Name");
    expect(await page.getByRole("log").innerText()).toMatch(/^one\n+ {2}two\n*$/);
    expect(await page.getByText("one").evaluate((line) => getComputedStyle(line).color)).toBe("rgb(255, 255, 255)");
    expect(await page.getByRole("textbox").count()).toBe(1);
  });
});

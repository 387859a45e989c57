import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { TextTerminal } from "../../entries/index.js";
import { MODES, ROOT } from "../support/project.js";
import { eventually, inClassic, newBrowser, openScript, personAt, visit } from "./support/browser.js";
import { startApp } from "./support/http.js";
import { lacks } from "./support/tools.js";

const name = (textIO, prompt = "Name") => textIO.newStringInputReader().readAsync(prompt);
const styleOf = (locator, ...keys: string[]) =>
  locator.evaluate((element, names) => names.map((key) => getComputedStyle(element)[key]), keys);

describe.skipIf(lacks("chromium"))("the page", () => {
  test.each(MODES)("handlers continue, return, abort and ask (%s)", async (mode) => {
    const { isAsked, press, sees, answer, results } = await openScript(
      `terminal.registerHandler("alt H", () => terminal.println("Help"));
       terminal.registerHandler("F2", () => { show(terminal["read"](false)); return { action: "restart" }; });
       terminal.registerHandler("ctrl U", () => ({ action: "return", value: (typed) => typed.toUpperCase() }));
       terminal.registerHandler("?", () => ({ action: "abort", payload: "why" }));
       show(await textIO.newStringInputReader().read("One"));
       try { await textIO.newStringInputReader().read("Two"); } catch (error) { show([error.payload, error.partialInput]); }`,
      { mode },
    );
    await isAsked("One");
    await press("a", "Alt+h", "b");
    await sees("Help");
    await press("F2");
    await answer("", "inner");
    await isAsked("One");
    await press("c", "Control+u");
    await isAsked("Two");
    await press("x", "Shift+?");
    expect(await results()).toEqual(["inner", "ABC", ["why", "x"]]);
  });

  test("Ctrl+C copies a selection, and otherwise interrupts", async () => {
    const { page, isAsked, press, hasStatus, finished } = await openScript(
      `process.on("SIGINT", () => show("listener"));
       terminal.println("copy");
       show(textIO.newStringInputReader().read("One"));
       textIO.newStringInputReader().read("Two");`,
    );
    await isAsked("One");
    await page.getByText("copy").dblclick({ position: { x: 5, y: 5 } });
    await press("Control+c");
    await page.getByLabel("One").click();
    await press("Control+v", "Enter");
    await isAsked("Two");
    await press("Control+c");
    await hasStatus("The program was stopped.");
    expect(await finished).toMatchObject({
      status: 130,
      stdout: '=> "copy"\n=> "listener"\n',
      stderr: expect.stringMatching(/^Open \S+\n$/),
    });
  });

  test("the interrupt key can be changed, and given a handler", async () => {
    const { isAsked, press, results } = await openScript(
      `terminal.getProperties().put("user.interrupt.key", "ctrl Q");
       terminal.registerUserInterruptHandler(() => show("handler"), true);
       show(textIO.newStringInputReader().read("Name"));`,
    );
    await isAsked("Name");
    await press("a", "Control+c", "b", "Control+q");
    expect(await results()).toEqual(["handler", "ab"]);
  });

  test("lines are reset and overwritten, and bookmarks cut what follows, also after a reload", async () => {
    const { page, answer, isAsked, transcript } = await openScript(
      `const wait = (prompt) => textIO.newStringInputReader().optional().read(prompt);
       terminal.println("gone"); wait("One"); terminal.clear();
       terminal.print("old"); terminal.resetLine(); terminal.println("new");
       terminal.print("123456"); terminal.moveToLineStart(); terminal.print("a"); terminal.println("😀");
       terminal.print("kept "); terminal.setBookmark("b"); terminal.println("cut"); wait("Two");
       terminal.resetToBookmark("b"); terminal.println(String(terminal.resetToBookmark("unknown"))); wait("Three");`,
    );
    await answer("One", "");
    await answer("Two", "");
    for (const _ of ["live", "reloaded"]) {
      await isAsked("Three");
      expect(await transcript()).toBe("new\na😀3456\nkept \nfalse\n");
      await page.reload();
    }
  });

  test("every style property reaches the page", async () => {
    const { page, answer, isAsked, field } = await openScript(
      `terminal.println("styled");
       terminal.executeWithPropertiesPrefix("low", () => terminal.println("lowered"));
       for (const prompt of ["One", "Two"]) textIO.newStringInputReader().read(prompt);`,
      {
        files: {
          "textio.properties": `web.prompt.color = 0x40A8CC\ntextio.prompt.bgcolor = rgb(1,2,3)\nweb.prompt.bold = true
            web.prompt.italic = true\nweb.prompt.underline = true\nweb.prompt.style.class = a b\nweb.low.prompt.subscript = true
            web.prompt.font.family = Serif\nweb.prompt.font.size = 20\nweb.input.color = orange\nweb.input.superscript = true
            web.pane.bgcolor = black\nweb.pane.style.class = night\nweb.pane.title = Titled\nswing.prompt.color = red
            textio.message.web.submit = Weiter`,
        },
      },
    );
    await isAsked("One");
    const keys = [
      "color",
      "backgroundColor",
      "fontWeight",
      "fontStyle",
      "textDecorationLine",
      "fontFamily",
      "fontSize",
    ];
    expect(await styleOf(page.locator(".a.b", { hasText: "styled" }), ...keys)).toEqual([
      ...["rgb(64, 168, 204)", "rgb(1, 2, 3)", "700", "italic", "underline", "serif, monospace", "20px"],
    ]);
    expect(await styleOf(page.getByText("lowered"), "verticalAlign")).toEqual(["sub"]);
    expect(await styleOf(field, "color")).toEqual(["rgb(255, 165, 0)"]);
    expect(await styleOf(page.locator(".night"), "backgroundColor", "colorScheme")).toEqual(["rgb(0, 0, 0)", "dark"]);
    expect([await page.title(), await page.locator(".textterm-submit").textContent()]).toEqual(["Titled", "Weiter"]);
    await answer("One", "raised");
    expect(await styleOf(page.getByText("raised"), "color", "verticalAlign")).toEqual(["rgb(255, 165, 0)", "super"]);
  });

  test("output during an async read appears above it, and the typed text stays", async () => {
    let terminal: TextTerminal;
    const { url } = await startApp((textIO) => {
      terminal = textIO.getTextTerminal();
      return name(textIO);
    });
    const { isAsked, press, sees } = await visit(url);
    await isAsked("Name");
    await press("a");
    terminal.println("tick");
    await sees("tick");
    await press("b", "Enter");
    await sees("tick\n✔Name ab");
  });

  test("a reload and a dropped connection resume at the same question, and a lost reply answers once", async () => {
    const results = [];
    const { url } = await startApp(
      async (textIO) => [await name(textIO, "One"), await name(textIO, "Two"), await name(textIO, "Three")],
      (app) => app.withOnDispose((result) => results.push(result)),
    );
    const { page, answer, isAsked, transcript, hasStatus } = await visit(url);
    await answer("One", "1");
    await isAsked("Two");
    await page.reload();
    await isAsked("Two");
    expect(await transcript()).toBe("✔One 1");
    await page.route("**/textTerminalInput", (route) => route.fetch().then(() => route.abort()), { times: 1 });
    await answer("Two", "2");
    await isAsked("Three");
    await page.context().setOffline(true);
    await answer("Three", "3");
    await hasStatus("The connection is lost");
    await page.context().setOffline(false);
    await hasStatus("finished");
    expect(await transcript()).toBe("✔One 1✔Two 2✔Three 3");
    await eventually(() => expect(results).toEqual([["1", "2", "3"]]));
  });

  test("ten tabs that open together each get a run, and none starves the others", async () => {
    const terminals = [];
    const { url } = await startApp(async (textIO) => {
      terminals.push(textIO.getTextTerminal());
      textIO.getTextTerminal().println(`Hello ${await name(textIO)}`);
      await name(textIO, "Last");
    });
    const browser = await newBrowser();
    const tabs = await Promise.all(Array.from({ length: 10 }, async () => personAt(await browser.newPage())));
    let held = 0;
    browser.on("request", () => held++).on("requestfinished", () => held--);
    await Promise.all(tabs.map(({ page, isAsked }) => page.goto(url).then(() => isAsked("Name"))));
    // A browser has six connections for all of its tabs.
    await eventually(() => expect(held).toBeLessThan(6));
    for (const terminal of terminals) terminal.println("To all");
    for (const [index, tab] of tabs.entries()) {
      await tab.sees("To all");
      await tab.answer("Name", `tab ${index}`);
      await tab.sees(`Hello tab ${index}`);
    }
    expect(terminals).toHaveLength(10);
  });

  test("a page waits for a free place, and can start again after its session has expired", async () => {
    const { url, app } = await startApp(
      (textIO) => name(textIO),
      (limited) => limited.withMaxSessions(1),
    );
    const first = await visit(url);
    await first.isAsked("Name");
    const second = await visit(url);
    await second.hasStatus("Too many people");
    app.withMaxInactiveSeconds(2);
    await first.answer("Name", "done");
    await second.hasStatus("The session has expired.");
    app.withMaxInactiveSeconds(60);
    await second.press("Tab", "Enter");
    await second.answer("Name", "again");
    await second.hasStatus("finished");
  });

  test("a page that has missed output says so", async () => {
    const { url } = await startApp((textIO) => textIO.getTextTerminal().println("line\n".repeat(300_000)));
    await (await visit(url)).sees("Earlier output is no longer kept.\n");
  });

  const PHONE = { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true };
  test.each([
    ["light", {}],
    ["dark", {}],
    ["light", PHONE],
    ["dark", PHONE],
  ] as const)("axe-core finds nothing, and nothing overflows (%s, %o)", async (colorScheme, device) => {
    inClassic();
    const { page, isAsked, press, hasStatus, sees, answer } = await openScript(
      `for (const color of ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"]) {
         terminal.executeWithPropertiesConfigurator((p) => p.setPromptColor(color), () => terminal.println(color.repeat(20)));
       }
       const many = (count) => textIO.newChoiceInputReader(Array.from({ length: count }, (_, i) => "entry " + i))
         .withGroups(() => "Group").withHints(() => "hint").withDisabled((name) => name === "entry 1");
       textIO.newForm().field("a", textIO.newIntInputReader(), "Line").field("b", many(500), "Single")
         .field("c", many(20), "Multiple", { list: true }).field("d", textIO.newTextInputReader().optional(), "Text")
         .field("e", textIO.newStringInputReader().withCompletions(["one", "only"]), "Completed").read();
       terminal.read(true);`,
      { colorScheme, ...device },
    );
    await page.evaluate(readFileSync(`${ROOT}node_modules/axe-core/axe.min.js`, "utf8"));
    async function check() {
      const { violations } = await page.evaluate("axe.run()");
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.locator(".textterm-pane").evaluate((pane) => pane.scrollWidth - pane.clientWidth)).toBe(0);
    }
    await answer("Line", "x");
    await sees("Invalid");
    await check();
    await answer("Line", "1");
    for (const prompt of ["Single", "Multiple", "Text"]) {
      await isAsked(prompt);
      await check();
      await press("Control+Enter");
    }
    await isAsked("Completed");
    await press("o");
    await page.getByRole("option", { name: "only" }).waitFor();
    await check();
    await press("Enter");
    await page.locator("[type=password]").waitFor();
    await check();
    await press("Enter");
    await hasStatus("finished");
    await check();
    expect(await page.getByRole("log", { name: "Output" }).textContent()).toContain("Line: 1");
  });
});

import { readFileSync } from "node:fs";
import type { Browser } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { ROOT } from "../support/project.js";
import { eventually } from "./support/browser.js";
import { startApp } from "./support/http.js";
import { launchBrowser } from "./support/puppeteer.js";
import { lacks } from "./support/tools.js";

describe.skipIf(lacks("firefox-esr"))("in Firefox", () => {
  let firefox: Browser;
  beforeAll(async () => {
    firefox = await launchBrowser("firefox-esr");
  }, 120_000);
  afterAll(() => firefox?.close());

  async function open(runner, width = 900) {
    const results = [];
    const { url } = await startApp(runner, (app) => app.withOnDispose((result) => results.push(result)));
    const page = await firefox.newPage();
    onTestFinished(() => page.close());
    await page.setViewport({ width, height: 640 });
    await page.goto(url);
    const textOf = (selector: string) => page.evaluate((name) => document.querySelector(name)?.textContent, selector);
    const isAsked = (prompt: string) =>
      eventually(async () => expect(await textOf(".textterm-ask > .textterm-prompt")).toContain(prompt));
    async function answer(prompt: string, text: string, ...keys) {
      await isAsked(prompt);
      await page.keyboard.type(text);
      for (const key of [...keys, "Enter"]) await page.keyboard.press(key);
    }
    const result = () => eventually(() => expect(results).toHaveLength(1)).then(() => results[0]);
    return { page, textOf, isAsked, answer, result };
  }

  const signUp = async (textIO) => [
    await textIO.newStringInputReader().readAsync("Name"),
    await textIO.newStringInputReader().withInputMasking(true).readAsync("Password"),
    await textIO.newEnumInputReader(["small", "medium", "large"]).readAsync("Size"),
    await textIO.newEnumInputReader(["a", "b"]).readListAsync("Extras"),
  ];

  test("the typed controls of a theme work, and axe-core finds nothing in them", async () => {
    const { page, isAsked, answer, result } = await open(async (textIO) => {
      const ask = textIO.askAsync;
      textIO.getTextTerminal().getProperties().put("theme", "guide");
      const dated = [await ask.int("Port", { max: 9 }), await ask.date("Day")];
      return [...dated, await ask.password("Token"), await ask.confirm("Sure?")];
    }, 360);
    await answer("Port", "80");
    await page.waitForSelector(".textterm-reason:not(:empty)");
    await answer("Port", "7", "ArrowUp");
    await isAsked("Day");
    await page.evaluate(readFileSync(`${ROOT}node_modules/axe-core/axe.min.js`, "utf8"));
    expect(await page.evaluate("axe.run().then(({ violations }) => violations.map(({ id }) => id))")).toEqual([]);
    await answer("Day", "2031-02-28", "ArrowUp");
    await isAsked("Token");
    await page.click(".textterm-reveal");
    await answer("Token", "abc");
    await answer("Sure?", "", "ArrowRight");
    expect(await result()).toEqual([8, "2031-03-01", "abc", false]);
  });

  test("the arrows move in a list after a masked question, whose field is never another's", async () => {
    const { page, isAsked, answer, result } = await open(signUp);
    await answer("Name", "añ你");
    await isAsked("Password");
    const secret = await page.$("input[type=password]");
    await answer("Password", "secret");
    await isAsked("Size");
    expect(await secret.evaluate((field) => [field.isConnected, field.value])).toEqual([false, ""]);
    await answer("Size", "", "ArrowDown", "ArrowDown");
    await answer("Extras", " ");
    expect(await result()).toEqual(["añ你", "secret", "large", ["a"]]);
  });

  test("a reload resumes, and at a phone's width axe-core finds nothing and nothing overflows", async () => {
    const { page, textOf, isAsked, answer, result } = await open(signUp, 360);
    await answer("Name", "Ada");
    await isAsked("Password");
    await page.reload();
    await page.evaluate(readFileSync(`${ROOT}node_modules/axe-core/axe.min.js`, "utf8"));
    for (const [prompt, text] of [
      ["Password", "secret"],
      ["Size", "med"],
      ["Extras", "2"],
    ]) {
      await isAsked(prompt);
      expect(await page.evaluate("axe.run().then(({ violations }) => violations.map(({ id }) => id))")).toEqual([]);
      expect(await page.$eval(".textterm-pane", (pane) => pane.scrollWidth - pane.clientWidth)).toBe(0);
      await answer(prompt, text);
    }
    expect(await result()).toEqual(["Ada", "secret", "medium", ["b"]]);
    expect(await textOf(".textterm-log")).toContain("✔Name Ada✔Password ••••••••");
  });
});

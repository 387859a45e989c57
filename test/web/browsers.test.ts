// Puppeteer leaves the back/forward cache on, as people have it. Playwright turns it off.
import { once } from "node:events";
import express from "express";
import type { Browser } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { eventually } from "./support/browser.js";
import { startApp } from "./support/http.js";
import { launchBrowser } from "./support/puppeteer.js";
import { useDefaultTheme } from "./support/themed.js";
import { lacks } from "./support/tools.js";

/** An application's own page. Unlike the app's static files, it may be stored, and so enters the cache. */
async function startSite(app, script: string) {
  const html = `<!doctype html><link rel="stylesheet" href="textterm.css"><script src="textterm.js"></script>
    <div id="textterm"></div><a href="other">Away</a>
    <script>
      var textTerm = createTextTerm(document.getElementById("textterm")), wasCached = false;
      addEventListener("pageshow", ({ persisted }) => { wasCached = persisted; });
      ${script}
      textTerm.execute();
    </script>`;
  const server = express()
    .get("/", (_, response) => response.send(html))
    .get("/other", (_, response) => response.send("<!doctype html><p>Elsewhere"))
    .use(app.handler)
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

const order = async ({ askAsync: ask }, { sessionData }) => [
  await ask.string(`Address of ${sessionData.user}`),
  await ask.string("Note"),
];

describe.for(["chromium", "firefox-esr"] as const)("in %s", (name) => {
  describe.skipIf(lacks(name))("with the default theme", () => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await launchBrowser(name);
    }, 120_000);
    afterAll(() => browser?.close());

    async function open(script?: string) {
      useDefaultTheme();
      const site = { user: "ada", runs: 0 };
      const configure = (app) => app.withIdentity(() => site.user).withSessionDataProvider(() => ({ user: site.user }));
      const runner = (textIO, data) => {
        site.runs++;
        return order(textIO, data);
      };
      const { url, app } = await startApp(runner, configure);
      const page = await browser.newPage();
      onTestFinished(() => page.close());
      await page.goto(script === undefined ? url : await startSite(app, script));
      const textOf = (selector: string) => page.evaluate(`document.querySelector("${selector}")?.textContent`);
      const has = (selector: string, text: string) =>
        eventually(async () => expect(await textOf(selector)).toContain(text));
      async function answer(prompt: string, text: string) {
        await has(".textterm-ask", prompt);
        await page.keyboard.type(text);
        await page.keyboard.press("Enter");
      }
      async function restartServer() {
        await app.close();
        await startApp(runner, (next) => configure(next).withPort(Number(new URL(url).port)));
      }
      return { site, page, textOf, has, answer, restartServer };
    }

    test("one more Enter or Space after the last answer leaves the ending, and Tab leads to Start again", async () => {
      const { site, page, has, answer } = await open();
      await answer("Address", "Elm St");
      await answer("Note", "none");
      await has(".textterm-status", "finished");
      for (const key of ["Enter", " ", "Enter"] as const) await page.keyboard.press(key);
      await has(".textterm-log", "Elm St");
      expect(site.runs).toBe(1);
      for (const key of ["Tab", "Enter"] as const) await page.keyboard.press(key);
      await answer("Address", "Oak St");
      await has(".textterm-log", "Oak St");
    });

    test("a sentence that is typed across a restart of the server starts no run", async () => {
      const { site, page, has, textOf, restartServer } = await open();
      await has(".textterm-ask", "Address");
      await page.keyboard.type("Number ten");
      await restartServer();
      await has(".textterm-status", "expired");
      await page.keyboard.type(" on Elm Street\n");
      expect([await textOf(".textterm-status"), site.runs]).toEqual(["The session has expired.", 1]);
    });

    test.each([
      ["is under way", "", false],
      ["has ended", "", true],
      ["was terminated", "textTerm.onDispose = () => textTerm.terminate();", true],
    ])("Back shows the next person nothing of a run that %s", async (_, script, finishes) => {
      const { site, page, has, textOf, answer } = await open(script);
      await answer("Address", "Elm St");
      await has(".textterm-ask", "Note");
      if (finishes) await answer("Note", "none").then(() => has(".textterm-log", "none"));
      await eventually(async () =>
        expect(await page.$("[data-state=ended]")).toEqual(finishes ? expect.anything() : null),
      );
      await page.click("a");
      await has("p", "Elsewhere");
      site.user = "bob";
      await page.evaluate("void setTimeout(() => history.back())");
      await eventually(async () => expect(await page.evaluate("typeof textTerm")).toBe("object"));
      if (finishes) expect(await page.evaluate("wasCached")).toBe(true);
      else await has(".textterm-ask", "Address of bob");
      expect(await textOf("#textterm")).not.toMatch(/Elm|ada|lost/);
    });

    test("an ended run that the server no longer knows is cleared when its tab comes into view", async () => {
      const { page, has, textOf, answer, restartServer } = await open();
      await answer("Address", "Elm St");
      await answer("Note", "none").then(() => has(".textterm-status", "finished"));
      await restartServer();
      await page.evaluate('document.dispatchEvent(new Event("visibilitychange"))');
      await eventually(async () => expect(await textOf("#textterm")).not.toContain("Elm"));
    });

    test("a redirect to a sign-in on another site is a lapse", async () => {
      const elsewhere = (await startApp(order)).url;
      let isSignedIn = true;
      const { app } = await startApp(order, (made) => made.withSessionDataProvider(() => ({ user: "ada" })));
      const handler = (request, response) =>
        isSignedIn ? app.handler(request, response) : response.redirect(elsewhere);
      const page = await browser.newPage();
      onTestFinished(() => page.close());
      await page.goto(await startSite({ handler }, ""));
      const text = () => page.evaluate("document.body.innerText");
      await eventually(async () => expect(await text()).toContain("Address of ada"));
      isSignedIn = false;
      await page.keyboard.type("Elm St\n");
      await eventually(async () => expect(await text()).toContain("no longer signed in"));
      expect(await text()).not.toContain("ada");
    });

    test.each([false, true])("a tab that comes into view is cleared for another person (ended: %s)", async (ends) => {
      const { site, page, has, textOf, answer } = await open();
      await answer("Address", "Elm St");
      await has(".textterm-ask", "Note");
      if (ends) await answer("Note", "none").then(() => has(".textterm-status", "finished"));
      site.user = "bob";
      await page.evaluate('document.dispatchEvent(new Event("visibilitychange"))');
      await eventually(async () => expect(await textOf("#textterm")).not.toMatch(/Elm|ada/));
    });
  });
});

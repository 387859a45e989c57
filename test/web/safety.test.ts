import { symlinkSync } from "node:fs";
import { join as joinPath } from "node:path";
import { describe, expect, test } from "vitest";
import { needsPosix } from "../support/posix.js";
import { makeProject } from "../support/project.js";
import { visit } from "./support/browser.js";
import { clientOf, http, join, startApp } from "./support/http.js";
import { lacks } from "./support/tools.js";

const name = (textIO) => textIO.newStringInputReader().readAsync("Name");

describe("Host and Origin", () => {
  test.each([
    ["localhost:1", 200],
    ["app.localhost", 200],
    ["[::1]:8080", 200],
    ["Ask.Example.test", 200],
    ["other.test", 403],
    ["localhost.other.test", 403],
    ["127.0.0.1.other.test", 403],
    ["other.test@localhost", 403],
  ])("the Host header %s gets %i", async (host, status) => {
    const { url } = await startApp(name, (app) => app.withAllowedHosts("ask.example.test"));
    expect((await http(url, "", { headers: { host } })).status).toBe(status);
    expect((await clientOf(url, { host }).init()).status).toBe(status);
  });

  test.each(["http://other.test", "null", "http://127.0.0.1:1"])(
    "the Origin %s can neither start nor answer",
    async (origin) => {
      const { url } = await startApp(name);
      expect((await clientOf(url, { origin }).init()).status).toBe(403);
      const owner = await join(url, "", { origin: url.slice(0, -1) });
      const foreign = clientOf(url, { ...owner.headers, origin });
      expect((await foreign.input({ type: "reply", turn: 1, reply: "foreign" })).status).toBe(403);
      await owner.answer("own");
      expect((await owner.until("end")).result).toBe("own");
    },
  );
});

test("another browser that knows the uuid can neither read, answer nor restart a session", async () => {
  const { url } = await startApp(name);
  const owner = await join(url);
  const { uuid } = owner.headers;
  for (const headers of [{ uuid }, { uuid, cookie: (await join(url)).headers.cookie }]) {
    const other = clientOf(url, headers);
    expect((await other.poll()).status).toBe(403);
    expect((await other.input({ type: "reply", turn: 1, reply: "other" })).status).toBe(403);
    await other.init();
    await other.answer("in its own run");
  }
  await owner.answer("own");
  expect((await owner.until("end")).result).toBe("own");
});

test("the cookie is hidden from scripts and other sites, and is secure behind HTTPS", async () => {
  const { url } = await startApp(name);
  const cookieFor = async (headers) => (await clientOf(url, headers).init()).headers["set-cookie"][0];
  expect(await cookieFor({})).toMatch(/^textio-[\w-]+=[\w-]{32}; Path=\/; HttpOnly; SameSite=Lax$/);
  expect(await cookieFor({ "x-forwarded-proto": "https" })).toMatch(/; Secure$/);
});

test("static files cannot escape their folder", async () => {
  const files = { "secret.txt": "secret", "public-other/a.txt": "secret", "public/.env": "secret" };
  const folder = makeProject({ ...files, "public/index.html": "home", "public/a b/c.css": "css" });
  needsPosix("symbolic links");
  symlinkSync(joinPath(folder, "secret.txt"), joinPath(folder, "public/link.txt"));
  symlinkSync(joinPath(folder, "public-other"), joinPath(folder, "public/other"));
  const { url } = await startApp(name, (app) => app.withStaticFilesLocation(joinPath(folder, "public")));
  expect((await http(url, "")).text).toBe("home");
  expect(await http(url, "a%20b/c.css?v=1")).toMatchObject({
    text: "css",
    headers: { "content-type": "text/css; charset=utf-8" },
  });
  const paths = ["../secret.txt", "%2e%2e/secret.txt", "..%2fsecret.txt", "..%5csecret.txt", "a%20b/../../secret.txt"];
  for (const path of [...paths, `${folder}/secret.txt`, "link.txt", "other/a.txt", ".env", "%00", "%zz", "a%20b"]) {
    expect([path, (await http(url, path)).status]).toEqual([path, 404]);
  }
});

const SECRET = "hunter2-secret";
async function askSecrets(textIO) {
  textIO.getTextTerminal().registerHandler("ctrl H", () => ({ action: "restart", redraw: true }));
  const reader = textIO.newStringInputReader().withInputMasking(true).withDefaultValue(`${SECRET}!`);
  await reader
    .withValueChecker((value) => (value.endsWith("!") ? undefined : `${value} is weak`))
    .readAsync("Password");
  await name(textIO);
}

test("secrets stay out of the event log", async () => {
  const client = await join((await startApp(askSecrets)).url);
  await client.input({ type: "key", turn: 1, key: "ctrl+h", typed: SECRET });
  await client.answer(SECRET);
  await client.answer(`${SECRET}!`);
  const whole = await client.send("textTerminalData");
  expect(whole.text).toContain("is weak");
  expect(whole.text + JSON.stringify(client.events)).not.toContain("hunter2");
});

describe.skipIf(lacks("chromium"))("in the browser", () => {
  test("secrets stay out of the page, its history and its storage", async () => {
    const { page, answer, isAsked, press, field } = await visit((await startApp(askSecrets)).url);
    await isAsked("Password");
    expect(await field.getAttribute("type")).toBe("password");
    await answer("Password", `${SECRET}!`);
    await isAsked("Name");
    await press("ArrowUp");
    expect(await field.inputValue()).toBe("");
    const stored = await page.evaluate(() => [{ ...localStorage }, Object.values(sessionStorage), document.cookie]);
    expect(stored).toEqual([{}, [await page.evaluate("textTerm.uuid")], ""]);
    expect(await page.content()).not.toContain("hunter2");
  });

  test("output, labels, titles and property values are text", async () => {
    const markup = `"'><b id="made">x</b><script>window.ran = 1</script>`;
    const { url } = await startApp(async (textIO) => {
      const terminal = textIO.getTextTerminal();
      for (const key of ["pane.title", "pane.style.class", "prompt.style.class", "message.web.submit"]) {
        terminal.getProperties().put(key, markup);
      }
      terminal.getProperties().put("prompt.font.family", "x; position: fixed");
      terminal.println(`${markup}\x1b[31m red \x1b]0;title\x07`);
      const same = () => markup;
      await textIO.newChoiceInputReader([markup]).withHints(same).withGroups(same).readAsync(markup);
    });
    const { page, isAsked, transcript, errors } = await visit(url);
    await isAsked(markup);
    expect(await page.title()).toBe(markup);
    expect(await transcript()).toBe(`${markup} red ^[]0;title^G\n`);
    const texts = page.locator(".textterm-title, .textterm-heading, .textterm-label, .textterm-hint, .textterm-submit");
    expect(await texts.allTextContents()).toEqual(Array(5).fill(markup));
    expect(await page.locator("#made, main script").count()).toBe(0);
    const position = await page
      .locator(".textterm-log .textterm-prompt")
      .first()
      .evaluate((span) => getComputedStyle(span).position);
    expect({ position, errors }).toEqual({ position: "static", errors: [] });
  });

  test("the page works under a policy that refuses inline code and markup from strings", async () => {
    const { url } = await startApp(name);
    expect((await http(url, "")).headers["content-security-policy"]).toMatch(
      /^default-src 'none'; script-src 'self';(?!.*unsafe)/,
    );
    const { page, isAsked } = await visit(url);
    await isAsked("Name");
    await expect(page.addScriptTag({ content: "window.ran = 1" })).rejects.toThrow();
    expect(await page.evaluate("window.ran")).toBeUndefined();
  });
});

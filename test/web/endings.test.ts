import { once } from "node:events";
import { connect, createServer } from "node:http2";
import { describe, expect, onTestFinished, test } from "vitest";
import { createTextIoApp } from "../../entries/web.js";
import { Clock, networkOf, startServer } from "./support/bad-network.js";
import { eventually, personAt, visit } from "./support/browser.js";
import { clientOf, startApp } from "./support/http.js";
import { openPage } from "./support/model-page.js";
import { open, serve, useDefaultTheme } from "./support/themed.js";
import { lacks } from "./support/tools.js";

const name = (textIO) => textIO.newStringInputReader().readAsync("Name");

describe("an ending", () => {
  function world(runner, settings = {}) {
    const clock = new Clock();
    const server = startServer(clock, runner, [], settings);
    const tab = (user: string, isDown = () => false) => {
      const line = { server: () => server, copies: () => (isDown() ? [] : [10]), noticed: () => 1000 };
      return openPage(networkOf(clock, line, { user, secrets: [] }, user), false);
    };
    return { clock, server, tab };
  }

  test.each([
    [63, "dispose"],
    [1790, "dispose"],
    [1810, "web.expired"],
  ])("whose reply is lost for %i s, while others use its place, comes as %s", async (seconds, end) => {
    let isDown = false;
    const runner = async (textIO) => {
      if ((await name(textIO)) === "Ada") isDown = true;
    };
    const { clock, server, tab } = world(runner, { maxSessions: 1 });
    const page = tab("ada", () => isDown);
    await clock.pass(1000);
    page.type("Ada\n");
    await clock.pass(1000);
    const other = tab("bob");
    await clock.pass(seconds * 1000);
    expect([other.prompt, page.end]).toEqual(["Name:", undefined]);
    server.table.sweep();
    isDown = false;
    await clock.pass(20_000);
    expect(page.end).toBe(end);
  });

  test("that nobody collects gives way to newer ones, past a limit", async () => {
    const { server } = world((textIO) => textIO.getTextTerminal().print("x".repeat(900_000)));
    const opening = { initText: "", initData: undefined, resume: false, drawsThemes: true };
    const sessions = [];
    for (let index = 0; index < 50; index++) {
      const caller = { request: "ada", secrets: [], uuid: String(index), page: "1" };
      sessions.push((await server.table.open(caller, opening)).session);
    }
    await eventually(() => expect(sessions.at(-1).ended).toBe(true));
    expect(sessions.map(({ gone }) => gone)).toEqual(sessions.map((_, index) => index < 15));
  });
});

describe("the headers of proxies", () => {
  test.each([
    ["a.example:443", "https://a.example", 200],
    ["a.example", "https://a.example:443", 200],
    ["a.example:80", "HTTP://A.example", 200],
    ["a.example:", "http://a.example", 200],
    ["a.example:443", "http://a.example", 403],
    ["a.example:8443", "https://a.example", 403],
    ["a.example", "ftp://a.example", 403],
    ["a.example", "https://a.example/path", 403],
  ])("Host %s with Origin %s gets %i", async (host, origin, status) => {
    const { url } = await startApp(name, (app) => app.withAllowedHosts("a.example"));
    expect((await clientOf(url, { host, origin }).init()).status).toBe(status);
  });

  test.each([
    [{ "x-forwarded-proto": "https, http" }, true],
    [{ "x-forwarded-proto": "HTTPS" }, true],
    [{ "x-forwarded-proto": "http, https" }, false],
    [{ forwarded: 'for=192.0.2.1;proto="https", proto=http' }, true],
    [{ forwarded: "proto=http, proto=https" }, false],
    [{}, false],
  ])("with %o, the cookie is Secure: %s", async (own, isSecure) => {
    const { headers } = await clientOf((await startApp(name)).url, own).init();
    expect(headers["set-cookie"][0].endsWith("; Secure")).toBe(isSecure);
  });

  test("a run goes to its end under node:http2", async () => {
    const app = createTextIoApp(name);
    const server = createServer(app.handler).listen(0, "127.0.0.1");
    await once(server, "listening");
    const origin = `http://127.0.0.1:${server.address().port}`;
    const client = connect(origin);
    onTestFinished(async () => {
      await app.close();
      client.close();
      server.close();
    });
    async function post(path: string, body: string, own = {}) {
      const stream = client.request({
        ":method": "POST",
        ":path": path,
        origin,
        uuid: "1",
        "textio-page": "1",
        ...own,
      });
      const [headers] = await once(stream.end(body), "response");
      return { headers, text: (await stream.toArray()).join("") };
    }
    const cookie = (await post("/textTerminalInit", "")).headers["set-cookie"][0].split(";")[0];
    const { text } = await post("/textTerminalInput", '{"type":"reply","turn":1,"reply":"Ada"}', { cookie });
    expect(JSON.parse(text).events.at(-1)).toMatchObject({ type: "end", result: "Ada" });
    expect((await post("/textTerminalInit", "", { ":authority": "other.test" })).headers[":status"]).toBe(403);
  });
});

describe.skipIf(lacks("chromium"))("a page that is cut off or reloaded", () => {
  test.each([404, 400, 500, 401, 403])("goes on after a proxy's %i", async (status) => {
    const { page, answer, result } = await open((ask) => ask.string("Name"));
    const refusal = { status, contentType: "text/plain", body: "No" };
    await page.route("**/textTerminalInput", (route) => route.fulfill(refusal), { times: 1 });
    await answer("Name", "Ada");
    expect(await result()).toBe("Ada");
  });

  test("without withIdentity, a lapse is followed by the check of a reload", async () => {
    useDefaultTheme();
    let user = "ada";
    const answers = [];
    const runner = async (textIO) => {
      for (;;) answers.push(await name(textIO));
    };
    const { url } = await startApp(runner, (app) => app.withSessionDataProvider(() => ({ user })));
    const { page, answer, sees, hasStatus, transcript } = await visit(url);
    const lapse = () => page.route("**/textTerminalInput", (route) => route.fulfill({ status: 401 }), { times: 1 });
    await lapse();
    await answer("Name", "first");
    await sees("first");
    user = "bob";
    await lapse();
    await answer("Name", "second");
    await hasStatus("expired");
    expect([answers, await transcript()]).toEqual([["first"], ""]);
  });

  test.each([{}, { viewport: { width: 360, height: 500 }, hasTouch: true, isMobile: true }])(
    "has its notice in view, wherever a long transcript is scrolled (%#)",
    async (device) => {
      const runner = (ask, textIO) => {
        textIO.getTextTerminal().print("line\n".repeat(200));
        return ask.string("Name");
      };
      const { page, isAsked, hasStatus } = await open(runner, {}, device);
      const isInView = (selector: string) =>
        page.locator(selector).evaluate((part) => {
          const { x, y, height } = part.getBoundingClientRect();
          return document.elementFromPoint(x + 4, y + height - 2) === part;
        });
      await isAsked("Name");
      await page.context().setOffline(true);
      await hasStatus("The connection is lost");
      expect([await isInView(".textterm-status"), await isInView(".textterm-submit")]).toEqual([true, true]);
      await page.locator(".textterm-pane").evaluate((pane) => pane.scrollTo(0, 0));
      expect(await isInView(".textterm-status")).toBe(true);
    },
  );

  test("says what a reload across a restart has lost", async () => {
    useDefaultTheme();
    const { url, app } = await startApp(name);
    const { page, isAsked, hasStatus } = await visit(url);
    await isAsked("Name");
    await page.reload();
    await isAsked("Name");
    expect(await page.locator(".textterm-status").textContent()).toBe("");
    await page.route("**/textTerminalData", (route) => route.abort());
    await page.goto("about:blank");
    await app.close();
    await startApp(name, (next) => next.withPort(Number(new URL(url).port)));
    await page.unrouteAll();
    await page.goto(url);
    await hasStatus("The earlier run and its answers are lost");
    await isAsked("Name");
  });

  test("warns before unsent text or ticks are lost, and only then", async () => {
    const { page, isAsked, answer, press } = await open(async (ask) => [
      await ask.password("Token"),
      await ask.choices("Tools", ["a", "b"], { default: ["a"] }),
    ]);
    const warnings = [];
    page.on("dialog", (dialog) => warnings.push(dialog.type()) && dialog.accept());
    async function warnsAfter(prompt: string, ...keys: string[]) {
      await isAsked(prompt);
      await press(...keys);
      await page.reload();
      return warnings.splice(0).join() === "beforeunload";
    }
    expect([await warnsAfter("Token", "x", "Backspace"), await warnsAfter("Token", "x")]).toEqual([false, true]);
    await answer("Token", "secret");
    expect([await warnsAfter("Tools", "ArrowDown"), await warnsAfter("Tools", "ArrowDown", "Space")]).toEqual([
      false,
      true,
    ]);
  });

  test("Start again in a tab and in its duplicate gives each a run", async () => {
    let runs = 0;
    const first = await visit((await serve((ask) => ask.string(`Run ${++runs}`))).url);
    await first.isAsked("Run 1");
    const opening = first.page.waitForEvent("popup");
    await first.page.evaluate("void open(location.href)");
    const duplicate = personAt(await opening);
    await duplicate.answer("Run 1", "x");
    for (const [index, tab] of [first, duplicate].entries()) {
      await tab.page.getByRole("button", { name: "Start again" }).click();
      await tab.isAsked(`Run ${index + 2}`);
    }
    for (const tab of [first, duplicate]) {
      await tab.answer("Run", "y");
      await tab.hasStatus("finished");
    }
  });
});

import { once } from "node:events";
import compression from "compression";
import express from "express";
import { expect, onTestFinished, test } from "vitest";
import { createTextIoApp } from "../../entries/web.js";
import { visit } from "./support/browser.js";
import { pageOf } from "./support/http.js";
import { lacks } from "./support/tools.js";

/** As the manual has it: a sign-in in front of the app, under a prefix, with the usual middleware. */
async function startSite() {
  const app = createTextIoApp(async (textIO, { initData, sessionData }) => {
    const terminal = textIO.getTextTerminal();
    terminal.println(`${"long enough to be compressed ".repeat(100)}for ${sessionData.user} ${initData ?? ""}`);
    for (const prompt of ["One", "Two"]) await textIO.newStringInputReader().readAsync(prompt);
  })
    .withSessionDataProvider((request) => ({ user: request.user, at: Math.random() }))
    .withIdentity((request) => request.user);
  const signIn = (request, _response, next) => {
    request.user = /user=(\w+)/.exec(request.headers.cookie)?.[1] ?? "guest";
    setImmediate(next);
  };
  const parsers = [express.json({ strict: false }), express.urlencoded(), express.text()];
  const server = express().use(compression(), parsers).use("/order", signIn, app.handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(async () => {
    await app.close();
    server.close().closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}/order`;
}

test.skipIf(lacks("chromium"))("in Express the page is compressed, resumes, and is its visitor's alone", async () => {
  const url = await startSite();
  const { page, answer, isAsked, sees, transcript, hasStatus } = await visit(url);
  await answer("One", '{"text": true}');
  await isAsked("Two");
  const [resumed] = await Promise.all([page.waitForResponse("**/order/textTerminalInit"), page.reload()]);
  expect(resumed.headers()["content-encoding"]).toMatch(/^(br|gzip)$/);
  await sees('for guest \n✔One {"text": true}');
  await page.context().addCookies([{ name: "user", value: "bob", url }]);
  await answer("Two", "from bob");
  await hasStatus("The session has expired.");
  await page.reload();
  await sees("for bob");
  expect(await transcript()).not.toContain("One");
});

test("init data that is a JSON string survives a body parser", async () => {
  const page = pageOf(`${await startSite()}/`, { "content-type": "application/json" });
  expect((await page.send("textTerminalInit", { body: '"Thanks!"' })).text).toContain("for guest Thanks!");
});

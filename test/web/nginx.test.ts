import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer } from "node:net";
import { describe, expect, test } from "vitest";
import { makeProject, ROOT } from "../support/project.js";
import { startShell } from "../support/shell.js";
import { eventually, serveCommand, visit } from "./support/browser.js";
import { clientOf, http, join } from "./support/http.js";
import { lacks, TOOLS } from "./support/tools.js";

const INSTANCE = `import { createTextIoApp } from "textio/web";
const app = await createTextIoApp(async (textIO) => {
  const reader = textIO.newStringInputReader();
  return { answers: [await reader.readAsync("One"), await reader.readAsync("Two")], instance: process.pid };
}).withAllowedHosts("order.example.com").start();
console.error("http://127.0.0.1:" + app.getPort() + "/");`;

const require = createRequire(import.meta.url);
const [EXPRESS, SESSION] = [require.resolve("express"), require.resolve("express-session")];

// The instances share their sign-ins, as files in the project's folder.
const BEHIND_SIGN_IN = `import { readFile, rm, writeFile } from "node:fs/promises";
import express from ${JSON.stringify(EXPRESS)};
import session from ${JSON.stringify(SESSION)};
import { createTextIoApp } from "textio/web";
const store = Object.assign(new session.Store(), {
  get: (id, done) => readFile("sign-ins/" + id, "utf8").then((text) => done(null, JSON.parse(text)), () => done()),
  set: (id, data, done) => writeFile("sign-ins/" + id, JSON.stringify(data)).then(done),
  destroy: (id, done) => rm("sign-ins/" + id).then(done),
});
const app = createTextIoApp(async ({ askAsync: ask }, { sessionData }) => {
  for (const prompt of ["One", "Two", "Three", "Four"]) await ask.string(prompt + " of " + sessionData.user);
}).withIdentity((request) => request.session.user).withSessionDataProvider((request) => ({ user: request.session.user }));
const server = express()
  .use(session({ store, secret: "test", resave: false, saveUninitialized: false }))
  .get("/in/:user", (request, response) => response.send((request.session.user = request.params.user)))
  .get("/out", (request, response) => request.session.destroy(() => response.send("Signed out")))
  .get("/form", (request, response) => response.send("<h1>Sign in</h1>"))
  .use((request, response, next) => {
    if (request.session.user) next();
    else if (process.env.REFUSAL === "redirect") response.redirect("form");
    else response.sendStatus(401);
  }, app.handler)
  .listen(0, "127.0.0.1", () => console.error("http://127.0.0.1:" + server.address().port + "/"));`;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await new Promise((resolve) => server.on("listening", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return String(port);
}

/** Starts two instances behind nginx, configured as the manual has it. */
async function startCluster(source = INSTANCE, env = {}) {
  const project = makeProject({ "app.js": source });
  mkdirSync(`${project}/sign-ins`);
  const instances = await Promise.all([1, 2].map(() => serveCommand(project, "node app.js", env)));
  const [first, second] = instances.map(({ url }) => new URL(url).port);
  const ports = { 8080: await freePort(), 8081: first, 8082: second };
  const documented = /```nginx\n([^`]+)```/.exec(readFileSync(`${ROOT}docs/web.md`, "utf8"))[1];
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);
  const folder = makeProject({
    "nginx.conf": `daemon off; master_process off; pid nginx.pid; events {}
      http { access_log off; ${temporary.join(" ")} ${documented.replace(/808\d/g, (port) => ports[port])} }`,
  });
  startShell(folder, `exec ${TOOLS.nginx()} -p . -e stderr -c nginx.conf`);
  const url = `http://127.0.0.1:${ports[8080]}/order/`;
  await eventually(async () => expect((await http(url, "")).status).toBeLessThan(500));
  return { url, project, pids: instances.map(({ child }) => child.pid) };
}

describe.skipIf(lacks("nginx"))("behind nginx", () => {
  test("sessions spread over two instances, and each stays with its own", async () => {
    const { url, pids } = await startCluster();
    const own = { host: "order.example.com", origin: "https://order.example.com" };
    async function converse(_: unknown, index: number) {
      const client = await join(url, "", own);
      for (const answer of [`a${index}`, `b${index}`]) await client.answer(answer);
      const { answers, instance } = (await client.until("end")).result;
      expect(answers).toEqual([`a${index}`, `b${index}`]);
      return instance;
    }
    expect(new Set(await Promise.all(Array.from({ length: 60 }, converse)))).toEqual(new Set(pids));
    expect((await clientOf(url, { host: "other.test" }).init()).status).toBe(403);
  });

  test.skipIf(lacks("chromium"))("the page works under the sub-path, and resumes after a reload", async () => {
    const { page, answer, sees } = await visit((await startCluster()).url);
    await answer("One", "1");
    await sees("✔One 1");
    await page.reload();
    await answer("Two", "2");
    await sees("✔One 1✔Two 2");
  });

  test.skipIf(lacks("chromium")).each(["401", "redirect"])(
    "an Express session that lapses or signs out (%s) pauses a run, which only its own visitor resumes",
    async (REFUSAL) => {
      const { url, project } = await startCluster(BEHIND_SIGN_IN, { REFUSAL, TEXTIO_THEME: undefined });
      const { page, answer, isAsked, hasStatus, transcript } = await visit(`${url}in/ada`);
      const elsewhere = (path: string) => page.context().request.get(url + path);
      const lapse = () => {
        for (const file of readdirSync(`${project}/sign-ins`)) rmSync(`${project}/sign-ins/${file}`);
      };
      async function answerAfter(leave: () => unknown, prompt: string, next: string) {
        await isAsked(`${prompt} of ada`);
        await leave();
        await answer(prompt, "private");
        await hasStatus("no longer signed in");
        expect(await page.locator("main").innerText()).not.toMatch(/private|ada/);
        await elsewhere(`in/${next}`);
      }
      await page.goto(url);
      await answerAfter(lapse, "One", "ada");
      await answerAfter(() => elsewhere("out"), "Two", "ada");
      await answerAfter(() => elsewhere("out"), "Three", "bob");
      await hasStatus("expired");
      expect(await transcript()).toBe("");
      await elsewhere("in/ada");
      await page.reload();
      await isAsked("Three of ada");
      expect((await transcript()).match(/private/g)).toHaveLength(2);
    },
  );
});

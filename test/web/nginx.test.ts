import { readFileSync } from "node:fs";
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

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await new Promise((resolve) => server.on("listening", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return String(port);
}

/** Starts two instances behind nginx, configured as the manual has it. */
async function startCluster() {
  const project = makeProject({ "app.js": INSTANCE });
  const instances = await Promise.all([1, 2].map(() => serveCommand(project, "node app.js")));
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
  await eventually(async () => expect((await http(url, "")).status).toBe(200));
  return { url, pids: instances.map(({ child }) => child.pid) };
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
    await sees("One: 1");
    await page.reload();
    await answer("Two", "2");
    await sees("One: 1\nTwo: 2\n");
  });
});

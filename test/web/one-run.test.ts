import { createServer } from "node:net";
import { describe, expect, onTestFinished, test } from "vitest";
import { makeProject, program, shown } from "../support/project.js";
import { runShell, startShell } from "../support/shell.js";
import { eventually, serveCommand } from "./support/browser.js";
import { clientOf, http, join } from "./support/http.js";

const AGE = `show(textIO.newIntInputReader().read("Age"));`;
const serve = (body: string, env = {}) => serveCommand(makeProject({ "app.js": program(body) }), "node app.js", env);

async function takePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await new Promise((resolve) => server.on("listening", resolve));
  onTestFinished(() => void server.close());
  return { server, port: String(server.address().port) };
}

test("the address is on loopback, has a fresh token, and is all that goes to stderr", async () => {
  const [{ url, finished }, other] = await Promise.all([serve(`${AGE} console.log("plain");`), serve(AGE)]);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
  expect(new URL(url).pathname).not.toBe(new URL(other.url).pathname);
  const client = await join(url);
  await client.answer("42");
  await client.until("end");
  expect(await finished).toEqual({ status: 0, stdout: "=> 42\nplain\n", stderr: `Open ${url}\n` });
  expect(client.text()).toBe("");
});

test("without the token nothing is served", async () => {
  const { url } = await serve(AGE);
  const { headers } = await join(url);
  const { origin, pathname } = new URL(url);
  for (const base of [
    `${origin}/`,
    `${origin}/${"A".repeat(32)}/`,
    `${url.slice(0, -1)}x/`,
    `${origin}/x${pathname}`,
  ]) {
    for (const path of ["", "textterm.js", "textTerminalData"])
      expect((await http(base, path, { headers })).status).toBe(403);
    expect((await clientOf(base, headers).init()).status).toBe(403);
  }
  expect((await http(url, "", { headers: { host: "other.test" } })).status).toBe(403);
  expect((await fetch(url.slice(0, -1))).url).toBe(url);
});

test("a second browser gets the run only once the first has left", async () => {
  const { url } = await serve(AGE);
  const first = await join(url);
  await first.until("turn");
  const leaving = new AbortController();
  const polled = fetch(`${url}textTerminalData`, {
    headers: { ...first.headers, "textio-after": String(first.events.at(-1).seq) },
    signal: leaving.signal,
  });
  const second = clientOf(url);
  expect(await second.init()).toMatchObject({ status: 409, text: "The program is open in another browser." });
  leaving.abort();
  await polled.catch(() => {});
  await eventually(async () => expect((await second.init()).status).toBe(200));
  expect((await first.poll()).status).toBe(403);
});

test("a script that only prints waits until a page has its output", async () => {
  const { url, finished, waitFor } = await serve(`terminal.println("all"); console.log("over");`);
  await waitFor("over");
  const client = await join(url);
  await client.until("end");
  expect([client.text(), (await finished).status]).toEqual(["all\n", 0]);
});

test("output inside a blocking loop reaches the page, and an interrupt ends that loop", async () => {
  const { url, child, finished } = await serve(`show(terminal.redraws); show(terminal.isLocal);
    for (let step = 0; ; step++) { terminal.resetLine(); terminal.print("step " + step); }`);
  const client = await join(url);
  const { seq } = await client.until("text");
  await client.until("text", seq);
  await client.input({ type: "interrupt", turn: 0, typed: "" });
  expect((await client.until("end")).outcome).toBe("abort");
  expect(shown((await finished).stdout)).toEqual([true, undefined]);
  expect(child.signalCode).toBe("SIGINT");
});

test.each([
  ["throw new Error('private detail')", "error", 1],
  ["process.exit(0)", "dispose", 0],
  ["terminal.abort()", "abort", 0],
])("after %s the page has the last output and the outcome %s", async (ending, outcome, status) => {
  const { url, finished } = await serve(`${AGE} terminal.print("last"); ${ending};`);
  const client = await join(url);
  await client.answer("1");
  expect((await client.until("end")).outcome).toBe(outcome);
  expect([client.text(), (await finished).status]).toEqual(["last", status]);
  expect(JSON.stringify(client.events)).not.toContain("private");
});

test("the process ends though its page has gone", async () => {
  const { url, child, finished } = await serve(`terminal.print("a"); for await (const _ of process.stdin);`);
  await join(url);
  child.stdin.end();
  expect((await finished).status).toBe(0);
});

test("TEXTIO_WEB_PORT sets the port, also for a terminal made after dispose", async () => {
  const { server, port } = await takePort();
  await new Promise((resolve) => server.close(resolve));
  const { url, output, finished } = await serve(
    `${AGE} textIO.dispose("first"); show(textio.TextIoFactory.getTextIO().newIntInputReader().read("Again"));`,
    { TEXTIO_WEB_PORT: port },
  );
  const first = await join(url);
  await first.answer("1");
  expect((await first.until("end")).result).toBe("first");
  await eventually(() => expect(output.stderr.match(new RegExp(`:${port}/.*\n`, "g"))).toHaveLength(2));
  const second = await join(output.stderr.trim().split(" ").at(-1));
  await second.answer("2");
  await second.until("end");
  expect(shown((await finished).stdout)).toEqual([1, 2]);
});

describe("a port that cannot be used is named, and the factory goes on to the next terminal", () => {
  const run = (port: string) =>
    runShell(makeProject({ "app.js": program(AGE) }), "node app.js", {
      input: "5\n",
      env: { TEXTIO_TERMINAL: "web", TEXTIO_WEB_PORT: port },
    });

  test("one in use", async () => {
    const { stdout, stderr } = await run((await takePort()).port);
    expect([shown(stdout), stderr]).toEqual([[5], expect.stringContaining("cannot start: listen EADDRINUSE")]);
  });

  test("one that is no number", async () => {
    expect((await run("http")).stderr).toContain("TEXTIO_WEB_PORT needs a whole number from 0 to 65535, but got http");
  });
});

test.each([
  ["--input-type=module -e", `import { TextIO } from "textio"; import { WebTextTerminal } from "textio/web";`],
  ["-e", `const { TextIO } = require("textio"), { WebTextTerminal } = require("textio/web");`],
])("WebTextTerminal can be made in code, under node %s", async (flags, imports) => {
  const code = `${imports} const terminal = new WebTextTerminal(); console.log(terminal.getUrl());
    process.exitCode = new TextIO(terminal).newIntInputReader().read("Status");`;
  const shell = startShell(makeProject(), `exec node ${flags} '${code}'`);
  await shell.waitFor("/\n");
  await (await join(shell.output.stdout.trim())).answer("7");
  expect((await shell.finished).status).toBe(7);
});

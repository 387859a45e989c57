import { expect, test } from "vitest";
import { program } from "../support/project.js";
import { visit } from "../web/support/browser.js";
import { join } from "../web/support/http.js";
import { lacks } from "../web/support/tools.js";
import { projectWithCommand, RUNNER } from "./support.js";

async function serve(args: string, files: Record<string, string> = { "app.js": RUNNER }) {
  const project = projectWithCommand(files);
  const shell = project.start(`exec textio serve ${args}`);
  await shell.waitFor("/\n", "stderr");
  return { ...project, ...shell, url: /http:\S+/.exec(shell.output.stderr)?.[0] as string };
}

const SCRIPT = program('terminal.println("Hello, " + textIO.newStringInputReader().read("Name") + ".");');

test.skipIf(lacks("chromium")).each([
  ["a runner", RUNNER],
  ["a script that uses the factory", SCRIPT],
])("serves %s to two people at once, with the properties beside it", async (_, source) => {
  const { url } = await serve("app/main.js", { "app/main.js": source, "app/textio.properties": "web.pane.title=Desk" });
  const [ann, bob] = [await visit(url), await visit(url)];
  await ann.isAsked("Name");
  await bob.answer("Name", "Bob");
  await bob.sees("Hello, Bob.");
  await ann.answer("Name", "Ann");
  await ann.sees("Hello, Ann.");
  expect(await ann.transcript()).not.toContain("Bob");
  expect(await ann.page.title()).toBe("Desk");
});

test.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
] as const)("listens on loopback until %s, and then exits with %i", async (signal, status) => {
  const { url, child, finished } = await serve("app.js --static public", {
    "app.js": RUNNER,
    "public/index.html": "Mine",
  });
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(url)).text()).toBe("Mine");
  child.kill(signal);
  expect(await finished).toEqual({ status, stdout: "", stderr: `textio: Serving at ${url}\n` });
});

test("says that a port is in use, or that the module is missing", async () => {
  const { url, run } = await serve("app.js");
  const { port } = new URL(url);
  expect(await run(`textio serve app.js --port ${port}`)).toMatchObject({
    status: 1,
    stderr: `textio: Cannot listen on 127.0.0.1, port ${port}, because the port is in use.\n`,
  });
  expect(await run("textio serve none.js")).toMatchObject({
    status: 1,
    stderr: "textio: The module none.js cannot be read, because it does not exist.\n",
  });
});

test("refuses a menu file at once, with a module that serves it", async () => {
  const files = { "menu.yml": "menuSystem: [{ name: hi, properties: [home, exit, noInput], text: Welcome }]" };
  const { status, stderr } = await projectWithCommand(files).run("textio serve menu.yml");
  expect([status, stderr]).toEqual([1, expect.stringContaining("menu.yml is not a module")]);
  const { url } = await serve("app.js", { ...files, "app.js": stderr.slice(stderr.indexOf("import")) });
  const client = await join(url);
  expect([(await client.until("end")).outcome, client.text()]).toEqual(["dispose", expect.stringContaining("Welcome")]);
});

test("warns if the module would import another copy of textio", async () => {
  const { output } = await serve("other/app.js", {
    "other/app.js": RUNNER,
    "other/node_modules/textio/package.json": "{}",
  });
  expect(output.stderr).toContain("The module has its own textio");
});

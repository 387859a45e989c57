import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { converse } from "../programs/support.js";
import { MODES, makeProject, program, ROOT, shown } from "../support/project.js";
import { startPty } from "../support/pty.js";
import { runShell } from "../support/shell.js";
import { openScript } from "../web/support/browser.js";
import { lacks } from "../web/support/tools.js";

// A group, a union, a repeat and a check across fields. Each person gives one path twice, and removes an item in the review.
const BODY = `
const { z } = await import(${JSON.stringify(pathToFileURL(join(ROOT, "node_modules/zod/index.js")))});
const Service = z.object({
  owner: z.object({ name: z.string() }),
  db: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("none") }),
    z.object({ kind: z.literal("postgres"), password: z.string().meta({ writeOnly: true }) }),
  ]),
  routes: z.array(z.object({ path: z.string() })).min(1).meta({ title: "Route" }),
}).refine(({ routes }) => routes[0]?.path !== routes[1]?.path, { path: ["routes", 1, "path"], error: "Taken already" });
show(await textio.form(Service).withReview().read());`;
const RESULT = [{ owner: { name: "Ann" }, db: { kind: "postgres", password: "hunter2" }, routes: [{ path: "/b" }] }];
const STEPS = [
  ["Owner / Name", "Ann"],
  ["Db / Kind", "postgres"],
  ["Db / Password", "hunter2"],
  ["Route 1 / Path", "/a"],
  ["Add Route 2?", "y"],
  ["Route 2 / Path", "/a"],
  ["Add Route 3?", "n"],
  ["Taken already", "/b"],
];

describe.each(MODES)("a schema is asked with no hand-written field, %s", (mode) => {
  const project = () => makeProject({ "app.js": program(BODY, mode) });

  test.each(mode === "async" ? ["modern", "classic"] : ["guide", "console"])("in a terminal: %s", async (name) => {
    const env = name === "console" ? { TEXTIO_TERMINAL: name } : { TEXTIO_THEME: name };
    const app = startPty(project(), "node app.js", { env, rows: 50, columns: 160 });
    for (const [prompt, line] of [
      ...STEPS,
      ["Remove Route 2", name === "console" ? "6" : "Remove Route 1"],
      [/Route 1 \/ Path:? +\/b/, ""],
    ]) {
      await app.waitFor(prompt);
      app.type(`${line}\r`);
    }
    expect(await app.exited).toBe(0);
    expect(shown(app.text())).toEqual(RESULT);
    expect(app.text().split("=>")[0]).not.toContain("hunter2");
  });

  test("through a pipe", async () => {
    const input = `${[...STEPS.map(([, line]) => line), "6", ""].join("\n")}\n`;
    expect(shown((await runShell(project(), "node app.js", { input })).stdout)).toEqual(RESULT);
  });

  test("through json", async () => {
    const talk = converse(project(), ["app.js"]);
    for (const answer of [...STEPS.map(([, line]) => line), "Remove Route 1", "Accept"]) talk.send({ answer });
    const { output, of } = await talk.finish();
    expect(shown(output)).toEqual(RESULT);
    expect(of("question")[7]).toMatchObject({
      key: "routes.1.path",
      variable: "TEXTIO_ANSWER_ROUTES_1_PATH",
      errors: ["Taken already"],
    });
  });

  test.skipIf(lacks("chromium"))("on the page", async () => {
    const { answer, page, results } = await openScript(BODY, { mode, env: { TEXTIO_THEME: "modern" } });
    for (const [prompt, line] of STEPS) await answer(prompt.replace("Taken already", "Route 2 / Path"), line);
    const remove = page.getByRole("button", { name: "Remove Route 1" });
    await remove.waitFor();
    await remove.click();
    await remove.waitFor({ state: "detached" });
    await page.getByRole("button", { name: "Accept" }).click();
    expect(await results()).toEqual(RESULT);
  });
});

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join as joinPath } from "node:path";
import { expect, test, vi } from "vitest";
import { terminalConformance } from "../../entries/testing.js";
import { makeProject } from "../support/project.js";
import { join, startApp } from "../web/support/http.js";

// The case runs in the session's thread, which may block, so it and the client talk through files.
const RUNNER = `import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
  import { setTimeout as delay } from "node:timers/promises";
  import { terminalConformance } from "textio/testing";
  const file = (name) => new URL(name, import.meta.url);
  const tell = (name, text) => { writeFileSync(file("next"), text); renameSync(file("next"), file(name)); };
  export default async function (textIO, { initData }) {
    const terminal = textIO.getTextTerminal();
    async function output() {
      terminal.println("ALL SENT");
      while (!existsSync(file("seen")) || !readFileSync(file("seen"), "utf8").includes("ALL SENT")) await delay(10);
      return readFileSync(file("seen"), "utf8");
    }
    const cases = terminalConformance((lines) => (tell("lines", JSON.stringify(lines)), { terminal, output }));
    await cases[initData].run().then(() => tell("result", "passed"), (error) => tell("result", error.stack));
  }`;

/** Printed text as it is, and an answered question as JSON. */
const seenOf = (event) =>
  event.type === "text" ? event.text : event.type === "answer" ? `${JSON.stringify(event)}\n` : "";

const CASES = terminalConformance(() => expect.fail()).map(({ name }, index) => [name, index] as const);

test.each(CASES)("the web terminal %s", async (_, index) => {
  const folder = makeProject({ "runner.js": RUNNER });
  const told = (name: string) => vi.waitFor(() => readFileSync(joinPath(folder, name), "utf8"), { timeout: 30_000 });
  const { url } = await startApp(joinPath(folder, "runner.js"));
  const client = await join(url, String(index));
  const lines = JSON.parse(await told("lines"));
  for (const line of lines) await client.answer(line);
  if (lines.length === 0) await client.input({ type: "interrupt", turn: (await client.until("turn")).turn, typed: "" });
  while (!existsSync(joinPath(folder, "result")) && client.events.at(-1)?.type !== "end") {
    writeFileSync(joinPath(folder, "seen"), client.events.map(seenOf).join(""));
    if (client.text().includes("ALL SENT") || (await client.poll()).status !== 200) break;
  }
  expect(await told("result")).toBe("passed");
});

import { join as joinPath } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { MODES, makeProject, program, shown } from "../support/project.js";
import { serveCommand } from "./support/browser.js";
import { join, startApp } from "./support/http.js";

afterEach(() => vi.unstubAllEnvs());

const SOURCE = 'export default (textIO) => textIO.newIntInputReader().read("Age");';

describe.each([
  ["a function", () => (textIO) => textIO.newIntInputReader().readAsync("Age")],
  ["a module", () => joinPath(makeProject({ "age.js": SOURCE }), "age.js")],
])("with no theme chosen, a refusal by %s", (_, runner) => {
  test.each([
    ["is printed for a page that knows no themes", {}, true],
    ["stays with its question on a page that does", { "textio-themes": "true" }, false],
  ])("%s", async (_, headers, isPrinted) => {
    vi.stubEnv("TEXTIO_THEME", undefined);
    const client = await join((await startApp(runner())).url, "", headers);
    await client.answer("x");
    await client.answer("7");
    expect((await client.until("end")).result).toBe(7);
    expect(client.text().includes("Expected an integer")).toBe(isPrinted);
  });
});

test.each(MODES)(
  "one run, which was asking before a page that knows no themes came, prints its refusal for that page (%s)",
  async (mode) => {
    const folder = makeProject({ "app.js": program('show(await textIO.newIntInputReader().read("Age"));', mode) });
    const { url, finished } = await serveCommand(folder, "node app.js", { TEXTIO_THEME: undefined });
    const client = await join(url);
    await client.answer("x");
    await client.answer("7");
    await client.until("end");
    expect(client.text()).toBe("Invalid value.\nExpected an integer value.\n");
    const answers = client.events.filter(({ type }) => type === "answer");
    expect(answers.map(({ prompt, text }) => prompt + text)).toEqual(["Age: x", "Age: 7"]);
    expect(shown((await finished).stdout)).toEqual([7]);
  },
);

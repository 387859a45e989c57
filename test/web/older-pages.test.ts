import { join as joinPath } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { makeProject } from "../support/project.js";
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

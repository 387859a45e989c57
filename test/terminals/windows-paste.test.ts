import { expect, test } from "vitest";
import { makeProject, program, shown } from "../support/project.js";
import { KEYS, startPty } from "../support/pty.js";

test.each([
  ["22.16.0", "blocking", false],
  ["22.17.0", "blocking", true],
  ["24.2.0", "async", true],
] as const)("as Node %s on Windows, a %s read turns bracketed paste on: %s", async (version, mode, isOn) => {
  const folder = makeProject({
    "app.js": program('show(await textIO.newStringInputReader().read("Name"));', mode),
    "windows.cjs": `Object.defineProperty(process, "platform", { value: "win32" });
      Object.defineProperty(process.versions, "node", { value: "${version}" });`,
  });
  const app = startPty(folder, "node -r ./windows.cjs app.js", { env: { TEXTIO_TERMINAL: "ansi" } });
  await app.waitFor("Name");
  app.type(isOn ? KEYS.paste("a\rb") : "a b", KEYS.enter);
  await app.exited;
  expect([shown(app.text()), app.raw().includes("\x1b[?2004h")]).toEqual([["a b"], isOn]);
});

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MODES, makeProject, program, shown } from "../support/project.js";
import { startPty } from "../support/pty.js";

describe.each(MODES)("an editor that returns at once, %s", (mode) => {
  async function start() {
    const body = 'show(await textIO.newTextInputReader().withEditor().withDefaultValue("old").read("Notes"));';
    const folder = makeProject({ "app.js": program(body, mode), "open.sh": 'printf %s "$1" > opened' });
    const app = startPty(folder, "node app.js", { env: { VISUAL: "sh open.sh" } });
    await app.waitFor(/--wait.*Notes \(.*Enter.*\):/s);
    return { app, file: readFileSync(join(folder, "opened"), "utf8") };
  }

  test("has its file read after Enter", async () => {
    const { app, file } = await start();
    writeFileSync(file, "new\n");
    app.type("\r");
    await app.exited;
    expect([shown(app.text()), existsSync(file)]).toEqual([["new"], false]);
  });

  test("leaves no file after Ctrl+C", async () => {
    const { app, file } = await start();
    app.type("\x03");
    expect([await app.exited, existsSync(file)]).toEqual([130, false]);
  });
});

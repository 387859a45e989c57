import { cpSync, mkdirSync, readFileSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeProject, program, ROOT, shown } from "../support/project.js";
import { runShell } from "../support/shell.js";
import { openCommand, serveCommand, visit } from "./support/browser.js";
import { lacks } from "./support/tools.js";

/** Unpacks what `npm pack` makes into a project's node_modules. */
async function installTarball(folder: string) {
  // From a copy without scripts: packing would otherwise build anew, under the feet of the other tests.
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  mkdirSync(join(folder, "source"));
  writeFileSync(join(folder, "source/package.json"), JSON.stringify(manifest));
  for (const name of manifest.files) cpSync(join(ROOT, name), join(folder, "source", name), { recursive: true });
  unlinkSync(join(folder, "node_modules/textio"));
  const unpack = "tar xzf textio-*.tgz && mv package node_modules/textio && rm -r source";
  expect((await runShell(folder, `npm pack ./source --offline && ${unpack}`)).status).toBe(0);
}

test.skipIf(lacks("chromium"))(
  "the web terminal, an app with threads and the client's files work from the tarball",
  async () => {
    const folder = makeProject({
      "app.js": program(`show(textIO.newIntInputReader().read("Age"));`),
      "server.cjs": `require("textio/web").createTextIoApp("app.js").start()
      .then((app) => console.error("http://127.0.0.1:" + app.getPort() + "/"));`,
    });
    await installTarball(folder);

    const alone = await openCommand(folder, "node app.js");
    await alone.answer("Age", "42");
    expect(shown((await alone.finished).stdout)).toEqual([42]);

    const server = await serveCommand(folder, "node server.cjs");
    await (await visit(server.url)).answer("Age", "43");
    await server.waitFor("=> 43");

    const { stdout } = await runShell(
      folder,
      `node -p '["js", "css"].map((x) => require.resolve("textio/textterm." + x)).join()'`,
    );
    expect(stdout.trim().split(",")).toEqual(
      ["js", "css"].map((x) => `${folder}/node_modules/textio/dist/textterm.${x}`),
    );
  },
);

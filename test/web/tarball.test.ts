import { expect, test } from "vitest";
import { program, shown } from "../support/project.js";
import { runShell } from "../support/shell.js";
import { projectFromTarball } from "../support/tarball.js";
import { openCommand, serveCommand, visit } from "./support/browser.js";
import { lacks } from "./support/tools.js";

test.skipIf(lacks("chromium"))(
  "the web terminal, an app with threads and the client's files work from the tarball",
  async () => {
    const folder = await projectFromTarball({
      "app.js": program(`show(textIO.newIntInputReader().read("Age"));`),
      "server.cjs": `require("textio/web").createTextIoApp("app.js").start()
      .then((app) => console.error("http://127.0.0.1:" + app.getPort() + "/"));`,
    });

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

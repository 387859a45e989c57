import { expect, test } from "vitest";
import { runShell, startShell } from "../support/shell.js";
import { OFFLINE as env, MANIFEST, projectFromTarball } from "../support/tarball.js";
import { ADAPTERS, MENU, RUNNER } from "./support.js";

test("every command works through npx from the installed tarball", { timeout: 180_000 }, async () => {
  const app = await projectFromTarball({ "menu.yml": MENU, "adapters.js": ADAPTERS, "app.js": RUNNER });
  const script = `set -e
    npx textio --version
    age=$(npx textio ask int --min 13 Age); echo "age=$age"
    npx textio menu check menu.yml
    npx textio menu graph menu.yml
    npx textio menu run menu.yml --adapters adapters.js
    npx textio doctor`;
  const { status, stdout } = await runShell(app, script, { env, input: "5\n20\nsquare\n12\nquit\n" });
  expect(status).toBe(0);
  expect(stdout).toContain(`${MANIFEST.version}\nage=20\nmenu.yml: no problems.\nflowchart TD\n`);
  expect(stdout).toMatch(/It is 144.*Goodbye.*Found no problems/s);

  const server = startShell(app, "npx textio serve app.js", env);
  await server.waitFor("/\n", "stderr");
  const url = /http:\S+/.exec(server.output.stderr)?.[0] as string;
  expect(await (await fetch(`${url}textterm.js`)).text()).toContain("createTextTerm");
});

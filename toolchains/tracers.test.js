// Vercel, Netlify and Next.js deploy only the files that @vercel/nft finds.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { nodeFileTrace } from "@vercel/nft";
import { makeApp, makeFolder } from "./support/app.js";
import { checkApps, nameOnWeb } from "./support/checks.js";
import { run } from "./support/processes.js";

test("@vercel/nft", async (t) => {
  const base = await makeApp();
  const scripts = ["readme", "tour", "name"].map((app) => join(base, `run-${app}.mjs`));
  const deployed = makeFolder();
  const deploy = (path) => cpSync(join(base, path), join(deployed, path), { recursive: true });
  for (const file of (await nodeFileTrace(scripts, { base })).fileList) deploy(file);

  await checkApps(t, deployed, (app) => `node run-${app}.mjs`);
  await t.test("the web terminal says what else to deploy, and then works", async () => {
    const output = await run(deployed, "node run-name.mjs", { input: "ann\n", env: { TEXTIO_TERMINAL: "web" } });
    assert.match(output, /deploy all of textio's dist folder/);
    deploy("node_modules/textio/dist");
    await nameOnWeb(deployed, "node run-name.mjs");
  });
});

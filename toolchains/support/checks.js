// What must hold in every toolchain. `command` runs the app that the check is named after.
import assert from "node:assert/strict";
import { run, start, type } from "./processes.js";

const RESULT = /Result: shop 3000 pnpm 7/;

export async function readmePiped(folder, command) {
  const output = await run(folder, command, { input: "shop\n0\n3000\n2\nsecret1\n" });
  assert.match(output, RESULT);
  assert.doesNotMatch(output, /secret1|Warning/);
}

export async function readmeTyped(folder, command) {
  const steps = [
    ["Project name", "shop\r"],
    ["Port", "3000\r"],
    ["pnpm", "\x1b[B\r"],
    ["Registry token", "secret1\r"],
  ];
  const output = await type(folder, command, steps, { env: { NO_COLOR: "1" } });
  assert.match(output, RESULT);
  assert.doesNotMatch(output, /secret1|Warning/);
}

export async function tour(folder, command) {
  assert.match(await run(folder, command), /The tour is complete/);
}

/** A blocking read on the console terminal is the one that goes through readline-sync. */
export async function nameOnConsole(folder, command) {
  const output = await type(folder, command, [["Name", "añ\r"]], { env: { TEXTIO_TERMINAL: "console" } });
  assert.match(output, /Hello, añ\./);
}

/** Does what the page does: starts the run, waits for its turn, and replies. */
async function answerOnWeb(url, text) {
  const headers = { uuid: crypto.randomUUID(), "textio-page": crypto.randomUUID(), "content-type": "application/json" };
  const request = async (route, body) => {
    const response = await fetch(new URL(route, url), { method: body ? "POST" : "GET", headers, body });
    assert.equal(response.status, 200, route);
    headers.cookie ??= response.headers.getSetCookie()[0]?.split(";")[0];
    return response.json();
  };
  let { run, events } = await request("textTerminalInit", "{}");
  headers["textio-run"] = run;
  while (!events.some(({ type }) => type === "turn")) {
    headers["textio-after"] = events.at(-1)?.seq ?? headers["textio-after"] ?? 0;
    ({ events } = await request("textTerminalData"));
  }
  const { turn } = events.findLast(({ type }) => type === "turn");
  await request("textTerminalInput", JSON.stringify({ type: "reply", turn, reply: text }));
}

export async function nameOnWeb(folder, command) {
  const app = start(folder, command, { env: { TEXTIO_TERMINAL: "web" } });
  try {
    await app.until(() => /http:\S+\n/.test(app.output));
    const url = /http:\S+/.exec(app.output)[0];
    assert.match(await (await fetch(url)).text(), /<html/);
    assert.match(await (await fetch(new URL("textterm.js", url))).text(), /createTextTerm/);
    await answerOnWeb(url, "añ");
    await app.until(() => app.output.includes("Hello, añ."));
  } finally {
    app.stop();
  }
}

export async function nameWithoutWebFiles(folder, command) {
  const output = await run(folder, command, { input: "ann\n", env: { TEXTIO_TERMINAL: "web" } });
  assert.match(output, /mark "textio" as external/);
}

/** All of them, as subtests of `t`. `commandFor` gives the command that runs an app. */
export async function checkApps(t, folder, commandFor) {
  await t.test("the README's example runs piped", () => readmePiped(folder, commandFor("readme")));
  await t.test("the README's example runs typed", () => readmeTyped(folder, commandFor("readme")));
  await t.test("every part that loads on demand works", () => tour(folder, commandFor("tour")));
  await t.test("the console terminal reads a keyboard", () => nameOnConsole(folder, commandFor("name")));
}

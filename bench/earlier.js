// Compares this build with another: npm run bench -- earlier, with EARLIER naming a built checkout.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { APPS, ENV, inTurns, median, ms, printTable, startApp, times } from "./harness.js";

async function firstPrompt(file) {
  const app = startApp(file);
  const time = (await app.shows("Name")) - app.startedAt;
  await app.stop();
  return [time];
}

async function longList(file) {
  const app = startApp(file, "ask", "100000", "filter");
  const paint = (await app.shows("item 4")) - app.startedAt;
  await delay(250);
  const arrows = [];
  for (let count = 0; count < 10; count++) arrows.push((await app.press("\x1b[B")).time);
  const filter = (await app.press("i", 60)).time;
  await app.stop();
  return [paint, median(arrows), filter];
}

const piped = (library) => (file) => {
  const command = `seq 300000 | "${process.execPath}" "${file}" ${library} 300000 | wc -c`;
  const startedAt = performance.now();
  const { stderr } = spawnSync("sh", ["-c", command], { env: ENV, encoding: "utf8" });
  if (!JSON.parse(stderr).sum) throw new Error(stderr);
  return [performance.now() - startedAt];
};

const CASES = [
  [["First prompt, read"], "textio.js", 101, firstPrompt],
  [["First prompt, ask"], "textio-ask.js", 101, firstPrompt],
  [["List of 100,000: paint", "arrow key", "first filter key"], "list.js", 21, longList],
  [["Piped integers, read"], "pipe.js", 15, piped("read")],
  [["Piped integers, ask"], "pipe.js", 15, piped("ask.int")],
];

/** A copy of the apps, for which `textio` is that package. */
function appsOn(folder, textio) {
  cpSync(APPS, folder, { recursive: true });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(textio, join(folder, "node_modules/textio"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return folder;
}

export async function run() {
  if (!process.env.EARLIER) return console.log("\nSet EARLIER to a built checkout to compare with it.");
  const work = mkdtempSync(join(tmpdir(), "textio-earlier-"));
  const builds = [appsOn(join(work, "a"), resolve("..", process.env.EARLIER)), appsOn(join(work, "b"), resolve(".."))];
  const rows = [];
  for (const [names, file, rounds, measure] of CASES) {
    const results = await inTurns(builds, rounds, (folder) => measure(join(folder, file)));
    for (const [at, name] of names.entries()) {
      const [before, now] = builds.map((folder) => median(results.get(folder).map((figures) => figures[at])));
      rows.push([name, ms(before), ms(now), times(now / before)]);
    }
  }
  rmSync(work, { recursive: true });
  printTable("Against an earlier build (medians)", ["Measure", "Earlier", "Now", "Ratio"], rows);
}

import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { APPS, inTurns, median, ms, printTable, startApp, times } from "./harness.js";

// The copy imports the packed package and the same zod as its peer.
const TOOLS = { textio: "../node_modules/create-service.mjs", "zod, commander and clack": "tool-peers.js" };
const ARGUMENTS = [[], ["--port", "3000"]];
const ROUNDS = 41;

const linesOf = (file) => readFileSync(join(APPS, file), "utf8").match(/^ *(?!\/\/)\S/gm).length;

export async function run() {
  copyFileSync(join(APPS, "../../demo/tool/create-service.js"), join(APPS, TOOLS.textio));
  const subjects = Object.values(TOOLS).flatMap((file) => ARGUMENTS.map((args) => [file, ...args].join(" ")));
  const results = await inTurns(subjects, ROUNDS, async (command) => {
    const app = startApp(...command.split(" "));
    const time = (await app.shows("Service name")) - app.startedAt;
    await app.stop();
    return time;
  });
  const figures = Object.values(TOOLS).map((file) => [
    ...ARGUMENTS.map((args) => median(results.get([file, ...args].join(" ")))),
    linesOf(file),
  ]);
  const rows = Object.keys(TOOLS).map((name, at) => [name, ...figures[at].slice(0, -1).map(ms), figures[at].at(-1)]);
  printTable(
    `A tool with flags: start to first prompt (median of ${ROUNDS})`,
    ["Written with", "No flag", "One flag", "Lines of code"],
    [...rows, ["Ratio", ...figures[0].map((figure, at) => times(figure / figures[1][at]))]],
  );
}

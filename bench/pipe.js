import { strictEqual } from "node:assert";
import { spawnSync } from "node:child_process";
import { APPS, ENV, inTurns, median, ms, printTable, times } from "./harness.js";

const LIBRARIES = ["readline", "writes", "read", "readAsync", "ask.int", "askAsync.int"];
const COUNT = 300_000;
// A write costs several times more when the reader is on another core, so single runs differ widely.
const ROUNDS = 41;

function measure(library, count) {
  const command = `seq ${count} | "${process.execPath}" pipe.js ${library} ${count} | wc -c`;
  const startedAt = performance.now();
  const { stdout, stderr } = spawnSync("sh", ["-c", command], { cwd: APPS, env: ENV, encoding: "utf8" });
  const time = performance.now() - startedAt;
  const { sum, peakMb } = JSON.parse(stderr);
  strictEqual(sum, (count * (count + 1)) / 2);
  strictEqual(Number(stdout), count * "Number: ".length);
  return { time, peakMb };
}

export async function run() {
  const results = await inTurns(LIBRARIES, ROUNDS, (library) => measure(library, COUNT));
  const of = (library, key) => median(results.get(library).map((result) => result[key]));
  const rows = [...results.keys()].map((library) => {
    const ratio = of(library, "time") / of("readline", "time");
    return [
      library,
      COUNT.toLocaleString("en"),
      ms(of(library, "time")),
      times(ratio),
      `${of(library, "peakMb").toFixed(0)} MB`,
    ];
  });
  const long = measure("read", 1e7);
  rows.push(["read", "10,000,000", ms(long.time), "", `${long.peakMb.toFixed(0)} MB`]);
  const header = ["Library", "Integers", "Time", "To node:readline", "Peak memory"];
  printTable(`Piped integers (median of ${ROUNDS}; ten million once)`, header, rows);
}

import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { ms, printTable, startApp } from "./harness.js";

const SECONDS = 3;

/** The milliseconds for which all of a process's threads have run. */
function cpuTime(pid) {
  const nanoseconds = (task) => Number(readFileSync(`/proc/${pid}/task/${task}/schedstat`, "utf8").split(" ")[0]);
  return readdirSync(`/proc/${pid}/task`).reduce((sum, task) => sum + nanoseconds(task), 0) / 1e6;
}

export async function run() {
  if (process.platform !== "linux") return console.log("\nWaiting is measured on Linux only.");
  const rows = [];
  for (const name of ["bare", "textio", "textio-async"]) {
    const app = startApp(`${name}.js`);
    await app.shows("Name");
    await delay(1000);
    const before = cpuTime(app.pid);
    await delay(SECONDS * 1000);
    rows.push([name, ms(cpuTime(app.pid) - before)]);
    await app.stop();
  }
  printTable(`Waiting at a prompt for ${SECONDS} s`, ["App", "Processor time"], rows);
}

import { setTimeout as delay } from "node:timers/promises";
import { inTurns, median, ms, printTable, startApp, times } from "./harness.js";

const CASES = [
  ["readline", 100_000, false],
  ["readline", 100_000, true],
  ["textio", 100_000, false],
  ["textio", 100_000, true],
  ["textio", 1_000_000, false],
  ["textio", 1_000_000, true],
];
const ROUNDS = 5;

export async function run() {
  const results = await inTurns(CASES, ROUNDS, async ([name, length, bracketed]) => {
    const text = "abcdefghij".repeat(length / 10);
    const app = startApp(`${name}.js`);
    await app.shows("Name");
    await delay(100);
    const sentAt = performance.now();
    app.write(bracketed ? `\x1b[200~${text}\x1b[201~\r` : `${text}\r`);
    const time = (await app.shows(`got ${length}.`)) - sentAt;
    await app.stop();
    return time;
  });
  const rows = [...results].map(([[name, length, bracketed], all]) => {
    const lead = length === 100_000 ? times(median(results.get(CASES[Number(bracketed)])) / median(all)) : "";
    return [name, length.toLocaleString("en"), bracketed ? "yes" : "no", ms(median(all)), lead];
  });
  const header = ["App", "Characters", "Bracketed", "Time", "Faster than node:readline"];
  printTable(`Text that arrives at once (median of ${ROUNDS})`, header, rows);
}

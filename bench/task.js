import { inTurns, median, ms, printTable, startApp, times } from "./harness.js";

const ROUNDS = 5;
const WORK = ["lines", "dots"].flatMap((what) => [10_000, 100_000].map((count) => `${what} ${count}`));

export async function run() {
  const cases = WORK.flatMap((work) => [`outside ${work}`, `inside ${work}`]);
  const results = await inTurns(cases, ROUNDS, async (words) => {
    const app = startApp("task.js", ...words.split(" "));
    await app.shows(" ms.");
    const time = Number(/CPU ([\d.]+)/.exec(app.recent())[1]);
    await app.stop();
    return time;
  });
  const rows = WORK.map((work) => {
    const [outside, inside] = ["outside", "inside"].map((where) => median(results.get(`${where} ${work}`)));
    return [work, ms(outside), ms(inside), times(inside / outside)];
  });
  printTable(`CPU time of output (median of ${ROUNDS})`, ["Writes", "With no task", "In a task", "Ratio"], rows);
}

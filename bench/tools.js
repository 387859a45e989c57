import { inTurns, median, ms, printTable, startApp, times } from "./harness.js";
import { measureKeys } from "./list.js";

const ROUNDS = 3;
const KEY_ROUNDS = 7;
// The peers get all the memory that they want. cli-table3 and listr2 get less work, since their time grows with its square.
const CASES = [
  ["say.table", 100_000, "--max-old-space-size=256"],
  ["console.table", 100_000],
  ["say.table", 3000],
  ["cli-table3", 3000],
  ["say.tasks", 1000],
  ["say.tasks", 100],
  ["listr2", 100],
];

async function measure([library, count, ...flags]) {
  const app = startApp(...flags, "tools.js", library, String(count));
  const wall = (await app.shows(" ms.")) - app.startedAt;
  const cpu = Number(/CPU ([\d.]+)/.exec(app.recent())[1]);
  await app.stop();
  return { wall, cpu };
}

export async function run() {
  const results = await inTurns(CASES, ROUNDS, measure);
  const rows = [...results].map(([[library, count], runs]) => [
    library,
    count.toLocaleString("en"),
    ...["wall", "cpu"].map((key) => ms(median(runs.map((result) => result[key])))),
  ]);
  printTable(`Tables and tasks (median of ${ROUNDS})`, ["Library", "Rows or tasks", "Time", "CPU time"], rows);

  // Every label holds an "i". Only some hold a "7", so the cells of the others are searched.
  const lists = ["i", "7"].flatMap((key) => ["ask", "columns"].map((name) => [name, 100_000, key]));
  const keys = await inTurns(lists, KEY_ROUNDS, measureKeys);
  const compare = (title, what, pair) => {
    const [labels, columns] = pair.map((list) => median(keys.get(list).map((result) => result[what])));
    return [title, ms(labels), ms(columns), times(columns / labels)];
  };
  const compared = [
    compare("Arrow", "arrow", lists.slice(0, 2)),
    compare("Filter, in every label", "filter", lists.slice(0, 2)),
    compare("Filter, in some", "filter", lists.slice(2)),
  ];
  printTable(
    `Keys among 100,000 entries (median of ${KEY_ROUNDS})`,
    ["Key", "Labels", "Four columns", "Ratio"],
    compared,
  );
}

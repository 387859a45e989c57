import { spawnSync } from "node:child_process";
import { APPS, ENV, inTurns, median, ms, printTable, times } from "./harness.js";

const CASES = [
  ["fields", "by hand", "a file", 1000],
  ["fields", "JSON Schema", "a file", 1000],
  ["fields", "JSON Schema", "a pipe", 1000],
  ["items", "by hand", "a file", 10_000],
  ["items", "JSON Schema", "a file", 10_000],
  ["items", "JSON Schema", "code", 10_000],
];
const ROUNDS = 5;

function measure([shape, declared, source], count) {
  const args = ["--max-old-space-size=256", "form.js", shape, declared, source, count];
  const input = "text\n".repeat(count);
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: APPS, env: ENV, input, encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stderr);
}

export async function run() {
  const rows = [];
  for (const subject of CASES) {
    const [shape, declared, source, count] = subject;
    const results = await inTurns([count / 10, count], ROUNDS, (size) => measure(subject, size));
    const of = (size, key) => median(results.get(size).map((result) => result[key]));
    const [tenth, whole] = [of(count / 10, "time"), of(count, "time")];
    const name = `${count.toLocaleString("en")} ${shape}, ${declared}, from ${source}`;
    rows.push([name, ms(tenth), ms(whole), times(whole / tenth), `${of(count, "peakMb").toFixed(0)} MB`]);
  }
  printTable(
    `Large forms, in a heap of 256 MB (median of ${ROUNDS})`,
    ["Form", "A tenth", "All", "Ratio", "Peak memory"],
    rows,
  );
}

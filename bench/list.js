import { setTimeout as delay } from "node:timers/promises";
import { inTurns, median, ms, printTable, startThemed, times } from "./harness.js";

const CASES = [
  ["textio", 100],
  ["textio", 100_000],
  ["choice", 100_000],
  ["ask", 100_000],
  ["textio-guide", 100_000],
  ["textio-classic", 100_000],
  ["prompts", 100_000],
  ["clack", 100_000],
  ["inquirer", 100_000],
];
const KEY_ROUNDS = 7;
// A paint is one sample a run, and a garbage collection falls into some of them.
const PAINT_ROUNDS = 61;
// Enough to scroll for most of them.
const ARROWS = 30;
// A quick person's time to see the list and press a key.
const REACTION = 250;

async function open(name, count, kind) {
  const [library, theme] = name.split("-");
  const app = startThemed(theme, "list.js", library, String(count), kind);
  const askedAt = await app.shows("asking");
  const paintedAt = await app.shows("item 4");
  return { app, fromStart: paintedAt - app.startedAt, fromCall: paintedAt - askedAt };
}

async function measurePaint([name, count]) {
  const { app, ...paint } = await open(name, count, "select");
  await app.stop();
  return paint;
}

export async function measureKeys([name, count, key = "i"]) {
  const { app } = await open(name, count, "select");
  await delay(REACTION);
  const arrows = [];
  while (arrows.length < ARROWS) arrows.push(await app.press("\x1b[B"));
  await app.stop();
  const filtering = await open(name, count, "filter");
  await delay(REACTION);
  // Every label starts with "i", so the peers that match only the start have the same work.
  const filter = await filtering.app.press(key, 1000);
  await filtering.app.stop();
  const bytes = arrows.reduce((sum, arrow) => sum + arrow.bytes, 0) / ARROWS;
  return { arrow: median(arrows.map(({ time }) => time)), filter: filter.time, bytes };
}

export async function run() {
  const paints = await inTurns(CASES, PAINT_ROUNDS, measurePaint);
  const keys = await inTurns(CASES, KEY_ROUNDS, measureKeys);
  const medianOf = (results, subject, key) => median(results.get(subject).map((result) => result[key]));
  const peer = (name) => CASES.find(([library]) => library === name);
  const rows = CASES.map((subject) => {
    const [fromStart, fromCall] = ["fromStart", "fromCall"].map((key) => medianOf(paints, subject, key));
    const [arrow, filter, bytes] = ["arrow", "filter", "bytes"].map((key) => medianOf(keys, subject, key));
    const timings = [fromStart, fromCall, arrow, filter].map((time) => ms(time));
    const toClack = times(fromCall / medianOf(paints, peer("clack"), "fromCall"));
    const toPrompts = times(arrow / medianOf(keys, peer("prompts"), "arrow"));
    return [subject[0], subject[1].toLocaleString("en"), ...timings, bytes.toFixed(0), toClack, toPrompts];
  });
  const header = [
    "Library",
    "Entries",
    "Paint, from start",
    "Paint, from call",
    "Arrow",
    "First filter key",
    "Bytes an arrow",
    "Paint from call, to clack",
    "Arrow, to prompts",
  ];
  printTable(`Lists (median of ${PAINT_ROUNDS} for a paint, and of ${KEY_ROUNDS} for keys)`, header, rows);
}

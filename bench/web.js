// 5,000 web sessions in one process, on loopback, beside a bare node:http echo under the same load.
import { fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { loadavg } from "node:os";
import { setTimeout as delay } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { HttpConnection, RawConnection } from "./web/connection.js";
import { Visitor } from "./web/visitor.js";

const SESSIONS = 5000;
const QUESTIONS = 5;
const WAVES = 10;
// As many as an app keeps.
const ENDINGS = 10_000;
const MOST_KILOBYTES = 20;
const MOST_IN_FLIGHT = 100;
// The target is for an ordinary client. Raw sockets show the servers' own share, with next to nothing added to either.
const LOADS = [
  { client: "node:http", inFlight: 1, target: 2 },
  { client: "node:http", inFlight: MOST_IN_FLIGHT, target: 2 },
  { client: "raw", inFlight: 1 },
  { client: "raw", inFlight: MOST_IN_FLIGHT },
];
// The servers take turns in batches, so that a busy moment of the machine falls on both.
const BATCH = 500;

async function startServer(kind) {
  const child = fork(new URL("web/server.js", import.meta.url), [kind], { execArgv: ["--expose-gc"] });
  const [port] = await once(child, "message");
  const measure = async (settings = {}) => {
    child.send(settings);
    return (await once(child, "message"))[0];
  };
  // Posts share these, which keeps the benchmark within a common limit on open files.
  const pool = (Connection) => Array.from({ length: MOST_IN_FLIGHT }, () => new Connection(port));
  const connections = { raw: pool(RawConnection), "node:http": pool(HttpConnection) };
  return { child, port, connections, measure };
}

async function inParallel(items, connections, work) {
  const queue = items.values();
  const lane = async (connection) => {
    for (const item of queue) await work(item, connection);
  };
  await Promise.all(connections.map(lane));
}

let visitorCount = 0;

async function admit({ port, connections }, count) {
  const visitors = Array.from({ length: count }, () => new Visitor(port, visitorCount++));
  await inParallel(visitors, connections.raw, (visitor, connection) => visitor.arrive(connection));
  return { visitors, connections };
}

/** Gives the round trips of each crowd, under each load. */
async function converse(crowds) {
  const times = crowds.map(() => LOADS.map(() => []));
  for (let question = 0; question < QUESTIONS; question++) {
    for (let start = 0; start < crowds[0].visitors.length; start += BATCH) {
      const mode = (question + start / BATCH) % LOADS.length;
      const { client, inFlight } = LOADS[mode];
      for (const [index, { visitors, connections }] of crowds.entries()) {
        const answer = async (visitor, line) => times[index][mode].push(await visitor.answer(question, line));
        await inParallel(visitors.slice(start, start + BATCH), connections[client].slice(0, inFlight), answer);
      }
    }
  }
  return times;
}

/** Sends the visitors away, and measures once their sessions have expired. */
async function afterExpiry(server, { visitors }) {
  const deadline = Date.now() + 30_000;
  for (const visitor of visitors) visitor.leave();
  for (;;) {
    await delay(3000);
    const measured = await server.measure();
    if (measured.started === measured.unwound || Date.now() > deadline) return measured;
  }
}

const median = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

function report(label, figure, met) {
  console.log(`${label.padEnd(38)}${figure}${met ? "" : "  MISSED"}`);
}

const textio = await startServer("textio");
await textio.measure({ maxInactiveSeconds: 2 });
const warmUp = await admit(textio, 100);
await converse([warmUp]);
const baseline = await afterExpiry(textio, warmUp);

await textio.measure({ maxInactiveSeconds: 600 });
const crowd = await admit(textio, SESSIONS);
await delay(500);
// The new limit holds for sessions that end or start from here on.
const waiting = await textio.measure({ maxInactiveSeconds: 2 });
const echo = await startServer("echo");
const echoed = await admit(echo, SESSIONS);
const [ours, theirs] = await converse([crowd, echoed]);
for (const visitor of [...crowd.visitors, ...echoed.visitors]) visitor.leave();
echo.child.disconnect();
// Each wave leaves in the middle of its dialogue, and expires.
const afterWaves = [];
for (let wave = 0; wave < WAVES; wave++) afterWaves.push(await afterExpiry(textio, await admit(textio, SESSIONS)));
const expired = afterWaves.at(-1);
// Runs that end for pages that never come back, well within the time for which an ending is kept.
await textio.measure({ maxInactiveSeconds: 600 });
const withEndings = [];
for (let round = 0; round < 3; round++) {
  const headers = Array.from({ length: ENDINGS }, () => ({ uuid: randomUUID(), "textio-page": randomUUID() }));
  const end = (own, connection) => connection.request("/textTerminalInit", own, '{"endsAtOnce":true}');
  await inParallel(headers, textio.connections.raw, end);
  withEndings.push((await textio.measure()).heap);
}
textio.child.disconnect();

console.log(`Web sessions (Node ${process.versions.node}, load average ${loadavg()[0].toFixed(1)})`);
const right = crowd.visitors.filter(({ result, expected }) => isDeepStrictEqual(result, expected)).length;
report("Dialogues with all five answers right", `${right} of ${SESSIONS}`, right === SESSIONS);
const perSession = (waiting.heap - baseline.heap) / SESSIONS / 1000;
const each = `${perSession.toFixed(1)} KB with its open poll (at most ${MOST_KILOBYTES})`;
report("Heap per waiting session", each, perSession <= MOST_KILOBYTES);
report("Resident memory of the server", megabytes(waiting.rss), true);
const left = expired.started - expired.unwound;
// Compiled code and Node's pool of HTTP parsers stay.
const isBack = left === 0 && expired.heap - baseline.heap < (waiting.heap - baseline.heap) / 20;
const heaps = `${megabytes(baseline.heap)} before the first, ${megabytes(afterWaves[0].heap)} after it`;
report(`Heap after ${WAVES} waves have expired`, `${megabytes(expired.heap)}; ${heaps}; ${left} runs left`, isBack);
const isBounded = withEndings[2] < withEndings[0] * 1.1;
report(`Heap after each ${ENDINGS} endings`, withEndings.map(megabytes).join(", "), isBounded);
for (const [mode, { client, inFlight, target }] of LOADS.entries()) {
  const [time, bare] = [median(ours[mode]), median(theirs[mode])];
  const figure = `${(time / bare).toFixed(2)}× the echo: ${time.toFixed(2)} ms against ${bare.toFixed(2)} ms`;
  const label = `Round trip, ${client}, ${inFlight} in flight`;
  report(label, target ? `${figure} (at most ${target}×)` : figure, !target || time <= target * bare);
}
process.exit(right === SESSIONS ? 0 : 1);

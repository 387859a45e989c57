import { writeSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";

export const APPS = fileURLToPath(new URL("apps", import.meta.url));
// Nothing of the developer's: NODE_EXTRA_CA_CERTS alone would add more to every start than textio does.
export const ENV = { PATH: process.env.PATH, LANG: "C.UTF-8", TERM: "xterm-256color" };
const GIVE_UP = 60_000;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const ms = (time) => `${time.toFixed(time < 10 ? 2 : time < 100 ? 1 : 0)} ms`;
export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log([`\n${title}\n`, line(header), line(header.map(() => "---")), ...rows.map(line)].join("\n"));
}

/** Measures each subject `rounds` times, in turns, so that a busy moment falls on all. Gives the results by subject. */
export async function inTurns(subjects, rounds, measure) {
  const results = new Map(subjects.map((subject) => [subject, []]));
  for (let round = 0; round < rounds; round++) {
    // In a new order each time, because a process that has just ended slows the next one.
    const waiting = [...subjects];
    while (waiting.length > 0) {
      const [subject] = waiting.splice(Math.floor(Math.random() * waiting.length), 1);
      results.get(subject).push(await measure(subject));
    }
  }
  return results;
}

/** node-pty's own write spins on a full terminal without reading, which an app that echoes never gets out of. */
async function writeAsTaken(fd, bytes) {
  for (let at = 0; at < bytes.length; await setImmediate()) {
    try {
      at += writeSync(fd, bytes, at);
    } catch (error) {
      if (error.code !== "EAGAIN") throw error;
    }
  }
}

/** Starts an app in a pseudo-terminal of 80 by 24. */
export const startApp = (...args) => startThemed(undefined, ...args);

/** The same, under one of textio's themes. */
export function startThemed(theme, ...args) {
  const env = theme ? { ...ENV, TEXTIO_THEME: theme } : ENV;
  const startedAt = performance.now();
  const pty = spawn(process.execPath, args, { cwd: APPS, env, cols: 80, rows: 24 });
  const exited = new Promise((resolve) => pty.onExit(resolve));
  let recent = "";
  let onData = () => {};
  pty.onData((data) => {
    recent = recent.slice(-4096) + data;
    onData(data);
  });
  return {
    pid: pty.pid,
    startedAt,
    recent: () => recent,
    write: (text) => writeAsTaken(pty.fd, Buffer.from(text)),
    /** The time at which the text appears. */
    shows: (text) =>
      new Promise((resolve, reject) => {
        const timer = setTimeout(() => reject(new Error(`${args} never showed "${text}": ${recent}`)), GIVE_UP);
        onData = () => {
          if (!recent.includes(text)) return;
          resolve(performance.now());
          clearTimeout(timer);
        };
        onData();
      }),
    /** Presses a key. Gives the time until the last byte of the response, and its size. */
    press: (key, quiet = 25) =>
      new Promise((resolve) => {
        const pressedAt = performance.now();
        let bytes = 0;
        let timer;
        onData = (data) => {
          const time = performance.now() - pressedAt;
          bytes += Buffer.byteLength(data);
          clearTimeout(timer);
          timer = setTimeout(() => resolve({ time, bytes }), quiet);
        };
        pty.write(key);
      }),
    async stop() {
      pty.kill("SIGKILL");
      await exited;
    },
  };
}

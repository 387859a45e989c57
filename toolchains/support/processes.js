import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { spawn as spawnPty } from "@lydell/node-pty";

const PATIENCE = 240_000;

/** Where the suite's tools are installed. Their commands are on the PATH, and this folder is `$TOOLS`. */
export const TOOLS = fileURLToPath(new URL("../node_modules", import.meta.url));

const PATH = [dirname(process.execPath), join(TOOLS, ".bin"), process.env.PATH].join(delimiter);
const ENV = { PATH, TOOLS, HOME: process.env.HOME, LANG: "C.UTF-8", TERM: "xterm-256color" };

function watch(command, kill) {
  const watched = {
    output: "",
    status: undefined,
    stop: () => watched.status === undefined && kill(),
    /** Waits for a condition. It fails if the command ends first. */
    async until(isMet) {
      const deadline = Date.now() + PATIENCE;
      while (!isMet() && watched.status === undefined && Date.now() < deadline) await delay(10);
      if (isMet()) return;
      watched.stop();
      assert.fail(`${command} (status ${watched.status}) never met ${isMet}:\n${watched.output}`);
    },
    /** Waits for a successful end, and gives all that was written. */
    async succeeded() {
      await watched.until(() => watched.status === 0);
      return watched.output;
    },
  };
  return watched;
}

/** Starts a shell command with pipes. `output` holds stdout and stderr. */
export function start(cwd, command, { input = "", env } = {}) {
  const child = spawn("sh", ["-c", command], { cwd, env: { ...env, ...ENV }, detached: true });
  const watched = watch(command, () => process.kill(-child.pid, "SIGKILL"));
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      watched.output += text;
    });
  }
  child.on("close", (status) => {
    watched.status = status;
  });
  child.stdin.on("error", () => {}).end(input);
  return watched;
}

/** Runs a shell command, which must succeed, and gives its output. */
export const run = (cwd, command, options) => start(cwd, command, options).succeeded();

/** The same in a pseudo-terminal. Each step is the text to wait for, and then the keys to type. */
export async function type(cwd, command, steps, { env } = {}) {
  // The shell stays, because node-pty drops output that is unread when its process ends.
  const script = `${command}\necho "Ended with $?."; exec sleep 600`;
  const pty = spawnPty("sh", ["-c", script], { cwd, env: { ...env, ...ENV }, cols: 120, rows: 24 });
  const watched = watch(command, () => pty.kill("SIGKILL"));
  pty.onData((data) => {
    watched.output += data;
    const status = /Ended with (\d+)\./.exec(watched.output)?.[1];
    if (status) watched.status = Number(status);
  });
  try {
    let from = 0;
    for (const [text, keys] of steps) {
      await watched.until(() => watched.output.includes(text, from));
      from = watched.output.length;
      pty.write(keys);
    }
    return await watched.succeeded();
  } finally {
    pty.kill("SIGKILL");
  }
}

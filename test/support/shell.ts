import { spawn } from "node:child_process";
import { onTestFinished, vi } from "vitest";
import { needsPosix } from "./posix.js";
import { cleanEnv } from "./project.js";

/** Starts a bash command in a folder, with real pipes. It is killed after the test. */
export function startShell(folder: string, command: string, env: Record<string, string | undefined> = {}) {
  needsPosix("bash");
  // With a socket as stdin, bash would otherwise read the developer's .bashrc.
  const child = spawn("bash", ["--norc", "-c", command], { cwd: folder, env: cleanEnv(env), detached: true });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  // A script may end before it has read all that a test offers.
  child.stdin.on("error", () => {});
  onTestFinished(() => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-(child.pid as number), "SIGKILL");
  });
  return {
    child,
    output,
    finished: new Promise<typeof output & { status: number | null }>((resolve) => {
      child.on("close", (status) => resolve({ ...output, status }));
    }),
    waitFor: (text: string, stream: keyof typeof output = "stdout") =>
      vi.waitFor(
        () => {
          if (!output[stream].includes(text)) throw new Error(`No "${text}" in ${JSON.stringify(output)}`);
        },
        { timeout: 30_000, interval: 10 },
      ),
  };
}

/** Runs a bash command to its end, with `input` on stdin. */
export function runShell(
  folder: string,
  command: string,
  { input = "", env = {} }: { input?: string | Uint8Array; env?: Record<string, string | undefined> } = {},
) {
  const shell = startShell(folder, command, env);
  shell.child.stdin.end(input);
  return shell.finished;
}

import { spawn, spawnSync } from "node:child_process";
import type { Socket } from "node:net";

const MARK = "TEXTIO_TOOL";

/** Whether a child's environment is that of one of textio's own. */
export const isOwnTool = (pairs: readonly string[] | undefined): boolean => pairs?.includes(`${MARK}=1`) === true;

/** The system's own tools come first: a project's `node_modules/.bin` has no business with a secret's echo. */
const toolEnvironment = (): NodeJS.ProcessEnv => ({
  PATH: `/bin:/usr/bin:${process.env.PATH ?? ""}`,
  [MARK]: "1",
});

/** Runs a tool of the system, and gives what it printed, or `undefined` if it failed or may not be started. */
export function runTool(name: string, args: readonly string[], input: number | "ignore"): string | undefined {
  try {
    const result = spawnSync(name, args, { stdio: [input, "pipe", "ignore"], env: toolEnvironment(), cwd: "/" });
    return result.status === 0 ? String(result.stdout) : undefined;
  } catch {
    return undefined;
  }
}

/** Starts a shell that can outlive this process, with a terminal as its output. Gives the pipe to its input. */
export function startShell(fd: number, ...args: string[]): Socket {
  const shell = spawn("/bin/sh", ["-c", ...args], { stdio: ["pipe", fd, "ignore"], cwd: "/", env: toolEnvironment() });
  shell.on("error", () => {}).unref();
  return (shell.stdin as Socket).on("error", () => {}).unref();
}

/** Sets modes of a terminal one by one, where Node knows only raw and not raw. */
export function stty(fd: number, ...modes: string[]): string | undefined {
  return runTool("stty", modes, fd);
}

/** Whether a line waits in a terminal's driver, or `undefined` without bash. Node could only tell by taking it from a child. */
export function hasWaitingLine(fd: number): boolean | undefined {
  const status = runTool("bash", ["--norc", "-c", "read -t 0; echo $?"], fd);
  return status === undefined ? undefined : status.trim() === "0";
}

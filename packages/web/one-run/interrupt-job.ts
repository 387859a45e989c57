import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

/** A process's id, its parent's and its group's. */
type Row = number[];

function rowOf(pid: string): Row {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "latin1");
    // The command's name comes first, in brackets, and may hold anything.
    return [pid, ...stat.slice(stat.lastIndexOf(")")).split(" ").slice(2, 4)].map(Number);
  } catch {
    return [];
  }
}

function listProcesses(): Row[] {
  // A small container has no ps.
  if (process.platform === "linux") return readdirSync("/proc").filter(Number).map(rowOf);
  const { stdout } = spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid=", "-o", "pgid="], { encoding: "latin1" });
  return stdout.split("\n").map((line) => line.trim().split(/\s+/).map(Number));
}

/** Those that Ctrl+C would reach. The whole group will not do, because it may hold whatever started this process. */
function descendants(spared: number | undefined): number[] {
  const rows = listProcesses();
  const ownGroup = rows.find(([pid]) => pid === process.pid)?.[2];
  const below = (parent: number): number[] =>
    rows.flatMap(([pid = 0, ppid, group]) =>
      ppid === parent && group === ownGroup && pid !== spared ? [pid, ...below(pid)] : [],
    );
  return below(process.pid);
}

/** Sends SIGINT to this process's descendants, but for `spared` and its own, and with `self` to the process too. */
export function interruptJob(self: boolean, spared?: number): void {
  try {
    const others = process.platform === "win32" ? [] : descendants(spared);
    // This process comes first, or it would go on to its next step when its child ends. So another has to send them.
    const pids = [...(self ? [process.pid] : []), ...others].join(" ");
    if (others.length > 0 && !spawnSync("/bin/sh", ["-c", `kill -s INT ${pids}`], { stdio: "ignore" }).error) return;
  } catch {
    // The permission model may forbid both the list and the shell.
  }
  if (self) process.kill(process.pid, "SIGINT");
}

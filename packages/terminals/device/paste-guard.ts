import { spawn } from "node:child_process";
import type { Socket } from "node:net";

const SCRIPT = `trap '' HUP INT QUIT TERM TTOU; while read -r line; do state=$line; done; [ "$state" = on ] && printf '\\033[?2004l'`;

/**
 * Node restores a terminal's mode when a signal kills it, but not bracketed paste, and no listener of ours can run
 * while the thread blocks. So a sleeping shell hears of each change, and undoes the last one when its input closes.
 */
export function startPasteGuard(screenFd: number): (on: boolean) => void {
  try {
    const guard = spawn("/bin/sh", ["-c", SCRIPT], { stdio: ["pipe", screenFd, "ignore"], cwd: "/", env: {} });
    const input = guard.stdin as Socket;
    guard.on("error", () => {}).unref();
    input.on("error", () => {}).unref();
    return (on) => input.write(on ? "on\n" : "off\n");
  } catch {
    // The program may not start processes, and the prompt works without.
    return () => {};
  }
}

import { spawn } from "node:child_process";
import type { Socket } from "node:net";

const SCRIPT = `
state=off
trap '' HUP INT QUIT TERM TTOU
trap 'woken=1; [ "$state" != off ] && (trap - TTOU; stty -echo -icanon -isig -icrnl -iexten <&1)' CONT
while woken=; read -r line || [ -n "$woken" ]; do [ -n "$line" ] && state=$line; done
[ "$state" = on ] && printf '\\033[?2004l'`;

/** What the guard is called in a list of processes. */
export const GUARD_NAME = "textio-guard";

/** Bracketed paste is on, or just a secret is being typed, or neither. */
export type GuardState = "on" | "secret" | "off";

/**
 * No listener of ours can run while the thread blocks, so a sleeping shell hears when a prompt starts and ends. If a
 * signal kills the process in between, it turns bracketed paste off, which Node does not. If one stops the process, it
 * turns the echo off again after `fg`.
 */
export function startPasteGuard(screenFd: number): (state: GuardState) => void {
  try {
    const guard = spawn("/bin/sh", ["-c", SCRIPT, GUARD_NAME], {
      stdio: ["pipe", screenFd, "ignore"],
      cwd: "/",
      env: {},
    });
    const input = guard.stdin as Socket;
    guard.on("error", () => {}).unref();
    input.on("error", () => {}).unref();
    return (state) => input.write(`${state}\n`);
  } catch {
    // The program may not start processes, and the prompt works without.
    return () => {};
  }
}

import { startShell } from "./stty.js";

// A shell that edits its own line has set a mode of its own by then, which has `isig` and no `icanon`, and must stay.
// Raw mode has cleared `brkint`, which is set wherever `imaxbel` is.
const SCRIPT = `
state=off
trap '' HUP INT QUIT TERM TTOU USR1 USR2
trap 'woken=1; case $state in paste|keys) (trap - TTOU; stty -echo -icanon -isig -icrnl -iexten <&1);; esac' CONT
while woken=; read -r line || [ -n "$woken" ]; do [ -n "$line" ] && state=$line; done
[ "$state" = off ] && exit
modes=" $(echo $(stty -a <&3)) "
case $modes in *" imaxbel "*) brkint=brkint;; esac
case $modes in *" -isig "*|*" icanon "*" -echo "*) stty echo icanon isig icrnl iexten ixon $brkint <&3;; esac
[ "$state" = paste ] && printf '\\033[?2004l'`;

/** A read waits, with or without bracketed paste; or the echo is off between two reads; or the mode is the usual one. */
export type GuardState = "paste" | "keys" | "held" | "off";

/**
 * No listener of ours can run while the thread blocks, so a sleeping shell hears when the terminal's mode changes. If a
 * signal kills the process in between, it restores the mode, which Node does only for SIGINT and SIGTERM. If one stops
 * the process, it turns the echo off again after `fg`.
 */
export function startGuard(screenFd: number): (state: GuardState) => void {
  try {
    const input = startShell(screenFd, `exec 3<&1${SCRIPT}`, "textio-guard");
    return (state) => input.write(`${state}\n`);
  } catch {
    // The program may not start processes, and the prompt works without.
    return () => {};
  }
}

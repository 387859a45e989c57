import { closeSync, openSync } from "node:fs";
import { type Hold, warn } from "../../core/index.js";
import { isTerminal } from "../io/descriptors.js";
import { isInBackground } from "./foreground.js";
import { startShell, stty } from "./stty.js";

// It reads no line if the process dies first.
const RESTORE_AFTER_DEATH = "trap '' HUP INT QUIT TERM TTOU; read -r line || stty echo -echonl <&1";

/** Gives the function that turns the echo on again, or `undefined` if it cannot be turned off. */
function hideEcho(fd: number): (() => void) | undefined {
  const modes = stty(fd, "-a");
  // Whoever turned it off will turn it on.
  if (modes && /(^|\s)-echo(\s|$)/.test(modes)) return () => {};
  if (stty(fd, "-echo", "echonl") === undefined) return undefined;
  const input = startShell(fd, RESTORE_AFTER_DEATH);
  return () => {
    stty(fd, "echo", "-echonl");
    input.end("\n");
  };
}

function hideOnControllingTerminal(): (() => void) | undefined {
  let fd: number | undefined;
  let restore: (() => void) | undefined;
  try {
    fd = openSync("/dev/tty", "r+");
    restore = isInBackground() ? () => {} : hideEcho(fd);
  } catch {
    // There is none.
  }
  if (fd === undefined) return undefined;
  if (!restore) return void closeSync(fd);
  return () => {
    restore();
    closeSync(fd);
  };
}

function hideOrWarn(): () => void {
  const restore = process.platform === "win32" ? undefined : hideOnControllingTerminal();
  // Git Bash's window gives a program nothing but pipes. With no sign of a window, a program feeds the pipe.
  const mayBeWatched = isTerminal(1) || isTerminal(2) || process.env.MSYSTEM || process.env.TERM_PROGRAM === "mintty";
  if (!restore && mayBeWatched) {
    warn("A secret that is typed here may be shown: stdin is a pipe, and the terminal's echo cannot be turned off.");
  }
  return restore ?? (() => {});
}

/** Turns the terminal's echo off while a secret is awaited on a pipe, which another program may fill from the keyboard. */
export function holdRelayedSecret(isLineReady: () => boolean): Hold {
  let restore: (() => void) | undefined;
  const release = (): void => {
    restore?.();
    restore = undefined;
  };
  return {
    ask(wanted) {
      if (wanted !== "secret") release();
      else if (!isLineReady()) restore ??= hideOrWarn();
    },
    check() {},
    release,
  };
}

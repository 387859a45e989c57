import { spawn } from "@lydell/node-pty";
import { onTestFinished, vi } from "vitest";
import { cleanEnv } from "./project.js";
import { createScreen } from "./screen.js";

export const KEYS = {
  enter: "\r",
  tab: "\t",
  shiftTab: "\x1b[Z",
  backspace: "\x7f",
  delete: "\x1b[3~",
  up: "\x1b[A",
  down: "\x1b[B",
  right: "\x1b[C",
  left: "\x1b[D",
  home: "\x1b[H",
  end: "\x1b[F",
  pageUp: "\x1b[5~",
  pageDown: "\x1b[6~",
  ctrl: (letter: string) => String.fromCharCode(letter.toUpperCase().charCodeAt(0) - 64),
  paste: (text: string) => `\x1b[200~${text}\x1b[201~`,
};

interface PtyOptions {
  columns?: number;
  rows?: number;
  env?: Record<string, string | undefined>;
}

/** Runs a bash command in a real pseudo-terminal. It is killed after the test. */
export function startPty(folder: string, command: string, { columns = 80, rows = 24, env = {} }: PtyOptions = {}) {
  const screen = createScreen(columns, rows);
  const fullEnv = cleanEnv(env);
  const pty = spawn("bash", ["-c", command], { cwd: folder, cols: columns, rows, env: fullEnv, name: fullEnv.TERM });
  let raw = "";
  let ended = false;
  pty.onData((data) => {
    raw += data;
    screen.write(data);
  });
  const exited = new Promise<number>((resolve) => {
    pty.onExit(({ exitCode, signal }) => {
      ended = true;
      screen.write("").then(() => resolve(signal ? 128 + signal : exitCode));
    });
  });
  onTestFinished(() => {
    if (!ended) pty.kill("SIGKILL");
  });
  /** Retries until `check` stops throwing. */
  const until = <T>(check: () => T) => vi.waitFor(check, { timeout: 20_000, interval: 10 });
  return {
    ...screen,
    pty,
    exited,
    until,
    /** Every byte that the program wrote. */
    raw: () => raw,
    type: (...keys: (string | Buffer)[]) => {
      for (const key of keys) pty.write(key as string);
    },
    resize(newColumns: number, newRows: number) {
      screen.emulator.resize(newColumns, newRows);
      pty.resize(newColumns, newRows);
    },
    waitFor: (text: string | RegExp) =>
      until(() => {
        const found = typeof text === "string" ? screen.text().includes(text) : text.test(screen.text());
        if (!found) throw new Error(`No ${text} on the screen:\n${screen.text()}`);
      }),
  };
}

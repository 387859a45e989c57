import { spawn } from "@lydell/node-pty";
import { onTestFinished, vi } from "vitest";
import { needsPosix } from "./posix.js";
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

// node-pty drops the output that is still unread 200 ms after its process ends, which a busy machine can take. So an
// outer shell stays, and reports the command's status in a sequence that shows nothing.
const KEEP_OPEN = `trap : INT; bash -c "$0"; printf '\\033]9999;%s\\007' $?; exec sleep 600`;
const EXIT_MARK = /\x1b\]9999;(\d+)\x07/;

interface PtyOptions {
  columns?: number;
  rows?: number;
  env?: Record<string, string | undefined>;
}

/** Runs a bash command in a real pseudo-terminal. It is killed after the test. */
export function startPty(folder: string, command: string, { columns = 80, rows = 24, env = {} }: PtyOptions = {}) {
  needsPosix("bash in a pseudo-terminal");
  const screen = createScreen(columns, rows);
  const fullEnv = cleanEnv(env);
  const options = { cwd: folder, cols: columns, rows, env: fullEnv, name: fullEnv.TERM };
  const pty = spawn("bash", ["-c", KEEP_OPEN, command], options);
  let raw = "";
  const exited = new Promise<number>((resolve) => {
    pty.onData((data) => {
      raw += data;
      const status = EXIT_MARK.exec(raw.slice(-data.length - 16))?.[1];
      screen.write(data).then(() => status && resolve(Number(status)));
    });
  });
  onTestFinished(() => pty.kill("SIGKILL"));
  /** Retries until `check` stops throwing. */
  const until = <T>(check: () => T) => vi.waitFor(check, { timeout: 20_000, interval: 10 });
  return {
    ...screen,
    pty,
    exited,
    until,
    /** Every byte that the program wrote. */
    raw: () => raw.replace(EXIT_MARK, ""),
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

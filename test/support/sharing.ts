import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { type Mode, makeProject, program } from "./project.js";
import { startPty } from "./pty.js";

export const TERMINALS = ["ansi", "console", "system"] as const;

const HELPERS = `import { existsSync } from "node:fs";
  const S = () => textIO.newStringInputReader(); const P = () => S().withInputMasking(true);
  const sleep = (time) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);
  const signalled = async (name) => { while (!existsSync(name)) await new Promise((go) => setTimeout(go, 10)); };
  const blockUntil = (name) => { do sleep(30); while (!existsSync(name)); };`;

interface AppOptions {
  terminal?: string;
  mode?: Mode;
  command?: string;
  files?: Record<string, string>;
  env?: Record<string, string>;
}

/**
 * Runs a script in a pseudo-terminal, and then reports its status and whether the terminal's mode is as before.
 * Without a mode, its reads stay as they are written.
 */
export function startApp(body: string, { terminal, mode, command = "node app.js", files, env }: AppOptions = {}) {
  const folder = makeProject({
    "app.js": mode ? program(HELPERS + body, mode) : program("") + HELPERS + body,
    ...files,
  });
  const around = `trap : INT; before=$(stty -g); ${command}; echo "status $?"; [ "$before" = "$(stty -g)" ] && echo restored`;
  const pty = startPty(folder, around, { env: { TEXTIO_TERMINAL: terminal, ...env } });
  /** Ends the script's `signalled(name)` or `blockUntil(name)`. */
  const signal = (name: string) => writeFileSync(join(folder, name), "");
  return { ...pty, signal };
}

export async function typeAt(pty: ReturnType<typeof startApp>, steps: Record<string, string>) {
  for (const [prompt, keys] of Object.entries(steps)) {
    await pty.waitFor(prompt);
    pty.type(keys);
  }
}

export async function expectRestored(pty: ReturnType<typeof startApp>, status = 0) {
  await pty.exited;
  expect(pty.text()).toContain(`status ${status}\nrestored`);
}

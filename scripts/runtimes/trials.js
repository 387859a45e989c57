import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { spawn } from "@lydell/node-pty";

const PATIENCE = 40_000;
const KEYS = [
  ["Name", ["añф", "\x1b[D", "你", "\r"]],
  ["Password", ["husx", "\x7f", "h", "\r"]],
  ["oak", ["\x1b[B", "\r"]],
  ["Host", ["db1", "\r"]],
  ["stars", ["\x1b[C", "\r"]],
];

const verdictOf = (output) => (/Result:.*right/.test(output) ? "yes" : `NO: ${JSON.stringify(output.slice(-300))}`);

/** Wine cannot take a Unix pipe as stdout, so there the streams are files. */
export function tryPiped(command, { folder, env, throughFiles }) {
  writeFileSync(join(folder, "answers.txt"), "añ你ф\nhush\n2\ndb1\n4\n");
  const piped = `(sleep 1; cat answers.txt) | ${command} 2>&1 | cat > out.txt`;
  const script = throughFiles ? `${command} < answers.txt > out.txt 2>&1` : piped;
  spawnSync("sh", ["-c", script], { cwd: folder, env, timeout: PATIENCE });
  return verdictOf(readFileSync(join(folder, "out.txt"), "utf8"));
}

export async function tryKeyboard(command, { folder, env }) {
  const pty = spawn("sh", ["-c", `${command} keyboard`], { cwd: folder, env, cols: 80, rows: 24 });
  let output = "";
  let status;
  pty.onData((data) => {
    output += data;
  });
  pty.onExit(({ exitCode }) => {
    status = exitCode;
  });
  const deadline = Date.now() + PATIENCE;
  const until = async (isMet) => {
    while (!isMet() && status === undefined && Date.now() < deadline) await delay(20);
  };
  for (const [prompt, keys] of KEYS) {
    await until(() => output.includes(prompt));
    for (const key of keys) {
      await delay(100);
      if (status === undefined) pty.write(key);
    }
  }
  await until(() => false);
  if (status === undefined) pty.kill("SIGKILL");
  if (output.includes("hus")) return "NO: the secret was shown";
  return status === 0 ? verdictOf(output) : `NO: status ${status}, ${JSON.stringify(output.slice(-300))}`;
}

import { spawnSync } from "node:child_process";
import { MockTextTerminal, TextIO } from "../../entries/index.js";

/** The arguments that a shell makes of a printed command, whose name is `tool`. */
export function argumentsOf(command: string, shell = "sh"): string[] {
  const script = `tool() { for each in "$@"; do printf '%s\\0' "$each"; done; }\n${command}`;
  const { stdout, stderr } = spawnSync(shell, ["-c", script], { encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
  if (stderr) throw new Error(stderr);
  return stdout.split("\0").slice(0, -1);
}

export const commandIn = (output: string) => /^tool\b.*/ms.exec(output)?.[0].replace(/\n$/, "") as string;

export const typing = (...lines: string[]) => new TextIO(new MockTextTerminal(lines));

/** The error that a read ends with. */
export function failureOf(read: () => unknown) {
  try {
    read();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing failed.");
}

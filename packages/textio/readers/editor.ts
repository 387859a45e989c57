import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { abortError, type Dialogue, InputTooLongError, MAX_INPUT_LENGTH, wait } from "../../core/index.js";
import { isTerminal } from "../../terminals/index.js";
import { describeFileError, readTextFile } from "../files.js";

/** The person's editor, if one is named and can have the keyboard and the screen. */
export function findEditor(): string | undefined {
  const editor = process.env.VISUAL?.trim() || process.env.EDITOR?.trim();
  return editor && isTerminal(0) && (isTerminal(1) || isTerminal(2)) ? editor : undefined;
}

/** Gives the cause of a failure, or nothing. The variable holds a command line, as it does for git. */
function runEditor(editor: string, file: string, signal: AbortSignal | undefined): Dialogue<string | undefined> {
  const shell = process.platform === "win32";
  const command = shell ? `${editor} "${file}"` : "/bin/sh";
  const args = shell ? [] : ["-c", `${editor} "$1"`, "sh", file];
  const stdio = [0, isTerminal(1) ? 1 : 2, 2];
  const causeOf = (status: number | null, killedBy: string | null): string | undefined =>
    status === 0 ? undefined : String(status ?? killedBy);
  return wait(
    () => {
      const result = spawnSync(command, args, { shell, stdio });
      return result.error?.message ?? causeOf(result.status, result.signal);
    },
    () =>
      new Promise((resolve) => {
        spawn(command, args, { shell, stdio, signal })
          .on("error", (error) => resolve(error.message))
          .on("exit", (status, killedBy) => resolve(causeOf(status, killedBy)));
      }),
  );
}

/** Lets the person edit text in a private temporary file. */
export function* edit(
  editor: string,
  text: string,
  signal: AbortSignal | undefined,
): Dialogue<string | { readonly cause: string }> {
  let folder: string | undefined;
  let cause: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), "textio-"));
    const file = join(folder, "answer.txt");
    writeFileSync(file, text && `${text}\n`, { mode: 0o600 });
    cause = yield* runEditor(editor, file, signal);
    // Editors end the last line, which the person did not ask for.
    if (cause === undefined) return readTextFile(file, MAX_INPUT_LENGTH).replace(/\r?\n$/, "");
  } catch (error) {
    if (error instanceof RangeError) throw new InputTooLongError();
    cause = describeFileError(error);
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
  if (signal?.aborted) throw abortError(signal);
  return { cause };
}

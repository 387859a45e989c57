import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  abortError,
  type Dialogue,
  InputTooLongError,
  MAX_INPUT_LENGTH,
  now,
  type Reply,
  wait,
} from "../../core/index.js";
import { decodeFile, isTerminal, warnOfDoubt } from "../../terminals/index.js";
import { describeFileError, readFileUpTo } from "../files.js";

// Nobody has read a text and decided to keep it in this many milliseconds, but a launcher such as `code` has returned.
const AT_ONCE = 3000;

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

/** The edited text, why there is none, or what the person replied instead. */
type Edited = string | { readonly cause: string } | { readonly reply: Reply };

function readEdited(file: string, isVerbatim: boolean): Edited {
  try {
    // What a person has just written must not be lost, so a doubtful encoding only gives a warning.
    const text = warnOfDoubt(decodeFile(readFileUpTo(file, MAX_INPUT_LENGTH)));
    // Editors end the last line, which the person did not ask for.
    return isVerbatim ? text : text.replace(/\r?\n$/, "");
  } catch (error) {
    if (error instanceof RangeError) throw new InputTooLongError();
    return { cause: describeFileError(error) };
  }
}

/**
 * Lets the person edit text in a private temporary file. An editor that returns at once and changes nothing may have
 * only opened a window, so the file is read again once `untilSaved` gives an empty reply.
 */
export function* edit(
  editor: string,
  extension: string,
  text: string,
  signal: AbortSignal | undefined,
  untilSaved: () => Dialogue<Reply>,
  isVerbatim = false,
): Dialogue<Edited> {
  let folder: string | undefined;
  const remove = (): void => void (folder && rmSync(folder, { recursive: true, force: true }));
  // Ctrl+C at a question ends the process without unwinding.
  process.once("exit", remove);
  try {
    let file: string;
    try {
      folder = mkdtempSync(join(tmpdir(), "textio-"));
      file = join(folder, `answer.${extension}`);
      writeFileSync(file, isVerbatim || !text ? text : `${text}\n`, { mode: 0o600 });
    } catch (error) {
      return { cause: describeFileError(error) };
    }
    const [before, start] = [readEdited(file, isVerbatim), now()];
    const cause = yield* runEditor(editor, file, signal);
    if (cause !== undefined && signal?.aborted) throw abortError(signal);
    if (cause !== undefined) return { cause };
    const edited = readEdited(file, isVerbatim);
    if (edited !== before || now() - start > AT_ONCE) return edited;
    const reply = yield* untilSaved();
    return reply === "" ? readEdited(file, isVerbatim) : { reply };
  } finally {
    process.off("exit", remove);
    remove();
  }
}

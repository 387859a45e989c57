import { type Dirent, readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { fold, visible } from "../../core/index.js";
import { statOfPath } from "../files.js";
import { absolutePath } from "./path-spelling.js";

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The paths that start with the typed text, spelled as it is. Hidden files show once their dot is typed. */
export function completePath(base: string, typed: string, foldersOnly: boolean): string[] {
  if (typed === "~") return [`~${sep}`];
  const quote = /^["']?/.exec(typed)?.[0] ?? "";
  const cut = Math.max(typed.lastIndexOf("/") + 1, typed.lastIndexOf(sep) + 1, quote.length);
  const [before, start] = [typed.slice(0, cut), typed.slice(cut)];
  const folder = absolutePath(base, before.slice(quote.length));
  // A name with control characters could not be typed, and must not reach the screen.
  const entries = entriesOf(folder).filter(({ name }) => (start !== "" || name[0] !== ".") && visible(name) === name);
  const exact = entries.filter(({ name }) => name.startsWith(start));
  const matches = exact.length > 0 ? exact : entries.filter(({ name }) => fold(name).startsWith(fold(start)));
  return matches
    .flatMap((entry) => {
      const isFolder = (entry.isSymbolicLink() ? statOfPath(join(folder, entry.name)) : entry)?.isDirectory();
      if (isFolder) return before + entry.name + sep;
      return foldersOnly ? [] : before + entry.name + quote;
    })
    .sort();
}

import { getProperties } from "properties-file";
import { decodeFile, describeGuess } from "../terminals/index.js";
import { readFileUpTo } from "./files.js";

/** The largest properties file, in bytes. */
const MAX_PROPERTIES_SIZE = 1024 * 1024;

// A backslash that escapes nothing else, before a `u` without four hex digits: `C:\users`, most often.
const BROKEN_ESCAPE = /\\(?:(u)(?![\da-fA-F]{4})|[\s\S])/g;

// Western text has no long runs of accented letters, no controls, and nothing that UTF-8 looks like when misread.
const NOT_WESTERN = /[\x80-\xff]{5}|[\x80-\x9f]|[ÂÃ][\xa0-\xbf]|[a-z][‚ƒ„†‡ˆ‰]|[ÐÑ][\xa0-\xbf]/;
// Nor has it what Windows-1250 makes of Czech and Polish: `Dvoøák`, `mìsto`, `ha³as`, `mo¿e`.
const CENTRAL_EUROPEAN = /[øØ][áéíìý]|[èÈ][áíý]|[bmpv]ì[a-z]|[a-zA-Z][³¹¿¾][a-zó]|£[a-zó]{2}/;

/** Reads Java's properties format. A broken `\u` escape stays as written, and `report` hears of its line. */
export function parseProperties(text: string, report: (problem: string) => void): Map<string, string> {
  try {
    return new Map(Object.entries(getProperties(text)));
  } catch {
    let reported = false;
    const lines = text.split(/\r\n|\r|\n/).map((line, index) =>
      line.replace(BROKEN_ESCAPE, (sequence, broken) => {
        if (!broken || /^\s*[#!]/.test(line)) return sequence;
        const key = /[^\s=:]*/.exec(line.trimStart())?.[0];
        if (!reported) report(`line ${index + 1} (${key}) has \\u without four hex digits. Write a backslash as \\\\.`);
        reported = true;
        return `\\${sequence}`;
      }),
    );
    return new Map(Object.entries(getProperties(lines.join("\n"))));
  }
}

/** Throws an error that `describeFileError` can word. */
export function readProperties(path: string, report: (problem: string) => void): Map<string, string> {
  const { text, guessed, damage } = decodeFile(readFileUpTo(path, MAX_PROPERTIES_SIZE));
  if (damage && !guessed) throw new Error(damage);
  // Latin-1 is this format's own encoding, so it needs no warning. A comment in any other does no harm.
  const isForeign = (line: string): boolean =>
    !/^\s*[#!]/.test(line) && (NOT_WESTERN.test(line) || CENTRAL_EUROPEAN.test(line));
  const foreign = guessed ? text.split(/\r\n?|\n/).findIndex(isForeign) : -1;
  if (foreign >= 0) report(describeGuess(`line ${foreign + 1}`));
  // Java knows no other space than the plain one, so a pasted no-break space would become part of a key.
  return parseProperties(text.replace(/^[^\S\r\n]*[^\s=:\\]*[^\S\r\n]*/gm, plainSpaces), report);
}

const plainSpaces = (text: string): string => text.replace(/\s/g, " ");

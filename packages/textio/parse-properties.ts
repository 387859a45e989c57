import { getProperties } from "properties-file";
import { decodeText, looksGarbled } from "../terminals/index.js";
import { readFileUpTo } from "./files.js";

/** The largest properties file, in bytes. */
const MAX_PROPERTIES_SIZE = 1024 * 1024;

// A backslash that escapes nothing else, before a `u` without four hex digits: `C:\users`, most often.
const BROKEN_ESCAPE = /\\(?:(u)(?![\da-fA-F]{4})|[\s\S])/g;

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
  const bytes = readFileUpTo(path, MAX_PROPERTIES_SIZE);
  const text = decodeText(bytes);
  // A comment in another encoding does no harm.
  const isGarbled = (line: string): boolean => !/^\s*[#!]/.test(line) && looksGarbled(Buffer.from(line, "latin1"));
  const garbled = looksGarbled(bytes)
    ? bytes
        .toString("latin1")
        .split(/\r\n?|\n/)
        .findIndex(isGarbled)
    : -1;
  if (garbled >= 0) report(`line ${garbled + 1} is neither UTF-8 nor Western text. Save the file as UTF-8.`);
  return parseProperties(text, report);
}

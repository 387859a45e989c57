import { warn } from "../../core/index.js";
import { FormatFault, looksLikeNoValue } from "./format.js";

export interface Property {
  readonly key: string;
  readonly value: string;
  readonly line: number;
  /** The line may really be the rest of the value above it. */
  readonly doubtful: boolean;
}

// The spaces around a key, no-break ones too, which Java would make part of the key or the value.
const HEAD = /^\s*((?:[^\s=:\\]|\\.){0,4096})\s*([=:])\s*/;
// A key ends at the first separator or space that is not escaped.
const KEY = /^(.*?(?<!\\)(?:\\\\)*)(?:[ \t\f]*[=:][ \t\f]*|[ \t\f]+|$)/s;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|[\\nrtf =:#!'",/]|(.))/gs;
const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", f: "\f" };
// In each of these, every backslash happens to start an escape.
const WINDOWS_NAMES = [
  /^["']?(?:[a-z]:|\.\.?|~|%\w+%)\\(?:[nrtf]|$)/i, // C:\temp\new
  /^(?:[a-z]:)?\\\\[\w.$-]+\\[nrtf]\w/i, // \\server\temp
  /[\s="'][a-zA-Z]:\\t\w/, // --out C:\temp
  /^[A-Z][A-Z\d-]+\\[nt][a-z][a-z.]*\d*$/, // CORP\tom
  /\w\\[rf][a-z]/, // bin\release: hardly any text has these two controls inside a word
];
// `src\test` and `docs\notes.txt`, which may also be meant as they are read.
const MAYBE_A_PATH = /\w\\t[a-z]{2}|\w\\n[\w-]+\.[a-z]{1,4}$/;
const LIKE_ENV = /^(?:".*"|'.*')$|\s#\s/;

function isContinued(line: string): boolean {
  let start = line.length;
  while (line[start - 1] === "\\") start--;
  return (line.length - start) % 2 === 1;
}

/** The lines that Java reads as one, with the number of the first. */
function* groupsOf(text: string): Generator<[line: number, parts: string[]]> {
  let parts: string[] = [];
  let line = 0;
  for (const [part] of text.matchAll(/[^\n]*\n|[^\n]+/g)) {
    line++;
    if (parts.length === 0 && /^\s*(?:[#!]|$)/.test(part)) continue;
    const content = part.endsWith("\n") ? part.slice(0, -1) : part;
    parts.push(content);
    if (isContinued(content)) continue;
    yield [line - parts.length + 1, parts];
    parts = [];
  }
  if (parts.length > 0) yield [line - parts.length + 1, [...parts, ""]];
}

/** Java drops a backslash that starts no escape, and joins the next line to one that ends in a backslash. */
function describeBackslash(part: string, next: string | undefined): string | undefined {
  for (const [, stray] of part.includes("\\") ? part.matchAll(ESCAPE) : []) {
    if (stray) return stray === "u" ? "\\u without four hex digits" : "a backslash that starts no escape";
  }
  return next !== undefined && /^$|^[\w.-]+ ?=/.test(next) ? "a backslash at its end" : undefined;
}

/** A thousand escapes at a time, since one `replace` takes far too much memory for millions. */
function unescaped(text: string): string {
  const meaning = (_: string, code: string): string =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (CONTROLS[code] ?? code);
  return text.replace(/(?:\\.[^\\]*){1,1000}/gs, (run) => run.replace(/\\(u.{4}|.)/gs, meaning));
}

/** Drops the backslash that continues each line, and the indent of the next. */
function joined(parts: readonly string[]): string {
  return parts.map((part, at) => (at < parts.length - 1 ? part.slice(0, -1) : part).replace(/^[ \t\f]+/, "")).join("");
}

/** Reads Java's properties format, but refuses a backslash that is unlikely to be meant as an escape. */
export function* propertiesOf(text: string, isRecording: boolean): Generator<Property> {
  let mayWarn = !isRecording;
  for (const [line, parts] of groupsOf(text)) {
    const first = parts[0] as string;
    const [head = "", name, separator] = HEAD.exec(first) ?? [];
    const rest = first.slice(head.length);
    const doubtful = !separator || looksLikeNoValue(rest);
    const refuse = (at: number, what: string): never => {
      throw new FormatFault(`line ${at}${doubtful ? "" : ` (${name})`} has ${what}. Write a backslash as \\\\`);
    };
    for (const [index, part] of parts.entries()) {
      const fault = describeBackslash(part, parts[index + 1]);
      if (fault) refuse(line + index, fault);
    }
    // A recording writes a line break as `\n`, whatever stands before it.
    const suspect = rest.includes("\\") && !(isRecording && /^[^\\]*(?:\\\\|\\n)/.test(rest)) ? rest : "";
    if (WINDOWS_NAMES.some((pattern) => pattern.test(suspect))) refuse(line, "a backslash in a path or a user's name");
    if (MAYBE_A_PATH.test(suspect) && !/\s/.test(suspect)) {
      warn(
        `Line ${line} of the answers file has \\t or \\n, read as a tab or a line break. Write a backslash as \\\\.`,
      );
    }
    if (mayWarn && LIKE_ENV.test(rest.trimEnd())) {
      warn(
        `Line ${line} of the answers file has quotes or a comment, which a properties file keeps as part of the answer. A file named *.env drops them.`,
      );
      mayWarn = false;
    }
    const whole = joined([separator ? `${name}=${rest}` : first.trimStart(), ...parts.slice(1)]);
    const [start = "", key = ""] = KEY.exec(whole) ?? [];
    yield { key: unescaped(key), value: unescaped(whole.slice(start.length)), line, doubtful };
  }
}

import { warn } from "../../core/index.js";
import { parseProperties } from "../parse-properties.js";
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
const ESCAPE = /\\(?:u[\da-fA-F]{4}|[\\nrtf =:#!]|(.))/gs;
// In `C:\temp\new`, every backslash happens to start an escape.
const WINDOWS_PATH = /^(?:[a-z]:|\.\.?|%\w+%)\\(?:[nrtf]|$)/i;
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
    if (WINDOWS_PATH.test(rest) && !(isRecording && /^[^\\]*\\n/.test(rest))) refuse(line, "a backslash in a path");
    if (mayWarn && LIKE_ENV.test(rest.trimEnd())) {
      warn(
        `Line ${line} of the answers file has quotes or a comment, which a properties file keeps as part of the answer. A file named *.env drops them.`,
      );
      mayWarn = false;
    }
    const whole = [separator ? `${name}=${rest}` : first.trimStart(), ...parts.slice(1)].join("\n");
    for (const [key, value] of parseProperties(whole, () => {})) yield { key, value, line, doubtful };
  }
}

import { HIDDEN, visible, visibleLines } from "../../text/visible.js";
import type { Asking } from "../asking.js";
import type { CheckResult } from "../definition.js";

// Anything shorter occurs inside ordinary words, where hiding it would garble the message and give it away.
const SHORTEST_DISTINCT_SECRET = 4;

export function conceal(message: string, secret: string): string {
  if (secret.length >= SHORTEST_DISTINCT_SECRET) return message.replaceAll(secret, HIDDEN);
  if (secret === "") return message;
  const escaped = secret.replace(/[^\w]/g, "\\$&");
  return message.replace(new RegExp(`(?<!\\w)${escaped}(?!\\w)`, "g"), HIDDEN);
}

/** What programs commonly make of a secret before they quote it: another case, or a part of a URL. */
export function disguisesOf(secret: string): string[] {
  const inUrl = encodeURIComponent(secret.replace(/\p{Cs}/gu, "\ufffd"));
  return [secret, secret.toLowerCase(), secret.toUpperCase(), inUrl];
}

/** How a message might quote a value, which need not be how it was typed. */
export function spellingsOf(value: unknown): string[] {
  return [value].flat().flatMap((part) => (typeof part === "object" ? [] : String(part)));
}

/** What a schema's step refused, which earlier steps may have transformed. Valibot calls it `input`, and ArkType `data`. */
export function inputOf(issue: object): unknown {
  const { input, data } = issue as { input?: unknown; data?: unknown };
  return input ?? data ?? null;
}

/** Messages from the program's code, which may quote what was typed: as a secret, or with control characters. */
export function programMessages<T>({ definition }: Asking<T>, result: CheckResult, typed: readonly string[]): string[] {
  const lines = (Array.isArray(result) ? result : result ? [result] : []).map(String);
  if (lines.length === 0) return lines;
  const quotable = definition.masking ? typed.flatMap(disguisesOf) : typed;
  // The longest first, so that hiding a part does not leave the rest of the whole.
  const spellings = [...new Set(quotable.flatMap((text) => [text, text.trim(), JSON.stringify(text).slice(1, -1)]))];
  spellings.sort((a, b) => b.length - a.length);
  const hide = definition.masking
    ? conceal
    : (line: string, text: string) => (visibleLines(text) === text ? line : line.split(text).join(visible(text)));
  return lines.map((line) => spellings.reduce(hide, line));
}

import { EMPTY_TEXT, WITHHELD } from "../../core/index.js";
import { FormatFault, type Stored, VERSION_KEY } from "./format.js";

// Version 1.1 adds the marks `$empty` and `$withheld`. Text that looks like a mark gains one more `$`.
const PLAIN = 1;
const MARKED = 1.1;
const LIKE_A_MARK = /^\$+(empty|withheld)$/;

function mapLeaves(answer: unknown, change: (leaf: unknown) => unknown): unknown {
  return Array.isArray(answer) ? answer.map((element) => mapLeaves(element, change)) : change(answer);
}

function hasMark(answer: unknown): boolean {
  return Array.isArray(answer) ? answer.some(hasMark) : typeof answer === "symbol";
}

function spellMark(leaf: unknown): unknown {
  if (typeof leaf === "symbol") return leaf === EMPTY_TEXT ? "$empty" : "$withheld";
  return typeof leaf === "string" && LIKE_A_MARK.test(leaf) ? `$${leaf}` : leaf;
}

function readMark(leaf: unknown): unknown {
  if (typeof leaf !== "string" || !LIKE_A_MARK.test(leaf)) return leaf;
  if (leaf.startsWith("$$")) return leaf.slice(1);
  return leaf === "$empty" ? EMPTY_TEXT : WITHHELD;
}

/** Gives the function that turns what a file of this version stores into an answer. */
export function readerOfVersion(version: unknown = PLAIN): (stored: unknown) => unknown {
  const spelled = String(version).trim();
  if (spelled === String(PLAIN)) return (stored) => stored;
  if (spelled === String(MARKED)) return (stored) => mapLeaves(stored, readMark);
  throw new FormatFault(`its ${VERSION_KEY} is not ${PLAIN} or ${MARKED}, the ones that this release of textio reads`);
}

/** Stores answers in the oldest version that can hold them, which the most releases read. */
export function inOldestVersion(answers: readonly (readonly [key: string, answer: unknown])[]): {
  readonly version: number;
  readonly entries: readonly (readonly [string, Stored])[];
} {
  const isMarked = answers.some(([, answer]) => hasMark(answer));
  const entries = isMarked ? answers.map(([key, answer]) => [key, mapLeaves(answer, spellMark)]) : answers;
  return { version: isMarked ? MARKED : PLAIN, entries: entries as [string, Stored][] };
}

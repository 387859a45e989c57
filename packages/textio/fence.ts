const OPENING = /^\s*(```+|~~~+)[ \t]*[\w.+-]*[ \t]*\n/;

/** Drops a byte-order mark and a Markdown fence around the whole text, and ends lines in LF. Lines keep their numbers. */
export function unwrap(written: string): string {
  const text = written.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const [opening, fence] = OPENING.exec(text) ?? [];
  const trimmed = text.trimEnd();
  const end = trimmed.lastIndexOf("\n") + 1;
  if (!opening || end < opening.length || trimmed.slice(end).trim() !== fence) return text;
  return opening.replace(/[^\n]/g, "") + text.slice(opening.length, end);
}

/** The offset of a fence that `unwrap` has left, because it is not closed or has text outside it. Otherwise -1. */
export function strayFence(text: string): number {
  return text.search(/^(```|~~~)/m);
}

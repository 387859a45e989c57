import { splitAtEscapes } from "./escapes.js";

const STYLE = /^(?:\x1b\[|\x9b)([\d;:]*)m$/;
// One attribute: a colour with its operands, or a code with any sub-parameters, or nothing, which means 0.
const ATTRIBUTE = /(?<=^|;)(?:[345]8;5;\d{0,3}|[345]8;2(?:;\d{0,3}){3}|[\d:]{0,30})(?=;|$)/g;
// A link is repeated on every line, so one longer than terminals accept is left alone.
const LINK = /^\x1b\]8;[^;]{0,256};([^\x07\x1b\x9c]{0,2083})[\x07\x1b\x9c]/;

/** For each code that switches styles off, the codes that it undoes. */
const UNDOES: Readonly<Record<number, readonly number[]>> = {
  22: [1, 2],
  23: [3],
  24: [4, 21],
  25: [5, 6],
  27: [7],
  28: [8],
  29: [9],
  39: [38],
  49: [48],
  55: [53],
  59: [58],
};

/** Ends the colours, styles and link that are open at each line's end, and resumes them on the next line. */
export function carryStyles(lines: readonly string[]): string[] {
  const styles = new Map<number, string>();
  let link = "";
  return lines.map((line) => {
    const resume = (styles.size > 0 ? `\x1b[${[...styles.values()].join(";")}m` : "") + link;
    for (const sequence of splitAtEscapes(line).filter((_part, index) => index % 2 === 1)) {
      for (const attribute of STYLE.exec(sequence)?.[1]?.match(ATTRIBUTE) ?? []) applyAttribute(styles, attribute);
      const target = LINK.exec(sequence)?.[1];
      if (target !== undefined) link = target && sequence;
    }
    return resume + line + (link && "\x1b]8;;\x07") + (styles.size > 0 ? "\x1b[0m" : "");
  });
}

function applyAttribute(styles: Map<number, string>, attribute: string): void {
  const code = Number.parseInt(attribute, 10) || 0;
  const undone = UNDOES[code];
  if (code === 0) styles.clear();
  else if (undone) for (const style of undone) styles.delete(style);
  else if ((code >= 30 && code <= 37) || (code >= 90 && code <= 97)) styles.set(38, attribute);
  else if ((code >= 40 && code <= 47) || (code >= 100 && code <= 107)) styles.set(48, attribute);
  else if (code < 100) styles.set(code, attribute);
}

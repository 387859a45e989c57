// C0 and C1 controls, and the bidirectional overrides that reorder what follows them.
const CONTROLS = /[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const CONTROLS_BUT_SPACES = /* @__PURE__ */ new RegExp(`(?![\\n\\t])${CONTROLS.source}`, "g");
// Replacing costs several times what testing does, and most text has nothing to replace.
const HAS_CONTROL = /* @__PURE__ */ new RegExp(CONTROLS.source);

function spell(control: string): string {
  const code = control.charCodeAt(0);
  return code <= 0x7f ? `^${String.fromCharCode(code ^ 0x40)}` : `\\u${code.toString(16).padStart(4, "0")}`;
}

/** Spells out control characters (`^[` for Escape), so that a terminal shows them and does not obey them. */
export function visible(text: string): string {
  return HAS_CONTROL.test(text) ? text.replace(CONTROLS, spell) : text;
}

/** Like {@link visible}, but line breaks and tabs stay. */
export function visibleLines(text: string): string {
  if (!HAS_CONTROL.test(text)) return text;
  return text.replaceAll("\r\n", "\n").replace(CONTROLS_BUT_SPACES, spell);
}

/** Removes colour and emphasis codes. */
export function withoutStyleCodes(text: string): string {
  return text.includes("\x1b") ? text.replace(/\x1b\[[\d;:]*m/g, "") : text;
}

/** Applies `clean` to all but the colour and emphasis codes, and lets none of those outlast the text. */
export function keepingStyleCodes(text: string, clean: (text: string) => string): string {
  const parts = text.split(/(\x1b\[[\d;:]*m)/);
  return parts.map((part, index) => (index % 2 ? part : clean(part))).join("") + (parts.length > 1 ? "\x1b[0m" : "");
}

/** Shortens text that a message quotes. */
export function abbreviate(text: string, length = 200): string {
  return text.length <= length ? text : `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}...`;
}

/** Text that a one-line message can quote. */
export function quotable(text: string): string {
  return visible(abbreviate(text));
}

export function isAscii(text: string): boolean {
  return !/[^\x00-\x7f]/.test(text);
}

/** Stands for a secret. Its length is fixed, so that it tells nothing. */
export const HIDDEN = "********";

/** Copied numbers and dates carry these invisible marks in right-to-left text. */
export function withoutDirectionMarks(text: string): string {
  return isAscii(text) ? text : text.replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "");
}

/** Removes the escape sequences around a link, and keeps its text. */
export function withoutHyperlinks(text: string): string {
  return text.replace(/\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/g, "");
}

export const indented = (text: string): string => text.replace(/^(?=.)/gm, "  ");

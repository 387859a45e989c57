// ECMA-48: a control sequence, a terminated control string (a hyperlink, a title), or a short escape.
const ESCAPE = /((?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[\]PX^_][^\x07\x1b\x9c]*(?:\x07|\x1b\\|\x9c)|\x1b[ -/]*[0-~])/g;

/** Text without its ANSI escape sequences. */
export function stripEscapes(text: string): string {
  return text.replace(ESCAPE, "");
}

/** Visible runs at the even indexes, and the escape sequences between them at the odd ones. */
export function splitAtEscapes(text: string): string[] {
  return text.split(ESCAPE);
}

/** Changes each visible run of text, in order, and leaves the escape sequences as they are. */
export function mapVisible(text: string, change: (run: string) => string): string {
  return splitAtEscapes(text)
    .map((part, index) => (index % 2 === 0 ? change(part) : part))
    .join("");
}

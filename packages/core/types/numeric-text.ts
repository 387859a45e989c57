import { asciiDigits, toHalfWidth } from "../text/fold.js";

/** A number or a date in ASCII. An East Asian input method turns the keys `.` and `-` into `。` and `ー`. */
export function numericText(text: string): string {
  return asciiDigits(toHalfWidth(text)).replace(/[。ー]/g, (mark) => (mark === "。" ? "." : "-"));
}

import { withoutStyleCodes } from "../core/index.js";
import type { DropInQuestion } from "./ask.js";

/** A confirmation in the program's own two words. The English ones answer it too, and so does the start of one word. */
export function yesOrNo(
  stated: unknown,
  ...labels: [yes: string | undefined, no: string | undefined]
): Omit<DropInQuestion<boolean>, "message"> {
  const [yes, no] = ["Yes", "No"].map((usual, at) => withoutStyleCodes(labels[at] ?? "").trim() || usual) as [
    string,
    string,
  ];
  const words = [yes, no, "yes", "no", "y", "n"].map((word) => word.toLowerCase());
  const isReworded = words[0] !== words[1] && (yes !== "Yes" || no !== "No");
  return {
    spec: { type: "confirm", ...(isReworded && { trueInput: yes, falseInput: no }) },
    defaults: stated === undefined || stated === null ? [] : [Boolean(stated)],
    implied: true,
    parse(text) {
      // The usual words are the locale's, in which the same letters may mean the opposite.
      if (!isReworded) return undefined;
      const typed = text.toLowerCase();
      const whole = words.indexOf(typed);
      const [isYes, isNo] = words.map((word) => word.startsWith(typed));
      return whole >= 0 ? { value: whole % 2 === 0 } : isYes === isNo ? undefined : { value: isYes as boolean };
    },
  };
}

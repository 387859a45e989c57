import type { PageQuestion } from "../protocol.js";
import type { Field } from "./control.js";
import { element } from "./dom.js";

const PLAIN_TYPING = { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: "false" };

/**
 * Each kind of field is an element of its own. Firefox remembers that an input has been a password's, and then gives
 * its arrow keys to the password manager.
 */
const FIELDS = {
  line: (): Field => element("input", "input", { ...PLAIN_TYPING, type: "text", enterkeyhint: "send" }),
  secret: (): Field => element("input", "input", { ...PLAIN_TYPING, type: "password", enterkeyhint: "send" }),
  text: (): Field => element("textarea", "input", { rows: "5", "aria-keyshortcuts": "Control+Enter" }),
};

export type FieldKind = keyof typeof FIELDS;

/** A text area cannot mask, so a masked text is one line. */
export function fieldKindOf(question: PageQuestion | undefined): FieldKind {
  return question?.masking ? "secret" : question?.mode === "text" ? "text" : "line";
}

export const newField = (kind: FieldKind): Field => FIELDS[kind]();

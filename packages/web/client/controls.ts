import type { PageQuestion } from "../protocol.js";
import { ChoiceControl } from "./choice-control.js";
import type { Control, ControlHost } from "./control.js";
import { element } from "./dom.js";
import { isCharacter } from "./keys.js";
import { LineControl } from "./line-control.js";

/** One key: a character arrives as typed text, which is all that a phone's keyboard reports. */
function keyControl({ field, words, submit }: ControlHost): Control {
  return {
    parts: [],
    start: () => field.setAttribute("placeholder", words.text("web.pressKey")),
    press(stroke) {
      const isNamed = /^\w+$/.test(stroke) && !isCharacter(stroke) && !["enter", "space", "tab"].includes(stroke);
      if (isNamed) submit(stroke);
      return isNamed;
    },
    typed: () => field.value !== "" && submit(),
    reply: () => field.value,
  };
}

export function controlFor(question: PageQuestion, host: ControlHost, history: readonly string[]): Control {
  const { choices, mode, masking, completes } = question;
  if (choices) return new ChoiceControl(host, choices);
  if (mode === "key") return keyControl(host);
  if (mode === "line" && !masking) return new LineControl(host, history, completes);
  const parts = mode === "text" && !masking ? [element("div", "note", {}, host.words.text("web.multiline"))] : [];
  return { parts, press: () => false, reply: () => host.field.value };
}

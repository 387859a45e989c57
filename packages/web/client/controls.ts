import { choicesFrom } from "../protocol.js";
import type { Control, ControlHost } from "./control.js";
import { button, element } from "./dom.js";
import { isCharacter } from "./keys.js";
import { LineControl } from "./line-control.js";
import { listView } from "./views/list.js";
import { themedReview } from "./views/themed-review.js";
import { themedSearch } from "./views/themed-search.js";
import { ThemedStep } from "./views/themed-step.js";
import { themedToggle } from "./views/themed-toggle.js";

/** A button for each key, if the help is a list of them: `y) Yes   n) No`. */
function keyButtons({ question, submit }: ControlHost): HTMLElement[] {
  const { help = "" } = question;
  if (!/^\S\) /u.test(help)) return [];
  const buttons = help.split(/ {3}(?=\S\) )/u).map((entry) => {
    const made = button("key", () => submit([...entry][0]));
    return Object.assign(made, { textContent: entry });
  });
  return [element("div", "keys", {}, ...buttons)];
}

/** One key: a character arrives as typed text, which is all that a phone's keyboard reports. */
function keyControl(host: ControlHost): Control {
  const { field, words, submit } = host;
  return {
    parts: keyButtons(host),
    start: () => field.setAttribute("placeholder", field.placeholder || words.text("web.pressKey")),
    press(stroke) {
      const isNamed = /^\w+$/.test(stroke) && !isCharacter(stroke) && !["enter", "space", "tab"].includes(stroke);
      if (isNamed) submit(stroke);
      return isNamed;
    },
    typed: () => field.value !== "" && submit(),
    reply: () => field.value,
  };
}

function revealButton({ field, words }: ControlHost): HTMLElement {
  const reveal = button("reveal", () => {
    const shows = field.type === "password";
    field.setAttribute("type", shows ? "text" : "password");
    reveal.ariaPressed = String(shows);
  });
  return Object.assign(reveal, { textContent: words.text("web.reveal"), ariaPressed: "false" });
}

export function controlFor(host: ControlHost, history: readonly string[]): Control {
  const { choices, mode, masking, completes, control, look } = host.question;
  if (choices && control?.kind === "review") return themedReview(host, control, choicesFrom(choices));
  if (choices) return listView(host, choicesFrom(choices));
  if (control?.kind === "toggle") return themedToggle(host, control);
  if (control?.kind === "search") return themedSearch(host, control);
  if (control?.kind === "number" || control?.kind === "date") return new ThemedStep(host, control);
  if (mode === "key") return keyControl(host);
  if (mode === "line" && !masking) return new LineControl(host, history, completes);
  const parts = mode === "text" && !masking ? [element("div", "note", {}, host.words.text("web.multiline"))] : [];
  return {
    parts,
    beside: masking && look ? [revealButton(host)] : [],
    press: () => false,
    reply: () => host.field.value,
  };
}

import { fold, type KeyPress, pressToggle, type Toggle, type ToggleState, toggleValue } from "../../../core/index.js";
import { type Control, type ControlHost, showText, type Typed } from "../control.js";
import { button, element } from "../dom.js";

/** Yes and No as buttons. The marked one is what Enter answers. */
export function themedToggle({ field, id, submit, question }: ControlHost, typed: Typed<"toggle">): Control {
  const [yes = "", no = ""] = typed.labels;
  const valueAt = (side = -1): boolean | undefined => (side < 0 ? undefined : side === 0);
  const meaning = (text: string): boolean | undefined =>
    valueAt(typed.words.findIndex((words) => words.map(fold).includes(fold(text.trim()))));
  const toggle: Toggle = { yes, no, meaning };
  const initial = valueAt(typed.initial);
  let state: ToggleState = { text: field.value, isSelected: question.errors !== undefined };
  const buttons = [yes, no].map((text) => {
    const made = button("choice", () => submit(text));
    made.addEventListener("focus", () => draw({ text, isSelected: true }));
    return Object.assign(made, { textContent: text });
  });

  function draw(next: ToggleState): void {
    const value = toggleValue(toggle, next.text, initial);
    state = next;
    showText(field, next);
    for (const [side, each] of buttons.entries()) each.ariaPressed = String(valueAt(side) === value);
    const saysAll = value !== undefined && (next.isSelected || next.text.length === 1);
    field.classList.toggle("textterm-unseen", saysAll || next.text === "");
  }

  const after = (key: KeyPress): ToggleState | undefined => pressToggle(toggle, initial, state, key);

  return {
    parts: [],
    // Otherwise only a keyboard could give neither answer.
    submitButton: typed.optional ? undefined : null,
    before: [element("div", "choices", { role: "group", "aria-labelledby": id }, ...buttons)],
    start() {
      // A phone's keyboard would cover the buttons.
      field.inputMode = "none";
      field.placeholder = "";
      draw(state);
    },
    press(name) {
      // Tab moves the focus, to the buttons too.
      const next = name === "tab" ? undefined : after({ name, text: "" });
      if (next) draw(next);
      return next !== undefined;
    },
    typed() {
      const { value } = field;
      const text = !state.isSelected && value.startsWith(state.text) ? value.slice(state.text.length) : "";
      draw(after({ name: "text", text }) ?? { text: value, isSelected: false });
    },
    reply: () => field.value,
  };
}

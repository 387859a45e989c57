import type { Control, ControlHost, Typed } from "./control.js";
import { button, element } from "./dom.js";

/** Yes and No. The field's text is the only state, so the marked button is always what Enter would answer. */
export function toggleControl(
  { field, id, submit }: ControlHost,
  { labels, words, initial, optional }: Typed<"toggle">,
): Control {
  const buttons = labels.map((label) =>
    Object.assign(
      button("choice", () => submit(label)),
      { textContent: label },
    ),
  );
  const meaning = (text: string): number => words.findIndex((own) => own.includes(text.trim().toLowerCase()));
  const marked = (): number => (field.value === "" ? (initial ?? -1) : meaning(field.value));
  /** Whether the text came from an arrow or a button, and so needs no showing. */
  let isMoved = marked() >= 0;

  function draw(): void {
    for (const [index, each] of buttons.entries()) each.ariaPressed = String(index === marked());
    field.classList.toggle(
      "textterm-unseen",
      isMoved || field.value === "" || (field.value.length === 1 && marked() >= 0),
    );
  }

  function moveTo(index: number): void {
    field.value = labels[index] as string;
    // So that a typed letter replaces it. `select` would take the focus from a button.
    field.setSelectionRange(0, field.value.length);
    isMoved = true;
    draw();
  }

  for (const [index, each] of buttons.entries()) each.addEventListener("focus", () => moveTo(index));

  return {
    parts: [],
    // Otherwise only a keyboard could give neither answer.
    submitButton: optional ? undefined : null,
    before: [element("div", "choices", { role: "group", "aria-labelledby": id }, ...buttons)],
    start() {
      // A phone's keyboard would cover the buttons.
      field.inputMode = "none";
      field.placeholder = "";
      draw();
    },
    press(stroke) {
      const isEditing = marked() < 0 && field.selectionStart === field.selectionEnd && field.value !== "";
      const other = marked() === 0 ? 1 : 0;
      const target = { up: other, down: other, left: isEditing ? undefined : 0, right: isEditing ? undefined : 1 }[
        stroke
      ];
      if (target === undefined) return false;
      moveTo(target);
      return true;
    },
    typed() {
      const text = field.value.toLowerCase();
      const startsAgain = text.length === 2 && [...text].every((letter) => meaning(letter) >= 0);
      if (startsAgain && !words.flat().some((word) => word.startsWith(text))) field.value = field.value.slice(1);
      isMoved = false;
      draw();
    },
    reply: () => field.value,
  };
}

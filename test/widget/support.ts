import { defineWidget, editLine, newLine } from "../../entries/widget.js";

export const stars = defineWidget({
  init: (spec) => Number(spec.default ?? 3),
  update: (count, key) => (key.name === "left" ? count - 1 : key.name === "right" ? count + 1 : undefined),
  view: (count, { style }) => style("active", "★".repeat(count)),
  value: (count) => count,
});

export const tag = defineWidget({
  init: () => newLine(),
  update: editLine,
  view: ({ before, after }, { style }) => {
    const start = style("hint", "#") + before;
    return { text: start + after, cursor: start.length };
  },
  value: ({ before, after }) => before + after,
});

/** Shows `text`, and answers with `value`. */
export const fixed = (text: string, value: unknown = "x") =>
  defineWidget({ init: () => 0, update: () => undefined, view: () => text, value: () => value });

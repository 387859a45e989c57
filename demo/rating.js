// Asks for a rating with a widget: a row of stars that the arrows fill, or that a digit answers at once.
import { ask, say } from "textio";
import { defineWidget } from "textio/widget";

const MOST = 5;

const stars = defineWidget({
  init: (spec) => ({ count: Number(spec.default ?? 3), isTyped: false }),
  update({ count }, key) {
    if (key.name === "left") return { count: Math.max(1, count - 1), isTyped: false };
    if (key.name === "right") return { count: Math.min(MOST, count + 1), isTyped: false };
    return /^[1-5]$/.test(key.name) ? { count: Number(key.name), isTyped: true } : undefined;
  },
  view({ count }, { style, unicode }) {
    const [full, empty] = unicode ? "★☆" : "*.";
    return style("active", full.repeat(count)) + style("hint", empty.repeat(MOST - count));
  },
  value: ({ count }) => count,
  isDone: ({ isTyped }) => isTyped,
  help: "left and right change, enter or a digit answers",
});

const rating = ask.int("Rating", { min: 1, max: MOST, widget: stars });
say.success(`You gave ${rating} of ${MOST}.`);

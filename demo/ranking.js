// Puts a list in order with a widget: Space picks an entry up, and the arrows carry it.
import { ask, say } from "textio";
import { defineWidget, scrollTop } from "textio/widget";

const ranking = defineWidget({
  init(spec) {
    // After going back in a form, the default is the earlier order.
    const earlier = (spec.default ?? []).map((value) => spec.choices.find((choice) => choice.value === value));
    return { items: [...new Set([...earlier, ...spec.choices])], active: 0, isHeld: false };
  },
  update({ items, active, isHeld }, key) {
    if (key.name === "space") return { items, active, isHeld: !isHeld };
    const next = active + (key.name === "up" ? -1 : key.name === "down" ? 1 : 0);
    if (next === active || !items[next]) return undefined;
    return { items: isHeld ? items.with(active, items[next]).with(next, items[active]) : items, active: next, isHeld };
  },
  view({ items, active, isHeld }, { rows, style, symbol }) {
    const top = scrollTop({ top: active - (rows >> 1), active, count: items.length, height: rows });
    const lines = items.slice(top, top + rows).map(({ label }, offset) => {
      const line = `${top + offset + 1}. ${label}`;
      return top + offset === active
        ? style("active", `${symbol("pointer")} ${isHeld ? "  " : ""}${line}`)
        : `  ${line}`;
    });
    return lines.join("\n");
  },
  value: ({ items }) => items.map(({ value }) => value),
  help: "up and down move, space picks up and drops, enter confirms",
});

const aims = ["Speed", "Safety", "Price", "Comfort"];
const check = (order) => new Set(order).size === aims.length || "Name every one.";
const order = ask.choices("What matters most?", aims, { widget: ranking, noDuplicates: true, check });
say.success(`Your order: ${order.join(", ")}.`);

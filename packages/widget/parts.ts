// All that a widget is built from. `fileBrowser` uses nothing else of textio's.
import { type LineState, loadLine, settingOf, type Widget, type WidgetKey } from "../core/index.js";

export {
  type LineState,
  type ScrollWindow,
  scrollTop,
  visible,
  type Widget,
  type WidgetContext,
  type WidgetKey,
  type WidgetStyle,
  type WidgetSymbol,
  type WidgetView,
} from "../core/index.js";

/**
 * Checks a widget, and infers the type of its state from `init`.
 *
 * @example
 * const counter = defineWidget({
 *   init: (spec) => Number(spec.default ?? 0),
 *   update: (count, key) => (key.name === "up" ? count + 1 : undefined),
 *   view: (count, { style }) => style("active", String(count)),
 *   value: (count) => count,
 * });
 * const guests = ask.int("Guests", { widget: counter });
 */
export function defineWidget<State>(widget: Widget<State>): Widget<State> {
  settingOf("widget", widget, "defineWidget");
  return widget;
}

/** A line to edit, with the cursor at its end. */
export function newLine(text = ""): LineState {
  return { before: text, after: "", killed: "" };
}

/** The line after a key that types, moves or deletes, as in textio's own fields. Gives `undefined` for any other key. */
export function editLine(line: LineState, key: WidgetKey): LineState | undefined {
  // On an empty line, Ctrl+D is the end of the input.
  return key.name === "ctrl+d" && line.before + line.after === "" ? undefined : loadLine().editLine(line, key);
}

import type { Binding, MessageCode } from "../../../core/index.js";
import { translatesConsoleKeys } from "../../keyboard/console-keys.js";
import { type Cell, cellsOf } from "../screen/cells.js";
import type { Theme } from "../theme.js";

/** The keys that go back in a form. The first is one that this keyboard can send. */
export function backKeys(): string[] {
  return translatesConsoleKeys() ? ["ctrl+o", "shift+tab"] : ["shift+tab", "ctrl+o"];
}

function labelOf(key: string, { messages, unicode }: Theme): string {
  if (key === "up" || key === "down") return unicode ? { up: "↑", down: "↓" }[key] : { up: "^", down: "v" }[key];
  return key.replace(/enter|space|shift|ctrl|tab/g, (word) => messages.text(`key.${word}` as MessageCode));
}

/** As many of the bindings as fit in `width`, and then of the `extra` remarks. */
export function helpLine(
  bindings: readonly Binding<unknown>[],
  theme: Theme,
  width: number,
  ...extra: string[]
): Cell[] {
  const keysByHelp = new Map<MessageCode, string>();
  for (const [keys, , help] of bindings) {
    if (help) keysByHelp.set(help, (keysByHelp.get(help) ?? "") + labelOf(keys.split(" ")[0] as string, theme));
  }
  const items = [...[...keysByHelp].map(([help, keys]) => `${keys} ${theme.messages.text(help)}`), ...extra];
  let room = width;
  return items.flatMap((item, index) => {
    const cells = cellsOf((index === 0 ? "" : theme.unicode ? " · " : ", ") + item, theme.style("hint"));
    for (const cell of cells) room -= cell.width;
    return room >= 0 ? cells : [];
  });
}

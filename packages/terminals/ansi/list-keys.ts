import { actionFor, type Binding, EndOfInputError, lastTyped, type Reply } from "../../core/index.js";
import type { Key } from "../keyboard/key-names.js";
import { textOf } from "../keyboard/typed-text.js";
import { backKeys } from "./bindings.js";
import type { ListState } from "./list-state.js";

export type ListAction = (state: ListState, page: number) => Reply | undefined;

export const DEFAULT_HEIGHT = 12;
// An East Asian input method sends the ideographic space, and some layouts a no-break one.
const SPACE = /^[ \u00a0\u3000]$/;

const moving =
  (target: (state: ListState, page: number) => number, step: 1 | -1): ListAction =>
  (state, page) =>
    void state.moveTo(target(state, page), step);
const retyping =
  (change: (typed: string) => string): ListAction =>
  (state) =>
    void state.setTyped(change(state.typed));

export const MOVES: readonly Binding<ListAction>[] = [
  ["up ctrl+p", (state) => void state.step(-1), "help.move"],
  ["down ctrl+n", (state) => void state.step(1), "help.move"],
  ["pageup", moving(({ active }, page) => Math.max(0, active - page), 1)],
  ["pagedown", moving(({ active, count }, page) => Math.min(count - 1, active + page), -1)],
];

export const goBack = (): Binding<ListAction> => [backKeys().join(" "), () => ({ back: true }), "help.back"];

export function listBindings(
  { choices: { multiple }, isThemed }: ListState,
  canGoBack: boolean,
): Binding<ListAction>[] {
  const ticking: Binding<ListAction>[] = [
    ["space tab", (state) => void state.toggle(), isThemed ? "help.tick" : "help.toggle"],
  ];
  if (isThemed) ticking.push(["ctrl+a", (state) => void state.toggleShown(), "help.all"]);
  const enterHelp = multiple ? (isThemed ? undefined : "help.confirm") : "help.select";
  return [
    ...MOVES,
    ...(multiple ? ticking : []),
    ["enter", (state) => state.reply(), enterHelp],
    ...(canGoBack ? [goBack()] : []),
    ["home ctrl+a", moving(() => 0, 1)],
    ["end ctrl+e", moving(() => -1, -1)],
    ["backspace ctrl+h", retyping((typed) => typed.slice(0, typed.length - lastTyped(typed).length))],
    ["escape ctrl+u ctrl+w", retyping(() => "")],
  ];
}

export function pressInList(
  state: ListState,
  bindings: readonly Binding<ListAction>[],
  key: Key,
  page: number,
): Reply | undefined {
  if (key.name === "ctrl+d" && state.typed === "") throw new EndOfInputError();
  const isSpace = key.name === "text" && SPACE.test(key.text) && state.spaceTicks;
  const action = actionFor(bindings, isSpace ? "space" : key.name);
  if (!action && key.text !== "") state.type(textOf(key, state.typed.length));
  return action?.(state, page);
}

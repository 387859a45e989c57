import { call, type Dialogue, print, type TextTerminal } from "../../core/index.js";
import type { TextIO } from "../../textio/index.js";
import type { Setting } from "./components.js";
import { callingPosition, runAt, textIOForOutput, textIOToDisplay } from "./context.js";
import {
  type DisplayMethod,
  findPosition,
  lineageOf,
  type Next,
  openRuns,
  type Position,
  positionBelow,
  type Run,
  type View,
} from "./run.js";

/** Calls the program's code on behalf of a view. */
export function callAt(position: Position, role: string, code: () => unknown): Dialogue<unknown> {
  return call(role, () => runAt(position, code));
}

/** Where a new run starts: below the view's ancestors, some of which may be on display already. */
function firstPosition(view: View, textIO: TextIO): Position {
  const caller = callingPosition();
  const lineage = lineageOf(view);
  const base = lineage.slice(1).find((ancestor) => findPosition(caller, ancestor));
  const run = { textIO, first: view };
  const below = base ? lineage.slice(0, lineage.indexOf(base)) : lineage;
  return below.reduceRight(
    (parent, member) => positionBelow(parent, member, run),
    base && findPosition(caller, base),
  ) as Position;
}

/** The terminal and the wording of a view, whether or not it is on display. */
export function settingOf(view: View): Setting {
  const textIO = textIOForOutput(view);
  return { textIO, changes: (findPosition(callingPosition(), view) ?? firstPosition(view, textIO)).changes };
}

function takeRedirect(run: Run): Next {
  const { redirect } = run;
  run.redirect = undefined;
  return redirect;
}

function* goBack(position: Position): Dialogue<Next> {
  yield* position.view.leave(position);
  // A menu that `onBack` or `onQuit` displayed has no say in where this run goes.
  takeRedirect(position.run);
  if (!position.parent) return "quit";
  return position.parent.view.isMenu ? position.parent : undefined;
}

/** Shows one view. */
function* step(position: Position): Dialogue<Next> {
  position.run.shown = position.view;
  const item = yield* position.view.visit(position);
  // An item that leads to an ancestor goes back to it, so going round in circles takes no memory.
  if (item) return (item.hasChildren && findPosition(position, item)) || positionBelow(position, item, position.run);
  return takeRedirect(position.run) ?? (yield* goBack(position));
}

/** Shows a view through its own `display`, in which `super.display()` takes one step and no more. */
function* stepThrough(position: Position, method: DisplayMethod): Dialogue<Next> {
  const { run } = position;
  let taken: { readonly next: Next } | undefined;
  run.resume = (function* () {
    taken = { next: yield* step(position) };
  })();
  yield* callAt(position, method, () => position.view[method]());
  run.resume = undefined;
  return takeRedirect(run) ?? (taken ? taken.next : yield* goBack(position));
}

/** Goes from view to view in a loop, so that the stack never grows. */
function* navigate(first: Position, outer: Run | undefined, method: DisplayMethod): Dialogue<void> {
  const { run } = first;
  openRuns.add(run);
  try {
    if (outer) yield* print("\n");
    let next = yield* step(first);
    while (typeof next === "object" && next.run === run) {
      yield* print("\n");
      next = yield* next.view.overrides(method) ? stepThrough(next, method) : step(next);
    }
    if (outer && next) outer.redirect = next;
  } finally {
    openRuns.delete(run);
  }
}

/** What a call of `display` has to run, and on which terminal. */
export function startDisplay(view: View, method: DisplayMethod): [TextTerminal, Dialogue<void>] {
  const textIO = textIOToDisplay(view);
  const caller = callingPosition();
  const outer = caller?.textIO === textIO ? caller.run : undefined;
  const resume = caller?.view === view && outer?.resume;
  if (resume) outer.resume = undefined;
  return [textIO.getTextTerminal(), resume || navigate(firstPosition(view, textIO), outer, method)];
}

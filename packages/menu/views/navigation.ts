import { call, type Dialogue, print, type TextTerminal } from "../../core/index.js";
import type { TextIO } from "../../textio/index.js";
import type { Setting } from "./components.js";
import { callingStop, runAt, textIOToDisplay, textIOToTalk } from "./context.js";
import {
  type DisplayMethod,
  findStop,
  lineageOf,
  type Next,
  openRuns,
  type Run,
  type Stop,
  stopBelow,
  type View,
} from "./run.js";

/** Calls the program's code on behalf of a view. */
export function callAt(stop: Stop, role: string, code: () => unknown): Dialogue<unknown> {
  return call(role, () => runAt(stop, code));
}

/** Where a new run starts: below the view's ancestors, some of which may be on display already. */
function firstStop(view: View, textIO: TextIO): Stop {
  const caller = callingStop();
  const lineage = lineageOf(view);
  const base = lineage.slice(1).find((ancestor) => findStop(caller, ancestor));
  const run = { textIO, first: view };
  const below = base ? lineage.slice(0, lineage.indexOf(base)) : lineage;
  return below.reduceRight((parent, member) => stopBelow(parent, member, run), base && findStop(caller, base)) as Stop;
}

/** The terminal and the wording of a view, whether or not it is on display. */
export function settingOf(view: View): Setting {
  const textIO = textIOToTalk(view);
  return { textIO, changes: (findStop(callingStop(), view) ?? firstStop(view, textIO)).changes };
}

function takeDiversion(run: Run): Next {
  const { diversion } = run;
  run.diversion = undefined;
  return diversion;
}

function* goBack(stop: Stop): Dialogue<Next> {
  yield* stop.view.leave(stop);
  // A menu that `onBack` or `onQuit` displayed has no say in where this run goes.
  takeDiversion(stop.run);
  if (!stop.parent) return "quit";
  return stop.parent.view.isMenu ? stop.parent : undefined;
}

/** Shows one view. */
function* step(stop: Stop): Dialogue<Next> {
  stop.run.shown = stop.view;
  const item = yield* stop.view.visit(stop);
  // An item that leads to an ancestor goes back to it, so going round in circles takes no memory.
  if (item) return (item.hasChildren && findStop(stop, item)) || stopBelow(stop, item, stop.run);
  return takeDiversion(stop.run) ?? (yield* goBack(stop));
}

/** Shows a view through its own `display`, in which `super.display()` takes one step and no more. */
function* stepThrough(stop: Stop, method: DisplayMethod): Dialogue<Next> {
  const { run } = stop;
  let taken: { readonly next: Next } | undefined;
  run.resume = (function* () {
    taken = { next: yield* step(stop) };
  })();
  yield* callAt(stop, method, () => stop.view[method]());
  run.resume = undefined;
  return takeDiversion(run) ?? (taken ? taken.next : yield* goBack(stop));
}

/** Goes from view to view in a loop, so that the stack never grows. */
function* navigate(first: Stop, outer: Run | undefined, method: DisplayMethod): Dialogue<void> {
  const { run } = first;
  openRuns.add(run);
  try {
    if (outer) yield* print("\n");
    let next = yield* step(first);
    while (typeof next === "object" && next.run === run) {
      yield* print("\n");
      next = yield* next.view.overrides(method) ? stepThrough(next, method) : step(next);
    }
    if (outer && next) outer.diversion = next;
  } finally {
    openRuns.delete(run);
  }
}

/** What a call of `display` has to run, and on which terminal. */
export function startDisplay(view: View, method: DisplayMethod): [TextTerminal, Dialogue<void>] {
  const textIO = textIOToDisplay(view);
  const caller = callingStop();
  const outer = caller?.textIO === textIO ? caller.run : undefined;
  const resume = caller?.view === view && outer?.resume;
  if (resume) outer.resume = undefined;
  return [textIO.getTextTerminal(), resume || navigate(firstStop(view, textIO), outer, method)];
}

import { call, type Dialogue, print, type TextTerminal } from "../../core/index.js";
import type { TextIO } from "../../textio/index.js";
import { audienceOf, mayHaveCompany, takeAudience } from "./audience.js";
import type { Setting } from "./components.js";
import {
  callerOn,
  type DisplayMethod,
  findStop,
  hasCompany,
  lineageOf,
  type Next,
  open,
  type Run,
  type Stop,
  stopBelow,
  type View,
} from "./run.js";
import { currentSpeaker, receiverFor, speakingFor, untied } from "./ties.js";

/** Calls the program's code, which gets the stop's view as this run sees it. */
export function* callAt<V extends View>(stop: Stop, role: string, code: (view: V) => unknown): Dialogue<void> {
  const { run, textIO } = stop;
  // A tied view is not the view itself, so it is kept for where it is needed. `super.displayAsync` must never fail.
  const needsTie = run.interleaves && (run.resume !== undefined || hasCompany(textIO));
  const view = (needsTie ? receiverFor(stop.view, textIO) : stop.view) as V;
  const outer = run.calling;
  run.calling = stop;
  try {
    yield* call(role, () => speakingFor(textIO, () => code(view)));
  } finally {
    run.calling = outer;
  }
}

/** Where a new run starts: below the view's ancestors, some of which may be on display already. */
function firstStop(view: View, textIO: TextIO, interleaves: boolean): Stop {
  const caller = callerOn(textIO) ?? callerOn(currentSpeaker()?.textIO);
  const lineage = lineageOf(view);
  const base = lineage.slice(1).find((ancestor) => findStop(caller, ancestor));
  const run = { textIO, first: view, interleaves };
  const below = base ? lineage.slice(0, lineage.indexOf(base)) : lineage;
  return below.reduceRight((parent, member) => stopBelow(parent, member, run), base && findStop(caller, base)) as Stop;
}

/** The terminal and the wording of a view, whether or not it is on display. */
export function settingOf(view: View): Setting {
  const textIO = audienceOf(view);
  return findStop(callerOn(textIO), untied(view)) ?? firstStop(untied(view), textIO, false);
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
  yield* callAt(stop, method, (view) => view[method]());
  run.resume = undefined;
  return takeDiversion(run) ?? (taken ? taken.next : yield* goBack(stop));
}

/** Goes from view to view in a loop, so that the stack never grows. */
function* navigate(first: Stop, outer: Run | undefined, method: DisplayMethod): Dialogue<void> {
  const { run } = first;
  const close = open(run);
  try {
    if (outer) yield* print("\n");
    let next = yield* step(first);
    while (typeof next === "object" && next.run === run) {
      yield* print("\n");
      next = yield* next.view.overrides(method) ? stepThrough(next, method) : step(next);
    }
    if (outer && next) outer.diversion = next;
  } finally {
    close();
  }
}

/** What a call of `display` has to run, and on which terminal. */
export function startDisplay(view: View, method: DisplayMethod): [TextTerminal, Dialogue<void>] {
  const textIO = takeAudience(view);
  const caller = callerOn(textIO);
  const resume = caller?.view === untied(view) && caller.run.resume;
  if (resume) {
    caller.run.resume = undefined;
    return [textIO.getTextTerminal(), resume];
  }
  const first = firstStop(untied(view), textIO, method === "displayAsync" && mayHaveCompany(textIO));
  return [textIO.getTextTerminal(), navigate(first, caller?.run, method)];
}

import { AsyncLocalStorage } from "node:async_hooks";
import { call, type Dialogue, print, type TextTerminal } from "../../core/index.js";
import { type TextIO, TextIoFactory } from "../../textio/index.js";
import type { AbstractView } from "./abstract-view.js";
import type { Setting } from "./components.js";

export type DisplayMethod = "display" | "displayAsync";

/** There is no next stop if the run returns to the action that started it. */
type Next = Stop | "quit" | undefined;

/** One call of `display`. */
interface Run {
  readonly textIO: TextIO;
  /** Where a menu that an action displayed has sent this run. */
  diversion?: Next;
  /** Set while a view's own `display` runs: what `super.display()` is to do. */
  resume?: Dialogue<void> | undefined;
  finished?: boolean;
}

/** A view and the way that led to it. It is kept apart from the view, so that many people can share one tree. */
export interface Stop extends Setting {
  readonly view: AbstractView;
  readonly parent: Stop | undefined;
  readonly run: Run;
}

// Tells an action's `this.prompt` whose terminal to use, even after an `await`.
let running: AsyncLocalStorage<Stop> | undefined;

function runningStop(): Stop | undefined {
  const stop = running?.getStore();
  return stop?.run.finished ? undefined : stop;
}

/** Calls the program's code on behalf of a view. */
export function callAt(stop: Stop, role: string, code: () => unknown): Dialogue<unknown> {
  running ??= new AsyncLocalStorage();
  const storage = running;
  return call(role, () => storage.run(stop, code));
}

function findStop(last: Stop | undefined, view: AbstractView): Stop | undefined {
  let stop = last;
  while (stop && stop.view !== view) stop = stop.parent;
  return stop;
}

function stopBelow(parent: Stop | undefined, view: AbstractView, run: Run): Stop {
  return { view, parent, run, textIO: run.textIO, changes: { ...parent?.changes, ...view.configChanges } };
}

/** Where a new run starts: below the view's ancestors, some of which may be on display already. */
function firstStop(view: AbstractView): Stop {
  const caller = runningStop();
  const lineage = [view];
  let base: Stop | undefined;
  for (let parent = view.getParentView(); parent && !base; parent = parent.getParentView()) {
    base = findStop(caller, parent);
    if (!base) lineage.push(parent);
  }
  const chosen = lineage.find((member) => member.chosenTextIO)?.chosenTextIO;
  const run = { textIO: chosen ?? caller?.textIO ?? TextIoFactory.getTextIO() };
  return lineage.reduceRight<Stop | undefined>((parent, member) => stopBelow(parent, member, run), base) as Stop;
}

/** The terminal and the wording of a view, whether or not it is on display. */
export function settingOf(view: AbstractView): Setting {
  return findStop(runningStop(), view) ?? firstStop(view);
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
  const { view, run } = stop;
  let taken: { readonly next: Next } | undefined;
  run.resume = (function* () {
    taken = { next: yield* step(stop) };
  })();
  yield* callAt(stop, method, () => view[method]());
  run.resume = undefined;
  return takeDiversion(run) ?? (taken ? taken.next : yield* goBack(stop));
}

/** Goes from view to view in a loop, so that the stack never grows. */
function* navigate(first: Stop, outer: Run | undefined, method: DisplayMethod): Dialogue<void> {
  const { run } = first;
  try {
    if (outer) yield* print("\n");
    let next = yield* step(first);
    while (typeof next === "object" && next.run === run) {
      yield* print("\n");
      next = yield* next.view.overrides(method) ? stepThrough(next, method) : step(next);
    }
    if (outer && next) outer.diversion = next;
  } finally {
    run.finished = true;
  }
}

/** What a call of `display` has to run, and on which terminal. */
export function startDisplay(view: AbstractView, method: DisplayMethod): [TextTerminal, Dialogue<void>] {
  const caller = runningStop();
  const resume = caller?.view === view && caller.run.resume;
  if (resume) {
    caller.run.resume = undefined;
    return [caller.textIO.getTextTerminal(), resume];
  }
  const first = firstStop(view);
  const outer = caller?.textIO === first.textIO ? caller.run : undefined;
  return [first.textIO.getTextTerminal(), navigate(first, outer, method)];
}

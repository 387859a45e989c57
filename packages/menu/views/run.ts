import type { Dialogue } from "../../core/index.js";
import type { TextIO } from "../../textio/index.js";
import type { Setting } from "./components.js";
import type { ConfigChanges } from "./view-config.js";

export type DisplayMethod = "display" | "displayAsync";

/** What a run needs of a view. */
export interface View {
  readonly configChanges: ConfigChanges;
  readonly chosenTextIO: TextIO | undefined;
  readonly hasChildren: boolean;
  readonly isMenu: boolean;
  getParentView(): View | undefined;
  visit(stop: Stop): Dialogue<View | undefined>;
  leave(stop: Stop): Dialogue<unknown>;
  overrides(method: DisplayMethod): boolean;
  display(): void;
  displayAsync(): Promise<void>;
}

/** There is no next stop if the run returns to the action that started it. */
export type Next = Stop | "quit" | undefined;

/** One call of `display`. All that changes as a person moves about is here, so that many people can share one tree. */
export interface Run {
  readonly textIO: TextIO;
  readonly first: View;
  /** Whether its code may resume after that of another person's run. */
  readonly interleaves: boolean;
  /** The stop whose code the run is waiting for. */
  calling?: Stop | undefined;
  /** Where a menu that an action displayed has sent this run. */
  diversion?: Next;
  /** Set while a view's own `display` runs: what `super.display()` is to do. */
  resume?: Dialogue<void> | undefined;
}

/** A view and the way that led to it. */
export interface Stop extends Setting {
  readonly view: View;
  readonly parent: Stop | undefined;
  readonly run: Run;
}

export function stopBelow(parent: Stop | undefined, view: View, run: Run): Stop {
  return { view, parent, run, textIO: run.textIO, changes: { ...parent?.changes, ...view.configChanges } };
}

export function findStop(last: Stop | undefined, view: View): Stop | undefined {
  let stop = last;
  while (stop && stop.view !== view) stop = stop.parent;
  return stop;
}

/** The view and then its ancestors. */
export function lineageOf(view: View): View[] {
  const lineage = [view];
  for (let parent = view.getParentView(); parent; parent = parent.getParentView()) lineage.push(parent);
  return lineage;
}

const runsByTextIO = new Map<TextIO, Run[]>();

/** Lets the program's code find the run by its `TextIO`, until the returned function is called. */
export function open(run: Run): () => void {
  const runs = runsByTextIO.get(run.textIO) ?? [];
  runsByTextIO.set(run.textIO, runs);
  runs.push(run);
  return () => {
    runs.splice(runs.lastIndexOf(run), 1);
    if (runs.length === 0) runsByTextIO.delete(run.textIO);
  };
}

export function openRuns(): Run[] {
  return [...runsByTextIO.values()].flat();
}

/** Whether other people have a run, or may start one at any moment, as they may on a server. */
export function hasCompany(textIO: TextIO): boolean {
  const { servesOneOfMany } = textIO.getTextTerminal() as { servesOneOfMany?: boolean };
  return servesOneOfMany === true || runsByTextIO.size > (runsByTextIO.has(textIO) ? 1 : 0);
}

/** The innermost stop whose code is running on a `TextIO`. */
export function callerOn(textIO: TextIO | undefined): Stop | undefined {
  return textIO && runsByTextIO.get(textIO)?.findLast((run) => run.calling)?.calling;
}

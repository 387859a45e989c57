import type { Dialogue } from "../../core/index.js";
import type { TextIO } from "../../textio/index.js";
import type { Setting } from "./components.js";
import type { ConfigChanges } from "./view-config.js";

export type DisplayMethod = "display" | "displayAsync";

/** What a run needs of a view. */
export interface View {
  readonly configChanges: ConfigChanges;
  /** The last that anybody gave to `withTextIO`. */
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
  /** The view that the person is in. */
  shown?: View | undefined;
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

/** The runs that have started and not ended. */
export const openRuns: Set<Run> = new Set();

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

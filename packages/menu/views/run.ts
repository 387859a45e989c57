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
  visit(position: Position): Dialogue<View | undefined>;
  leave(position: Position): Dialogue<unknown>;
  overrides(method: DisplayMethod): boolean;
  display(): void;
  displayAsync(): Promise<void>;
}

/** There is no next position if the run returns to the action that started it. */
export type Next = Position | "quit" | undefined;

/** One call of `display`. All that changes as a person moves about is here, so that many people can share one tree. */
export interface Run {
  readonly textIO: TextIO;
  readonly first: View;
  /** The view that the person is in. */
  shown?: View | undefined;
  /** Where a menu that an action displayed has sent this run. */
  redirect?: Next;
  /** Set while a view's own `display` runs: what `super.display()` is to do. */
  resume?: Dialogue<void> | undefined;
}

/** A view, with the path of views that led to it. */
export interface Position extends Setting {
  readonly view: View;
  readonly parent: Position | undefined;
  readonly run: Run;
}

/** The runs that have started and not ended. */
export const openRuns: Set<Run> = new Set();

export function positionBelow(parent: Position | undefined, view: View, run: Run): Position {
  return { view, parent, run, textIO: run.textIO, changes: { ...parent?.changes, ...view.configChanges } };
}

export function findPosition(last: Position | undefined, view: View): Position | undefined {
  let position = last;
  while (position && position.view !== view) position = position.parent;
  return position;
}

/** The view and then its ancestors. */
export function lineageOf(view: View): View[] {
  const lineage = [view];
  for (let parent = view.getParentView(); parent; parent = parent.getParentView()) lineage.push(parent);
  return lineage;
}

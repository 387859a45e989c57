import { AsyncLocalStorage } from "node:async_hooks";
import { ConfigurationError } from "../../core/index.js";
import { type TextIO, TextIoFactory } from "../../textio/index.js";
import { findPosition, lineageOf, openRuns, type Position, type View } from "./run.js";

/** One call of `withTextIO`. */
interface Choice {
  readonly view: View;
  readonly textIO: TextIO;
  /** The position whose code made it. */
  readonly madeAt: Position | undefined;
  /** Whether a display has started on it. */
  isUsed?: boolean;
  /** A later choice for the view by code that this context has called, whose own context the caller does not get back. */
  next?: Choice | undefined;
}

/** What a piece of the program's code, and all that it awaits or schedules, knows of its person. */
interface Context {
  readonly position?: Position | undefined;
  /** The latest first, and one for each view. */
  readonly choices: readonly Choice[];
}

// A loop that makes a view for each visitor would otherwise keep them all.
const MAX_CHOICES = 64;

const storage = new AsyncLocalStorage<Context>();
const current = (): Context => storage.getStore() ?? { choices: [] };

/** Runs a view's code. */
export function runAt<T>(position: Position, code: () => T): T {
  return storage.run({ position, choices: current().choices }, code);
}

/** The position whose code is calling, unless its run has ended. */
export function callingPosition(): Position | undefined {
  const { position } = current();
  return position && openRuns.has(position.run) ? position : undefined;
}

/** Keeps a choice for the calling code, whatever other code chooses for the same view later. */
export function rememberChoice(view: View, textIO: TextIO): void {
  const { position, choices } = current();
  const others = choices.filter((choice) => choice.view !== view).slice(0, MAX_CHOICES - 1);
  const made = { view, textIO, madeAt: position };
  const earlier = choices.find((choice) => choice.view === view);
  if (earlier?.isUsed) earlier.next = made;
  storage.enterWith({ position, choices: [made, ...others] });
}

/** A choice serves one display. After that, a later one that no display has used takes its place. */
function use(choice: Choice): TextIO {
  const used = choice.next && !choice.next.isUsed ? choice.next : choice;
  used.isUsed = true;
  choice.next = undefined;
  return used.textIO;
}

/** The `TextIO` that the async context gives a view, if it gives one. */
function textIOInContext(view: View, take = (choice: Choice): TextIO => choice.textIO): TextIO | undefined {
  const { position, choices } = current();
  for (const member of lineageOf(view)) {
    const choice = choices.find((made) => made.view === member);
    if (findPosition(position, member)) return choice && choice.madeAt === position ? take(choice) : position?.textIO;
    if (choice) return take(choice);
    if (member.chosenTextIO) return position && member.chosenTextIO;
  }
  return position?.textIO;
}

/** Where the tree is on display, and where it was last told to be. */
function textIOsOfTree(view: View): TextIO[] {
  const lineage = lineageOf(view);
  const shown = [...openRuns].filter((run) => lineageOf(run.first).at(-1) === lineage.at(-1));
  const chosen = lineage.find((member) => member.chosenTextIO)?.chosenTextIO;
  return [...shown.map((run) => run.textIO), ...(chosen ? [chosen] : [])];
}

/** A guess could reach another person. */
function onlyOne(candidates: readonly TextIO[]): TextIO {
  if (new Set(candidates).size <= 1) return candidates[0] ?? TextIoFactory.getTextIO();
  throw new ConfigurationError(
    "Several people are using this menu, and the call does not come from one person's run alone. " +
      "Await the event in the action, bind the listener with AsyncResource.bind, or call withTextIO(textIO) first.",
  );
}

/** Where a call of `display` is to show the view. */
export function textIOToDisplay(view: View): TextIO {
  return textIOInContext(view, use) ?? onlyOne(textIOsOfTree(view));
}

/** Where a view's question or text is to go. An action's listener runs in the context of whoever emits the event. */
export function textIOForOutput(view: View): TextIO {
  const { position, choices } = current();
  const isOwn = view.isMenu || findPosition(position, view) || choices.some((made) => made.view === view);
  const inAction = isOwn ? [] : [...openRuns].filter((run) => run.shown === view).map((run) => run.textIO);
  if (inAction.length === 0) return textIOInContext(view) ?? onlyOne(textIOsOfTree(view));
  const known = position && textIOInContext(view);
  return known && inAction.includes(known) ? known : onlyOne(known ? [known, ...inAction] : inAction);
}

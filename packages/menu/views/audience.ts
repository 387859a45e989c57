import { ConfigurationError } from "../../core/index.js";
import { type TextIO, TextIoFactory } from "../../textio/index.js";
import { callerOn, findStop, hasCompany, lineageOf, open, openRuns, type View } from "./run.js";
import { currentSpeaker, receiverFor, resumingFor, speakingFor, tie, tieOf, untied } from "./ties.js";

const everChosen = new WeakSet<TextIO>();
/** Views that were given a terminal just now, and have not been displayed since. */
const awaited = new WeakMap<View, TextIO>();
const escorted = new WeakSet<View>();

/** Only a program that chooses terminals can have more than one. */
export function mayHaveCompany(textIO: TextIO): boolean {
  return everChosen.has(textIO);
}

/**
 * A view's own `displayAsync` is called by the program and not by a run, and may await before it calls `super`.
 * This settles its terminal as it is called.
 */
function escortDisplay(view: View): void {
  if (escorted.has(view) || !view.overrides("displayAsync")) return;
  escorted.add(view);
  const own = view.displayAsync;
  async function escort(called: View, args: unknown[]): Promise<void> {
    const textIO = takeAudience(called);
    const close = open({ textIO, first: view, interleaves: true });
    try {
      return await speakingFor(textIO, () => Reflect.apply(own, receiverFor(view, textIO), args), view);
    } finally {
      close();
    }
  }
  function displayAsync(this: View, ...args: unknown[]): Promise<void> {
    return resumingFor(currentSpeaker(), escort(this, args));
  }
  Reflect.defineProperty(view, "displayAsync", { value: displayAsync, configurable: true, writable: true });
}

/**
 * Gives a view that talks on a `TextIO`: a tied one, unless nobody else is about. For a program that drops the result, a
 * display that follows at once goes there too.
 */
export function address<V extends View>(view: V, textIO: TextIO): V {
  const link = tieOf(view);
  if (link) link.textIO = textIO;
  everChosen.add(textIO);
  awaited.set(untied(view), textIO);
  queueMicrotask(() => awaited.delete(untied(view)));
  escortDisplay(untied(view));
  return link || hasCompany(textIO) ? tie(view, textIO) : view;
}

function chosenIn(views: readonly View[]): TextIO | undefined {
  return views.find((view) => view.chosenTextIO)?.chosenTextIO;
}

/** Within a run's own call, only a view that is not on display can have another terminal. */
function audienceWithin(speaker: TextIO, lineage: readonly View[]): TextIO {
  const caller = callerOn(speaker);
  if (!caller) return speaker;
  const shown = lineage.findIndex((view) => findStop(caller, view));
  return chosenIn(shown < 0 ? lineage : lineage.slice(0, shown)) ?? speaker;
}

/** Every terminal that a call from nowhere in particular may be meant for. */
function possibleAudiences(lineage: readonly View[]): Set<TextIO> {
  const runs = openRuns();
  const chosen = chosenIn(lineage);
  const root = lineage.at(-1);
  const inTree = runs.filter((run) => lineageOf(run.first).at(-1) === root).map((run) => run.textIO);
  if (chosen || inTree.length > 0) return new Set(chosen ? [chosen, ...inTree] : inTree);
  // A menu without a parent belongs to the action that made it.
  return new Set(runs.some((run) => run.calling) ? runs.map((run) => run.textIO) : []);
}

/** The `TextIO` that a call on a view is meant for. In doubt it throws, since a guess could reach another person. */
export function audienceOf(view: View): TextIO {
  const link = tieOf(view);
  if (link) return link.textIO;
  const lineage = lineageOf(view);
  const speaker = currentSpeaker();
  if (speaker) return speaker.view === view ? speaker.textIO : audienceWithin(speaker.textIO, lineage);
  const [only, other] = possibleAudiences(lineage);
  if (!other) return only ?? TextIoFactory.getTextIO();
  throw new ConfigurationError(
    "Several people are using menus, and after an await this view cannot tell whose terminal is meant. " +
      "Keep getTextIO() from before the await, and call the view through withTextIO(textIO).",
  );
}

/** `audienceOf` for a display that starts. From then on, the view may be anybody's again. */
export function takeAudience(view: View): TextIO {
  const textIO = (currentSpeaker() ? undefined : awaited.get(view)) ?? audienceOf(view);
  awaited.delete(untied(view));
  return textIO;
}

/** Starts a view's async work, after which the code that called it is known as well as it is now. */
export function awaitedAt<T>(view: View, start: () => Promise<T>): Promise<T> {
  // A tie says where a view talks, and not who is calling it.
  const [only, other] = currentSpeaker() || tieOf(view) ? [] : possibleAudiences(lineageOf(view));
  return resumingFor(only && !other && callerOn(only) ? { textIO: only } : currentSpeaker(), start());
}

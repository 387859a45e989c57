import { homedir } from "node:os";
import { basename, dirname, resolve, sep } from "node:path";
import { ConfigurationError } from "../core/index.js";
import { type Entry, entryOf, type Folder, fold, isFolder, readFolder } from "./folder.js";
import {
  defineWidget,
  editLine,
  type LineState,
  newLine,
  scrollTop,
  visible,
  type Widget,
  type WidgetContext,
  type WidgetKey,
  type WidgetView,
} from "./parts.js";

/** What a file browser lists. */
export interface FileBrowserOptions {
  /** Lists the names that start with a dot. Otherwise they show once the dot is typed. */
  readonly showHidden?: boolean | undefined;
}

interface Settings extends FileBrowserOptions, Pick<Parameters<Widget["init"]>[0], "kind" | "optional" | "list"> {}

interface State {
  readonly settings: Settings;
  readonly folder: Folder;
  readonly filter: LineState;
  readonly shown: readonly Entry[];
  readonly active: number;
}

const HEIGHT = 10;
const MOVES = new Map(Object.entries({ up: -1, down: 1, pageup: -HEIGHT, pagedown: HEIGHT }));
const [HERE, PARENT, NONE] = [entryOf(".", true), entryOf("..", true), entryOf("", false)];

const textOf = ({ before, after }: LineState): string => before + after;
const hasSeparator = (text: string): boolean => text.includes("/") || text.includes(sep);

function pathOf({ path }: Folder, name: string): string {
  return name[0] === "~" && hasSeparator(name.charAt(1)) ? resolve(homedir() + name.slice(1)) : resolve(path, name);
}

/** The rows for a filter. Its text is a row too where it is a path, or may name a new file. */
function rowsFor({ kind, optional, showHidden }: Settings, folder: Folder, text: string): Entry[] {
  const query = fold(text);
  const listsHidden = showHidden || text[0] === ".";
  const matches = folder.entries.filter(({ name, folded, isFolder }) => {
    return (isFolder || kind !== "directory") && (listsHidden || name[0] !== ".") && folded.includes(query);
  });
  if (text === "") {
    const isRoot = dirname(folder.path) === folder.path;
    const own = [(kind ?? "directory") === "directory" && HERE, optional && NONE, !isRoot && PARENT];
    return own.filter((entry): entry is Entry => Boolean(entry)).concat(matches);
  }
  const named = matches.find(({ name }) => name === text);
  if (named) return [named].concat(matches.filter((entry) => entry !== named));
  const typed = entryOf(text, isFolder(pathOf(folder, text)));
  if (typed.isFolder || hasSeparator(text) || kind === "output-file") return [typed].concat(matches);
  return kind ? matches : matches.concat(typed);
}

function filtered(settings: Settings, folder: Folder, filter: LineState): State {
  return { settings, folder, filter, shown: rowsFor(settings, folder, textOf(filter)), active: 0 };
}

/** Moves the highlight to `name`, if that is listed. */
function highlighting(name: string, state: State): State {
  const active = state.shown.findIndex((entry) => entry.name === name);
  return active < 0 ? state : { ...state, active };
}

const opened = (settings: Settings, path: string): State => filtered(settings, readFolder(path), newLine());

function update(state: State, key: WidgetKey): State | undefined {
  const { settings, folder, filter, shown, active } = state;
  const entry = shown[active];
  const move = MOVES.get(key.name);
  if (move) return { ...state, active: Math.max(0, Math.min(shown.length - 1, active + move)) };
  const opens = key.name === "enter" || (key.name === "right" && filter.after === "");
  if ((opens && entry === PARENT) || (key.name === "left" && textOf(filter) === "")) {
    return highlighting(basename(folder.path), opened(settings, dirname(folder.path)));
  }
  if (opens && entry?.isFolder && entry !== HERE) return opened(settings, pathOf(folder, entry.name));
  if (key.name === "enter") return entry ? undefined : state;
  const edited = editLine(filter, key);
  if (!edited) return undefined;
  return textOf(edited) === textOf(filter) ? { ...state, filter: edited } : filtered(settings, folder, edited);
}

function noteOf({ folder: { error }, shown, active }: State, { messages, style }: WidgetContext): string {
  if (error === "EACCES" || error === "EPERM") return style("error", messages.text("path.unreadable"));
  if (error === "ENOENT") return style("error", messages.text("path.noFolder"));
  if (error) return style("error", messages.text("path.failed", { code: error }));
  return style("hint", shown.length === 0 ? messages.text("list.noMatch") : `${active + 1}/${shown.length}`);
}

function view(state: State, context: WidgetContext): WidgetView {
  const { folder, filter, shown, active } = state;
  const { rows, style, symbol, messages } = context;
  // With only one row, it goes to the entry that Enter would choose.
  const height = Math.max(1, Math.min(HEIGHT, rows - 2));
  const top = scrollTop({ top: active - (height >> 1), active, count: shown.length, height });
  const pointer = symbol("pointer");
  const lines = shown.slice(top, top + height).map((entry, at) => {
    const mark = entry.isFolder && !hasSeparator(entry.name.slice(-1)) ? sep : "";
    const label = entry === NONE ? messages.text("choice.none") : visible(entry.name) + mark;
    return top + at === active ? style("active", `${pointer} ${label}`) : `${" ".repeat(pointer.length)} ${label}`;
  });
  if (rows === 1) return lines[0] ?? noteOf(state, context);
  const path = visible(folder.path.endsWith(sep) ? folder.path : folder.path + sep);
  const before = style("hint", path) + style("input", visible(filter.before));
  const all = [before + style("input", visible(filter.after)), ...lines, noteOf(state, context)];
  return { text: all.slice(0, rows).join("\n"), cursor: before.length };
}

function value({ settings, folder, shown, active }: State): string | string[] | null {
  const entry = shown[active];
  if (!entry || entry === NONE) return null;
  const path = pathOf(folder, entry.name);
  // Without quotes, the reader would drop a space at the end, and take a backslash for an escape.
  const spelled = /\s$/.test(path) || (sep === "/" && path.includes("\\")) ? `"${path}"` : path;
  return settings.list ? [spelled] : spelled;
}

/**
 * A widget for `ask.path` that walks through folders. It starts at the default, or else in `baseDirectory`, and offers
 * what `kind` allows.
 *
 * @example
 * const config = ask.path("Config", { kind: "input-file", widget: fileBrowser() });
 */
export function fileBrowser({ showHidden }: FileBrowserOptions = {}): Widget {
  return defineWidget<State>({
    init({ kind, optional, list, baseDirectory = ".", default: given }) {
      const settings = { kind, optional, list, showHidden };
      const [first, second] = [given].flat();
      if (second !== undefined)
        throw new ConfigurationError("fileBrowser() picks one path, and cannot show several defaults.");
      const path = resolve(baseDirectory, String(first ?? "."));
      if (first === undefined || isFolder(path)) return opened(settings, path);
      const name = basename(path);
      const state = highlighting(name, opened(settings, dirname(path)));
      // A default that is hidden, or does not exist yet, shows once it is typed.
      const isListed = state.shown[state.active]?.name === name;
      return isListed ? state : highlighting(name, filtered(settings, state.folder, newLine(name)));
    },
    update,
    view,
    value,
    help({ messages, unicode }) {
      const move = `${unicode ? "↑↓←→" : "^v<>"} ${messages.text("help.move")}`;
      const select = `${messages.text("key.enter")} ${messages.text("help.select")}`;
      return [move, select, messages.text("help.filter")].join(unicode ? " · " : ", ");
    },
  });
}

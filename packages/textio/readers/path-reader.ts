import { isAbsolute, relative, sep } from "node:path";
import {
  ConfigurationError,
  type Definition,
  InputReader,
  type Messages,
  type ParseResult,
  settingOf,
  type TextTerminal,
  type TypeDefinition,
  unexpected,
} from "../../core/index.js";
import { completePath } from "./complete-path.js";
import { type PathKind, pathFaults } from "./path-faults.js";
import { absolutePath, quotePath, spelledPath } from "./path-spelling.js";

const NOUNS = {
  "input-file": "accepts.inputFile",
  "output-file": "accepts.outputFile",
  directory: "accepts.directory",
} as const;
// The limit of Windows, which is the highest.
const LONGEST_PATH = 32_767;

/** Reads a path and makes it absolute. It takes `~`, quotes, and what a terminal writes for a dropped file. */
export class PathInputReader extends InputReader<string> {
  /** Where relative paths start, in place of the working folder. It does not confine them. */
  withBaseDirectory(directory: string): this {
    return this.set({ baseDirectory: this.adopt(directory) });
  }

  /** What the path must lead to. Without a kind, any path will do. */
  withKind(kind: PathKind): this {
    return this.set(settingOf("kind", kind, "withKind"));
  }

  get #base(): string {
    return absolutePath(".", this.adopt(this.definition.baseDirectory ?? "."));
  }

  protected parse(text: string, messages: Messages): ParseResult<string> {
    if (text.length > LONGEST_PATH) return unexpected(messages.text("path.tooLong"));
    const path = spelledPath(this.#base, text);
    if (!path) return unexpected(messages.text(path === "" ? "path.expected" : "path.malformed"));
    const namesFolder = path.endsWith("/") || path.endsWith(sep);
    if (namesFolder && this.definition.kind === "output-file") return unexpected(messages.text("path.isFolder"));
    return { value: absolutePath(this.#base, path) };
  }

  protected override format(path: string): string {
    const inside = relative(this.#base, path);
    return inside.startsWith("..") || inside.startsWith("~") || isAbsolute(inside) ? path : inside || ".";
  }

  /** @internal */
  protected override adopt(path: string): string {
    if (typeof path === "string" && !path.includes("\0")) return path;
    throw new ConfigurationError("A path reader takes only paths, as strings, in its settings.");
  }

  /** @internal */
  protected override snapshot(terminal: TextTerminal): Definition<string> {
    const { defaults, possibleValues, complete, kind, baseDirectory = "." } = this.definition;
    const base = this.#base;
    const absolute = (path: string): string => absolutePath(base, path);
    return {
      ...this.definition,
      defaults: defaults?.map(absolute),
      builtInType: "path",
      noun: kind ? NOUNS[kind] : "accepts.path",
      baseDirectory: baseDirectory === "." ? undefined : base,
      possibleValues: possibleValues && { ...possibleValues, values: possibleValues.values.map(absolute) },
      canonical: quotePath,
      verify: (path, messages) => (kind ? pathFaults(path, kind, messages) : []),
      complete: complete ?? (terminal.isLocal ? (typed) => completePath(base, typed, kind === "directory") : undefined),
    };
  }
}

export const path: TypeDefinition = {
  help: "A path, printed as an absolute one",
  options: ["kind", "baseDirectory"],
  create: (terminal) => new PathInputReader(terminal),
};

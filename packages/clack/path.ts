import { existsSync, readdirSync } from "node:fs";
import { sep } from "node:path";
import { type Choice, type Choices, visible } from "../core/index.js";
import { chosenLabel, completeOnTab, type Draw, editing } from "../dropin/index.js";
import { type Answer, type Asked, ask, guided, refusalOf, type Validate } from "./asking.js";

export interface PathOptions extends Asked {
  root?: string;
  directory?: boolean;
  initialValue?: string;
  validate?: Validate<string>;
}

/** The paths that start with the typed one, spelled as it is. A whole path comes first. */
function pathsFrom(typed: string, onlyFolders: boolean | undefined): Choices {
  const folder = typed.slice(0, Math.max(typed.lastIndexOf("/"), typed.lastIndexOf(sep)) + 1);
  // With its separator, the path of a file leads nowhere.
  const isFolder = (path: string): boolean => existsSync(path + sep);
  const names = typed && isFolder(folder || ".") ? readdirSync(folder || ".").sort() : [];
  const begun = typed.slice(folder.length);
  const isWhole = typed !== "" && /^\.{0,2}$/.test(begun) && isFolder(typed);
  const paths = [...(isWhole ? [begun] : []), ...names.filter((name) => name.startsWith(begun))]
    .map((name) => folder + name)
    .filter((path) => !onlyFolders || isFolder(path));
  const label = (index: number): string => paths[index] as string;
  const at = (index: number): Choice => ({ label: visible(label(index)) });
  return { count: paths.length, label, at, numbered: false, multiple: false, separator: ",", initial: [] };
}

export function path(options: PathOptions): Answer<string> {
  let typed: string | undefined;
  const draw: Draw = function* (question, show) {
    const search = (term: string): Choices => {
      typed = term;
      return pathsFrom(term, options.directory);
    };
    const reply = yield* show({ ...editing(question, typed), search, translateKey: completeOnTab });
    if (typeof reply === "string") typed = reply;
    return chosenLabel(reply, question) ?? reply;
  };
  return ask<string, string>(
    options,
    {
      spec: { type: "path", trim: false, kind: options.directory ? "directory" : undefined },
      initial: options.initialValue ?? options.root ?? process.cwd(),
      // Somebody in a browser may not list this machine's files.
      draw: guided(options).getTextTerminal().isLocal ? draw : undefined,
      // A relative path stays relative.
      parse: (value) => (existsSync(value) ? { value } : undefined),
      check: ([value = ""], messages) =>
        existsSync(value) ? refusalOf(options.validate, value) : messages.text("path.noFile"),
    },
    ([value]) => value as string,
  );
}

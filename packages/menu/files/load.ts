import { fileURLToPath } from "node:url";
import { ConfigurationError, visible } from "../../core/index.js";
import { decodeText } from "../../terminals/index.js";
import { describeFileError, readFileUpTo } from "../../textio/index.js";
import { MAX_MENU_SIZE } from "./limits.js";
import type { MenuFrame, MenuLocation } from "./model.js";
import { type MenuProblem, Report } from "./problems.js";
import { readFrames } from "./read-frames.js";
import { readTree } from "./yaml-tree.js";

/** A path, or a `file:` URL as an object or a string. */
export type MenuPath = string | { readonly href: string };

/** A file as read, before any validation. */
export interface Menu {
  readonly frames: readonly MenuFrame[];
  /** Where a problem of the whole file is reported. */
  readonly location: MenuLocation;
  /** What is wrong with its syntax and its shape. */
  readonly problems: readonly MenuProblem[];
}

export function parseMenu(text: string, file: string): Menu {
  if (typeof text !== "string") throw new ConfigurationError("initMenuFromYaml takes the YAML as a string.");
  const report = new Report();
  const start = { file, line: 1, column: 1 };
  const tree =
    text.length > MAX_MENU_SIZE
      ? report.error("limit", start, `The menu is larger than the limit of ${MAX_MENU_SIZE / 2 ** 20} MiB.`)
      : readTree(text, file, report);
  const frames = tree ? readFrames(tree, report) : [];
  return { frames, location: tree?.location ?? start, problems: report.problems };
}

function pathOf(source: MenuPath): string {
  const given = typeof source === "string" ? source : source?.href;
  if (typeof given === "string" && /^file:/i.test(given)) return fileURLToPath(given);
  if (typeof source === "string" && !/\n|^[a-z]{2,}:\/\//i.test(source)) return source;
  throw new ConfigurationError("A menu file is named by a path or a file: URL. For YAML text, use initMenuFromYaml.");
}

export function loadMenu(source: MenuPath): Menu {
  const path = pathOf(source);
  let text: string;
  try {
    text = decodeText(readFileUpTo(path, MAX_MENU_SIZE), `The menu file ${path}`);
  } catch (cause) {
    const message = `The menu file ${path} cannot be read, because ${describeFileError(cause)}.`;
    throw new ConfigurationError(visible(message), { cause });
  }
  return parseMenu(text, path);
}

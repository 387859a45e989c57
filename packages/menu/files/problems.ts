import { TextIoError, visible } from "../../core/index.js";
import { createSuggester, type Suggest } from "../suggest.js";
import type { MenuLocation } from "./model.js";

/** What kind of problem it is. The codes stay the same in every release. */
export type MenuProblemCode =
  | "syntax"
  | "structure"
  | "limit"
  | "dead-end"
  | "duplicate-frame"
  | "duplicate-item"
  | "endless-cycle"
  | "frame-without-text"
  | "item-without-text"
  | "multiple-homes"
  | "missing-home"
  | "missing-exit"
  | "unknown-target"
  | "unknown-rule"
  | "unknown-adapter"
  | "unknown-field"
  | "ambiguous-input"
  | "unknown-key"
  | "unreachable-frame"
  | "no-effect"
  | "custom";

/** Something wrong in a menu file. An error stops the menu from running, and a warning does not. */
export interface MenuProblem extends MenuLocation {
  readonly severity: "error" | "warning";
  readonly code: MenuProblemCode;
  readonly message: string;
}

/** Gives `file:line:column: severity: message`, which editors and terminals turn into a link. */
export function formatMenuProblem({ file, line, column, severity, message }: MenuProblem): string {
  return visible(`${file}:${line}:${column}: ${severity}: ${message}`);
}

/** A menu file has errors. The message lists every problem, one a line. */
export class MenuValidationError extends TextIoError {
  override name = "MenuValidationError";
  /** The errors and the warnings, in the order of the file. */
  declare readonly problems: readonly MenuProblem[];

  constructor(problems: readonly MenuProblem[]) {
    const count = problems.filter(isError).length;
    const heading = `The menu has ${count} ${count === 1 ? "error" : "errors"}.`;
    super("ERR_TEXTIO_MENU_INVALID", [heading, ...problems.map(formatMenuProblem)].join("\n"));
    // Not enumerable, or Node would print every problem twice for an uncaught error.
    Object.defineProperty(this, "problems", { value: problems });
  }
}

function isError(problem: MenuProblem): boolean {
  return problem.severity === "error";
}

/** Collects problems. One that aliases repeat is listed once. */
export class Report {
  readonly suggest: Suggest = createSuggester();
  readonly #problems = new Map<string, MenuProblem>();

  constructor(problems: readonly MenuProblem[] = []) {
    for (const problem of problems) this.add(problem);
  }

  add(problem: MenuProblem): void {
    this.#problems.set(`${problem.line}:${problem.column}:${problem.message}`, problem);
  }

  error(code: MenuProblemCode, location: MenuLocation, message: string): undefined {
    this.add({ ...location, severity: "error", code, message });
  }

  warning(code: MenuProblemCode, location: MenuLocation, message: string): undefined {
    this.add({ ...location, severity: "warning", code, message });
  }

  get problems(): MenuProblem[] {
    return [...this.#problems.values()].sort((a, b) => a.line - b.line || a.column - b.column);
  }

  throwIfErrors(): void {
    const { problems } = this;
    if (problems.some(isError)) throw new MenuValidationError(problems);
  }
}

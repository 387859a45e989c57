import { checkFrame } from "./check-frames.js";
import { checkGraph } from "./check-graph.js";
import { type MenuExtensions, Registry } from "./extensions.js";
import { loadMenu, type Menu, type MenuPath } from "./load.js";
import { type MenuProblem, Report } from "./problems.js";

interface Scope {
  /** Whether to check the frames and how they lead to each other. */
  readonly frames: boolean;
  /** Whether to check the names of rules, adapters and fields. */
  readonly bindings: boolean;
}

export function validateMenu(menu: Menu, registry: Registry, scope: Scope): Report {
  const report = new Report(menu.problems);
  if (menu.frames.length === 0) return report;
  if (scope.frames) checkGraph(menu, report);
  for (const frame of menu.frames) {
    if (scope.frames) checkFrame(frame, report);
    if (scope.bindings) registry.bind(frame, report);
  }
  registry.runValidators(menu, report);
  return report;
}

/**
 * Lists the errors and warnings of a menu file, without running it. The names of rules, adapters and fields are checked
 * only if `extensions` has adapters or input processors. Throws `ConfigurationError` if the file cannot be read.
 */
export function checkMenu(file: MenuPath, extensions: MenuExtensions = {}): MenuProblem[] {
  const registry = new Registry();
  registry.add(extensions);
  const bindings = extensions.adapters !== undefined || extensions.inputProcessors !== undefined;
  return validateMenu(loadMenu(file), registry, { frames: true, bindings }).problems;
}

import { call, type Dialogue, print } from "../../core/index.js";
import type { TextIO } from "../../textio/index.js";
import { askFrame } from "./ask-frame.js";
import { findHome, findTarget, reportCycle } from "./check-graph.js";
import type { Bound, Registry } from "./extensions.js";
import type { Menu } from "./load.js";
import { framesByName, type MenuFrame, type MenuItem, targetOf } from "./model.js";
import { Report } from "./problems.js";

/** Shows a frame and runs its bindings. Gives the chosen item, if any. */
function* visit(textIO: TextIO, frame: MenuFrame, { rules, setField, adapter }: Bound): Dialogue<MenuItem | undefined> {
  const answer = frame.noInput ? undefined : yield* askFrame(textIO, frame, rules);
  if (answer) setField?.(answer.text);
  else yield* print(`${frame.text}\n`);
  if (adapter) {
    const role = `The adapter "${frame.bindings.runAdapter?.name}"`;
    const result = String((yield* call(role, () => adapter.execute(textIO))) ?? "");
    if (result) yield* print(result.endsWith("\n") ? result : `${result}\n`);
  }
  return answer?.item;
}

/** Goes from the home frame to an end. If validation is off, a mistake is reported when the walk comes to it. */
export function* walk(textIO: TextIO, menu: Menu, registry: Registry): Dialogue<void> {
  const byName = framesByName(menu.frames);
  const report = new Report();
  // The frames since a person or an adapter last had a say. To meet one again is to loop for ever.
  const unattended = new Set<MenuFrame>();
  let frame = findHome(menu, report);
  while (frame) {
    const bound = registry.bind(frame, report);
    if (unattended.has(frame)) reportCycle([...unattended], report);
    report.throwIfErrors();
    if (frame.noInput && !bound.adapter) unattended.add(frame);
    else unattended.clear();
    const target = targetOf(frame, yield* visit(textIO, frame, bound));
    frame = target && findTarget(target, byName, report);
  }
  report.throwIfErrors();
}

import { quote } from "../suggest.js";
import { describeItem } from "./check-frames.js";
import type { Menu } from "./load.js";
import { framesByName, type MenuFrame, type MenuReference, routesOf } from "./model.js";
import type { Report } from "./problems.js";

type Edges = ReadonlyMap<MenuFrame, MenuFrame[]>;

const FRAMES_NAMED_IN_A_CYCLE = 5;

export function findHome({ frames, location }: Menu, report: Report): MenuFrame | undefined {
  const home = frames.find((frame) => frame.home);
  return home ?? report.error("missing-home", location, 'No frame has the property "home", so the menu cannot start.');
}

export function findTarget(
  { name, location }: MenuReference,
  byName: ReadonlyMap<string, MenuFrame>,
  report: Report,
): MenuFrame | undefined {
  const frame = byName.get(name);
  if (frame) return frame;
  const advice = report.suggest(name, byName.keys());
  return report.error("unknown-target", location, `No frame is named ${quote(name)}.${advice}`);
}

/** Adds to `seen` all that can be reached from `starts` without passing through it. */
function flood(starts: readonly MenuFrame[], edges: Edges, seen = new Set<MenuFrame>()): Set<MenuFrame> {
  const queue = [...starts];
  for (const frame of queue) {
    if (seen.has(frame)) continue;
    seen.add(frame);
    for (const next of edges.get(frame) ?? []) queue.push(next);
  }
  return seen;
}

/** Gives the first frame of each group that leads nowhere but to itself, in linear time. */
function closedCycles(trapped: readonly MenuFrame[], backward: Edges): MenuFrame[] {
  const unflooded = (frames: readonly MenuFrame[]): MenuFrame[] => {
    const seen = new Set<MenuFrame>();
    return frames.filter((frame) => !seen.has(frame) && flood([frame], backward, seen));
  };
  // A frame that only leads into such a group survives the first pass only if it comes earlier than the group.
  return unflooded(unflooded(trapped).reverse());
}

export function reportCycle(members: readonly MenuFrame[], report: Report): void {
  const names = members.slice(0, FRAMES_NAMED_IN_A_CYCLE).map((frame) => quote(frame.name));
  const more = members.length > names.length ? ` and ${members.length - names.length} more` : "";
  const message = `Endless cycle: no exit can be reached from ${names.join(", ")}${more}.`;
  report.error("endless-cycle", (members[0] as MenuFrame).location, message);
}

function checkRoles(menu: Menu, byName: ReadonlyMap<string, MenuFrame>, report: Report): void {
  const home = findHome(menu, report);
  if (!menu.frames.some((frame) => frame.exit)) {
    report.error("missing-exit", menu.location, 'No frame has the property "exit", so the menu cannot end.');
  }
  for (const frame of menu.frames) {
    const first = byName.get(frame.name) as MenuFrame;
    if (first !== frame && frame.name) {
      const message = `Duplicated frame: line ${first.location.line} already has one named ${quote(frame.name)}.`;
      report.error("duplicate-frame", frame.location, message);
    }
    if (home && frame.home && frame !== home) {
      const message = `Multiple home frames: ${quote(home.name)} on line ${home.location.line} is already the home.`;
      report.error("multiple-homes", frame.location, message);
    }
    for (const { gotoMenu } of [frame, ...frame.items]) if (gotoMenu) findTarget(gotoMenu, byName, report);
  }
}

/** The checks of how frames lead to each other. */
export function checkGraph(menu: Menu, report: Report): void {
  const { frames } = menu;
  const byName = framesByName(frames);
  checkRoles(menu, byName, report);

  const forward: Edges = new Map(frames.map((frame) => [frame, []]));
  const backward: Edges = new Map(frames.map((frame) => [frame, []]));
  // Dead ends and unknown targets count as ends here, so that one mistake is not reported again as a cycle.
  const ends: MenuFrame[] = [];
  for (const frame of frames) {
    for (const { item, target } of routesOf(frame)) {
      const next = target && byName.get(target.name);
      if (next) {
        forward.get(frame)?.push(next);
        backward.get(next)?.push(frame);
      } else ends.push(frame);
      if (target || frame.exit) continue;
      const subject = `${item ? `${describeItem(item)} of the ` : ""}frame ${quote(frame.name)}`;
      const message = `Dead end: the ${subject} leads nowhere. Give it a gotoMenu, or make the frame an exit.`;
      report.error("dead-end", (item ?? frame).location, message);
    }
  }

  const canEnd = flood(ends, backward);
  const trapped = frames.filter((frame) => !canEnd.has(frame));
  for (const first of closedCycles(trapped, backward)) reportCycle([...flood([first], forward)], report);

  const homes = frames.filter((frame) => frame.home);
  const reachable = flood(homes, forward);
  for (const frame of homes.length > 0 ? byName.values() : []) {
    if (reachable.has(frame) || !frame.name) continue;
    const message = `The frame ${quote(frame.name)} is unreachable from the home frame.`;
    report.warning("unreachable-frame", frame.location, message);
  }
}

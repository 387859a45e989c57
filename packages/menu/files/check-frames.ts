import { answerKey } from "../questions.js";
import { quote } from "../suggest.js";
import type { MenuFrame, MenuItem } from "./model.js";
import type { Report } from "./problems.js";

export function describeItem(item: MenuItem): string {
  return item.name || item.text ? `item ${quote(item.name || item.text)}` : "item";
}

function checkItems({ items }: MenuFrame, report: Report): void {
  const byName = new Map<string, MenuItem>();
  const byAnswer = new Map<string, MenuItem>();
  for (const item of items) {
    const { name, text, location } = item;
    if (!text) report.error("item-without-text", location, `The ${describeItem(item)} has no text.`);
    const namesake = byName.get(name);
    if (namesake) {
      const message = `Duplicated item: line ${namesake.location.line} already has one named ${quote(name)}.`;
      report.error("duplicate-item", location, message);
    } else if (name) byName.set(name, item);

    for (const answer of text ? [text, ...item.inputAlternatives] : item.inputAlternatives) {
      const rival = byAnswer.get(answerKey(answer)) ?? item;
      byAnswer.set(answerKey(answer), rival);
      if (rival === item) continue;
      const other = `the ${describeItem(rival)} on line ${rival.location.line}`;
      report.error(
        "ambiguous-input",
        location,
        `The ${describeItem(item)} accepts ${quote(answer)}, as does ${other}.`,
      );
    }
  }
}

function checkUnused(frame: MenuFrame, report: Report): void {
  if (frame.exit && frame.gotoMenu) {
    report.warning("no-effect", frame.gotoMenu.location, "An exit frame ends the run, so this gotoMenu has no effect.");
  }
  for (const part of frame.noInput ? [frame.items[0], frame.inputRules[0], frame.bindings.field] : []) {
    if (part) report.warning("no-effect", part.location, "A noInput frame takes no answer, so this has no effect.");
  }
}

/** The checks that need no more than one frame. */
export function checkFrame(frame: MenuFrame, report: Report): void {
  if (!frame.text) report.error("frame-without-text", frame.location, `The frame ${quote(frame.name)} has no text.`);
  checkItems(frame, report);
  checkUnused(frame, report);
}

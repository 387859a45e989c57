import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as main from "../../entries/index.js";
import * as menu from "../../entries/menu.js";
import * as web from "../../entries/web.js";
import { ROOT } from "../support/project.js";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const ORIGINALS = read("test/migrating/original-names.txt")
  .split(/\r?\n/)
  .filter((line) => /^\w/.test(line))
  .map((line) => line.split(" "));

const app = web.createTextIoApp(() => {});
const walker = menu.MenuWalkerInitiator.initMenuFromYaml("");
class Rule extends menu.AbstractInputRule {
  getRuleDefName = () => "Rule";
  getErrorMessage = () => "";
  isPassed = () => true;
}

/** What has the same name here. Interfaces and abstract classes are stood in for by something that implements them. */
const KEPT = {
  ...main,
  ...menu,
  ...web,
  TextTerminal: main.MockTextTerminal,
  TextIoApp: app,
  MenuWalker: walker,
  AbstractInputRule: new Rule(),
};

/** What the guide sends a class to, whose members then work there. */
const RENAMED = {
  JLineTextTerminal: main.AnsiTextTerminal,
  SwingTextTerminal: web.WindowTextTerminal,
  ComparableInputReader: main.IntInputReader,
  SparkTextIoApp: app,
  RatpackTextIoApp: app,
  GraphBasedMenuWalker: walker,
};

/** The names that each row or item of a guide replaces: those to the left of its replacement. */
function replacedIn(guide: string) {
  const namesIn = (text: string) => [...text.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  const originals = guide.slice(0, guide.indexOf("## From Inquirer"));
  return {
    rows: [...originals.matchAll(/^\|([^|]+)\|\s*[^|\s]/gm)].map(([, left]) => namesIn(left)),
    whole: [...originals.matchAll(/^- ([^:]+): \S/gm)].flatMap(([, left]) => namesIn(left)),
  };
}

function unaccounted(guide: string) {
  const { rows, whole } = replacedIn(guide);
  const isListed = (...names: string[]) => rows.some((row) => names.every((name) => row.includes(name)));
  return ORIGINALS.filter(([type]) => !whole.includes(type)).flatMap(([type, ...members]) => {
    const ours = KEPT[type] ?? RENAMED[type];
    const works = (member: string) => (ours?.[member] ?? ours?.prototype?.[member]) !== undefined;
    const lost = members.filter((member) => !works(member) && !isListed(type, member));
    return [...(type in KEPT || isListed(type) ? [] : [type]), ...lost.map((member) => `${type}.${member}`)];
  });
}

test("each public name of Text-IO and Scenario works, or the guide gives its replacement", () => {
  expect(unaccounted(read("docs/migrating.md"))).toEqual([]);
});

test("a name that neither works nor is in the guide is noticed", () => {
  const guide = read("docs/migrating.md").replace("`getListeners`", "").replace("`KeyCombination`", "`Other`");
  expect(unaccounted(guide)).toEqual(expect.arrayContaining(["TerminalProperties.getListeners", "KeyCombination"]));
});

import { expect, test } from "vitest";
import { parseMenu } from "../../packages/menu/files/load.js";

const problemsOf = (text: string) =>
  parseMenu(text, "m.yml").problems.map(({ line, message }) => `${line}: ${message}`);

test.each([
  ["menuSystem:\n  - name: a\n\ttext: b\n  - name: c\n", /^3: Tabs are not allowed/],
  ["menuSystem:\n  - name:\u00a0a\n", /^2: This is a no-break space/],
  ["Here it is:\n```yaml\nmenuSystem: []\n```\n", /^2: This is a Markdown fence/],
  ["menuSystem:\n  - name: a\n    text: #1 choice\n", /^3: YAML drops a word/],
])("the menu %j has one problem, which names its cause", (text, problem) => {
  expect(problemsOf(text)).toEqual([expect.stringMatching(problem)]);
});

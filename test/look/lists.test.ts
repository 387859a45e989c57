import { describe, expect, test } from "vitest";
import { ConfigurationError } from "../../entries/index.js";
import { MODES, TOOLS, themed } from "./support.js";

const GROUPED = [
  { value: "a", group: "Front" },
  { value: "b", group: "Front" },
  { value: "c", group: "Back", disabled: "sold out" },
  { value: "d", group: "Back" },
  { value: "e", group: "Back" },
];
const items = (count: number) => Array.from({ length: count }, (_, index) => `item ${index}`);

describe.each(MODES)("%s", (mode) => {
  test.each([
    [["ctrl+a", "enter"], TOOLS, ["lint", "test", "docs"]],
    [["ctrl+a", "ctrl+a", "enter"], TOOLS, []],
    [[":es", "ctrl+a", "enter"], TOOLS, ["lint", "test"]],
    [[":with cov", "space", "enter"], TOOLS, ["test"]],
    [[":1,3\n"], TOOLS, ["lint", "docs"]],
    [[":1,3\n"], ["3", "2", "9", "1"], ["1", "3"]],
    [["up", "space", "enter"], GROUPED, ["a", "b"]],
    [["down", "down", "space", "enter"], GROUPED, ["d", "e"]],
    [["ctrl+a", "enter"], GROUPED, ["a", "b", "d", "e"]],
  ])("%j ticks what it shows", async (typed, choices, answer) => {
    const { ask, keys } = themed({ mode });
    keys(...typed);
    expect(await ask.choices("Q", choices)).toEqual(answer);
  });

  test.each([
    ["a hidden number still chooses", ":2\n", ["a", "b"], "b"],
    ["a label wins over it", ":2\n", ["Python 2", "Python 3"], "Python 2"],
    ["a label wins over a hint", ":fast\n", [{ value: "a", hint: "fast" }, "breakfast"], "breakfast"],
  ])("%s", async (_, typed, choices, answer) => {
    const { ask, keys } = themed({ mode });
    keys(typed);
    expect(await ask.choice("Q", choices)).toBe(answer);
  });
});

test("numbers that the program asked for show, and win", async () => {
  const { io, keys, film } = themed();
  keys(":2", "look", "enter");
  io.newStringInputReader().withNumberedPossibleValues("Python 2", "Python 3").read("Version");
  expect(await film()).toMatchInlineSnapshot(`
    "
    ? Version  2
        1. Python 2
      ❯ 2. Python 3
      ↑↓ move · enter select
    ~~~
    ✔ Version  Python 3
    "
  `);
});

test("defaults start ticked, hints line up, and a refusal leaves the entries in sight", async () => {
  const { ask, keys, film } = themed();
  keys("down", "look", ":zz", "look", "enter", "look", ":cover", "look", "ctrl+u", "enter");
  ask.choices("Tools", TOOLS, { default: ["lint", "docs"] });
  expect(await film()).toMatchInlineSnapshot(`
    "
    ? Tools  2 of 3
        ◉ ESLint   finds mistakes
      ❯ ◯ Vitest   with coverage
        ◉ TypeDoc
      ↑↓ move · space tick · ctrl+a all · type to filter
    ~~~
    ? Tools  zz  2 of 3
        No entry matches.
      type to filter
    ~~~
    ✖ Tools  zz  2 of 3
      Invalid value in the list: zz. Please enter one of the
      displayed values.
      ❯ ◉ ESLint   finds mistakes
        ◯ Vitest   with coverage
        ◉ TypeDoc
      ↑↓ move · space tick · ctrl+a all · type to filter
    ~~~
    ? Tools  cover  3 of 3
      ❯ ⊕ Vitest   with coverage
      ↑↓ move · space tick · ctrl+a all
    ~~~
    ✔ Tools  ESLint, TypeDoc
    "
  `);
});

test("a heading has a tick of its own", async () => {
  const { ask, keys, film } = themed({ theme: "guide" });
  keys("up", "space", "look", "down", "down", "down", "look", "enter");
  ask.choices("Parts", GROUPED);
  expect(await film()).toMatchInlineSnapshot(`
    "
    │
    ◆  Parts  2 of 5
    │  ❯ ◉ Front
    │      ◉ a
    │      ◉ b
    │    ◯ Back
    │      ◯ c  (sold out)
    │      ◯ d
    │      ◯ e
    └  ↑↓ move · space tick · ctrl+a all · type to filter
    ~~~
    │
    ◆  Parts  2 of 5
    │    ◉ Front
    │      ◉ a
    │      ◉ b
    │  ❯ ◯ Back
    │      ◯ c  (sold out)
    │      ◯ d
    │      ◯ e
    └  ↑↓ move · space tick · ctrl+a all · type to filter
    ~~~
    │
    ◇  Parts
    │  a, b
    "
  `);
});

test("on a small screen the highlighted entry and the whole prompt show, with the position", async () => {
  const { ask, keys, film } = themed({ columns: 30, rows: 8 });
  keys("look", "down", "look", "end", "look", "enter");
  ask.choice("First line\nSecond line\nPick", [
    "short",
    "a label that is too long for one row\nand more",
    ...items(20),
  ]);
  expect(await film()).toMatchInlineSnapshot(`
    "
    ? First line
      Second line
      Pick
      ❯ short
        a label that is too long…
        item 0
        item 1
       1/22  ↑↓ move
    ~~~
    ? First line
      Second line
      Pick
        short
      ❯ a label that is too long
        for one row
        and more
       2/22  ↑↓ move
    ~~~
    ? First line
      Second line
      Pick
        item 16
        item 17
        item 18
      ❯ item 19
      22/22  ↑↓ move
    ~~~
    ✔ First line
      Second line
      Pick  item 19
    "
  `);
});

test("colour codes in a label are obeyed, and other control characters are shown", async () => {
  const { ask, keys, emulate, moments } = themed();
  keys(":red", "look", "enter");
  ask.choice("Q", ["plain", { value: "r", label: "\x1b[31mred\x1b[39m \x1b[2J" }]);
  const screen = await emulate(moments[0]);
  expect(screen.text()).toContain("❯ red ^[[2J");
  expect(screen.cellAt("red ^").getFgColor()).toBe(1);
});

test("the first drawing of a long list asks for few of its entries", () => {
  const { io, terminal } = themed();
  let asked = 0;
  const reader = io.newChoiceInputReader(items(100_000)).withValueFormatter((item) => {
    if (!terminal.getRawOutput()) asked++;
    return item;
  });
  terminal.press("enter");
  reader.read("Q");
  expect(asked).toBeLessThan(200);
});

describe("search", () => {
  const among = (term: string) => TOOLS.filter(({ label }) => label.toLowerCase().includes(term));

  test("a source that answers at once is followed key by key", async () => {
    const { ask, keys, film } = themed();
    keys(":es", "down", "look", ":x", "look", "backspace", "down", "enter");
    expect(ask.search("Tool", among)).toBe("test");
    expect(await film()).toMatchInlineSnapshot(`
      "
      ? Tool  es
          ESLint  finds mistakes
        ❯ Vitest  with coverage
        ↑↓ move · enter select
      ~~~
      ? Tool  esx
          Nothing matches this term.
        type to search
      ~~~
      ✔ Tool  Vitest
      "
    `);
  });

  test("it says that it searches, drops a late result, and outlives a failure", async () => {
    const { io, terminal } = themed();
    const calls = new Map();
    const answer = io.askAsync.search("Tool", (term) => new Promise((...ends) => calls.set(term, ends)));
    const shows = (text: string) => expect.poll(() => terminal.screen()).toContain(text);
    await terminal.type("t").nextScreen();
    await terminal.type("y").nextScreen();
    await shows("searching…");
    calls.get("ty")[1](new Error("offline"));
    await shows("The search failed: offline");
    await terminal.type("p").nextScreen();
    calls.get("typ")[0](among("typ"));
    calls.get("t")[0](among("t"));
    await shows("❯ TypeDoc");
    terminal.press("enter");
    expect(await answer).toBe("docs");
    expect(terminal.screen()).toBe("✔ Tool  TypeDoc");
  });

  test("Enter before the matches have come lists them, and chooses none", async () => {
    const { io, terminal, keys, film } = themed();
    keys(":es\n", "look", "down", "enter");
    expect(await io.askAsync.search("Tool", async (term) => among(term))).toBe("test");
    expect(await film()).toContain("❯ ESLint");
    expect(terminal.screen()).toBe("✔ Tool  Vitest");
  });

  test("a whole label that is sent before its matches is taken, or refused in place", async () => {
    const { io, keys, film } = themed();
    keys(":prod\n", "look", ":dev\n");
    const source = async (term: string) => [{ value: "preprod" }, { value: term, disabled: term === "prod" }];
    expect(await io.askAsync.search("Stage", source)).toBe("dev");
    expect(await film()).toMatch(/^\n✖ Stage {2}prod\n {2}This entry cannot be chosen/);
  });

  test("a blocking read refuses a promise", () => {
    expect(() => themed().ask.search("Tool", async () => [])).toThrow(ConfigurationError);
  });
});

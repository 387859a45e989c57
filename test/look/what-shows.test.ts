import { describe, expect, test } from "vitest";
import { MODES, themed } from "./support.js";

describe.each(MODES)("%s", (mode) => {
  test.each([
    [[":blue"], ["red", "blue"], "2 of 3\n  ❯ ⊕ blue\n"],
    [[":re", "down"], ["red", "green"], "2 of 3\n    ◉ red\n  ❯ ⊕ green\n"],
    [[":blue", "space"], ["red", "blue"], "2 of 3\n  ❯ ◉ blue\n"],
    [[":blue", "space", "space"], ["red"], "1 of 3\n  ❯ ◯ blue\n"],
    [[":blue", "space", ":gr"], ["red", "blue", "green"], "3 of 3\n  ❯ ⊕ green\n"],
    [[":blue", "ctrl+u"], ["red"], "1 of 3\n    ◉ red\n  ❯ ◯ blue\n"],
  ])("after %j, the marks of a list are what Enter answers", async (typed, answer, shown) => {
    const { ask, keys, film } = themed({ mode });
    keys(...typed.flatMap((key) => [key, "look"]), "enter");
    expect(await ask.choices("Pick", ["red", "blue", "green"], { default: ["red"] })).toEqual(answer);
    expect((await film()).split("~~~").at(-2)).toContain(shown);
  });

  test("an arrow moves a toggle after a whole word", async () => {
    const { ask, keys } = themed({ mode });
    keys(":yes", "right", "enter");
    expect(await ask.confirm("Go?")).toBe(false);
  });

  test("Enter on a search that has failed tries it again", async () => {
    const { ask, keys, film } = themed({ mode });
    let failures = 2;
    const source = (term: string) => {
      if (term === "vue" && failures-- > 0) throw new Error("offline");
      return [term];
    };
    keys(":vue", "look", "enter", "look", "enter", "look", "enter");
    expect(await ask.search("Package", source)).toBe("vue");
    expect(await film()).toMatch(/failed: offline.*failed: offline.*❯ vue.*✔ Package {2}vue/s);
  });
});

test.each([
  ["○", "●"],
  ["[ ]", "[x]"],
  ["", "x"],
  ["#", "#"],
])("properties cannot draw what is chosen as %j beside %j", async (chosen, other) => {
  const properties = { "symbol.on": chosen, "symbol.off": other, "symbol.checked": chosen, "symbol.unchecked": other };
  const { ask, keys, film } = themed({ properties });
  keys("look", "enter", "look", "enter");
  ask.confirm("Go?", { default: true });
  ask.choices("Pick", ["a", "b"], { default: ["a"] });
  expect(await film()).toMatch(/● Yes {2}○ No.*◉ a\n +◯ b/s);
});

test("other symbols for what is chosen show, and a huge one is cut", async () => {
  const properties = { "symbol.on": "☑", "symbol.off": "☐", "symbol.question": "?".repeat(100_000) };
  const { ask, keys, film } = themed({ properties });
  keys("look", "enter");
  ask.confirm("Go?", { default: true });
  expect(await film()).toMatch(/^\n\?{32} Go\? {2}☑ Yes {2}☐ No\n/);
});

import { describe, expect, test } from "vitest";
import { MODES, TOOLS, themed } from "./support.js";

describe.each(MODES)("%s", (mode) => {
  test.each(["modern", "guide"])(
    "in %s, the cursor rests below a list or a toggle until text is typed",
    async (theme) => {
      const { ask, keys, moments, emulate } = themed({ mode, theme });
      keys("look", ":vi", "look", "enter", "look", ":ye", "look", ":s\n");
      await ask.choice("Tool", TOOLS);
      await ask.confirm("Go?");
      const beforeCursor = await Promise.all(
        moments.map(async (output) => {
          const screen = await emulate(output);
          const { row, column } = screen.cursor();
          return screen.text().split("\n")[row]?.slice(0, column).slice(-2);
        }),
      );
      expect(beforeCursor).toEqual([undefined, "vi", undefined, "ye"]);
    },
  );

  test("Up and Down step the default that a field shows, and Ctrl+P still recalls", async () => {
    const { ask, keys } = themed({ mode });
    keys(":7\n", "up", "enter", "down", "enter", "up", "enter", "ctrl+p", "ctrl+p", "enter");
    await ask.int("First");
    expect(await ask.int("Port", { default: 8080 })).toBe(8081);
    expect(await ask.int("Port", { default: 8080 })).toBe(8079);
    expect(await ask.int("Port")).toBe(8079);
    expect(await ask.int("Port", { default: 1 })).toBe(8081);
  });
});

test("the highlighted entry's hint keeps its lines, in its column or indented under the label", async () => {
  const { ask, keys, film } = themed({ columns: 30 });
  keys("look", "down", "look", "down", "look", "enter");
  ask.choice("Plan", [
    { value: "free", hint: "1 seat\n2 projects\n" },
    { value: "enterprise", hint: "all that there is" },
    { value: "custom", hint: "whatever you can think of, and more" },
  ]);
  expect(await film()).toMatchInlineSnapshot(`
    "
    ? Plan
      ❯ free        1 seat
                    2 projects
        enterprise  all that the…
        custom      whatever you…
      ↑↓ move · enter select
    ~~~
    ? Plan
        free        1 seat…
      ❯ enterprise  all that
                    there is
        custom      whatever you…
      ↑↓ move · enter select
    ~~~
    ? Plan
        free        1 seat…
        enterprise  all that the…
      ❯ custom      whatever you
                    can think of,
                    and more
      ↑↓ move · enter select
    ~~~
    ✔ Plan  custom
    "
  `);
});

test("a filter follows the user's own symbol, and without a match no key is offered that would do nothing", async () => {
  const { ask, keys, film } = themed({ properties: { "symbol.filter": "find:" } });
  keys(":zz", "look", "ctrl+u", "enter");
  ask.choice("Tool", TOOLS);
  expect(await film()).toMatchInlineSnapshot(`
    "
    ? Tool  find: zz
        No entry matches.
      type to filter
    ~~~
    ✔ Tool  ESLint
    "
  `);
});

test.each(["modern", "guide"])("in %s, a list shrinks to one row before a line of its prompt goes", (theme) => {
  const { terminal, ask, keys } = themed({ theme, rows: 8 });
  let screen = "";
  keys("down");
  terminal.inspect((shown) => (screen = shown)).press("enter");
  expect(ask.choice("1\n2\n3\n4\n5\n6\nTool", TOOLS)).toBe("test");
  expect(screen.split("\n").map((row) => row.slice(2).trim())).toEqual([
    ..."123456",
    "Tool",
    "❯ Vitest   with coverage",
  ]);
});

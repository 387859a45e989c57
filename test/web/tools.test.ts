import { describe, expect, test } from "vitest";
import { gate, open } from "./support/themed.js";
import { lacks } from "./support/tools.js";

const FRUIT = ["apple", "apricot", "banana", "cherry"];

describe.skipIf(lacks("chromium"))("on a page", () => {
  test("a table is a real one whose cells are only text, and a pause leaves no line", async () => {
    const { isAsked, press, shows, result } = await open(async (ask, { say }) => {
      say.table([{ name: "<b>\x1b[31mAda\x1b[0m</b>", seats: 12 }, { name: "Alan" }]);
      await ask.pause();
      return "went on";
    });
    await shows("th", ["name", "seats"]);
    await shows("td.textterm-cell", ["<b>Ada</b>", "Alan"]);
    await shows("td.textterm-figure", ["12", ""]);
    await isAsked("Press Enter to continue");
    await press("Enter");
    expect(await result()).toBe("went on");
    await shows(".textterm-answer", []);
  });

  test("waiting tasks show, and a bar stands under its task", async () => {
    const { opened, open: finish } = gate();
    const { shows, result } = await open((_, io) => {
      const copy = async () => {
        await null;
        const bar = io.newProgress({ label: "Files", total: 2 });
        return opened.then(() => bar.finish());
      };
      const works = { Copy: copy, Test: ({ progress }) => progress(1, 2) ?? opened, Ship: () => 3 };
      const tasks = Object.entries(works).map(([label, work]) => ({ label, work }));
      return io.say.tasks(tasks, { concurrency: 2 });
    });
    await shows(".textterm-progress:has(.textterm-meter) > :nth-child(2)", ["Files", "Test"]);
    await shows(".textterm-waiting", ["Ship waiting"]);
    finish();
    expect(await result()).toEqual([null, null, 3]);
  });

  test("a list has its columns and bounds, and fetches only the highlighted entry's description", async () => {
    const described = [];
    const choices = FRUIT.map((value) => ({
      value,
      cells: [`<i>${value}`, value.length],
      description: async () => described.push(value) && `About ${value}`,
    }));
    const { press, shows, result } = await open((ask) =>
      ask.choices("Fruit", choices, { columns: ["Name", "Size"], maxItems: 2 }),
    );
    await shows(".textterm-column-names", ["Name Size "]);
    await shows(".textterm-description", ["About apple"]);
    await press("ArrowDown", "Space");
    await shows(".textterm-description", ["About apricot"]);
    await shows(".textterm-note", ["1 selected (at most 2)"]);
    await shows(".textterm-active", ["<i>apricot 7 "]);
    await press("Enter");
    expect(await result()).toEqual(["apricot"]);
    expect(described).toEqual(["apple", "apricot"]);
  });

  test("a search keeps its ticks in sight, where a click clears one", async () => {
    const source = async (term: string) => FRUIT.filter((name) => name.includes(term));
    const { page, press, shows, result } = await open((ask) =>
      ask.search("Fruit", source, { list: true, default: ["cherry"] }),
    );
    await shows(".textterm-option", ["cherry", "apple", "apricot", "banana"]);
    await page.keyboard.type("ap");
    await shows(".textterm-results:not([aria-busy]) .textterm-option", ["apple", "apricot"]);
    await press("ArrowDown", "Space");
    await page.keyboard.type("b");
    await shows(".textterm-results:not([aria-busy]) .textterm-pending", ["banana"]);
    await shows(".textterm-tick", ["cherry", "apricot"]);
    await page.locator(".textterm-tick").first().click();
    await press("Enter");
    expect(await result()).toEqual(["apricot", "banana"]);
  });

  test("a password is asked twice, and leaves one line", async () => {
    const { answer, shows, result } = await open((ask) => ask.password("PIN", { confirm: true }));
    await answer("PIN", "12");
    await answer("again, to confirm", "12");
    expect(await result()).toBe("12");
    await shows(".textterm-answer", ["✔PIN ••••••••"]);
  });
});

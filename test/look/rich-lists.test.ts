import { describe, expect, test, vi } from "vitest";
import { ConfigurationError, MockTextTerminal, TextIO } from "../../entries/index.js";
import { mockTextIO } from "../support/mock.js";
import { MODES, themed } from "./support.js";

const columns = ["Name", "Plan", "Seats"];
const USERS = [
  {
    value: "ada",
    label: "Ada",
    cells: ["Ada Lovelace", "\x1b[32mteam\x1b[0m", 12],
    description: "Wrote the first program.",
  },
  { value: "hanako", label: "花子", cells: ["山田\n花子", undefined, 1500] },
  { value: "grace", label: "Grace", cells: ["Grace Hopper", "business"], disabled: "locked" },
  { value: "alan", label: "Alan" },
];
const FRUIT = ["apple", "apricot", "banana", "blood orange", "cherry"];
const fruit = (term: string) => FRUIT.filter((name) => name.includes(term));

describe.each(MODES)("%s", (mode) => {
  test("a list with columns is a table, whose cells the filter finds", async () => {
    const films = [];
    for (const options of [{}, { theme: "guide", columns: 30, rows: 8 }, { theme: "classic" }]) {
      const { ask, keys, film } = themed({ mode, ...options });
      keys("look", ":love", "enter");
      expect(await ask.choice("User", USERS, { columns })).toBe("ada");
      films.push(await film());
    }
    expect(films.join("")).toMatchInlineSnapshot(`
      "
      ? User
          Name          Plan      Seats
        ❯ Ada Lovelace  team         12
          山田 花子                1500
          Grace Hopper  business         (locked)
          Alan
          Wrote the first program.
        ↑↓ move · enter select · type to filter
      ~~~
      ✔ User  Ada

      ◆  User
      │    Name     Plan     Seats
      │  ❯ Ada Lo…  team        12
      │    山田 …             1500
      │    Grace …  busine…       …
      │    Alan
      │    Wrote the first program.
      └  ↑↓ move · enter select
      ~~~
      │
      ◇  User
      │  Ada

      User:
           Name          Plan      Seats
      ❯ 1: Ada Lovelace  team         12
        2: 山田 花子                1500
        3: Grace Hopper  business        (locked)
        4: Alan
        Wrote the first program.
      /   1/4  ↑↓ move · enter select · type to filter
      ~~~
      User: Ada
      "
    `);
  });

  test("the counter shows the bounds, and a list outside them is refused", async () => {
    const { ask, keys, film } = themed({ mode });
    keys("space", "enter", "look", "down", "space", "enter");
    expect(await ask.choices("Two", ["a", "b", "c"], { minItems: 2, maxItems: 3 })).toEqual(["a", "b"]);
    expect(await film()).toMatchInlineSnapshot(`
      "
      ✖ Two  1 of 3 (2 to 3)
        Expected at least 2 elements.
        ❯ ◉ a
          ◯ b
          ◯ c
        ↑↓ move · space tick · ctrl+a all · type to filter
      ~~~
      ✔ Two  a, b
      "
    `);
  });

  test("the ticks of a search stay in sight as the term changes, and after a refusal", async () => {
    const { ask, keys, film } = themed({ mode });
    keys(":ap", "down", "space", ":blood o", "look", "enter", "look", "space", "enter");
    const options = { list: true, maxItems: 2, default: ["cherry"] } as const;
    expect(await ask.search("Fruit", fruit, options)).toEqual(["apricot", "blood orange"]);
    expect(await film()).toMatchInlineSnapshot(`
      "
      ? Fruit (at most 2)  blood o  3 selected
        ✔ cherry, apricot
        ❯ ⊕ blood orange
        ↑↓ move · tab tick · enter confirm
      ~~~
      ✖ Fruit (at most 2)  3 selected
        Expected at most 2 elements.
        ✔ cherry, apricot, blood orange
        ❯ ◉ cherry
          ◉ apricot
          ◉ blood orange
          ◯ apple
          ◯ banana
        ↑↓ move · tab tick · enter confirm · type to search
      ~~~
      ✔ Fruit  apricot, blood orange
      "
    `);
  });

  test("a description is asked for only while its entry is highlighted, and may fail", async () => {
    const { ask, keys, film } = themed({ mode });
    const about = vi.fn((name: string) => (name === "b" ? Promise.reject(new Error()) : `About ${name}`));
    const choices = ["a", "b", "c"].map((value) => ({ value, description: () => about(value) }));
    keys("look", "down", "look", "up", "look", "enter");
    await ask.choice("Pick", choices);
    expect(about.mock.calls).toEqual([["a"], ["b"]]);
    expect((await film()).match(/About \w/g)).toEqual(["About a", "About a"]);
  });
});

test("keys work while a description is awaited, and it shows once it has come", async () => {
  const { io, terminal } = themed();
  const pending = new Map<string, (text: string) => void>();
  const reader = io.newChoiceInputReader(["a", "b"]);
  const answer = reader.withDescriptions((name) => new Promise((give) => pending.set(name, give))).readAsync("Pick");
  await terminal.nextScreen();
  await terminal.press("down").nextScreen();
  for (const [name, give] of pending) give(`About ${name}`);
  await vi.waitFor(() => expect(terminal.screen()).toContain("About b"));
  expect(terminal.screen()).not.toContain("About a");
  terminal.press("enter");
  expect(await answer).toBe("b");
});

test("a source that makes its objects anew ticks each once", () => {
  const { io, keys } = themed();
  keys(":ap", "tab", ":apple", "tab", ":an", "tab", "enter");
  const source = (term: string) => fruit(term).map((name) => ({ name }));
  expect(io.newSearchInputReader(source).readList("Fruit")).toEqual([{ name: "banana" }]);
});

test("plain lines show the columns, and take one term after another", () => {
  const { terminal, textIO } = mockTextIO("1", "ap", "9", "1,2", "zzz", "an", "banana", "");
  textIO.ask.choices("Users", USERS, { columns, minItems: 1 });
  expect(textIO.ask.search("Fruit", fruit, { list: true })).toEqual(["apple", "apricot", "banana"]);
  expect(`\n${terminal.getOutput()}\n`).toMatchInlineSnapshot(`
    "
    Users (at least 1):
    Name          Plan      Seats
    1: Ada Lovelace  [32mteam[0m[0m         12
    Wrote the first program.
    2: 山田 花子                1500
    3: Grace Hopper  business        (locked)
    4: Alan
    Enter your choices as comma-separated values: 1
    Fruit: ap
    Fruit:
    1: apple
    2: apricot
    Enter your choices as comma-separated values: 9
    Invalid value in the comma-separated list: 9. Enter a value between 1 and 2.
    Fruit:
    1: apple
    2: apricot
    Enter your choices as comma-separated values: 1,2
    Fruit [apple, apricot] (Search for more, or press Enter to finish): zzz
    Nothing matches this term.
    Fruit [apple, apricot] (Search for more, or press Enter to finish): an
    Fruit:
    1: banana
    2: blood orange
    Enter your choices as comma-separated values: banana
    Fruit [apple, apricot, banana] (Search for more, or press Enter to finish):
    "
  `);
});

test("supplied answers name the matches, and are held to the bounds", () => {
  const search = (Fruit: unknown) =>
    new TextIO(new MockTextTerminal(), { answers: { Fruit } }).ask.search("Fruit", fruit, { list: true, maxItems: 2 });
  expect(search("apple, cherry")).toEqual(["apple", "cherry"]);
  expect(search(["banana (search: an)"])).toEqual(["banana"]);
  expect(() => search(["apple", "kiwi"])).toThrow("kiwi");
  expect(() => search(FRUIT)).toThrow("at most 2");
});

test("a form keeps a search's ticks when the person comes back to it", () => {
  const { io, keys } = themed();
  keys(":ap", "tab", ":ch", "enter", "shift+tab", "enter", ":x\n");
  const form = io.newForm().field("fruit", { type: "search", source: fruit, list: true }, "Fruit");
  expect(form.field("name", { type: "string" }, "Name").read()).toEqual({ fruit: ["apple", "cherry"], name: "x" });
});

test.each([{ minItems: 3 }, { minItems: 2, maxItems: 1 }, { maxItems: 0 }, { columns: [] }])(
  "%j is refused",
  (options) => {
    expect(() => mockTextIO().textIO.ask.choices("Q", ["a", "b"], options)).toThrow(ConfigurationError);
  },
);

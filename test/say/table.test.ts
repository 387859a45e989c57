import fc from "fast-check";
import { expect, test } from "vitest";
import { displayWidth } from "../../entries/format.js";
import { ConfigurationError, JsonTextTerminal, TextIO } from "../../entries/index.js";
import { themed } from "../look/support.js";
import { validator } from "../programs/support.js";
import { mockTextIO } from "../support/mock.js";

const ROWS = [
  { name: "Ada Lovelace", city: "London", seats: 12 },
  { name: "山田 花子", city: "\x1b[31m東京\x1b[0m", seats: 1500n, since: new Date(0) },
  { name: "two\nlines\x1b[2J", city: null, seats: -0.5 },
];

test("a table fits the window in each theme, and never cuts a number", async () => {
  const films = [];
  for (const options of [{ columns: 80 }, { columns: 30, theme: "guide" }, { columns: 20, theme: "classic" }]) {
    const { io, film } = themed(options);
    io.say.table(ROWS);
    films.push(await film());
  }
  expect(films.join("")).toMatchInlineSnapshot(`
    "
    name            city    seats  since
    ──────────────  ──────  ─────  ────────────────────────
    Ada Lovelace    London     12
    山田 花子       東京     1500  1970-01-01T00:00:00.000Z
    two lines^[[2J           -0.5

    │
    │  name     city    seats  …
    │  ───────  ──────  ─────
    │  Ada Lo…  London     12  …
    │  山田 …   東京     1500  …
    │  two li…           -0.5  …

    name     city    …
    ───────  ──────
    Ada Lo…  London  …
    山田 …   東京    …
    two li…          …
    "
  `);
});

test("a pipe gets the named columns uncut, with no escape code", () => {
  const { terminal, textIO } = mockTextIO();
  textIO.say.table([...ROWS, { name: "x".repeat(30) }], { columns: ["seats", "name", "city", "constructor"] });
  textIO.say.table([]);
  expect(`\n${terminal.getRawOutput()}`).toMatchInlineSnapshot(`
    "
    seats  name                            city    constructor
    -----  ------------------------------  ------  -----------
       12  Ada Lovelace                    London
     1500  山田 花子                       東京
     -0.5  two lines^[[2J
           xxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
    "
  `);
});

test("json gets the data", () => {
  const output: string[] = [];
  const circle = { self: {} };
  circle.self = circle;
  const terminal = new JsonTextTerminal({ output: { write: (text) => void output.push(text) } });
  new TextIO(terminal).say.table([{ a: 1, b: { c: [true] } }, { a: 2n ** 64n }, { a: Number.NaN, b: circle }]);
  expect(validator.parse(JSON.parse(output.join("")))).toMatchObject({
    event: "table",
    columns: ["a", "b"],
    rows: [
      { a: 1, b: { c: [true] } },
      { a: "18446744073709551616", b: null },
      { a: "NaN", b: "[object Object]" },
    ],
  });
});

test("whatever the cells hold, each row is one line that fits", () => {
  const text = fc.string({
    unit: fc.constantFrom("a", " ", "語", "👩‍💻", "\n", "\t", "\x1b[1m", "\x07"),
    maxLength: 20,
  });
  const rows = fc.array(fc.array(fc.oneof(text, fc.integer(), fc.constant(null)), { minLength: 1 }), { minLength: 1 });
  const property = fc.property(rows, fc.integer({ min: 20, max: 70 }), (cells, columns) => {
    const { io, terminal } = themed({ columns });
    io.say.table(cells);
    const lines = terminal.getRawOutput().split("\n").slice(0, -1);
    expect(lines).toHaveLength(cells.length + 2);
    expect(Math.max(...lines.map(displayWidth))).toBeLessThanOrEqual(columns);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each([[[1]], ["text"], [[{}], ["name"]], [[{}], { columns: "name" }]])("%j is refused", (rows, options?) => {
  expect(() => mockTextIO().textIO.say.table(rows as never, options as never)).toThrow(ConfigurationError);
});

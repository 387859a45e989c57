import fc from "fast-check";
import { expect, test } from "vitest";
import { eventually } from "../web/support/browser.js";
import { lacks } from "../web/support/tools.js";
import { type Asker, inTerminal, openPage } from "./support.js";

const LABELS = ["red", "Red", "dark red", "red, dark", "green", "Grün", "2", "v2", "a b", "b a c"];
const KEYS = ["up", "down", "home", "end", "pagedown", "space", "backspace", "left", "ctrl+a", "ctrl+u"];
const TEXTS = ["r", "red", "dark", "e", "gru", "2", "1", ",", "a", "b", "hot", "id1", "z"];
const sometimes = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });

const cases = fc.record({
  entries: fc.uniqueArray(
    fc.record({
      label: fc.constantFrom(...LABELS),
      hint: sometimes(fc.constantFrom("hot", "dark")),
      isDisabled: fc.constantFrom(false, false, false, true),
      isDefault: fc.boolean(),
    }),
    { minLength: 2, maxLength: 7, selector: ({ label }) => label },
  ),
  isGrouped: fc.boolean(),
  multiple: fc.constantFrom(true, true, false),
  keys: fc.array(fc.constantFrom(...KEYS, "down", "space", ...TEXTS.map((text) => `:${text}`)), {
    minLength: 1,
    maxLength: 8,
  }),
});
type Case = typeof cases extends fc.Arbitrary<infer Value> ? Value : never;

function askerOf({ entries, isGrouped, multiple }: Case): Asker {
  const choices = entries.map(({ label, hint, isDisabled }, at) => {
    const group = isGrouped ? `Group ${at >> 1}` : undefined;
    return { value: `id${at}`, label, hint, group, disabled: isDisabled && at > 0 };
  });
  const defaults = choices.filter(({ disabled }, at) => entries[at].isDefault && !disabled).map(({ value }) => value);
  const labelOf = (value) => choices.find((choice) => choice.value === value).label;
  return async (ask, prompt) =>
    multiple
      ? (await ask.choices(prompt, choices, { default: defaults, maxAttempts: 1 })).map(labelOf)
      : [labelOf(await ask.choice(prompt, choices, { default: defaults[0], maxAttempts: 1 }))];
}

/** Each row as its pointer, its mark and its label. */
const rowsIn = (screen: string) =>
  [...screen.matchAll(/^ {2}([❯ ]) +(?:([◉⊕◯]) )?(\S+(?: \S+)*)/gm)]
    .filter(([, , , label]) => !/^(Group|No entry)/.test(label))
    .map(([, pointer, mark = "", label]) => ({ isActive: pointer === "❯", mark, label }));

function expectAnswerShown(screen: string, answer: string[] | string, multiple: boolean) {
  if (answer === "TooManyAttemptsError") return;
  const rows = rowsIn(screen);
  const shown = rows.filter(({ isActive, mark }) => (multiple ? mark !== "◯" : isActive));
  expect(shown).toEqual(rows.filter(({ label }) => answer.includes(label)));
  expect(answer).toHaveLength(multiple ? Number(/(\d+) of \d+/.exec(screen)[1]) : shown.length);
}

test("the terminal answers what it showed just before Enter, and the same for keys that it had no time to draw", async () => {
  await fc.assert(
    fc.asyncProperty(cases, async (given) => {
      const keys = [...given.keys, "enter"];
      const { answer, screen } = await inTerminal(askerOf(given), keys);
      expectAnswerShown(screen, answer, given.multiple);
      expect((await inTerminal(askerOf(given), keys, { isBurst: true })).answer).toEqual(answer);
    }),
    { seed: 21, numRuns: 100 },
  );
});

test.skipIf(lacks("chromium"))("the page shows and answers what the terminal does", async () => {
  const { page, start, press, errors } = await openPage();
  await fc.assert(
    fc.asyncProperty(cases, async (given) => {
      const terminal = await inTerminal(askerOf(given), [...given.keys, "enter"]);
      const { answer } = await start(askerOf(given));
      await press(given.keys);
      const rows = () =>
        page.locator(".textterm-option").evaluateAll((options) =>
          options.map((row) => {
            const box = row.querySelector("input");
            const mark = !box ? "" : box.checked ? "◉" : row.matches(".textterm-pending") ? "⊕" : "◯";
            return {
              isActive: row.matches(".textterm-active"),
              mark,
              label: row.querySelector(".textterm-label").textContent,
            };
          }),
        );
      // The program may have to be asked for matches by value.
      await eventually(async () => expect(await rows()).toEqual(rowsIn(terminal.screen)));
      await press(["enter"]);
      expect(await answer).toEqual(terminal.answer);
    }),
    { seed: 22, numRuns: 20, endOnFailure: true },
  );
  expect(errors).toEqual([]);
});

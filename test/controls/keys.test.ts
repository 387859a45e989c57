// One table of keys, for the terminal and for the page.
import { describe, expect, test } from "vitest";
import { lacks } from "../web/support/tools.js";
import { type Asker, inTerminal, openPage } from "./support.js";

const one =
  (choices, options = {}): Asker =>
  (ask, prompt) =>
    ask.choice(prompt, choices, options);
const many =
  (choices, options = {}): Asker =>
  (ask, prompt) =>
    ask.choices(prompt, choices, options);
const confirm =
  (options = {}): Asker =>
  (ask, prompt) =>
    ask.confirm(prompt, options);
const int =
  (options = {}): Asker =>
  (ask, prompt) =>
    ask.int(prompt, options);
const search =
  (options = {}): Asker =>
  (ask, prompt) =>
    ask.search(prompt, (term) => STAGES.filter(({ value }) => value.includes(term)), options);
/** As the clack drop-in sets a list up. */
const filtered =
  (multiple: boolean): Asker =>
  (_, prompt, textIO) => {
    const codes = ["ch", "cl", "de"];
    const reader = textIO.newChoiceInputReader(["Switzerland", "Chile", "Germany"]);
    reader.definition.listOptions = { matches: (index, text) => codes[index].startsWith(text) };
    return multiple ? reader.readListAsync(prompt) : reader.readAsync(prompt);
  };
const review: Asker = (_, prompt, textIO) =>
  textIO
    .newForm()
    .field("a", { type: "string" }, prompt)
    .field("b", { type: "string" }, "City")
    .withReview()
    .readAsync();

const COLOURS = ["red", "green", "blue"];
const JAVA = ["Java SE", "Java EE", "JavaScript"];
const TOOLS = ["lint", "test", "docs"];
const LINTS = ["lint and test", "lint test only"];
const ITEMS = Array.from({ length: 30 }, (_, index) => `item ${index}`);
const STAGES = [{ value: "preprod" }, { value: "prod", disabled: true }, { value: "dev" }, { value: "de" }];
const GROUPED = ["a", "b", "c"].map((value) => ({ value, group: value < "c" ? "Front" : "Back" }));
const RANKED = [
  { value: "fr", label: "Paris" },
  { value: "b", label: "Lyon", hint: "from here" },
  { value: "c", label: "Frankfurt" },
];
const atLeastThree = { check: (picked) => (picked.length < 3 ? "Three." : undefined) };

const TABLE: Record<string, [name: string, Asker, keys: string, answer: unknown][]> = {
  "one of a list": [
    ["Up wraps", one(COLOURS), "up enter", "blue"],
    ["Home and End move in a filter too", one(COLOURS), ":re end enter", "green"],
    ["Page Down", one(ITEMS), "pagedown pagedown pageup enter", "item 12"],
    ["the highlight stays when the filter goes", one(COLOURS), ":bl backspace backspace enter", "blue"],
    ["the whole text comes first", one(LINTS), ":lint_test enter", "lint test only"],
    ["words match in any order", one(LINTS), ":test_and enter", "lint and test"],
    ["labels come first", one(RANKED), ":fr enter", "c"],
    ["then hints", one(RANKED), ":fr down enter", "b"],
    [
      "failing those, values",
      one([
        { value: "c", label: "One" },
        { value: "cz", label: "Two" },
      ]),
      ":cz enter",
      "cz",
    ],
    ["the program's own test", filtered(false), ":ch enter", "Switzerland"],
    ["Arabic yeh and kaf", one(["تهران", "کیش"]), ":كيش enter", "کیش"],
    ["Arabic vowel signs", one(["بغداد", "عَمَّان"]), ":عمان enter", "عَمَّان"],
    ["typed direction marks", one(COLOURS), ":\u200ebl\u200fue enter", "blue"],
    ["direction marks in a label", one(["a", "b\u200ec"]), ":bc enter", "b\u200ec"],
    ["direction marks at a number", one(COLOURS), ":\u200e2 enter", "green"],
    ["refused text can be edited", one(COLOURS), ":bluex enter backspace enter", "blue"],
    ["or typed over", one(COLOURS), ":zz enter :gr enter", "green"],
    ["Escape cancels", one(COLOURS), ":bl escape", "CancelledError"],
    ["a review filters and moves", review, ":x enter :y enter :city enter :z enter end down enter", { a: "x", b: "z" }],
  ],
  "several of a list": [
    ["Space ticks after an arrow", many(JAVA), ":java down down space enter", ["JavaScript"]],
    ["before one, it goes on with a label", many(JAVA), ":java space :e enter", ["Java EE"]],
    ["a filter keeps the default", many(COLOURS, { default: ["red", "green"] }), ":blue enter", COLOURS],
    ["and refused ticks", many(COLOURS, atLeastThree), "space down space enter :blue enter", COLOURS],
    ["a typed list replaces the default", many(COLOURS, { default: ["green"] }), ":1,3 enter", ["red", "blue"]],
    ["and joins ticks", many(COLOURS), "space :green,blue enter", COLOURS],
    [
      "an erased filter",
      many(TOOLS),
      ":lint space backspace backspace backspace backspace :docs space enter",
      ["lint", "docs"],
    ],
    ["a filter that is typed over", many(TOOLS), ":l space :l space :docs space enter", ["docs"]],
    ["Tab ticks", many(JAVA), ":java tab :script tab up enter", ["Java SE", "JavaScript"]],
    ["Tab ticks after an arrow", many(TOOLS), "down tab enter", ["test"]],
    ["a label with a comma", many(["Smith, John", "Smith, Jane"]), ":Smith,_Ja enter", ["Smith, Jane"]],
    ["a heading ticks its group", many(GROUPED), "up space enter", ["a", "b"]],
    ["Ctrl+A ticks what shows", many(COLOURS), ":re ctrl+a ctrl+u enter", ["red", "green"]],
    ["a refused disabled entry gets no tick", many(STAGES), ":prod enter :dev enter", ["dev"]],
    ["the program's own test", filtered(true), ":ch space :de space enter", ["Switzerland", "Germany"]],
  ],
  "a search": [
    ["the whole label, wherever it is", search(), ":de enter", "de"],
    ["arrows skip what is disabled", search(), "down enter", "dev"],
    ["a disabled label is refused in place", search(), ":prod enter :dev enter", "dev"],
    ["Enter alone is no choice", search({ optional: true }), "enter", undefined],
    ["until an arrow makes one", search({ optional: true }), "up enter", "de"],
    ["Escape cancels", search(), ":d escape", "CancelledError"],
  ],
  "a yes or no": [
    ["Right is no", confirm({ default: true }), "right enter", false],
    ["Up and Down switch", confirm(), "up down down enter", true],
    ["a letter replaces a letter", confirm(), ":yn enter", false],
    ["or an arrow's choice", confirm(), "right :y enter", true],
    ["an arrow replaces a word", confirm(), ":yes right enter", false],
    ["Backspace undoes an arrow", confirm({ default: true }), "right backspace enter", true],
    [
      "and a refusal",
      confirm({ default: true, check: (yes) => (yes ? undefined : "No.") }),
      ":no enter backspace enter",
      true,
    ],
  ],
  stepping: [
    ["from the default", int({ default: 3 }), "up up enter", 5],
    ["from the text", int(), ":10 down enter", 9],
    ["a step past a bound is lost", int({ max: 5, default: 5 }), "up up down enter", 4],
    ["a hidden default is not stepped", int({ default: 3, placeholder: "a count" }), "down enter", 3],
  ],
};
const keysIn = (text: string) => text.split(" ").map((key) => key.replaceAll("_", " "));

describe.each(Object.entries(TABLE))("%s", (_, rows) => {
  test.each(rows)("in the terminal: %s", async (_, asker, keys, answer) => {
    expect((await inTerminal(asker, keysIn(keys))).answer).toEqual(answer);
  });

  test.skipIf(lacks("chromium"))("on the page: the same", async () => {
    const { play, errors } = await openPage();
    for (const [name, asker, keys, answer] of rows) expect.soft(await play(asker, keysIn(keys)), name).toEqual(answer);
    expect(errors).toEqual([]);
  });
});

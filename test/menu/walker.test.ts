import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { MenuValidationError, MenuWalkerInitiator } from "../../entries/menu.js";
import { MODES } from "../support/project.js";
import { fileWith, fixture, richTextIO, transcript, walkerOf } from "./support.js";

class Till {
  drink = "";
  cups = "";
  execute() {
    return `${this.cups} × ${this.drink}`;
  }
}

const cafe = (file: string | URL = fixture("cafe")) => MenuWalkerInitiator.initMenu(file).registerAdapter(new Till());
const ORDER = "Welcome to the café.\nWhat will it be?\n\tThé à 2 € (1, t)\n\tno (007, -)\n";
const rule = (name, isPassed) => ({ getRuleDefName: () => name, getErrorMessage: () => `Not ${name}`, isPassed });

describe.each(MODES)("%s menus in YAML", (mode) => {
  test("frames lead on, rules refuse, fields are set and the adapter's result is printed", async () => {
    expect(await transcript(mode, cafe(), "1", "two", "2", "007")).toBe(
      `${ORDER}1\nHow many?\ntwo\nCups are counted in numbers.\nHow many?\n2\n2 × Thé à 2 €\n${ORDER}007\nÀ bientôt\n`,
    );
  });

  test.each([" T ", "THÉ À 2 €", "the\u0301 a\u0300  2 €"])("%j chooses the item", async (answer) => {
    expect(await transcript(mode, cafe(), answer, "1", "NO")).toContain("1 × Thé à 2 €");
  });

  test.each([[[]], [["IsNumber"]]])("an unmatched answer runs no binding, with rules %j", async (inputRules) => {
    const seen: string[] = [];
    const adapter = { choice: "", execute: () => void seen.push(adapter.choice) };
    const items = [{ text: "Go", inputAlternatives: [1] }];
    const walker = walkerOf({ items, inputRules, bindings: { field: "choice", runAdapter: "Log" } });
    const output = await transcript(mode, walker.registerAdapter(adapter, "Log"), "7", "", "1");
    expect(output.match(/Please enter one of the displayed options/g)).toHaveLength(2);
    expect(seen).toEqual(["Go"]);
  });

  test("rules run in order until one refuses, and an errorMessage is its frame's alone", async () => {
    const seen: string[] = [];
    const positive = rule("Positive", (input) => {
      seen.push(input);
      return mode === "async" ? Promise.resolve(input > 0) : input > 0;
    });
    const walker = walkerOf(
      { gotoMenu: "next", inputRules: [{ rule: "IsNumber" }, { rule: "Positive", errorMessage: "Own" }, "Odd"] },
      { name: "next", text: "Next", gotoMenu: "end", inputRules: [{ rule: "Positive", errorMessage: "" }] },
    ).withCustomInputProcessors(positive, [rule("Odd", (input) => input % 2 === 1)]);
    const output = await transcript(mode, walker, "0x1f", "", "1e999", "-1", "2", "3", "-2", "1.5");
    expect(output.match(/Own|Not \w+/g)).toEqual(["Own", "Not Odd", "Not Positive"]);
    expect(seen).toEqual(["-1", "2", "3", "-2", "1.5"]);
  });

  test("a bare field is set in every adapter that has it, and a qualified one in one", async () => {
    const [a, b, other] = [new Till(), new Till(), {}];
    const next = { name: "next", text: "Next", gotoMenu: "end", bindings: { field: "b.cups" } };
    const walker = walkerOf({ gotoMenu: "next", bindings: { field: "drink" } }, next);
    await transcript(mode, walker.withExtensions({ adapters: { a, other } }).registerAdapter("b", b), "tea", "2");
    expect([{ ...a }, { ...b }, other]).toEqual([{ drink: "tea", cups: "" }, { drink: "tea", cups: "2" }, {}]);
  });

  test("an adapter can read from the same terminal", async () => {
    const execute = (textIO) => textIO.newIntInputReader()[mode === "async" ? "readAsync" : "read"]("More");
    const walker = walkerOf({ properties: ["home", "noInput"], bindings: { runAdapter: "A" } });
    expect(await transcript(mode, walker.registerAdapter({ execute }, "A"), "0")).toBe("Start\nMore: 0\n0\nBye\n");
  });

  test("an exit frame asks unless it is noInput, and its items can lead on", async () => {
    const items = [{ text: "Yes" }, { text: "No", gotoMenu: "start" }, { text: "Other", gotoMenu: "end" }];
    const walker = walkerOf({ gotoMenu: "sure" }, { name: "sure", text: "Sure?", properties: ["exit"], items });
    expect(await transcript(mode, walker, "", "no", "", "yes")).toMatch(/no\nStart\n.*yes\n$/s);
  });

  test("errors stop the run before the first prompt", async () => {
    await expect(transcript(mode, walkerOf({ gotoMenu: "nowhere" }))).rejects.toThrow(MenuValidationError);
  });

  test("without validation a dead end ends the run, and other mistakes throw when reached", async () => {
    const run = (home, ...inputs) => transcript(mode, walkerOf(home).disableInBuiltValidation(), ...inputs);
    expect(await run({ gotoMenu: null }, "x")).toBe("Start\nx\n");
    await expect(run({ gotoMenu: "edn" }, "x")).rejects.toThrow('<yaml>:9:16: error: No frame is named "edn"');
    await expect(run({ inputRules: ["Even"] })).rejects.toThrow('No input rule "Even"');
    await expect(run({ properties: [] })).rejects.toThrow('No frame has the property "home"');
    await expect(run({ properties: ["home", "noInput"], gotoMenu: "start" })).rejects.toThrow("Endless cycle");
  });

  test("custom validators run even without the built-in ones", async () => {
    const walker = walkerOf({})
      .disableInBuiltValidation()
      .withCustomValidators(() => "No.", { validate: (frames) => [{ message: "Hm.", location: frames[0].location }] });
    await expect(transcript(mode, walker)).rejects.toThrow("<yaml>:1:1: error: No.\n<yaml>:3:3: error: Hm.");
  });

  test("no escape sequence of a file reaches the terminal", async () => {
    const text = "a\x1b[2J\x9bb";
    const bindings = { field: "drink", runAdapter: "Till" };
    const walker = walkerOf(
      { text, gotoMenu: "next", items: [{ text, inputAlternatives: ["1", `x${text}`] }], bindings },
      { name: "next", text, gotoMenu: "end", inputRules: [{ rule: "IsNumber", errorMessage: text }] },
    );
    const output = await transcript(mode, walker.registerAdapter(new Till()), "1", "x", "1");
    expect(output).not.toMatch(/[\x1b\x9b]/);
    expect(output).toContain(" × a^[[2J\\u009bb\n");
  });
});

test("a rich terminal gets the items as a list, with the alternatives as hints", () => {
  const { textIO, questions, entries } = richTextIO({ picked: [0] }, "2", "-");
  cafe().withTextIO(textIO).run();
  expect(entries(questions[0])).toEqual([
    { label: "Thé à 2 €", hint: "1, t" },
    { label: "no", hint: "007, -" },
  ]);
  expect(questions[1]).toMatchObject({ prompt: "How many?", hint: "", choices: undefined });
});

test("items are typed on a rich terminal too, if its filter would take an alternative for another item", () => {
  const { textIO, questions } = richTextIO("d");
  const till = new Till();
  const items = [{ text: "Add" }, { text: "Divide", inputAlternatives: ["d"] }];
  walkerOf({ items, bindings: { field: "drink" } })
    .registerAdapter(till)
    .withTextIO(textIO)
    .run();
  expect(questions).toMatchObject([{ prompt: "Start\n\tAdd\n\tDivide (d)\nEnter your choice:", choices: undefined }]);
  expect(till.drink).toBe("Divide");
});

describe("a menu file", () => {
  const text = readFileSync(fixture("cafe"), "utf8");

  test.each([
    ["as a URL", () => pathToFileURL(fixture("cafe"))],
    ["as a URL in a string", () => pathToFileURL(fixture("cafe")).href],
    ["with a byte-order mark and CRLF", () => fileWith(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["with CR alone", () => fileWith(text.replaceAll("\n", "\r"))],
    ["in UTF-16", () => fileWith(Buffer.from(`\ufeff${text}`, "utf16le"))],
    ["in Windows-1252", () => fileWith(Buffer.from(text.replace("€", "\x80"), "latin1"))],
    ["between document markers", () => fileWith(`---\n${text}---\n`)],
  ])("is read %s", async (_, file) => {
    expect(await transcript("blocking", cafe(file()), "no")).toBe(`${ORDER}no\nÀ bientôt\n`);
  });

  test("can use anchors and merge keys", async () => {
    const yaml = `x-step: &step { text: &word Again, gotoMenu: end }
menuSystem:
  - { name: a, properties: home, <<: *step, gotoMenu: b }
  - { name: b, <<: [*step] }
  - { name: end, text: *word, properties: [exit, noInput] }`;
    const walker = MenuWalkerInitiator.initMenuFromYaml(yaml);
    expect(await transcript("blocking", walker, "1", "2")).toBe("Again\n1\nAgain\n2\nAgain\n");
  });

  test("in UTF-8 with a stray byte is refused, not garbled", () => {
    const bytes = Buffer.concat([Buffer.from(text), Buffer.from("# caf\xe9", "latin1")]);
    expect(() => cafe(fileWith(bytes))).toThrow("it is UTF-8, but for a character on line 30.");
  });

  test("that cannot be read is named, with the cause", () => {
    expect(() => cafe("missing.yml")).toThrow("missing.yml cannot be read, because it does not exist.");
    expect(() => cafe(text)).toThrow("use initMenuFromYaml");
  });
});

test("adapters that cannot be told apart or used are refused", () => {
  expect(() => cafe().registerAdapter(new Till())).toThrow('Two adapters are named "Till"');
  expect(() => cafe().registerAdapter(Till)).toThrow("register an instance");
});

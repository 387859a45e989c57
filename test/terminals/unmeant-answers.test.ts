import { describe, expect, test } from "vitest";
import { EndOfInputError, ReadAbortedError } from "../../packages/core/index.js";
import { withoutSequences } from "../../packages/terminals/keyboard/driver-line.js";
import { TestTerminal } from "../../packages/testing/index.js";
import { TextIO } from "../../packages/textio/index.js";

describe.each(["modern", "classic"] as const)("in a list of the %s theme", (theme) => {
  const typing = (text) => new TextIO(new TestTerminal({ theme }).type(text).end());

  test.each(["Cafe\u0301", "CAFÉ", "cafe\u0301"])("%j picks the label with the accent", (typed) => {
    expect(typing(`${typed}\n`).ask.choice("Place", ["Cafe", "Café"])).toBe("Café");
    expect(typing(`${typed},Bar\n`).ask.choices("Places", ["Cafe", "Café", "Bar"])).toEqual(["Café", "Bar"]);
  });

  test("the whole label of a disabled entry does not pick another that holds it", () => {
    const stages = [{ value: "prod", disabled: true }, "preprod", "dev"];
    expect(typing("prod\n\x15dev\n").ask.choice("Stage", stages)).toBe("dev");
    expect(typing("prod\n\x15dev\n").ask.choices("Stages", stages)).toEqual(["dev"]);
    expect(typing("pro\n").ask.choice("Stage", stages)).toBe("preprod");
  });

  test("an interrupt does not take the filter of an entry that was ticked and cleared", () => {
    const terminal = new TestTerminal({ theme }).type("red").press("tab", "tab", "ctrl+c");
    terminal.registerUserInterruptHandler(() => {}, true);
    const reader = new TextIO(terminal).newStringInputReader().withPossibleValues("red", "blue");
    expect(() => reader.readList("Colours")).toThrow(ReadAbortedError);
  });

  test("a label that a disabled entry shares picks the other", () => {
    const stages = [
      { value: 1, label: "prod", disabled: true },
      { value: 2, label: "prod" },
    ];
    expect(typing("prod\n").ask.choice("Stage", stages)).toBe(2);
  });
});

describe("in the modern theme", () => {
  function interruptible() {
    const terminal = new TestTerminal({ theme: "modern" });
    terminal.registerUserInterruptHandler(() => {}, true);
    return { terminal, textIO: new TextIO(terminal) };
  }

  test("an interrupt does not take the side of a toggle that an arrow chose", () => {
    const { terminal, textIO } = interruptible();
    terminal.press("left", "ctrl+c");
    expect(() => textIO.newBooleanInputReader().read("Remove files")).toThrow(ReadAbortedError);
  });

  test("an interrupt does not send refused text again", () => {
    const { terminal, textIO } = interruptible();
    terminal
      .type("9\n")
      .inspect((screen) => expect(screen).toContain("Count  9"))
      .press("ctrl+c");
    expect(() => textIO.newIntInputReader().withMaxVal(5).read("Count")).toThrow(ReadAbortedError);
  });

  test("a search gives the match that was typed whole, wherever its source puts it", () => {
    const search = (typed, prod) =>
      new TextIO(new TestTerminal({ theme: "modern" }).type(typed).end()).ask.search("Stage", () => ["preprod", prod]);
    expect(search("Prod\n", "prod")).toBe("prod");
    expect(search("pro\n", "prod")).toBe("preprod");
    expect(() => search("prod\n", { value: "prod", disabled: true })).toThrow(EndOfInputError);
  });

  test("an answer that no longer fits leaves the screen when its field is asked again", () => {
    const terminal = new TestTerminal({ theme: "modern" }).type("Mon\nSoup\nDay\nTue\nCurry\n\n");
    new TextIO(terminal)
      .newForm()
      .field("day", { type: "choice", choices: ["Mon", "Tue"] }, "Day")
      .field("dish", ({ day }) => ({ type: "choice", choices: ["Bread", day === "Mon" ? "Soup" : "Curry"] }), "Dish")
      .withReview()
      .read();
    expect(terminal.screen().trim()).toBe("✔ Day  Tue\n✔ Dish  Curry");
  });

  test("Tab leaves a typed no as it is", () => {
    const { terminal, textIO } = interruptible();
    terminal.type("n").press("tab", "enter");
    expect(textIO.ask.confirm("Delete all")).toBe(false);
  });
});

test.each([
  ["5\x1bOM5\n", "5\n"],
  ["5\x1bOM\x1bOM\n", "5\n"],
  ["\x1b[13u\x1bOt\x1bOr\n", "42\n"],
  ["a\nb\x1bOMc", "a\nc"],
])("text that is typed again after an Enter which the driver missed is not doubled: %j", (line, kept) => {
  expect(String(withoutSequences(Buffer.from(line)))).toBe(kept);
});

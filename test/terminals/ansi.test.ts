import { describe, expect, test } from "vitest";
import { InputTooLongError, TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { createScreen } from "../support/screen.js";

function setUp(options = {}) {
  const terminal = new TestTerminal(options);
  const screens: string[] = [];
  return { terminal, textIO: new TextIO(terminal), screens, look: (screen: string) => void screens.push(screen) };
}

async function emulate(terminal: TestTerminal) {
  const screen = createScreen(80, 24);
  await screen.write(terminal.getRawOutput().replaceAll("\n", "\r\n"));
  return screen;
}

describe("editing", () => {
  test.each([
    ["one two", ["home", "X"], "Xone two"],
    ["one two", ["ctrl+a", "ctrl+f", "delete", "ctrl+d", "ctrl+e", "X"], "o twoX"],
    ["one two-three", ["ctrl+left", "X", "alt+b", "alt+b", "Y"], "one Ytwo-Xthree"],
    ["één twee", ["home", "alt+f", "X"], "éénX twee"],
    ["one two-three", ["ctrl+w"], "one "],
    ["one two-three", ["alt+backspace"], "one two-"],
    ["one two", ["home", "alt+d", "end", "ctrl+y"], " twoone"],
    ["one two", ["alt+b", "ctrl+k", "home", "ctrl+y"], "twoone "],
    ["one two", ["alt+b", "ctrl+u"], "two"],
    ["ab", ["ctrl+t"], "ba"],
    ["e\u0301🇩🇪🇫🇷", ["left", "backspace", "left", "X"], "Xe\u0301🇫🇷"],
    ["ab", ["f5", "escape", "shift+tab", "tab", "pageup"], "ab"],
  ])("%j and then %j gives %j", (typed, keys, expected) => {
    expect(
      new TestTerminal()
        .type(typed)
        .press(...keys, "enter")
        .read(false),
    ).toBe(expected);
  });

  test("Up and Down go through earlier answers and back to the draft, past any secret", () => {
    const { terminal, screens, look } = setUp();
    terminal.type("first\nsecret\nsecond\n");
    for (const masking of [false, true, false]) terminal.read(masking);
    terminal.type("draft").press("up", "up", "up").inspect(look).press("down", "down", "down", "enter");
    expect(terminal.read(false)).toBe("draft");
    expect(screens).toEqual(["first\n******\nsecond\nfirst"]);
  });

  test("what is killed in a secret cannot be yanked later", () => {
    const terminal = new TestTerminal().type("secret").press("ctrl+u", "enter", "ctrl+y", "enter");
    expect([terminal.read(true), terminal.read(false)]).toEqual(["", ""]);
  });

  test.each([
    ["•", "Pin: ••"],
    ["", "Pin:"],
  ])("input.mask=%j shows %j", (mask, expected) => {
    const { terminal, textIO } = setUp();
    terminal.type("a👨‍👩‍👧\n").getProperties().put("input.mask", mask);
    textIO.newStringInputReader().withInputMasking(true).read("Pin");
    expect(terminal.screen()).toBe(expected);
  });

  test("initial input can be edited", () => {
    const { terminal, textIO } = setUp();
    terminal.press("backspace").type("2\n");
    expect(textIO.newStringInputReader().withInitialInput("v1").read("Tag")).toBe("v2");
  });

  test("the first completion shows as a suggestion, which only Tab takes, and Tab goes on to the next", () => {
    const { terminal, textIO, screens, look } = setUp();
    const reader = textIO.newStringInputReader().withCompletions(["Apple", "apricot", "plum"]);
    terminal.type("ap").inspect(look).press("enter").type("ap\t\n").type("ap\t\t\n");
    expect([reader.read("A"), reader.read("B"), reader.read("C")]).toEqual(["ap", "Apple", "apricot"]);
    expect([screens[0], terminal.screen()]).toEqual(["A: apple", "A: ap\nB: Apple\nC: apricot"]);
  });

  test("a refusal shows under the question, replaces the one before, and goes with the answer", () => {
    const { terminal, textIO, screens, look } = setUp();
    terminal.type("x\ny\n").inspect(look).type("5\n");
    textIO.newIntInputReader().read("Intro", "Age");
    expect(screens).toEqual(["Intro\nAge:\nInvalid value.\nExpected an integer value."]);
    expect(terminal.screen()).toBe("Intro\nAge: 5");
  });

  test("what a checker prints is not erased by the next attempt", () => {
    const { terminal, textIO } = setUp();
    terminal.type("1\n2\n");
    const checker = (value: number) => {
      if (value !== 1) return undefined;
      terminal.println("checked");
      return "No.";
    };
    textIO.newIntInputReader().withValueChecker(checker).read("N");
    expect(terminal.screen()).toBe("N: 1\nchecked\nN: 2");
  });

  test("a prompt taller than the screen is shown whole, once", () => {
    const { terminal, textIO } = setUp({ rows: 5 });
    const lines = [..."abcdefgh"];
    terminal.type("x\n1\n");
    textIO.newIntInputReader().read(...lines, "N");
    expect(terminal.screen()).toBe([...lines, "N: 1"].join("\n"));
  });

  test("control characters in a default, a label or a paste are shown and not obeyed", () => {
    const { terminal, textIO } = setUp();
    terminal.paste("a\x1b[2J\x07").press("enter", "enter");
    expect(textIO.newStringInputReader().withDefaultValue("\x1b[1A").read("A")).toBe("a\x1b[2J\x07");
    textIO.newEnumInputReader(["\x1b]0;title\x07<b>"]).read("B");
    expect(terminal.screen()).toBe("A [^[[1A]: a^[[2J^G\nB: ^[]0;title^G<b>");
  });

  test("a paste past the limit is refused", () => {
    const terminal = new TestTerminal();
    const question = { prompt: "", hint: "", ending: "", mode: "line", masking: true, canGoBack: false } as const;
    terminal.paste("xx");
    expect(() => terminal.ask({ ...question, initialInput: "x".repeat(2 ** 24 - 1) })).toThrow(InputTooLongError);
  });

  test("a question of several lines ends with Ctrl+D, and Up keeps the column", () => {
    const terminal = new TestTerminal().type("one\ntwo").press("left", "up", "X", "down", "Y", "ctrl+d");
    const reply = terminal.ask({
      prompt: "Note",
      hint: "",
      ending: ": ",
      mode: "text",
      masking: false,
      canGoBack: false,
    });
    expect([reply, terminal.screen()]).toEqual(["onXe\ntwoY", "Note:\nonXe\ntwoY"]);
  });

  test("a single key needs no Enter", () => {
    const terminal = new TestTerminal().type("é😀").press("up", "enter");
    expect([1, 2, 3, 4].map(() => terminal.read(false, { singleKey: true }))).toEqual(["é", "😀", "up", ""]);
  });
});

describe("lists", () => {
  const FRUIT = ["pineapple", "Crème", "apple", "Apple", "cherry"];
  const NUMBERS = Array.from({ length: 50 }, (_, index) => `item ${index + 1}`);

  test("a list starts on its default, with help, and collapses to the answer", () => {
    const { terminal, textIO, screens, look } = setUp();
    terminal.inspect(look).press("enter");
    expect(textIO.newEnumInputReader(["ash", "elm", "oak"]).withDefaultValue("elm").read("Tree")).toBe("elm");
    expect(screens[0]).toMatchInlineSnapshot(`
      "Tree:
        1: ash
      ❯ 2: elm
        3: oak
      /   2/3  ↑↓ move · enter select · type to filter"
    `);
    expect(terminal.screen()).toBe("Tree: elm");
  });

  test.each([
    [["up"], 50],
    [["end", "down"], 1],
    [["pagedown", "pagedown"], 25],
    [["end", "pageup"], 38],
    [["pagedown", "home"], 1],
    [["4", "2"], 42],
    [["4", "2", "backspace", "down"], 5],
  ])("%j goes to entry %i", (keys, number) => {
    const { terminal, textIO } = setUp();
    terminal.press(...keys, "enter");
    expect(textIO.newEnumInputReader(NUMBERS).read("Item")).toBe(`item ${number}`);
  });

  test.each([
    ["apple", "apple"],
    ["Apple", "Apple"],
    ["CREME", "Crème"],
    ["app", "pineapple"],
  ])("typing %j picks %j", (typed, expected) => {
    const { terminal, textIO } = setUp();
    terminal.type(`${typed}\n`);
    expect(textIO.newStringInputReader().withPossibleValues(FRUIT).read("Fruit")).toBe(expected);
  });

  test("the matched text is marked", async () => {
    const { terminal, textIO } = setUp();
    textIO.newEnumInputReader(FRUIT).readAsync("Fruit");
    await terminal.type("reme").nextScreen();
    const screen = await emulate(terminal);
    expect([screen.cellAt("Crème"), screen.cellAt("rème")].map((cell) => Boolean(cell.isUnderline()))).toEqual([
      false,
      true,
    ]);
  });

  test.each([
    [
      "Space and Tab toggle",
      (t) => t.press("space", "down", "tab", "down", "space", "space"),
      ["pineapple", "Crème", "cherry"],
    ],
    ["numbers can be typed", (t) => t.type("1, 3"), ["pineapple", "apple"]],
    ["one typed number replaces the default", (t) => t.type("2"), ["Crème"]],
    ["typing after a toggle starts a new filter", (t) => t.type("cre pine "), ["pineapple", "Crème", "cherry"]],
    ["the default can be unticked", (t) => t.press("end", "space"), []],
  ])("in a multi-select, %s", (name, act, expected) => {
    const { terminal, textIO } = setUp();
    act(name.startsWith("Space") ? terminal.press("home") : terminal).press("enter");
    expect(textIO.newEnumInputReader(FRUIT).withDefaultValue("cherry").readList("Fruit")).toEqual(expected);
    expect(terminal.screen()).toBe(`Fruit: ${expected.join(", ")}`.trim());
  });

  test("a refusal shows once, in the error style, and keeps the ticks", async () => {
    const { terminal, textIO } = setUp();
    const reader = textIO
      .newEnumInputReader(["ash", "elm"])
      .withValueListChecker((trees) => (trees.length < 2 ? "Pick two." : null));
    reader.readListAsync("Trees");
    expect(await terminal.press("space", "enter", "enter").nextScreen()).toMatchInlineSnapshot(`
      "Trees:
      Invalid value in the list.
      Pick two.
      ❯ ◉ 1: ash
        ◯ 2: elm
      /   1/2  1 selected  ↑↓ move · space toggle · enter confirm · type to filter"
    `);
    expect((await emulate(terminal)).cellAt("Pick two").getFgColor()).toBe(1);
  });

  test("text that matches nothing is refused by the reader", () => {
    const { terminal, textIO, screens, look } = setUp();
    terminal.type("99").inspect(look).press("enter").inspect(look).press("enter");
    textIO.newEnumInputReader(["ash", "elm"]).read("Tree");
    expect(screens[0]).toContain("No entry matches.");
    expect(screens[1]).toContain("Enter a value between 1 and 2.");
  });

  test("groups and hints show in ASCII too, and a disabled entry is skipped", () => {
    const { terminal, textIO, screens, look } = setUp();
    terminal.getProperties().put("ansi.symbols", "ascii");
    terminal.press("down").inspect(look).press("enter");
    const reader = textIO
      .newChoiceInputReader(["ash", "elm", "fir"])
      .withGroups((tree) => (tree === "fir" ? "Needles" : "Leaves"))
      .withHints((tree) => (tree === "ash" ? "pale" : undefined))
      .withDisabled((tree) => tree === "elm" && "sold out");
    expect(reader.read("Tree")).toBe("fir");
    expect(screens[0]).toMatchInlineSnapshot(`
      "Tree:
      Leaves
        1: ash  pale
        2: elm (sold out)
      Needles
      > 3: fir
      /   3/3  ^v move, enter select, type to filter"
    `);
  });

  test("ansi.lists=plain prints the list", () => {
    const { terminal, textIO } = setUp();
    terminal.type("2\n").getProperties().put("ansi.lists", "plain");
    textIO.newEnumInputReader(["ash", "elm"]).read("Tree");
    expect(terminal.screen()).toBe("Tree:\n  1: ash\n  2: elm\nEnter your choice: 2");
  });

  test("an arrow key asks for no more labels in a long list than in a short one", () => {
    const labelsForArrow = (count: number) => {
      const { terminal, textIO } = setUp();
      let calls = 0;
      const counts: number[] = [];
      const note = () => void counts.push(calls);
      terminal.inspect(note).press("down").inspect(note).press("enter");
      const values = Array.from({ length: count }, (_, index) => index);
      textIO
        .newChoiceInputReader(values)
        .withValueFormatter((value) => `${value + 0 * calls++}`)
        .read("N");
      return counts[1] - counts[0];
    };
    expect(labelsForArrow(100_000)).toBe(labelsForArrow(100));
  });
});

describe("line handling and bookmarks", () => {
  test("resetLine clears a line that has wrapped, and moveToLineStart overwrites one", () => {
    const { terminal } = setUp({ columns: 10 });
    terminal.print("kept\n0123456789abcdef");
    terminal.resetLine();
    terminal.print("hello");
    terminal.moveToLineStart();
    terminal.print("J");
    expect(terminal.screen()).toBe("kept\nJello");
  });

  test("a bookmark holds across wrapped lines and questions, again and again", () => {
    const { terminal, textIO } = setUp({ columns: 10 });
    terminal.print("kept\nstart ");
    terminal.setBookmark("here");
    for (const round of [1, 2]) {
      terminal.println("0123456789你好世界你好".repeat(round));
      terminal.type("long answer\n");
      textIO.newStringInputReader().read("Name");
      expect(terminal.resetToBookmark("here")).toBe(true);
    }
    terminal.print("end");
    expect(terminal.screen()).toBe("kept\nstart end");
  });

  test("a bookmark that is unknown or has scrolled away gives false and erases nothing", () => {
    const { terminal, textIO } = setUp({ rows: 5 });
    terminal.setBookmark("top");
    terminal.println("a\nb");
    terminal.press("enter");
    textIO.newEnumInputReader([..."wxyz"]).read("Pick");
    expect([terminal.resetToBookmark("top"), terminal.resetToBookmark("other")]).toEqual([false, false]);
    expect(terminal.screen()).toBe("a\nb\nPick: w");
  });

  test("Ctrl+L clears the screen and keeps the question", () => {
    const { terminal, textIO } = setUp();
    terminal.println("old");
    terminal.type("a").press("ctrl+l").type("b\n");
    textIO.newStringInputReader().read("Name");
    expect(terminal.screen()).toBe("Name: ab");
  });
});

describe("handlers", () => {
  test.each([{ action: "continue" }, { action: "restart", redraw: true }, undefined])(
    "after %o the handler's text stands above the question, and the typed text is kept",
    (result) => {
      const { terminal, textIO } = setUp();
      terminal.registerHandler("ctrl U", (own) => {
        own.println("Help!");
        return result;
      });
      terminal.type("a").press("ctrl+u").type("b\n");
      expect([textIO.newStringInputReader().read("Name"), terminal.screen()]).toEqual(["ab", "Help!\nName: ab"]);
    },
  );

  test("a returned value is checked like a typed one", () => {
    const { terminal, textIO } = setUp();
    terminal.registerHandler("?", () => ({ action: "return", value: (typed) => typed + typed }));
    terminal.type("x?4?");
    expect([textIO.newIntInputReader().read("N"), terminal.screen()]).toEqual([44, "N: 44"]);
  });

  test.each([
    [false, "typed"],
    [true, ""],
  ])("an abort throws its payload, and with masking %s the partial input is %j", (masking, partialInput) => {
    const { terminal, textIO } = setUp();
    terminal.registerHandler("alt Z", () => ({ action: "abort", payload: 7 }));
    terminal.type("typed").press("alt+z");
    const read = () => textIO.newStringInputReader().withInputMasking(masking).read("Name");
    expect(read).toThrow(expect.objectContaining({ name: "ReadAbortedError", payload: 7, partialInput }));
  });

  test.each([
    [true, "a"],
    [false, "ab"],
  ])("after an interrupt handler with abortRead %s the answer is %j", (abortRead, expected) => {
    const terminal = new TestTerminal().type("a").press("ctrl+c").type("b\n");
    terminal.registerUserInterruptHandler(() => {}, abortRead);
    expect(terminal.read(false)).toBe(expected);
  });

  test("a handler can ask a question of its own", () => {
    const { terminal, textIO } = setUp();
    terminal.registerHandler("f1", () => void textIO.newBooleanInputReader().read("Sure?"));
    terminal.type("a").press("f1").type("y\nb\n");
    expect([textIO.newStringInputReader().read("Name"), terminal.screen()]).toEqual(["ab", "Sure? (Y/N): y\nName: ab"]);
  });
});

test("prompt and input styles reach the screen, and end with the answer", async () => {
  const { terminal, textIO } = setUp();
  terminal
    .getProperties()
    .putAll({ "warn.prompt.color": "#ff8800", "warn.prompt.bold": true, "warn.input.bgcolor": "blue" });
  terminal.type("yes\n");
  textIO.newStringInputReader().withPropertiesPrefix("warn").read("Erase");
  terminal.println("after");
  const { cellAt } = await emulate(terminal);
  expect([cellAt("Erase").getFgColor(), Boolean(cellAt("Erase").isBold()), cellAt("yes").getBgColor()]).toEqual([
    0xff8800,
    true,
    4,
  ]);
  expect(cellAt("after").isAttributeDefault()).toBe(true);
});

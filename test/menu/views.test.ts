import { describe, expect, test } from "vitest";
import { ConfigurationError, EndOfInputError } from "../../entries/index.js";
import { AbstractView, ActionView, MenuView } from "../../entries/menu.js";
import { mockTextIO } from "../support/mock.js";
import { MODES } from "../support/project.js";
import { richTextIO, transcript } from "./support.js";

const SELECT = "Please enter a number to continue: ";
const RETRY = "Invalid input. Please try again: ";

class Hello extends ActionView {
  executeCustomAction() {
    this.print("Hello");
    this.println(" World");
  }
}

function tree(config?, innerConfig?) {
  const inner = new MenuView("Inner", "Go in", innerConfig).addMenuItem(new Hello("Greeting", "Greet"));
  return new MenuView("Top", "", config).addMenuItem(inner);
}

describe.each(MODES)("%s menus in code", (mode) => {
  const form = (view, name) => view[mode === "async" ? `${name}Async` : name].bind(view);
  /** An action that displays a menu and then prints "after". */
  const showing = (make) => (view) => {
    const shown = form(make(view), "display")();
    return shown ? shown.then(() => view.println("after")) : view.println("after");
  };
  const component = async (name, args, inputs, config?) => {
    const { terminal, textIO } = mockTextIO(...inputs);
    const value = await form(new MenuView("", "", config).withTextIO(textIO), name)(...args);
    return { value, output: terminal.getRawOutput() };
  };

  test("items are numbered, Back and Quit are added, and an action pauses", async () => {
    const top = `Top\n1) Go in\n2) Quit\n${SELECT}`;
    const inner = `Inner\n1) Greet\n2) Back\n${SELECT}`;
    expect(await transcript(mode, tree(), "0", "", "3", "1", "1", "", "2", "2")).toBe(
      `${top}0\n${RETRY}\n${RETRY}3\n${RETRY}1\n\n${inner}1\n\nGreeting\nHello World\n\nPress enter to continue...\n` +
        `\n${inner}2\n\n${top}2\n\nShutting down...\n`,
    );
  });

  test("children inherit the config, and their own changes win", async () => {
    const root = tree(
      { indexNumberFormatter: (n) => `[${n}] `, backMenuName: "Up", pauseMessage: "Wait", menuSelectionMessage: "> " },
      { pauseMessage: "Hold on", backMenuName: undefined },
    );
    expect(await transcript(mode, root, "1", "1", "", "2", "2")).toContain(
      "Inner\n[1] Greet\n[2] Up\n> 1\n\nGreeting\nHello World\nHold on\n",
    );
  });

  test("prompt asks again until the type and then the validator accept", async () => {
    const inputs = ["lol", "0.9", "1234567890987654321123451234", "-1", "15"];
    expect(await component("prompt", ["Number: ", "int", (n) => n > 0], inputs)).toEqual({
      value: 15,
      output: `Number: ${inputs.join(`\n${RETRY}`)}\n`,
    });
  });

  test.each([
    ["Long", "9007199254740993", 9007199254740993n],
    [BigInt, "12", 12n],
    [Number, "12.6", 12.6],
    ["BigDecimal", "0.12345678901234567891", "0.12345678901234567891"],
    ["float", "0.1", 0.1],
    ["byte", "-128", -128],
    [Boolean, "TRUE", true],
    ["boolean", "no", false],
    [undefined, " two words ", "two words"],
  ])("prompt reads %s", async (type, input, value) => {
    expect((await component("prompt", ["? ", type, { isValid: () => true }], [input])).value).toBe(value);
  });

  test.each([
    ["y", true],
    ["Y", true],
    ["p", false],
    ["", false],
  ])("confirmDialog takes %j as %s", async (input, value) => {
    const output = `Sure? (y/N) ${input}\n${value ? "" : "Action canceled.\n"}`;
    expect(await component("confirmDialog", ["Sure?"], [input])).toEqual({ value, output });
  });

  test("a config can change what confirms", async () => {
    const config = { confirmOption: " (ja/nee) ", confirmValidator: (text) => text === "ja" };
    expect(await component("confirmDialog", ["Sure?"], ["ja"], config)).toEqual({
      value: true,
      output: "Sure? (ja/nee) ja\n",
    });
  });

  test("an action gives feedback in the config's words", async () => {
    const root = new MenuView("Top", "", { actionFailedMessage: "Oops" }).addAction("Act", function (view) {
      this.actionCanceled();
      view.actionSuccessful();
      view.actionFailed();
    });
    expect(await transcript(mode, root, "1", "", "2")).toContain("Act\nAction canceled.\nAction successful!\nOops\n");
  });

  test("onBack and onQuit run before the view is left", async () => {
    class Noisy extends MenuView {
      override onBack() {
        this.println("back");
        super.onBack();
      }
      override onQuit() {
        this.println("quit");
        super.onQuit();
      }
    }
    const output = await transcript(mode, new Noisy("Top").addMenuItem(new Noisy("Inner")), "1", "1", "2");
    expect(output).toMatch(/1\nback\n\nTop.*2\nquit\n\nShutting down...\n$/s);
  });

  test("Back from a menu whose parent is an action goes on with the action", async () => {
    const made = showing((view) => new MenuView("Made").setParentView(view));
    const root = new MenuView("Top", "", { backMenuName: "Up" }).addAction("Act", made);
    expect(await transcript(mode, root, "1", "1", "", "2")).toContain(`Made\n1) Up\n${SELECT}1\nafter\n\nPress enter`);
  });

  test("Back from a menu whose parent is a menu leads there, without a pause", async () => {
    const root = new MenuView("Top");
    const made = showing(() => new MenuView("Made").setParentView(root));
    root.addMenuItem(new MenuView("Inner").addAction("Act", made));
    expect(await transcript(mode, root, "1", "1", "1", "2")).toContain(`1) Back\n${SELECT}1\nafter\n\nTop\n`);
  });

  test("Quit in a menu without a parent ends the menus around it", async () => {
    const made = showing(() => new MenuView("Made"));
    const output = await transcript(mode, new MenuView("Top").addAction("Act", made), "1", "1");
    expect(output).toMatch(/Made\n1\) Quit\n.*\n\nShutting down...\nafter\n$/);
  });

  test("an item in two menus goes back to the one that it was chosen from", async () => {
    const shared = new Hello("Greeting");
    const root = new MenuView("Top").addMenuItem(shared).addMenuItem(new MenuView("Other").addMenuItem(shared));
    expect(await transcript(mode, root, "1", "", "3")).toContain("continue...\n\nTop\n");
  });

  test("a view's own display runs each time that the view appears", async () => {
    const method = mode === "async" ? "displayAsync" : "display";
    let count = 0;
    class Counting extends MenuView {
      [method]() {
        this.runningTitle = `Visit ${++count}`;
        return super[method]();
      }
    }
    class Banner extends AbstractView {
      [method]() {
        this.println("Banner!");
      }
    }
    const root = new MenuView("Top").addMenuItem(new Counting("").addMenuItem(new Banner("")));
    const output = await transcript(mode, root, "1", "1", "2", "2");
    expect(output.match(/Top|Visit \d|Banner!/g)).toEqual(["Top", "Visit 1", "Banner!", "Visit 2", "Top"]);
  });

  test("the stack is as deep after 3,000 rounds as in the first", async () => {
    const depths = new Set();
    const root = new MenuView("Top");
    const inner = new MenuView("Inner").addAction("Act", (view) => {
      const { stackTraceLimit } = Error;
      Error.stackTraceLimit = Infinity;
      depths.add(new Error().stack?.split("\n").length);
      Error.stackTraceLimit = stackTraceLimit;
      return form(new MenuView("Made").setParentView(view.getParentView()), "display")();
    });
    root.addMenuItem(inner);
    inner.addMenuItem(root);
    await transcript(mode, root, ...Array.from({ length: 3000 }, () => ["1", "1", "1", "2"]).flat(), "2");
    expect(depths.size).toBe(1);
  });

  test("the end of input and an action's error reach the caller", async () => {
    await expect(transcript(mode, tree(), "1")).rejects.toThrow(EndOfInputError);
    const root = new MenuView("Top").addAction("Act", () => JSON.parse("{"));
    await expect(transcript(mode, root, "1")).rejects.toThrow(SyntaxError);
  });

  test("a rich terminal gets the menu as a list", async () => {
    const { textIO, questions, entries } = richTextIO({ picked: [1] });
    await form(tree().withTextIO(textIO), "display")();
    expect(questions[0].prompt).toBe("Top");
    expect(entries(questions[0])).toMatchObject([{ label: "Go in" }, { label: "Quit" }]);
  });
});

test("people who share one tree each talk on their own terminal", async () => {
  const root = new MenuView("Top").addAction("Act", async (view) => {
    await new Promise(setImmediate);
    view.println(`Hi ${await view.promptAsync("Name: ", String, async (name) => name !== "x")}`);
  });
  const people = ["Ada", "Bo"].map((name) => mockTextIO("1", "x", name, "", "2"));
  await Promise.all(people.map(({ textIO }) => root.withTextIO(textIO).displayAsync()));
  expect(people.map(({ terminal }) => terminal.getOutput().match(/Hi .*/g))).toEqual([["Hi Ada"], ["Hi Bo"]]);
});

test("a blocking display refuses an async action", async () => {
  const root = new MenuView("Top").addAction("Act", async () => {});
  await expect(transcript("blocking", root, "1")).rejects.toThrow('The action "Act" returned a promise');
});

test("a program's mistakes are named", () => {
  const root = tree().withTextIO(mockTextIO().textIO);
  expect(() => tree({ quitMesage: "" })).toThrow('no setting "quitMesage". Did you mean "quitMessage"?');
  expect(() => root.prompt("?", "toString")).toThrow('prompt cannot read "toString"');
  expect(() => root.setParentView(root.menuItems[0])).toThrow("its own ancestor");
  expect(() => root.addMenuItem("Greet")).toThrow(ConfigurationError);
});

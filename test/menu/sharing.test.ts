import { describe, expect, test } from "vitest";
import { ActionView, MenuView } from "../../entries/menu.js";
import { mockTextIO } from "../support/mock.js";
import { pageOf, startApp } from "../web/support/http.js";

const NAMES = ["Ada", "Bo", "Cy"];

/** Holds each visitor until all have come, so that every run resumes after another's has. */
function meeting(size = NAMES.length) {
  let waiting = [];
  return () =>
    new Promise<void>((resolve) => {
      waiting.unshift(resolve);
      if (waiting.length < size) return;
      for (const release of waiting) release();
      waiting = [];
    });
}

/** Types the lines into a page of its own, and gives all that the page was sent. */
async function visit(url: string, lines: string[]) {
  const { send } = pageOf(url);
  let shown = "";
  for (let reply = await send("textTerminalInit", { body: "" }); ; reply = await send("textTerminalData")) {
    const { action, messageGroups } = JSON.parse(reply.text);
    shown += messageGroups.flatMap((group) => group.messages).join("");
    if (action === "DISPOSE" || action === "ABORT") break;
    if (action === "READ") await send("textTerminalInput", { body: lines.shift() });
  }
  expect(lines).toEqual([]);
  return shown;
}

/** Each visitor must be greeted by their own name alone, and see the same as the others. */
async function expectApart(runner, before: string[], after: string[]) {
  const { url, errors } = await startApp(runner);
  const pages = await Promise.all(NAMES.map((name) => visit(url, [...before, name, ...after])));
  expect(errors).toEqual([]);
  expect(pages.map((page) => page.match(/Hi:\w+/g))).toEqual(NAMES.map((name) => [`Hi:${name}`]));
  expect(new Set(pages.map((page) => page.replace(/Hi:\w+/, ""))).size).toBe(1);
}

const greeting = (meet) => async (view) => {
  await meet();
  const name = await view.promptAsync("Name: ");
  await meet();
  view.println(`Hi:${name}`);
};
const showing = (menu) => (textIO) => menu.withTextIO(textIO).displayAsync();

const OVERRIDES = {
  "awaits before super": (meet) =>
    class extends MenuView {
      override async displayAsync() {
        await meet();
        this.println("Welcome");
        await super.displayAsync();
      }
    },
  "passes its arguments on": (meet) =>
    class extends MenuView {
      override async displayAsync(...args) {
        await meet();
        await super.displayAsync(...args);
      }
    },
  "has private members and keeps its TextIO": (meet) =>
    class extends MenuView {
      #meet = meet;
      override async displayAsync() {
        const textIO = this.getTextIO();
        await this.#meet();
        this.withTextIO(textIO);
        await super.displayAsync();
      }
    },
};

describe("visitors of one tree on the web", () => {
  describe.each(Object.entries(OVERRIDES))("with a displayAsync that %s", (_, make) => {
    const menuOf = (meet) => new (make(meet))("Shared").addAction("Greet", greeting(meet));

    test("stay apart in the top menu", () => expectApart(showing(menuOf(meeting())), ["1"], ["", "2"]));

    test("stay apart in an inner menu", () =>
      expectApart(showing(new MenuView("Top").addMenuItem(menuOf(meeting()))), ["1", "1"], ["", "2", "2"]));

    test("stay apart when the result of withTextIO is dropped", () => {
      const menu = menuOf(meeting());
      const runner = (textIO) => {
        menu.withTextIO(textIO);
        return menu.displayAsync();
      };
      return expectApart(runner, ["1"], ["", "2"]);
    });
  });

  test("stay apart when the program awaits between withTextIO and displayAsync", () => {
    const meet = meeting();
    const menu = new MenuView("Top").addAction("Greet", greeting(meet));
    const runner = async (textIO) => {
      const mine = menu.withTextIO(textIO);
      await meet();
      await mine.displayAsync();
    };
    return expectApart(runner, ["1"], ["", "2"]);
  });

  test("stay apart in an action's class, and in onBack and onQuit", () => {
    const meet = meeting();
    class Greet extends ActionView {
      executeCustomAction() {
        return greeting(meet)(this);
      }
      override async onBack() {
        await meet();
        await this.pauseAsync();
      }
    }
    class Top extends MenuView {
      override async onQuit() {
        await meet();
        super.onQuit();
      }
    }
    return expectApart(showing(new Top("Top").addMenuItem(new Greet("Greet"))), ["1"], ["", "", "2"]);
  });

  test.each([
    ["the action", (made, view) => made.setParentView(view), ["", "2", "", "2"]],
    ["the action's menu", (made, view) => made.setParentView(view.getParentView()), ["", "2", "2"]],
    ["nothing", (made, view) => made.withTextIO(view.getTextIO()), ["", "2"]],
  ])("stay apart in a menu made after an await, whose parent is %s", (_, place, after) => {
    const meet = meeting();
    const root = new MenuView("Top").addAction("Make", async (view) => {
      await meet();
      const made = new MenuView("Made").addAction("Greet", greeting(meet));
      place(made, view);
      await made.displayAsync();
    });
    return expectApart(showing(root), ["1", "1"], after);
  });
});

describe("a view that is reached without its run, after an await", () => {
  class Counter extends ActionView {
    #count = 0;
    async executeCustomAction() {
      await new Promise(setImmediate);
      this.println(`Count ${++this.#count}`);
    }
  }
  const withCounter = () => new MenuView("Top").addMenuItem(new Counter("Count"));
  const withClosure = () => {
    const root = new MenuView("Top").addAction("Count", async () => {
      await new Promise(setImmediate);
      root.println("Count 1");
    });
    return root;
  };
  async function run(menus) {
    const people = menus.map(() => mockTextIO("1", "", "2"));
    const ends = await Promise.allSettled(people.map(({ textIO }, index) => showing(menus[index])(textIO)));
    return { ends, counts: people.map(({ terminal }) => terminal.getOutput().match(/Count \d/g)) };
  }

  test.each([withCounter, withClosure])("talks to the one person in its tree (%#)", async (make) => {
    expect((await run([make(), make()])).counts).toEqual([["Count 1"], ["Count 1"]]);
  });

  test.each([withCounter, withClosure])("talks to each of several in one tree (%#)", async (make) => {
    const shared = make();
    const { ends, counts } = await run([shared, shared]);
    expect(ends.map(({ status }) => status)).toEqual(["fulfilled", "fulfilled"]);
    expect(counts).toEqual([["Count 1"], [make === withCounter ? "Count 2" : "Count 1"]]);
  });
});

test("a later withTextIO moves a view, even if its result is dropped", () => {
  class Private extends MenuView {
    #title = "Top";
    get title() {
      return this.#title;
    }
  }
  for (const Menu of [MenuView, Private]) {
    const [first, second] = [mockTextIO("1"), mockTextIO("1")];
    const menu = new Menu("Top").withTextIO(first.textIO);
    menu.display();
    menu.withTextIO(second.textIO);
    menu.display();
    expect(second.terminal.getOutput()).toBe(first.terminal.getOutput());
    expect(menu.title).toBe(Menu === Private ? "Top" : undefined);
  }
});

test("a menu without a parent that an action makes after an await talks where the action does", async () => {
  const { terminal, textIO } = mockTextIO("1", "1");
  const root = new MenuView("Top").addAction("Make", async () => {
    await new Promise(setImmediate);
    await new MenuView("Made").displayAsync();
  });
  await showing(root)(textIO);
  expect(terminal.getOutput()).toMatch(/Made\n1\) Quit/);
});

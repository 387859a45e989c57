import { PassThrough } from "node:stream";
import { describe, expect, test } from "vitest";
import { SystemTextTerminal, TextIO } from "../../entries/index.js";
import { ActionView, MenuView } from "../../entries/menu.js";
import { mockTextIO } from "../support/mock.js";

const NAMES = ["Ada", "Bo", "Cy"];
const tick = () => new Promise(setImmediate);

/** Runs one tree for all at once, so that their microtasks take turns. Gives who was greeted on each terminal. */
async function greetings(root: MenuView, linesOf: (name: string) => string[]) {
  const people = NAMES.map((name) => mockTextIO(...linesOf(name)));
  const ends = await Promise.allSettled(people.map(({ textIO }) => root.withTextIO(textIO).displayAsync()));
  const errors = ends.flatMap((end) => (end.status === "rejected" ? end.reason.message : []));
  return { errors, greeted: people.map(({ terminal }) => terminal.getOutput().match(/Hi:\w+/g)) };
}
const APART = { errors: [], greeted: NAMES.map((name) => [`Hi:${name}`]) };

describe("a view that cannot be tied knows its person after its own questions", () => {
  class Private extends ActionView {
    #greeting = "Hi";
    async executeCustomAction() {
      const name = await this.promptAsync("Name: ");
      await this.pauseAsync();
      if (await this.confirmDialogAsync("Sure?")) this.println(`${this.#greeting}:${name}`);
    }
  }
  class Arrow extends ActionView {
    executeCustomAction = async () => {
      const name = await this.promptAsync("Name: ");
      await this.pauseAsync();
      if (await this.confirmDialogAsync("Sure?")) this.println(`Hi:${name}`);
    };
  }
  const throughVariable = (root) =>
    root.addAction("Greet", async () => {
      const name = await root.promptAsync("Name: ");
      await root.pauseAsync();
      if (await root.confirmDialogAsync("Sure?")) root.println(`Hi:${name}`);
    });

  test.each([
    ["with private members", (root) => root.addMenuItem(new Private("Greet"))],
    ["with an arrow function", (root) => root.addMenuItem(new Arrow("Greet"))],
    ["reached through a variable", throughVariable],
  ])("%s", async (_, fill) => {
    expect(await greetings(fill(new MenuView("Top")), (name) => ["1", name, "", "y", "", "2"])).toEqual(APART);
  });

  test("after a question that failed, and after a menu", async () => {
    const root = new MenuView("Top").addAction("Greet", async (view) => {
      try {
        await root.promptAsync("Name: ", "string", (name) => Promise.reject(name));
      } catch (name) {
        await new MenuView("Inner").setParentView(view).displayAsync();
        root.println(`Hi:${name}`);
      }
    });
    expect(await greetings(root, (name) => ["1", name, "1", "", "2"])).toEqual(APART);
  });

  test("after a question that was put to somebody else", async () => {
    class Clerk extends MenuView {
      #prompt = "Allow?";
      ask() {
        return this.promptAsync(this.#prompt);
      }
    }
    const clerk = mockTextIO("y", "y", "y");
    const root = new MenuView("Top").addAction("Greet", async () => {
      const name = await root.promptAsync("Name: ");
      await new Clerk("Clerk").withTextIO(clerk.textIO).ask();
      root.println(`Hi:${name}`);
    });
    expect(await greetings(root, (name) => ["1", name, "", "2"])).toEqual(APART);
  });
});

test("code that one person's answer wakes in another's run is not taken for the first one's", async () => {
  let wake: () => void;
  const woken = new Promise<void>((resolve) => {
    wake = resolve;
  });
  const root = new MenuView("Top").addAction("Greet", async () => {
    const name = await root.promptAsync("Name: ");
    if (name === "Cy") wake();
    else await woken;
    root.println(`Hi:${name}`);
  });
  const { errors, greeted } = await greetings(root, (name) => ["1", name, "", "2"]);
  expect(greeted).toEqual([null, null, ["Hi:Cy"]]);
  expect(errors).toEqual([expect.stringContaining("withTextIO"), expect.stringContaining("withTextIO")]);
});

test("one person's views are the views themselves", async () => {
  const root = new MenuView("Top");
  class Once extends ActionView {
    async executeCustomAction() {
      await tick();
      expect(this.getParentView()).toBe(root);
      root.menuItems.splice(root.menuItems.indexOf(this), 1);
    }
  }
  root.addMenuItem(new Once("Once")).addAction("Stays", () => {});
  expect(root.withTextIO(mockTextIO("1", "", "2").textIO)).toBe(root);
  await root.displayAsync();
  expect(root.menuItems.map((item) => item.nameInParentMenu)).toEqual(["Stays"]);
});

test("the first person on a stream stays apart from one who comes during an action", async () => {
  const waiting = [];
  const root = new MenuView("Top").addAction("Wait", async (view) => {
    const place = await new Promise((resolve) => waiting.push(resolve));
    view.println(`Place:${place}`);
  });
  const visits = [];
  for (const count of [1, 2]) {
    const output = new PassThrough();
    const textIO = new TextIO(new SystemTextTerminal({ input: new PassThrough().end("1\n\n2\n"), output }));
    const shown = root.withTextIO(textIO).displayAsync();
    visits.push(shown.then(() => String(output.read()).match(/Place:\d/g)));
    while (waiting.length < count) await tick();
  }
  for (const [place, release] of waiting.entries()) release(place);
  expect(await Promise.all(visits)).toEqual([["Place:0"], ["Place:1"]]);
});

import { AsyncResource } from "node:async_hooks";
import { EventEmitter } from "node:events";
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

describe("a view knows its person after its own questions", () => {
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
  expect(await greetings(root, (name) => ["1", name, "", "2"])).toEqual(APART);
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

test.each([
  class extends ActionView {
    #greeting = "Hi";
    async executeCustomAction() {
      await tick();
      this.println(`${this.#greeting}:${await this.promptAsync("Name: ")}`);
    }
  },
  class extends ActionView {
    privateSettings = { greeting: "Hi" };
    async executeCustomAction() {
      await tick();
      this.println(`${this.privateSettings.greeting}:${await this.promptAsync("Name: ")}`);
    }
  },
])("each person is asked their own question after a timer (%#)", async (Greet) => {
  const root = new MenuView("Top").addMenuItem(new Greet("Greet"));
  expect(await greetings(root, (name) => ["1", name, "", "2"])).toEqual(APART);
});

test("on a stream too, `this` is the view itself", async () => {
  const seen = [];
  const root = new MenuView("Top").addAction("Once", (view) => seen.push(root.menuItems.indexOf(view)));
  const streams = { input: new PassThrough().end("1\n\n2\n"), output: new PassThrough() };
  expect(root.withTextIO(new TextIO(new SystemTextTerminal(streams)))).toBe(root);
  await root.displayAsync();
  expect(seen).toEqual([0]);
});

test("what a timer prints after its person has quit reaches nobody else", async () => {
  let ring: () => void;
  const rung = new Promise<void>((resolve) => {
    ring = resolve;
  });
  const root = new MenuView("Top")
    .addAction("Remind", (view) => void rung.then(() => view.println("Reminder")))
    .addAction("Stay", () => [ring(), tick()][1]);
  const [ada, bo] = [mockTextIO("1", "", "3"), mockTextIO("2", "", "3")];
  for (const { textIO } of [ada, bo]) await root.withTextIO(textIO).displayAsync();
  expect([ada, bo].map(({ terminal }) => terminal.getOutput().includes("Reminder"))).toEqual([true, false]);
});

test.each([
  ["throws", (listener) => listener, expect.stringContaining("AsyncResource.bind")],
  ["asks its own person once it is bound", AsyncResource.bind, "Ada"],
])("an action's listener that another person's action calls %s", async (_, wrap, expected) => {
  const desk = new EventEmitter();
  let outcome: string;
  const root = new MenuView("Top")
    .addAction("Wait", async (view) => {
      const asked = new Promise<string>((resolve) => {
        const listener = () => resolve(view.promptAsync("Name: "));
        desk.once("ready", wrap(listener));
      });
      outcome = await asked.catch((error) => error.message);
    })
    .addAction("Call", () => tick().then(() => desk.emit("ready")));
  const [ada, bo] = [mockTextIO("1", "Ada", "3", "3"), mockTextIO("2", "", "3")];
  await Promise.all([ada, bo].map(({ textIO }) => root.withTextIO(textIO).displayAsync()));
  expect([outcome, bo.terminal.getOutput().includes("Name")]).toEqual([expected, false]);
});

test("a menu that has been displayed goes to the next person that a helper chooses after an await", async () => {
  const root = new MenuView("Top");
  const [ada, bo] = [mockTextIO("1"), mockTextIO("1")];
  const signIn = () => tick().then(() => root.withTextIO(bo.textIO));
  await root.withTextIO(ada.textIO).displayAsync();
  await (await signIn()).displayAsync();
  expect(bo.terminal.getOutput()).toBe(ada.terminal.getOutput());
});

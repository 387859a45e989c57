import { expect, test } from "vitest";
import { CancelledError, ConfigurationError, type ProgressState, TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { mockTextIO } from "../support/mock.js";

function onScreen(options: ConstructorParameters<typeof TestTerminal>[0] = {}) {
  const terminal = new TestTerminal({ theme: "modern", ...options });
  const textIO = new TextIO(terminal);
  return { terminal, textIO, say: textIO.say, screen: () => terminal.screen().replace(/[⠀-⣿]/g, "*") };
}

const raise = (error: unknown) => {
  throw error;
};

test("a task gives what its work gives, and its last line says how the work ended", async () => {
  const { say, screen } = onScreen();
  const error = new Error("no");
  expect(say.task("Returns", () => 1)).toBe(1);
  expect(await say.task("Resolves", async () => 2)).toBe(2);
  expect(() => say.task("Throws", () => raise(error))).toThrow(error);
  await expect(say.task("Rejects", () => Promise.reject(error))).rejects.toBe(error);
  expect(() => say.task("Cancels", () => raise(new CancelledError()))).toThrow(CancelledError);
  expect(() => say.task("No work", 1 as never)).toThrow(ConfigurationError);
  expect(screen()).toBe("✔ Returns\n✔ Resolves\n✖ Throws\n✖ Rejects\n■ Cancels");
});

test.each([
  [false, "✔ Built"],
  [true, "✖ Built\n  3\n  4\n  5\n  6\n  7"],
])("the last logged lines show, and stay only after a failure (%s)", async (fails, last) => {
  const { say, screen } = onScreen();
  let during = "";
  const work = say.task("Building", async ({ log, setLabel }) => {
    log("1\n2\n");
    for (let line = 3; line <= 7; line++) log(String(line));
    setLabel("Built");
    during = screen();
    if (fails) throw new Error();
  });
  await work.catch(() => {});
  expect([during, screen()]).toEqual(["* Built\n  3\n  4\n  5\n  6\n  7", last]);
});

test("tasks nest and run at once, with printed text above them", async () => {
  const { say, terminal, screen } = onScreen();
  let open = () => {};
  const gate = new Promise<void>((resolve) => {
    open = resolve;
  });
  const first = say.task("First", async () => {
    await null;
    await say.task("Inner", () => gate);
  });
  const second = say.task("Second", () => first);
  await null;
  terminal.println("text");
  expect(screen()).toBe("text\n* First\n  * Inner\n* Second");
  open();
  await second;
  expect(screen()).toBe("text\n✔ Inner\n✔ First\n✔ Second");
});

test("a question may be asked inside a task, blocking or async, and the task then shows again", async () => {
  const { say, terminal, textIO, screen } = onScreen({ theme: "classic" });
  terminal.type("x").press("enter").type("1").press("enter").type("2").press("enter");
  await say.task("Asking", async () => {
    expect(textIO.ask.int("A")).toBe(1);
    expect(screen()).toBe("A: 1\n* Asking");
    expect(await textIO.askAsync.int("B")).toBe(2);
  });
  expect(screen()).toBe("A: 1\nB: 2\n✔ Asking");
});

test("more tasks than a small screen holds leave no trace of their spinners", () => {
  const { say, screen } = onScreen({ columns: 30, rows: 4 });
  const tasks = ["a", "b", "c", "d", "e"].map((label) => say.start({ label: label.repeat(40) }));
  tasks[0].log("gives way");
  expect(screen()).toBe(`* ${"a".repeat(24)}…\n* ${"b".repeat(24)}…\n+3`);
  for (const task of tasks) task.end("cleared");
  expect(screen()).toBe("");
});

test("a bar takes the theme, and ends as a success or a failure", () => {
  const { textIO, screen } = onScreen({ columns: 50 });
  const progress = textIO.newProgress({ label: "Copying", total: 4 });
  expect(screen()).toBe("* Copying  ░░░░░░░░  0%  0/4");
  progress.succeed("Copied");
  progress.fail();
  textIO.newProgress({ label: "Sending" }).fail();
  expect(screen()).toBe("✔ Copied\n✖ Sending");
});

test("a terminal with `showProgress` gets every logged line and the ending as data", () => {
  const states: ProgressState[] = [];
  const showProgress = (state: ProgressState) => void states.push(state);
  const terminal = { read: () => "", rawPrint: raise, println: () => raise("printed"), showProgress };
  const { say } = new TextIO(terminal);
  say.task("Outer", () => say.task("Inner", ({ log }) => log("a\nb")));
  expect(states.map(({ label, state, newLines, parent }) => [label, state, newLines, parent])).toEqual([
    ["Outer", "running", [], undefined],
    ["Inner", "running", [], states[0].id],
    ["Inner", "running", ["a", "b"], states[0].id],
    ["Inner", "succeeded", [], states[0].id],
    ["Outer", "succeeded", [], undefined],
  ]);
});

test("a task still runs on a terminal that releases it at once", () => {
  const states: string[] = [];
  const showProgress = ({ state }: ProgressState, release: () => void) => {
    states.push(state);
    release();
  };
  const terminal = { read: () => "", rawPrint: raise, println: () => raise("printed"), showProgress };
  expect(new TextIO(terminal).say.task("Late", () => 1)).toBe(1);
  expect(states).toEqual(["running", "cancelled"]);
});

test("in plain lines, a label keeps its line breaks and shows its other control characters", () => {
  const { terminal, textIO } = mockTextIO();
  textIO.say.task("Building", ({ setLabel }) => setLabel("Built\nin \x07dist"));
  expect(terminal.getOutput()).toBe("Building...\nBuilt\nin ^Gdist  done");
});

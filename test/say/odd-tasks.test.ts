import { expect, test } from "vitest";
import { mockTextIO } from "../support/mock.js";
import { makeProject, ROOT } from "../support/project.js";
import { runShell } from "../support/shell.js";

test("a list within a task that was aborted starts no more work", async () => {
  const { say } = mockTextIO().textIO;
  const started: string[] = [];
  const inner = ["a", "b"].map((label) => ({
    label,
    work: () => new Promise((go) => setImmediate(go, started.push(label))),
  }));
  const outer = [
    { label: "Nested", work: () => say.tasks(inner) },
    { label: "Fails", work: () => Promise.reject(new Error("No")) },
  ];
  await expect(say.tasks(outer, { concurrency: 2 })).rejects.toThrow("No");
  expect(started).toEqual(["a"]);
});

test("a list with async work rejects, also if earlier work throws at once", async () => {
  const first = { label: "a", work: () => JSON.parse("{") };
  await expect(mockTextIO().textIO.say.tasks([first, { label: "b", work: async () => 1 }])).rejects.toThrow(
    SyntaxError,
  );
});

test("a table shows a set, a map and an object whose toString is data", () => {
  const { terminal, textIO } = mockTextIO();
  textIO.say.table([{ a: new Set([1]), b: new Map([["k", 2]]), c: { toString: 1 } }]);
  expect(terminal.getOutput()).toContain('[1]  [["k",2]]  {"toString":1}');
});

test("the command of textio task can write to /dev/stderr, and its daemon lives on", async () => {
  const daemon = "(until [ -e go ]; do sleep 0.02; done; echo late >&2; echo lived) &";
  const command = `node "${ROOT}dist/cli.js" task X -- sh -ec 'echo warning > /dev/stderr; ${daemon} echo fine'; touch go`;
  const { stdout, stderr } = await runShell(makeProject(), command);
  expect([stdout, stderr]).toEqual(["fine\nlived\n", "X...\nX  done\nlate\n"]);
});

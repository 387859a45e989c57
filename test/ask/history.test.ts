import { appendFileSync, existsSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { themed } from "../look/support.js";
import { makeProject } from "../support/project.js";
import { runShell } from "../support/shell.js";

function answer(history, ...pressed: string[]) {
  const { io, keys } = themed();
  keys(...pressed, "enter");
  return io.ask.string("SQL", { history, default: "none" });
}

test("a history lasts between runs in a private file, which never holds a secret", () => {
  const file = join(makeProject(), "state/history");
  answer({ file }, ':select "é"');
  const { io, keys } = themed();
  keys("up", ":secret\n");
  expect(io.ask.password("Key", { history: { file } })).toBe("secret");
  expect(answer({ file }, "up")).toBe('select "é"');
  expect(readFileSync(file, "utf8")).toBe('"select \\"é\\""\n');
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

test("without a history, Up recalls nothing", () => {
  const { io, keys } = themed();
  keys(":one\n", "up", "enter");
  const read = () => io.newStringInputReader().withDefaultValue("none").withHistory(false).read("Q");
  expect([read(), read()]).toEqual(["one", "none"]);
});

test("a line that a kill cut short is skipped, and spoils no later one", () => {
  const file = join(makeProject({ history: '\ufeff"first"\r\n42\n"delete from users wh' }), "history");
  expect(answer({ file }, "up")).toBe("first");
  answer({ file }, ":second");
  expect(answer({ file }, "up")).toBe("second");
});

test("a file of any size is opened, and then shortened", () => {
  const file = join(makeProject({ history: "" }), "history");
  truncateSync(file, 2 ** 33);
  appendFileSync(file, '\n"last"\n');
  expect(answer({ file }, "up", ":!")).toBe("last!");
  expect(readFileSync(file, "utf8")).toBe('"last"\n"last!"\n');
});

test("two processes lose nothing, though the file is shortened meanwhile", async () => {
  const folder = makeProject({
    "app.js": `import { TextIO } from "textio"; import { TestTerminal } from "textio/testing";
      for (let at = 0; at < 30; at++) {
        new TextIO(new TestTerminal().type(process.argv[2] + at + "\\n")).ask.string("Q", { history: { file: "h" } });
      }`,
  });
  const file = join(folder, "h");
  writeFileSync(file, `"${"x".repeat(1021)}"\n`.repeat(1024).slice(150));
  await runShell(folder, "node app.js a & node app.js b; wait");
  expect(new Set(readFileSync(file, "utf8").match(/^"[ab]\d+"$/gm)).size).toBe(60);
  expect(statSync(file).size).toBeLessThan(600_000);
  expect(existsSync(`${file}.draft`)).toBe(false);
});

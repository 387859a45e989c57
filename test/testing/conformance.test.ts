import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { describe, expect, test } from "vitest";
import { SystemTextTerminal } from "../../entries/index.js";
import { MockTextTerminal, TestTerminal, terminalConformance } from "../../entries/testing.js";
import { makeProject } from "../support/project.js";
import { KEYS, startPty } from "../support/pty.js";

const entered = (lines: readonly string[]) => lines.map((line) => `${line}\n`).join("");

function threeMethods(lines: readonly string[], change = (line: string, _masking: boolean) => line) {
  const rest = [...lines];
  let output = "";
  const rawPrint = (text: string) => {
    output += text;
  };
  const read = (masking: boolean) => (rest.length > 0 ? change(rest.shift() as string, masking) : null);
  return { terminal: { read, rawPrint, println: () => rawPrint("\n") }, output: () => output };
}

const HARNESSES = {
  mock(lines) {
    const terminal = new MockTextTerminal(lines);
    return { terminal, output: () => terminal.getRawOutput() };
  },
  system(lines) {
    const output = new PassThrough({ encoding: "utf8" });
    const terminal = new SystemTextTerminal({ input: new PassThrough().end(entered(lines)), output });
    return { terminal, output: () => output.read() };
  },
  ansi(lines) {
    const terminal = new TestTerminal().type(entered(lines)).end();
    return { terminal, output: () => terminal.screen() };
  },
  "three-method": (lines) => threeMethods(lines),
};

describe.each(Object.entries(HARNESSES))("the %s terminal", (_, open) => {
  for (const { name, run } of terminalConformance(open)) test(name, run);
});

test.each(["node app.js", "node app.js < /dev/null"])(
  "the console terminal passes every case on a pseudo-terminal: %s",
  async (command) => {
    const folder = makeProject({
      "app.js": `import { writeFileSync, renameSync } from "node:fs";
      import { ConsoleTextTerminal } from "textio";
      import { terminalConformance } from "textio/testing";
      let count = 0;
      const cases = terminalConformance((lines) => {
        writeFileSync("next", JSON.stringify(lines));
        renameSync("next", "lines-" + count++);
        let output = "";
        class Recorded extends ConsoleTextTerminal {
          rawPrint(text) { output += text; super.rawPrint(text); }
        }
        return { terminal: new Recorded(), output: () => output };
      });
      for (const { run } of cases) await run();
      console.log(cases.length + " passed");`,
    });
    const pty = startPty(folder, command);
    const count = terminalConformance(HARNESSES.mock).length;
    for (let index = 0; index < count; index++) {
      const file = join(folder, `lines-${index}`);
      await pty.until(() => expect(existsSync(file), pty.text()).toBe(true));
      pty.type(entered(JSON.parse(readFileSync(file, "utf8"))) || KEYS.ctrl("d"));
    }
    await pty.waitFor(`${count} passed`);
  },
);

test.each([
  ["trims lines", (lines) => threeMethods(lines, (line) => line.trim()), "unchanged"],
  ["shows secrets", (lines) => ({ ...threeMethods(lines), output: () => `Question [0] ${lines}` }), "masked"],
  ["gives empty lines at the end of input", (lines) => threeMethods([...lines, ""]), "end of input"],
])("a terminal that %s fails the case about that", async (_, open, topic) => {
  const failing = terminalConformance(open).find(({ name }) => name.includes(topic));
  await expect(failing?.run()).rejects.toMatchObject({ name: "AssertionError" });
});

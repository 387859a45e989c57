import { mkdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { makeProject, ROOT } from "../support/project.js";
import { startPty } from "../support/pty.js";
import { runShell, startShell } from "../support/shell.js";

type Env = Record<string, string | undefined>;

/** A user's project, in which scripts find `textio` on their PATH. */
export function projectWithCommand(files: Record<string, string | Uint8Array> = {}) {
  const folder = makeProject(files);
  const bin = join(folder, "node_modules/.bin");
  mkdirSync(bin);
  symlinkSync(join(ROOT, "dist/cli.js"), join(bin, "textio"));
  const PATH = bin + delimiter + process.env.PATH;
  return {
    folder,
    run: (script: string, input = "", env: Env = {}) => runShell(folder, script, { input, env: { PATH, ...env } }),
    start: (script: string) => startShell(folder, script, { PATH }),
    inTerminal: (script: string, env: Env = {}) => startPty(folder, script, { env: { PATH, ...env } }),
  };
}

export const run = (script: string, input = "", env: Env = {}) => projectWithCommand().run(script, input, env);

export const MENU = `menuSystem:
  - name: start
    properties: [home]
    text: What now?
    items:
      - { name: square, text: Square, gotoMenu: number }
      - { name: quit, text: Quit, gotoMenu: bye }
  - name: number
    text: Which number?
    inputRules: [{ rule: IsNumber }]
    bindings: { field: value, runAdapter: Square }
    gotoMenu: start
  - name: bye
    properties: [exit, noInput]
    text: Goodbye.
`;

export const ADAPTERS = `class Square {
  value = "";
  async execute() { return "It is " + this.value ** 2; }
}
export const adapters = [new Square()];
`;

export const RUNNER = `export default (textIO) => {
  const name = textIO.newStringInputReader().read("Name");
  textIO.getTextTerminal().println("Hello, " + name + ".");
};
`;

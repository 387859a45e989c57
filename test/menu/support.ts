import { join } from "node:path";
import { MockTextTerminal, type Question, type Reply, TextIO } from "../../entries/index.js";
import { checkMenu, MenuWalkerInitiator } from "../../entries/menu.js";
import { mockTextIO } from "../support/mock.js";
import { type Mode, makeProject, ROOT } from "../support/project.js";

export const fixture = (name: string) => join(ROOT, "test/fixtures/menus", `${name}.yml`);

export const fileWith = (content: string | Uint8Array) => join(makeProject({ "menu.yml": content }), "menu.yml");

export const check = (yaml: string, extensions?) => checkMenu(fileWith(yaml), extensions);

export const END = { name: "end", text: "Bye", properties: ["exit", "noInput"] };

/** A menu whose home frame leads to the exit, with changes to the home frame and further frames. */
export function yamlOf(home: object, ...frames: object[]) {
  const start = { name: "start", text: "Start", properties: ["home"], gotoMenu: "end", ...home };
  return JSON.stringify({ menuSystem: [start, ...frames, END] }, null, 1);
}

export const walkerOf = (home: object, ...frames: object[]) =>
  MenuWalkerInitiator.initMenuFromYaml(yamlOf(home, ...frames));

/** Runs a view or a walker on a mock terminal, and gives the transcript. Every input must be used. */
export async function transcript(mode: Mode, menu, ...inputs: string[]) {
  const { terminal, textIO } = mockTextIO(...inputs);
  const method = "display" in menu ? "display" : "run";
  await menu.withTextIO(textIO)[mode === "async" ? `${method}Async` : method]();
  if (terminal.getReadCalls() !== inputs.length) throw new Error(`Inputs are left:\n${terminal.getRawOutput()}`);
  return terminal.getRawOutput();
}

/** A terminal that takes every question as data. */
export function richTextIO(...replies: Reply[]) {
  const questions: Question[] = [];
  const terminal = Object.assign(new MockTextTerminal(), {
    accepts: () => true,
    ask(question: Question) {
      questions.push(question);
      return replies.shift();
    },
  });
  const entries = ({ choices }: Question) => Array.from({ length: choices?.count ?? 0 }, (_, i) => choices?.at(i));
  return { textIO: new TextIO(terminal), questions, entries };
}

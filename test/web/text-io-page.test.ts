import { setTimeout as delay } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import type { TextTerminal } from "../../entries/index.js";
import { eventually } from "./support/browser.js";
import { pageOf, startApp } from "./support/http.js";

/**
 * Polls as Text-IO's textterm.js does, and keeps its screen: a list of elements, each a prompt and a field. A change of
 * style starts an element, and the line operations clear only the one that started the line.
 */
async function openPage(runner) {
  const { url, app } = await startApp(runner);
  const { send } = pageOf(url);
  let pairs = [{ html: "", typed: "" }];
  let [line, action, putAside, isOver] = [pairs[0], "", "", false];
  const marks = new Map();
  const statuses = new Set<number>();
  const add = (typed = "") => pairs[pairs.push({ html: "", typed }) - 1];

  function apply(data) {
    if (data.resetRequired) [pairs, line] = [[], undefined];
    line ??= add();
    if (data.lineResetRequired) line.html = "";
    if (marks.has(data.resetToBookmark)) {
      pairs.length = pairs.indexOf(marks.get(data.resetToBookmark));
      marks.set(data.resetToBookmark, add());
    }
    if (data.bookmark) marks.set(data.bookmark, pairs.at(-1));
    const groups = data.messageGroups.filter(({ messages }) => messages.length > 0);
    for (const [index, { settings, messages }] of groups.entries()) {
      if (index === 0 && data.moveToLineStartRequired) line.html = "";
      else if (settings.length > 0 || (index === 0 && putAside)) add();
      pairs.at(-1).html += messages.join("");
    }
    if (groups.some(({ messages }) => messages.some((message) => message.endsWith("<br>")))) line = add();
    if (data.action !== "NONE") action = data.action;
    if (action === "FLUSH") add();
    if (action.startsWith("READ") && putAside) line = add(putAside);
    if (/READ|CLEAR/.test(action)) putAside = "";
  }

  async function start() {
    let response = await send("textTerminalInit", { body: "" });
    while (statuses.add(response.status) && response.status === 200 && !isOver) {
      apply(JSON.parse(response.text));
      if (action === "DISPOSE") return;
      response = await send("textTerminalData");
    }
  }
  const loops = [start()];
  onTestFinished(async () => {
    isOver = true;
    await Promise.allSettled([app.close(), ...loops]);
  });
  const screen = () =>
    pairs.map(({ html, typed }) => html.replaceAll("<br>", "\n").replaceAll("&nbsp;", " ") + typed).join("");
  return {
    statuses,
    restart: () => loops.push(start()),
    shows: (text: string | RegExp) =>
      eventually(() => expect(screen()).toEqual(typeof text === "string" ? text : expect.stringMatching(text))),
    /** Types once the page reads, and presses Enter or a handler's key. */
    async type(text: string, handler?: string) {
      await eventually(() => expect(action).toMatch(/READ/));
      pairs.at(-1).typed += text;
      const body = pairs.at(-1).typed;
      action = "VIRTUAL";
      if (handler) putAside = body;
      else [add().html, line] = ["<br>", add()];
      await send("textTerminalInput", { body, headers: handler ? { "textio-handler-id": handler } : {} });
    },
  };
}

const name = (textIO, prompt = "Name") => textIO.newStringInputReader().readAsync(prompt);
const inRed = (terminal, text) =>
  terminal.executeWithPropertiesConfigurator(
    (properties) => properties.setPromptColor("red"),
    () => terminal.print(text),
  );

test.each([
  ["resetLine", (terminal) => terminal.resetLine()],
  ["moveToLineStart", (terminal) => terminal.moveToLineStart()],
])("a countdown with %s shows one number, in any style", async (_, rewind) => {
  let terminal: TextTerminal;
  const page = await openPage((textIO) => {
    terminal = textIO.getTextTerminal();
    terminal.println("Start in");
    return new Promise(() => {});
  });
  await page.shows("Start in\n");
  for (const [count, style] of ["plain", "plain", "red", "both", "plain"].entries()) {
    rewind(terminal);
    // In a reply of its own.
    await delay(20);
    if (style !== "red") terminal.print(`${count}`);
    if (style !== "plain") inRed(terminal, style === "red" ? `${count}` : "!");
    await page.shows(`Start in\n${count}${style === "both" ? "!" : ""}`);
  }
  terminal.moveToLineStart();
  terminal.println();
  await page.shows("Start in\n4\n");
});

test.each([
  [{ action: "restart", redraw: true }, "Food: egHelp\nFood: eggs\n=eggs"],
  [{ action: "continue" }, "Food: egHelpeggs\n=eggs"],
])("the typed text outlasts a handler that prints, and returns %o", async (result, screen) => {
  const page = await openPage(async (textIO) => {
    textIO.getTextTerminal().registerHandler("ctrl H", (terminal) => {
      terminal.print("Help");
      return result;
    });
    textIO.getTextTerminal().print(`=${await name(textIO, "Food")}`);
  });
  await page.type("eg", "ctrl+h");
  await page.type("gs");
  await page.shows(screen);
});

test("restart() in a question starts a new run, and no request is refused", async () => {
  let runs = 0;
  const page = await openPage(async (textIO) => textIO.getTextTerminal().print(await name(textIO, `Run ${++runs}`)));
  await page.shows("Run 1: ");
  page.restart();
  await page.shows("Run 2: ");
  await page.type("x");
  await page.shows("Run 2: x\nx");
  expect([...page.statuses]).toEqual([200]);
});

test("a tab is four spaces, and a progress gives way to text and to a question", async () => {
  let next: () => void;
  const page = await openPage(async (textIO) => {
    const progress = textIO.newProgress({ label: "Work", total: 2 });
    for (const text of ["\ta\tb", "c"]) {
      textIO.getTextTerminal().println(text);
      await new Promise<void>((resolve) => {
        next = resolve;
      });
    }
    await name(textIO);
    progress.finish();
  });
  await page.shows(/^ {4}a {4}b\nWork[^\nW]+$/);
  next();
  await page.shows(/^ {4}a {4}b\nc\nWork[^\nW]+$/);
  next();
  await page.type("x");
  await page.shows(/^ {4}a {4}b\nc\nName: x\nWork {2}100%[^\nW]+\n$/);
});

import { expect, test } from "vitest";
import { makeProject, program, shown } from "../support/project.js";
import { serveCommand } from "./support/browser.js";
import { pageOf, startApp } from "./support/http.js";

/** Speaks as Text-IO's textterm.js does. */
function legacyPage(base: string, paths = ["textTerminalInit", "textTerminalData", "textTerminalInput"]) {
  const { send } = pageOf(base);
  const poll = () => send(`${paths[1]}?rnd=${Math.random()}`);
  const waiting = [];
  async function next() {
    const response = waiting.shift() ?? (await poll());
    expect(response.status).toBe(200);
    return JSON.parse(response.text);
  }
  return {
    poll,
    next,
    init: async (body = "") => waiting.push(await send(paths[0], { body })),
    post: (body: string, headers = {}) => send(paths[2], { body, headers }),
    /** The replies up to one with this action. */
    async until(action: string) {
      const replies = [await next()];
      while (replies.at(-1).action !== action) replies.push(await next());
      const groups = replies.flatMap((reply) => reply.messageGroups);
      const settings = Object.fromEntries(
        groups.flatMap((group) => group.settings).map(({ key, value }) => [key, value]),
      );
      return {
        replies,
        groups,
        settings,
        last: replies.at(-1),
        html: groups.flatMap((group) => group.messages).join(""),
      };
    },
  };
}

async function started(runner, body = "") {
  const { url } = await startApp(runner);
  const page = legacyPage(url);
  await page.init(body);
  return page;
}

const name = (textIO) => textIO.newStringInputReader().readAsync("Name");

test("a dialogue runs from init to DISPOSE in Text-IO's words", async () => {
  const page = await started(async (textIO, { initData }) => {
    const age = await textIO.newIntInputReader().withMinVal(13).readAsync("Age");
    const secret = await textIO.newStringInputReader().withInputMasking(true).readAsync("Password");
    const size = await textIO.newEnumInputReader(["S", "L"]).withDefaultValue("L").readAsync("Size");
    textIO.dispose(`${initData.shop} ${age} ${secret.length} ${size}`);
  }, '{"shop":"Ωmega"}');
  const first = await page.until("READ");
  expect(first.html).toBe("Age: ");
  expect(first.replies[0].resetRequired).toBe(true);
  expect(await page.post("7")).toMatchObject({ status: 200, text: '"OK"' });
  const again = await page.until("READ");
  expect(again.html).toBe("Invalid value.<br>Expected an integer value greater than or equal to 13.<br><br>Age: ");
  expect(again.replies.map((reply) => reply.resetRequired)).not.toContain(true);
  await page.post("30");
  expect((await page.until("READ_MASKED")).html).toBe("Password: ");
  await page.post("añ你");
  expect((await page.until("READ")).html).toBe("Size:<br>&nbsp;&nbsp;1: S<br>* 2: L<br>Enter your choice: ");
  await page.post("1");
  expect((await page.until("DISPOSE")).last.actionData).toBe("Ωmega 30 3 S");
});

test("messages are escaped, with <br> for line breaks and &nbsp; for leading spaces", async () => {
  const page = await started((textIO) => textIO.getTextTerminal().print(`<img src=x onerror="a('b')">&\n  two words`));
  expect((await page.until("DISPOSE")).html).toBe(
    "&lt;img src=x onerror=&quot;a(&#39;b&#39;)&quot;&gt;&amp;<br>&nbsp;&nbsp;two words",
  );
});

test("a poll with nothing to send gives NONE after a wait", async () => {
  const page = await started(name);
  await page.until("READ");
  expect(await page.next()).toMatchObject({ action: "NONE", messageGroups: [] });
});

test("settings come before their messages and are sent when they change", async () => {
  const page = await started(async (textIO) => {
    const terminal = textIO.getTextTerminal();
    const properties = terminal.getProperties();
    properties.putAll({ "pane.bgcolor": "0x102030", "pane.style.class": "p", "user.interrupt.key": "alt Q" });
    properties.putAll({ "input.color": "yellow", "input.bold": true, "input.style.class": "in" });
    terminal.executeWithPropertiesConfigurator(
      (scoped) => scoped.putAll({ "prompt.color": "red", "prompt.italic": true }),
      () => terminal.print("a"),
    );
    await name(textIO);
  });
  const { groups, settings } = await page.until("READ");
  expect(groups.find((group) => group.messages.includes("a")).settings).toEqual([
    { key: "promptColor", value: "red" },
    { key: "promptItalic", value: true },
  ]);
  expect(settings).toEqual({
    paneBackgroundColor: "#102030",
    paneStyleClass: "p",
    userInterruptKeyCode: 81,
    userInterruptKeyCtrl: false,
    userInterruptKeyShift: false,
    userInterruptKeyAlt: true,
    promptColor: "",
    promptItalic: false,
    inputColor: "yellow",
    inputBold: true,
    inputStyleClass: "in",
  });
});

test("a line or bookmark operation opens a reply, and a reply holds at most one", async () => {
  const page = await started(async (textIO) => {
    const terminal = textIO.getTextTerminal();
    terminal.print("head\nlong text");
    terminal.moveToLineStart();
    terminal.print("over\n");
    terminal.setBookmark("mark");
    await name(textIO);
    terminal.resetToBookmark("mark");
    terminal.resetLine();
    terminal.print("new");
  });
  const outline = ({ replies }) =>
    replies.map((reply) => [
      ["lineResetRequired", "moveToLineStartRequired", "bookmark", "resetToBookmark"]
        .filter((key) => reply[key])
        .join(),
      reply.messageGroups.flatMap((group) => group.messages).join(""),
      reply.action,
    ]);
  expect(outline(await page.until("READ"))).toEqual([
    ["", "head<br>", "NONE"],
    ["", "long text", "NONE"],
    ["moveToLineStartRequired", "over<br>", "NONE"],
    ["bookmark", "Name: ", "READ"],
  ]);
  await page.post("x");
  expect(outline(await page.until("DISPOSE"))).toEqual([
    ["resetToBookmark", "", "NONE"],
    ["lineResetRequired", "new", "DISPOSE"],
  ]);
});

test("handlers are announced, and continue, return or abort the read", async () => {
  const page = await started(async (textIO) => {
    const terminal = textIO.getTextTerminal();
    terminal.registerHandler("ctrl H", () => terminal.print("help"));
    terminal.registerHandler("alt shift F2", () => ({ action: "return", value: (typed) => typed.toUpperCase() }));
    terminal.registerHandler("ctrl U", () => ({ action: "abort" }));
    return [await name(textIO), await name(textIO).catch((error) => error.partialInput)].join();
  });
  const [help, shout, abort] = (await page.until("READ")).last.handlerKeys;
  expect(help).toEqual({ id: "ctrl+h", key: "h", keyCode: 72, ctrlKey: true, shiftKey: false, altKey: false });
  expect(shout).toMatchObject({ keyCode: 113, ctrlKey: false, shiftKey: true, altKey: true });
  for (const _ of [1, 2]) {
    await page.post("ad", { "textio-handler-id": help.id });
    expect((await page.until("CONTINUE_READ")).html).toBe("help");
  }
  await page.post("ada", { "textio-handler-id": shout.id });
  expect((await page.until("CLEAR_OLD_INPUT")).html).toBe("ADA<br>");
  await page.until("READ");
  await page.post("par", { "textio-handler-id": abort.id });
  await page.until("CLEAR_OLD_INPUT");
  expect((await page.until("DISPOSE")).last.actionData).toBe("ADA,par");
});

test("an interrupt aborts the run, or runs its handler with the typed text", async () => {
  const plain = await started(name);
  await plain.until("READ");
  await plain.post("", { "textio-user-interrupt": "true" });
  await plain.until("ABORT");

  const handled = await started((textIO) => {
    textIO.getTextTerminal().registerUserInterruptHandler(() => {}, true);
    return name(textIO);
  });
  await handled.until("READ");
  await handled.post("so far", { "textio-user-interrupt": "true" });
  expect((await handled.until("DISPOSE")).last.actionData).toBe("so far");
});

test("an unknown session gets 403, and a failed program 500 after its output", async () => {
  const { url } = await startApp((textIO) => {
    textIO.getTextTerminal().print("before");
    throw new Error("private detail");
  });
  const page = legacyPage(url);
  expect([(await page.poll()).status, (await page.post("x")).status]).toEqual([403, 403]);
  await page.init();
  expect((await page.until("NONE")).html).toBe("before");
  expect(await page.poll()).toMatchObject({ status: 500, text: "The program has failed." });
});

test("a second init restarts the run", async () => {
  const page = await started(async (textIO, { initData }) => `${initData} ${await name(textIO)}`, "1");
  await page.until("READ");
  await page.init("2");
  expect((await page.until("READ")).last.resetRequired).toBe(true);
  await page.post("x");
  expect((await page.until("DISPOSE")).last.actionData).toBe("2 x");
});

test("a repeated input answers once, and a different one waits for its question", async () => {
  const page = await started(async (textIO) => [await name(textIO), await name(textIO), await name(textIO)].join());
  await page.until("READ");
  for (const text of ["a", "a", "b"]) await page.post(text);
  await page.until("READ");
  await page.until("READ");
  await page.post("b");
  expect((await page.until("DISPOSE")).last.actionData).toBe("a,b,b");
});

test("more than 8 answers ahead of their questions get 429", async () => {
  const page = await started((textIO) => new Promise(() => textIO.getTextTerminal().print("busy")));
  const statuses = [];
  for (let count = 1; count <= 9; count++) statuses.push((await page.post(String(count))).status);
  expect(statuses).toEqual([...Array(8).fill(200), 429]);
});

test("the routes can be renamed", async () => {
  const { url } = await startApp(name, (app) => app.withPaths({ init: "/api/a", data: "/api/b", input: "/api/c" }));
  const page = legacyPage(url, ["api/a", "api/b", "api/c"]);
  await page.init();
  await page.until("READ");
  await page.post("x");
  expect((await page.until("DISPOSE")).last.actionData).toBe("x");
});

test("the one-run terminal speaks it too", async () => {
  const folder = makeProject({ "app.js": program(`show(textIO.newIntInputReader().read("Age"));`) });
  const { url, finished } = await serveCommand(folder, "node app.js");
  const page = legacyPage(url);
  await page.init();
  await page.until("READ");
  await page.post("42");
  await page.until("DISPOSE");
  expect(shown((await finished).stdout)).toEqual([42]);
});

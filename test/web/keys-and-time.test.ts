import { describe, expect, test } from "vitest";
import { TypeAhead } from "../../packages/web/client/type-ahead.js";
import { Typing } from "../../packages/web/client/typing.js";
import { makeProject, program, shown } from "../support/project.js";
import { eventually, serveCommand } from "./support/browser.js";
import { join } from "./support/http.js";
import { gate, open } from "./support/themed.js";
import { lacks } from "./support/tools.js";

test.each([
  ["up to Enter", [100, -200, 300], [true, true, false]],
  ["up to a pause of a second", [900, 1900, 2000], [true, false, false]],
  ["for five seconds in all", [900, 1800, 2700, 3600, 4500, 5400], [true, true, true, true, true, false]],
])("the rest of what was cut off is dropped %s", (_, times, dropped) => {
  const typing = new Typing();
  typing.drops(0, false);
  typing.cut();
  // A negative time stands for Enter.
  expect(times.map((at) => typing.drops(Math.abs(at), at < 0))).toEqual(dropped);
});

test.each([true, false])(
  "a repeat that a receipt comes in the middle of is dropped if that was slow (%s)",
  (wasSlow) => {
    const typing = new Typing();
    const ahead = new TypeAhead(typing);
    ahead.sent({ lines: ["hunter2"] });
    typing.drops(0, false);
    ahead.keep({ text: "hun" });
    ahead.confirm(wasSlow);
    expect([ahead.next(), typing.drops(100, false)]).toEqual(wasSlow ? [undefined, true] : [{ text: "hun" }, false]);
  },
);

test("a blocking read waits for the time that is left after a key", async () => {
  const body = `let left = 60_000;
    const options = { timeout: 1, onKey: () => { left = 0; }, timeLeft: () => left };
    try { terminal.read(false, options); } catch (error) { show([error.name, left]); }`;
  const { url, finished } = await serveCommand(makeProject({ "app.js": program(body) }), "node app.js");
  const client = await join(url);
  await client.input({ type: "typing", turn: (await client.until("turn")).turn });
  await client.until("end");
  expect(shown((await finished).stdout)).toEqual([["ReadTimeoutError", 0]]);
});

describe.skipIf(lacks("chromium"))("on the page", () => {
  test("each key is reported to a read that wants to know", async () => {
    let keys = 0;
    const { hasTurn, press, result } = await open((_, textIO) =>
      textIO.getTextTerminal().readAsync(false, { onKey: () => keys++ }),
    );
    await hasTurn();
    for (const key of ["n", "ArrowLeft"]) {
      const before = keys;
      await press(key);
      await eventually(() => expect(keys).toBeGreaterThan(before));
    }
    await press("Enter");
    expect(await result()).toBe("n");
  });

  test("a word that is typed across the end of its question answers nothing", async () => {
    const timeUp = new AbortController();
    const { page, answer, isAsked, result } = await open(async (ask) => {
      await ask.string("City", { signal: timeUp.signal }).catch(() => {});
      return ask.string("Name");
    });
    // The page's clock stands still, so that a busy machine makes no pause between the keys.
    await page.evaluate(() => void Object.defineProperty(Event.prototype, "timeStamp", { value: 0 }));
    await isAsked("City");
    await page.keyboard.type("Alexa");
    timeUp.abort();
    await answer("Name", "ndria");
    await answer("Name", "Ann");
    expect(await result()).toBe("Ann");
  });

  test("a bare Enter while the program works answers nothing, and a typed answer does", async () => {
    const work = gate();
    const { page, answer, sees, result } = await open(async (ask, textIO) => {
      await ask.string("Name");
      textIO.getTextTerminal().println("Working");
      await work.opened;
      return ask.confirm("Delete?", { default: true });
    });
    await answer("Name", "Ann");
    await sees("Working");
    await page.keyboard.type("\n\nn\n");
    work.open();
    expect(await result()).toBe(false);
  });

  const SIZES = ["small", "medium", "large"];
  test.each([
    ["a list's label", (ask, prompt) => ask.choice(prompt, SIZES), [..."large", "Enter"], "large", "med", "medium"],
    ["arrows", (ask, prompt) => ask.choice(prompt, SIZES), ["ArrowDown", "Enter"], "medium", "lar", "large"],
    ["ticks", (ask, prompt) => ask.choices(prompt, SIZES), ["Space", "Enter"], ["small"], "lar", ["large"]],
    ["a step", (ask, prompt) => ask.int(prompt, { default: 1 }), ["ArrowUp", "Enter"], 2, "7", 7],
    ["Escape", (ask, prompt) => ask.string(prompt).catch(() => "none"), ["Escape"], "none", "x", "x"],
    ["Ctrl+C", (ask, prompt) => ask.string(prompt).catch(() => "none"), ["Control+c"], "none", "x", "x"],
  ])("%s, repeated during a stall, is applied once", async (_, put, keys, first, typed, second) => {
    const { page, answer, isAsked, press, result } = await open(async (ask) => [
      await put(ask, "One"),
      await put(ask, "Two"),
    ]);
    const stall = gate();
    await isAsked("One");
    await page.route("**/textTerminalInput", (route) => stall.opened.then(() => route.continue()));
    await press(...keys, ...keys);
    stall.open();
    await answer("Two", typed);
    expect(await result()).toEqual([first, second]);
  });

  test("what an input method composes after Enter does not change the field that was sent", async () => {
    const { page, field, answer, isAsked, hasStatus, result } = await open((ask) => ask.string("Name"));
    const input = await page.context().newCDPSession(page);
    await isAsked("Name");
    await page.context().setOffline(true);
    await answer("Name", "Ann");
    await hasStatus("The connection is lost");
    await input.send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
    await input.send("Input.insertText", { text: "日本" });
    expect(await field.inputValue()).toBe("Ann");
    await page.context().setOffline(false);
    expect(await result()).toBe("Ann");
  });
});

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ROOT } from "../support/project.js";
import { eventually, openCommand, openScript } from "./support/browser.js";
import { pageOf } from "./support/http.js";
import { gate, open, serve } from "./support/themed.js";
import { lacks } from "./support/tools.js";

describe.skipIf(lacks("chromium"))("a themed page", () => {
  test("is the default, for blocking reads in one run too, which typing alone answers", async () => {
    const { answer, sees, finished, errors } = await openCommand(ROOT, "node demo/new-service.js", {
      env: { TEXTIO_THEME: undefined },
    });
    const answers = { Project: "", Port: "80", Package: "2", Tools: "2, 3", Registry: "secret123", Install: "n" };
    for (const [prompt, text] of Object.entries(answers)) await answer(prompt, text);
    await sees("✔Package manager pnpm✔Tools Vitest, TypeDoc✔Registry token ••••••••✔Install now? No●my-app would");
    expect([(await finished).status, errors]).toEqual([0, []]);
  });

  test("shows how each question ended, with the value that the program got", async () => {
    const { answer, isAsked, press, shows } = await open(async (ask) => {
      await ask.string("Name", { default: "my-app" });
      await ask.int("Port");
      await ask.password("Token");
      await ask.confirm("Sure?");
      await ask.string("Gone").catch(() => {});
      await ask.int("Late", { default: 3, timeout: 1 });
    });
    await answer("Name", "");
    await answer("Port", "+080");
    await answer("Token", "abc");
    await answer("Sure?", "y");
    await isAsked("Gone");
    await press("Escape");
    const rows = ["✔Name my-app", "✔Port 80", "✔Token ••••••••", "✔Sure? Yes", "■Gone  cancelled", "✔Late 3 timed out"];
    await shows(".textterm-answer", rows);
  });

  test("a refusal gives its reason until the text changes, keeps the text selected, and clears a secret", async () => {
    const { answer, press, shows, holds, result, transcript } = await open(async (ask) => [
      await ask.int("Port", { min: 1, max: 99 }),
      await ask.password("Token", { minLength: 3 }),
    ]);
    await answer("Port", "800");
    await shows(".textterm-reason", ["Expected an integer value between 1 and 99."]);
    await holds("800");
    await press("7");
    await shows(".textterm-reason", [""]);
    await press("Enter");
    await answer("Token", "a");
    await holds("");
    await answer("Token", "abc");
    expect(await result()).toEqual([7, "abc"]);
    expect(await transcript()).not.toMatch(/Invalid|Expected|800/);
  });

  test("a slow check says so, and keys typed meanwhile start on an empty line", async () => {
    const { open: refuse, opened } = gate<string>();
    const check = (name) => (name === "taken" ? opened : undefined);
    const { answer, shows, page, result } = await open((ask) => ask.string("Name", { check }));
    await answer("Name", "taken");
    await shows(".textterm-checking", ["checking…"]);
    await page.keyboard.type("free\n");
    refuse("Taken.");
    expect(await result()).toBe("free");
  });

  test("Yes and No answer by click, arrow or letter, and a double click answers once", async () => {
    const { isAsked, press, answer, page, result, shows } = await open(async (ask, textIO) => {
      const answers = [await ask.confirm("A?")];
      textIO.getTextTerminal().clear();
      for (const name of "BCD") answers.push(await ask.confirm(`${name}?`, { default: true }));
      return answers;
    });
    await page.getByRole("button", { name: "Yes" }).click();
    await isAsked("B?");
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await press("ArrowRight");
    await shows("[aria-pressed=true]", ["No"]);
    await press("Enter");
    await answer("C?", "yn");
    await answer("D?", "yes");
    expect(await result()).toEqual([true, false, false, true]);
  });

  test("a held Enter on a button answers one question", async () => {
    const { isAsked, page, answer, result } = await open(async (ask) => [
      await ask.confirm("A?"),
      await ask.confirm("B?", { default: true }),
    ]);
    await page.getByRole("button", { name: "Yes" }).focus();
    await page.keyboard.down("Enter");
    await isAsked("B?");
    await page.keyboard.down("Enter");
    await page.keyboard.up("Enter");
    await answer("B?", "n");
    expect(await result()).toEqual([true, false]);
  });

  test("numbers step within their bounds, in their base and with their mark, even if Enter comes first", async () => {
    const { isAsked, click, press, holds, field, page, result } = await open(
      async (ask) => [
        await ask.int("A", { min: -1, max: 5 }),
        await ask.int("B", { radix: 16, default: 15 }),
        String(await ask.bigint("C")),
        await ask.number("D"),
      ],
      { "message.number.decimalMark": "," },
    );
    await isAsked("A");
    expect(await field.getAttribute("inputmode")).toBe("numeric");
    for (let count = 0; count < 3; count++) await click("Decrease");
    await holds("-1");
    await press("Enter");
    await isAsked("B");
    expect(await field.getAttribute("inputmode")).toBe(null);
    await press("ArrowUp");
    await holds("10");
    await press("Enter");
    await isAsked("C");
    const { open: deliver, opened } = gate();
    await page.route("**/textTerminalInput", async (route) => {
      if (route.request().postDataJSON().type === "complete") await opened;
      await route.continue();
    });
    await page.keyboard.type("9007199254740993");
    await press("ArrowUp", "ArrowUp", "Enter");
    await isAsked("D");
    deliver();
    // This browser's keypad would have a point.
    expect(await field.getAttribute("inputmode")).toBe(null);
    await page.keyboard.type("0,1");
    await press("ArrowDown");
    await holds("-0,9");
    await press("Enter");
    expect(await result()).toEqual([-1, 16, "9007199254740995", -0.9]);
  });

  test("a date shows how it was understood, and takes the calendar's day", async () => {
    const { isAsked, page, shows, press, holds, result } = await open((ask) => ask.date("Day", { dateOrder: "DMY" }));
    await isAsked("Day");
    await page.keyboard.type("3/4/2031");
    await shows(".textterm-note", ["Thursday, April 3, 2031"]);
    await page.locator(".textterm-picker").fill("2031-12-31");
    await press("ArrowUp");
    await holds("2032-01-01");
    await press("Enter");
    expect(await result()).toContain("2032-01-01");
  });

  test("a revealed secret is hidden again at the next question, and the button answers nothing", async () => {
    const { isAsked, click, field, answer, result } = await open(async (ask) => [
      await ask.password("One"),
      await ask.password("Two"),
    ]);
    await isAsked("One");
    await click("Show");
    expect(await field.getAttribute("type")).toBe("text");
    await answer("One", "a");
    await isAsked("Two");
    expect(await field.getAttribute("type")).toBe("password");
    await answer("Two", "b");
    expect(await result()).toEqual(["a", "b"]);
  });

  test("a list ticks a group or all that shows, styles its labels, and hides numbers that still work", async () => {
    const choices = [
      { value: "a", label: "\x1b[31m<b>a</b>\x1b[0m", group: "One" },
      { value: "b", group: "One", disabled: true },
      { value: "c", group: "Two", hint: "rare" },
      { value: "d", group: "Two" },
    ];
    const { isAsked, page, press, answer, result, shows } = await open(async (ask) => [
      await ask.choices("Groups", choices, { default: ["c", "d"] }),
      await ask.choices("Hints", choices),
      await ask.choice("Label", ["v2", "v3"]),
      await ask.choice("Number", ["x", "y"]),
    ]);
    await isAsked("Groups");
    await shows(".textterm-option span[style*=red]", ["<b>a</b>"]);
    await shows(".textterm-number", []);
    await page.getByRole("checkbox", { name: "One" }).click();
    await page.getByRole("checkbox", { name: "Two" }).click();
    await press("Enter");
    await isAsked("Hints");
    await page.keyboard.type("rare");
    await press("Control+a", "Enter");
    await answer("Label", "2");
    await answer("Number", "2");
    expect(await result()).toEqual([["a"], ["c"], "v2", "y"]);
  });

  test("a late search result never replaces a newer one", async () => {
    const slow = gate<string[]>();
    const asked = gate();
    const source = (term) => {
      if (term === "a") asked.open();
      return term === "a" ? slow.opened : [`${term}1`, `${term}2`];
    };
    const { press, shows, result } = await open((ask) => ask.search("City", source));
    await shows(".textterm-option", ["1", "2"]);
    await press("a");
    await asked.opened;
    await press("b");
    await shows(".textterm-option", ["ab1", "ab2"]);
    slow.open(["late"]);
    await press("ArrowDown", "Enter");
    expect(await result()).toBe("ab2");
  });

  test("a blocking search is live, keeps a source's failure from the page, and refuses a promise", async () => {
    const { page, isAsked, press, results } = await openScript(
      `const { ask } = await import("textio");
      show(ask.search("City", (term) => { if (term === "!") throw new Error("private"); return [term + "1"]; }));
      try { ask.search("Later", async () => []); } catch (error) { show(error.name); }`,
      { env: { TEXTIO_THEME: "modern" } },
    );
    await isAsked("City");
    await press("!");
    await page.getByText("The search has failed.").waitFor();
    expect(await page.content()).not.toContain("private");
    await press("Backspace", "b");
    await page.getByRole("option", { name: "b1" }).click();
    expect(await results()).toEqual(["b1", "ConfigurationError"]);
  });

  test("a review is a table whose Change button leads to the field, and only answers that stand are left", async () => {
    const { answer, click, shows, isAsked, press, result } = await open((_, textIO) =>
      textIO
        .newForm()
        .field("a", { type: "string" }, "Name")
        .field("b", { type: "confirm" }, "Sure?")
        .withReview()
        .readAsync(),
    );
    await answer("Name", "x");
    await isAsked("Sure?");
    await press("Shift+Tab");
    await answer("Name", "y");
    await answer("Sure?", "n");
    await shows(".textterm-review td:nth-child(2)", ["y", "No"]);
    await click("Change: Name");
    await answer("Name", "z");
    await shows(".textterm-review td:nth-child(2)", ["z", "No"]);
    await shows(".textterm-answer", ["✔Name z", "✔Sure? No"]);
    await press("Enter");
    expect(await result()).toEqual({ a: "z", b: false });
  });

  test("messages and tasks are elements in the user's colours and symbols, and survive a reload", async () => {
    const { open: finish, opened } = gate();
    const { page, shows } = await open(
      async (_, textIO) => {
        textIO.say.title("<i>Go</i>");
        textIO.say.note("body", "Head");
        const bar = textIO.newProgress({ label: "Copying", total: 4 });
        bar.advance();
        await textIO.say.task("Building", ({ log }) => {
          log("step one");
          return opened;
        });
        bar.fail();
        await textIO.askAsync.string("End");
      },
      { theme: "guide", "symbol.success": "Y", "say.success.color": "#010203" },
    );
    await shows(".textterm-work .textterm-logged", ["", "step one"]);
    await eventually(async () => expect(await page.locator("progress.textterm-meter").getAttribute("value")).toBe("1"));
    finish();
    await page.reload();
    await shows(".textterm-railed.textterm-message", ["┌<i>Go</i>", "Headbody", "YBuilding done", "✖Copying failed"]);
    expect(await page.locator("[data-message=success] > .textterm-symbol").getAttribute("style")).toContain("1, 2, 3");
  });

  test.each([
    ["light", { viewport: { width: 900, height: 700 } }],
    ["dark", { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true }],
  ])("axe-core finds nothing, and nothing overflows (%s)", async (colorScheme, device) => {
    const tools = [{ value: "a", hint: "a long hint that has to wrap on a phone", group: "G" }];
    const { page, isAsked, answer } = await open(
      async (ask, textIO) => {
        textIO.say.title("Title");
        textIO.say.warn("Careful");
        textIO.say.note("Text", "Note");
        await ask.int("Int", { help: "Help", placeholder: "12" });
        await ask.date("Date", { default: "2031-01-01" });
        await ask.password("Secret");
        await ask.confirm("Toggle");
        await ask.choices("Many", tools);
        await ask.choice("One", tools);
        await ask.search("Search", () => ["a"], { default: "a" });
        await textIO.newForm().field("a", { type: "int" }, "Field").withReview("Review").readAsync();
        await textIO.say.task("Task", ({ log }) => {
          log("line");
          return new Promise(() => {});
        });
      },
      {},
      { colorScheme, ...device },
    );
    await page.evaluate(readFileSync(`${ROOT}node_modules/axe-core/axe.min.js`, "utf8"));
    async function check(where: string) {
      const { violations } = await page.evaluate("axe.run()");
      expect(violations.map(({ id, nodes }) => `${where}: ${id} ${nodes[0].html}`)).toEqual([]);
      expect(await page.locator(".textterm-pane").evaluate((pane) => pane.scrollWidth - pane.clientWidth)).toBe(0);
    }
    await answer("Int", "x");
    await page.locator(".textterm-reason").waitFor();
    const steps = {
      Int: "1",
      Date: "",
      Secret: "s",
      Toggle: "y",
      Many: "a",
      One: "",
      Search: "",
      Field: "1",
      Review: "",
    };
    for (const [prompt, text] of Object.entries(steps)) {
      await isAsked(prompt);
      await check(prompt);
      await answer(prompt, text);
    }
    await page.locator(".textterm-spinner").waitFor();
    await check("Task");
  });
});

test("Text-IO's protocol gets plain lines for what a theme draws", async () => {
  const { url, result } = await serve(async (ask, textIO) => {
    textIO.say.warn("Careful");
    await textIO.say.task("Work", () => {});
    return [await ask.int("Port", { help: "Where", max: 9 }), await ask.search("City", (term) => [`${term}1`])];
  });
  const { send } = pageOf(url);
  const inputs = ["10", "5", "a", "1"];
  let text = "";
  for (let action = ""; action !== "DISPOSE"; ) {
    const data = JSON.parse(
      (await (action ? send("textTerminalData") : send("textTerminalInit", { body: "{}" }))).text,
    );
    text += data.messageGroups.flatMap(({ messages }) => messages).join("");
    action = data.action;
    if (action === "READ") await send("textTerminalInput", { body: inputs.shift() });
  }
  expect(await result()).toEqual([5, "a1"]);
  expect(text).toMatch(
    /^Warning: Careful<br>.*Work {2}done<br>Where<br>Port: Invalid value.<br>Expected .*<br>Where<br>Port: City.*1: a1/,
  );
});

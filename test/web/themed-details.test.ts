import { describe, expect, test } from "vitest";
import { eventually, openScript } from "./support/browser.js";
import { open } from "./support/themed.js";
import { lacks } from "./support/tools.js";

const cities = (term: string) => ["Paris", "Parma", "Paris 2"].filter((city) => city.includes(term));

describe.skipIf(lacks("chromium"))("on a themed page", () => {
  test("Ctrl+C cancels a Yes or No that an arrow has moved", async () => {
    const { isAsked, press, result } = await open((ask) => ask.confirm("Sure?").catch((error) => error.name));
    await isAsked("Sure?");
    await press("ArrowRight", "Control+c");
    expect(await result()).toBe("CancelledError");
  });

  test("Enter answers the filled button of a Yes or No, whichever has the focus", async () => {
    const { isAsked, press, shows, result } = await open((ask) => ask.confirm("Sure?", { default: true }));
    await isAsked("Sure?");
    await press("Shift+Tab");
    await shows("[aria-pressed=true]", ["No"]);
    await press("ArrowLeft", "Enter");
    expect(await result()).toBe(true);
  });

  test("an answer is out of sight while it is asked for again, and its review shows the theme's mask", async () => {
    const { answer, click, isAsked, shows } = await open((_, textIO) =>
      textIO
        .newForm()
        .field("a", { type: "string" }, "Name")
        .field("b", { type: "password" }, "PIN")
        .withReview()
        .readAsync(),
    );
    await answer("Name", "x");
    await answer("PIN", "1");
    await shows(".textterm-entry", ["x", "••••••••"]);
    await click("Change: Name");
    await isAsked("Name");
    await shows(".textterm-answer:visible", ["✔PIN ••••••••"]);
    await answer("Name", "y");
    await shows(".textterm-answer:visible", ["✔Name y", "✔PIN ••••••••"]);
  });

  test("a list keeps a refused text beside its entries until a key moves, and marks what Enter answers", async () => {
    const { answer, isAsked, holds, shows, press, result } = await open(async (ask) => [
      await ask.choice("One", ["aa", "bb"]),
      await ask.choices("Many", ["cc", "cd", "ee"], { default: ["cd"] }),
    ]);
    await answer("One", "zz");
    await shows(".textterm-reason", ["Please enter one of the displayed values."]);
    await holds("zz");
    await shows(".textterm-option", ["aa", "bb"]);
    await press("ArrowDown");
    await holds("");
    await shows(".textterm-reason", [""]);
    await press("Enter");
    await isAsked("Many");
    await press("c");
    await shows(".textterm-option:has(:checked)", ["cd"]);
    await shows(".textterm-pending", ["cc"]);
    await press("Enter");
    expect(await result()).toEqual(["bb", ["cc", "cd"]]);
  });

  test("a search keeps a term without matches, and takes a whole label that is sent before its matches", async () => {
    const { answer, holds, shows, page, result } = await open(async (ask) => [
      await ask.search("City", cities),
      await ask.search("Other", cities),
    ]);
    await page.route("**/textTerminalInput", (route) =>
      route.request().postDataJSON().type === "complete" ? undefined : route.continue(),
    );
    await answer("City", "zz");
    await shows(".textterm-reason", ["Nothing matches this term."]);
    await holds("zz");
    await answer("City", "Paris");
    await answer("Other", "Par");
    await shows(".textterm-option", ["Paris", "Parma", "Paris 2"]);
    await page.getByRole("option", { name: "Parma" }).click();
    expect(await result()).toEqual(["Paris", "Parma"]);
  });

  test("an optional Yes or No can be left out by a click, and a refused one shows no field", async () => {
    const { click, isAsked, page, field, shows, result } = await open(async (ask) => [
      await ask.confirm("Maybe?", { optional: true }),
      await ask.confirm("Agree?", { check: (value) => (value ? undefined : "You must.") }),
    ]);
    await click("OK");
    await isAsked("Agree?");
    expect(await page.getByRole("button", { name: "OK" }).count()).toBe(0);
    await click("No");
    await shows(".textterm-reason", ["You must."]);
    expect((await field.boundingBox()).width).toBeLessThan(5);
    await click("Yes");
    expect(await result()).toEqual([null, true]);
  });

  test("a refusal has the user's font and class, and the last attempt stays above its reason", async () => {
    const { answer, page, sees } = await open((ask) => ask.int("Port", { maxAttempts: 2 }).catch(() => {}), {
      "error.prompt.font.size": 24,
      "error.prompt.style.class": "Mine",
    });
    await answer("Port", "x");
    expect(await page.locator(".textterm-reason .Mine").evaluate((text) => text.style.fontSize)).toBe("24px");
    await answer("Port", "y");
    await sees("✖Port yExpected an integer value.");
  });

  test("a long list gives up rows to its question, and shows its active entry whole", async () => {
    const long = `${"word ".repeat(40)}end`;
    const entries = Array.from({ length: 300 }, (_, index) => (index === 1 ? long : `entry ${index}`));
    const { isAsked, page, press, shows } = await open(
      (ask) => ask.choices("One\nTwo\nThree\nFour\nPick", entries),
      {},
      { viewport: { width: 640, height: 480 } },
    );
    await isAsked("Pick");
    const boxOf = (selector: string) => page.locator(selector).boundingBox();
    expect((await boxOf(".textterm-ask")).y).toBeGreaterThanOrEqual((await boxOf(".textterm-pane")).y);
    await press("ArrowDown");
    await shows(".textterm-below .textterm-help", [long]);
    await press("ArrowDown");
    await shows(".textterm-below .textterm-help", [""]);
  });

  test("what a handler prints stays above the question and its symbol", async () => {
    const { isAsked, page, press, sees } = await open((ask, textIO) => {
      textIO.getTextTerminal().registerHandler("alt H", (terminal) => void terminal.print("Help"));
      return ask.string("Food");
    });
    await isAsked("Food");
    await press("e", "Alt+h");
    await sees("Help");
    const topOf = async (selector: string) => (await page.locator(selector).boundingBox()).y;
    await eventually(async () =>
      expect(await topOf(".textterm-symbol")).toBeGreaterThan(await topOf(".textterm-tail")),
    );
    await press("g", "Enter");
    await sees("Help\n✔Food eg");
  });
});

describe.skipIf(lacks("chromium"))("what a themed page keeps and offers", () => {
  test("a field that a change in the review drops leaves the transcript, after a reload too", async () => {
    const { page, answer, click, shows, isAsked } = await open((_, textIO) =>
      textIO
        .newForm()
        .field("gift", { type: "confirm" }, "Gift?")
        .field("card", { type: "string" }, "Card", { when: ({ gift }) => gift })
        .withReview("Review")
        .readAsync(),
    );
    await answer("Gift?", "y");
    await answer("Card", "Love");
    await click("Change: Gift?");
    await answer("Gift?", "n");
    await shows(".textterm-answer", ["✔Gift? No"]);
    await page.reload();
    await isAsked("Review");
    await shows(".textterm-answer", ["✔Gift? No"]);
  });

  test("an answer of several lines can be read whole", async () => {
    const { page, answer, press, result } = await open((ask) => ask.text("Notes"));
    await answer("Notes", "one\ntwo\nthree");
    await press("Control+Enter");
    await result();
    expect(await page.locator(".textterm-value").innerText()).toBe("one\ntwo\nthree");
  });

  test("a step suits a narrow range, and the calendar opens on the typed day", async () => {
    const { page, isAsked, press, holds, click } = await open(async (ask) => [
      await ask.number("Share", { min: 0, max: 1, default: 0.2 }),
      await ask.date("Day", { dateOrder: "DMY", max: "2031-03-25" }),
    ]);
    await isAsked("Share");
    await click("Increase");
    await holds("0.3");
    await press("Enter");
    await isAsked("Day");
    await page.keyboard.type("25.3.2031");
    await page.getByText("March 25, 2031").waitFor();
    await click("Calendar");
    expect(await page.locator(".textterm-picker").inputValue()).toBe("2031-03-25");
  });

  test("on a phone, clack's selectKey can be tapped, and Stop is large enough", async () => {
    const { page, results } = await openScript(
      `import { selectKey } from "textio/clack";
       show(await selectKey({ message: "Go on?", options: [{ value: "y", label: "Yes" }, { value: "n", label: "Not   now" }] }));`,
      { env: { TEXTIO_THEME: undefined }, hasTouch: true, isMobile: true, viewport: { width: 360, height: 640 } },
    );
    expect((await page.getByRole("button", { name: "Stop" }).boundingBox()).height).toBe(44);
    await page.getByRole("button", { name: "n) Not now" }).tap();
    expect(await results()).toEqual(["n"]);
  });
});

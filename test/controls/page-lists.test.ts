import { describe, expect, test } from "vitest";
import { gate } from "../web/support/themed.js";
import { lacks } from "../web/support/tools.js";
import { openPage } from "./support.js";

const COLOURS = ["red", "green", "blue"];
const ITEMS = Array.from({ length: 1000 }, (_, index) => `item ${index}.`);
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

describe.skipIf(lacks("chromium"))("a list on the page", () => {
  test("ticks tapped rows after a refusal, and while text is selected", async () => {
    const { page, start, press, holds, shows, click } = await openPage(PHONE);
    const { answer } = await start((ask, prompt) => ask.choices(prompt, COLOURS));
    await press([":zz", "enter"]);
    await page.locator(".textterm-reason").waitFor();
    await page.getByText("red", { exact: true }).tap();
    await holds("");
    await page.locator(".textterm-ask").selectText();
    await page.getByText("blue").tap();
    await shows(".textterm-option:has(:checked)", ["red", "blue"]);
    await click("OK");
    expect(await answer).toEqual(["red", "blue"]);
  });

  test("keeps the keyboard when a row that was clicked, or has the focus, scrolls far away", async () => {
    const { page, start, press } = await openPage();
    const { answer } = await start((ask, prompt) => ask.choices(prompt, ITEMS));
    async function scrollAway() {
      await page.locator(".textterm-list").evaluate((list) => list.scrollTo(0, list.scrollHeight));
      await page.getByText("item 999.").waitFor();
    }
    await page.getByText("item 1.").click();
    await scrollAway();
    await press(["down", "space"]);
    await page.getByRole("checkbox", { name: "item 2." }).focus();
    await scrollAway();
    await press(["down", "space", "enter"]);
    expect(await answer).toEqual(["item 1.", "item 2.", "item 3."]);
  });

  test("lets Tab leave, unless a key has just led to an entry", async () => {
    const { page, start, press, field, shows } = await openPage();
    await start((ask, prompt) => ask.choices(prompt, COLOURS));
    await press(["down", "tab", "tab", "tab", "tab"]);
    await shows(".textterm-option:has(:checked)", ["green"]);
    await shows(":focus", ["OK"]);
    await field.focus();
    await press([":bl"]);
    await shows(".textterm-pending", ["blue"]);
    expect(await page.locator(".textterm-option :checked").count()).toBe(0);
  });

  test("gives a label its room before its hint on a phone", async () => {
    const { page, start } = await openPage(PHONE);
    const choices = ITEMS.map((value) => ({
      value,
      label: `eu-central-production ${value}`,
      hint: "a hint that is long",
    }));
    await start((ask, prompt) => ask.choice(prompt, choices));
    const label = page.locator(".textterm-option .textterm-label").first();
    expect(await label.evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
  });

  test("waits for the program's own filter, and keeps what is typed after Enter for the next question", async () => {
    const { page, start, press } = await openPage();
    const { answer } = await start(async (ask, prompt, textIO) => {
      const reader = textIO.newChoiceInputReader(COLOURS);
      reader.definition.listOptions = { matches: (index, text) => text === "xyz"[index] };
      return [await reader.readListAsync(prompt), await ask.string("Name")];
    });
    const { open: deliver, opened } = gate();
    await page.route("**/textTerminalInput", (route) => opened.then(() => route.continue()));
    await press([":z x", "enter", ":ann", "enter"]);
    deliver();
    expect(await answer).toEqual([["red", "blue"], "ann"]);
  });

  test("is not sent the values", async () => {
    const { page, start } = await openPage();
    const sent = page.waitForResponse(async (response) => (await response.text()).includes("Staging"));
    const choices = [
      { value: "stage", label: "Staging" },
      { value: "postgres://admin:hunter2@db.internal", label: "Live" },
    ];
    await start((ask, prompt) => ask.choice(prompt, choices));
    expect(await (await sent).text()).toMatch(/^(?!.*(hunter2|"stage"))/s);
  });
});

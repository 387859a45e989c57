import { describe, expect, test } from "vitest";
import { visit } from "./support/browser.js";
import { startApp } from "./support/http.js";
import { lacks } from "./support/tools.js";

async function open(theme: string) {
  const answers = [];
  const { url } = await startApp(async (textIO) => {
    textIO.getTextTerminal().getProperties().put("theme", theme);
    const reader = textIO.newStringInputReader().withDefaultValue("default");
    for (const prompt of ["One", "Two", "Three"]) answers.push(await reader.readAsync(prompt));
  });
  return { answers, ...(await visit(url)) };
}

describe.skipIf(lacks("chromium"))("a person who insists answers no later question", () => {
  test("by typing the answer again while the server has not taken it", async () => {
    const { page, answers, answer, isAsked } = await open("modern");
    let release: () => void;
    const held = new Promise<void>((resolve) => {
      release = resolve;
    });
    await page.route("**/textTerminalInput", (route) => held.then(() => route.continue()));
    await answer("One", "y");
    await page.keyboard.type("y\ny\n");
    release();
    await answer("Two", "n");
    await isAsked("Three");
    expect(answers).toEqual(["y", "n"]);
  });

  test.each(["modern", "classic"])("by a double click (%s)", async (theme) => {
    const { page, answers, answer, isAsked } = await open(theme);
    const ok = page.getByRole("button", { name: "OK" });
    await isAsked("One");
    await ok.click();
    await isAsked("Two");
    await ok.dispatchEvent("click", { detail: 2 });
    await ok.dispatchEvent("click", { detail: 3 });
    await page.locator(".textterm-pair > .textterm-input").focus();
    await answer("Two", "n");
    await isAsked("Three");
    expect(answers).toEqual(["default", "n"]);
  });
});

import { describe, expect, test } from "vitest";
import { MODES } from "../support/project.js";
import { eventually, inClassic, openScript } from "./support/browser.js";
import { lacks } from "./support/tools.js";

const FRUIT = `textIO.newChoiceInputReader(["Apple", "Äpfel", "Banana", "Cherry", "Damson"])
  .withGroups((name) => (name < "B" || name === "Äpfel" ? "Pomes" : "Others"))
  .withHints((name) => (name === "Cherry" ? "sweet" : undefined))
  .withDisabled((name) => name === "Banana" && "sold out")`;

describe.skipIf(lacks("chromium"))("controls", () => {
  test.each(MODES)("a refused answer is explained and asked again (%s)", async (mode) => {
    inClassic();
    const { answer, isAsked, sees, field, transcript, hasStatus, results } = await openScript(
      `show(await textIO.newIntInputReader().withMinVal(13).read("Age"));
       terminal.print("Bare: ");
       show(await terminal.read(true));
       terminal.print("Bye");`,
      { mode },
    );
    await answer("Age", "7");
    await sees("13.");
    // The reasons are printed before the question comes again.
    await isAsked("Age");
    expect(await field.getAttribute("aria-invalid")).toBe("true");
    await answer("Age", "30");
    await answer("Bare", "añ你");
    await hasStatus("The program has finished.");
    expect(await transcript()).toBe(
      "Age: 7\nInvalid value.\nExpected an integer value greater than or equal to 13.\nAge: 30\nBare: ********\nBye\n",
    );
    expect(await results()).toEqual([30, "añ你"]);
  });

  test("a list can be clicked, keyed, filtered and answered by number", async () => {
    inClassic();
    const { page, isAsked, press, answer, sees, results } = await openScript(
      `for (const way of ["Click", "Keys", "Filter", "Number"]) show(${FRUIT}.read(way));
       show(${FRUIT}.withDefaultValue("Damson").read("Default"));`,
    );
    await isAsked("Click");
    expect(await page.locator(".textterm-rows > *").allTextContents()).toEqual([
      ...["Pomes", "1Apple", "2Äpfel", "Others", "3Banana sold out", "4Cherry sweet", "5Damson"],
    ]);
    await page.getByRole("option", { name: "Banana" }).click({ force: true });
    await page.getByRole("option", { name: "Damson" }).click();
    await isAsked("Keys");
    await press("ArrowDown", "ArrowDown", "Enter");
    await answer("Filter", "apf");
    await answer("Number", "3");
    await sees("This entry cannot be chosen: sold out.");
    await answer("Number", "1");
    await answer("Default", "");
    expect(await results()).toEqual(["Damson", "Cherry", "Äpfel", "Apple", "Damson"]);
  });

  test("readList has checkboxes, for the mouse, the keys and a typed list", async () => {
    inClassic();
    const { page, isAsked, press, answer, results } = await openScript(
      `for (const way of ["Click", "Keys", "Focus", "Typed", "None"]) show(${FRUIT}.readList(way));`,
    );
    await isAsked("Click");
    expect(await page.getByRole("checkbox", { name: "Banana" }).isDisabled()).toBe(true);
    await page.getByRole("checkbox", { name: "Damson" }).check();
    await page.getByText("Apple").click();
    await page.getByText("2 selected").waitFor();
    await page.getByRole("button", { name: "OK" }).click();
    await isAsked("Keys");
    await press("Space", "c", "h", "ArrowDown", "Space", "Enter");
    await isAsked("Focus");
    await press("Tab", "ArrowDown", "Space", "Enter");
    await answer("Typed", "1, 4");
    await answer("None", "");
    expect(await results()).toEqual([["Apple", "Damson"], ["Apple", "Cherry"], ["Äpfel"], ["Apple", "Cherry"], []]);
  });

  test.each([100_000, 400_000])("a list of %i entries draws a few rows, and reaches every one", async (count) => {
    const { page, isAsked, press, answer, results } = await openScript(
      `const reader = textIO.newChoiceInputReader(Array.from({ length: ${count} }, (_, i) => "item " + i + "."));
       for (const way of ["End", "Scroll", "Filter"]) show(reader.read(way));`,
    );
    await isAsked("End");
    await press("End", "ArrowUp");
    expect(await page.getByRole("option").count()).toBeLessThan(50);
    const [list, row] = await Promise.all(
      [".textterm-list", ".textterm-active"].map((name) => page.locator(name).boundingBox()),
    );
    expect(row.y >= list.y && row.y + row.height <= list.y + list.height).toBe(true);
    await press("Enter");
    await isAsked("Scroll");
    await page.getByRole("listbox").evaluate((element) => element.scrollTo(0, element.scrollHeight));
    await page.getByText(`item ${count - 1}.`).click();
    await answer("Filter", "m 54321.");
    expect(await results()).toEqual([`item ${count - 2}.`, `item ${count - 1}.`, "item 54321."]);
  });

  test.each(MODES)("completions are offered, and taken by Tab, arrows or a click (%s)", async (mode) => {
    const { page, isAsked, press, field, results } = await openScript(
      `const reader = textIO.newStringInputReader().withCompletions(["Berlin", "Bern", "Oslo"]);
       for (const way of ["Tab", "Arrows", "Click"]) show(await reader.read(way));`,
      { mode },
    );
    await isAsked("Tab");
    await press("o", "Tab");
    await eventually(async () => expect(await field.inputValue()).toBe("Oslo"));
    await press("Enter");
    await isAsked("Arrows");
    await press("b");
    await page.getByRole("option", { name: "Bern" }).waitFor();
    await press("ArrowDown", "ArrowDown", "Enter");
    await isAsked("Click");
    await press("b");
    await page.getByRole("option", { name: "Berlin" }).click();
    await press("Enter");
    expect(await results()).toEqual(["Oslo", "Bern", "Berlin"]);
  });

  test("the arrows bring back earlier answers, and initial input can be edited", async () => {
    const { answer, isAsked, press, results } = await openScript(
      `show(textIO.newStringInputReader().withInitialInput("dra").read("One"));
       for (const prompt of ["Two", "Three"]) show(textIO.newStringInputReader().read(prompt));`,
    );
    await answer("One", "ft");
    await answer("Two", "second");
    await isAsked("Three");
    await press("ArrowUp", "ArrowUp", "ArrowUp", "ArrowDown", "ArrowUp", "!", "Enter");
    expect(await results()).toEqual(["draft", "second", "draft!"]);
  });

  test("the Enter that ends an IME composition does not answer", async () => {
    const { page, isAsked, press, results } = await openScript(`show(textIO.newStringInputReader().read("Name"));`);
    await isAsked("Name");
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Input.imeSetComposition", { text: "にほん", selectionStart: 3, selectionEnd: 3 });
    await devTools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
    await devTools.send("Input.insertText", { text: "日本" });
    await press("Enter");
    expect(await results()).toEqual(["日本"]);
  });

  test("a key question takes one key, and a text question several lines", async () => {
    const { page, isAsked, press, results } = await openScript(
      `for (const prompt of ["One", "Two", "Three"]) show(textIO.newKeyInputReader().read(prompt));
       show(textIO.newTextInputReader().withEditor().read("Notes"));`,
    );
    for (const [prompt, key] of [
      ["One", "Y"],
      ["Two", "ArrowLeft"],
      ["Three", "Enter"],
    ]) {
      await isAsked(prompt);
      await press(key);
    }
    await isAsked("Notes");
    await page.keyboard.type("a\n\nb");
    await press("Control+Enter");
    expect(await results()).toEqual(["Y", "left", "enter", "a\n\nb"]);
  });

  test("a form goes back by its button and by Shift+Tab", async () => {
    const { page, answer, isAsked, press, results } = await openScript(
      `const word = textIO.newStringInputReader();
       show(textIO.newForm().field("a", word, "First").field("b", word, "Second").read());`,
    );
    await isAsked("First");
    expect(await page.getByRole("button", { name: "Back" }).count()).toBe(0);
    await answer("First", "1");
    await page.getByRole("button", { name: "Back" }).click();
    await answer("First", "2");
    await isAsked("Second");
    await press("Shift+Tab");
    await answer("First", "3");
    await answer("Second", "4");
    expect(await results()).toEqual([{ a: "3", b: "4" }]);
  });

  test("what is typed ahead goes to its own questions, and a password never shows", async () => {
    const { page, isAsked, field, results } = await openScript(
      `show(textIO.newStringInputReader().read("Name"));
       show(textIO.newStringInputReader().withInputMasking(true).read("Password"));
       show(textIO.newEnumInputReader(["a", "b"]).read("Pick"));`,
    );
    await isAsked("Name");
    const { promise: held, resolve: release } = withResolvers();
    await page.route("**/textTerminalInput", (route) => held.then(() => route.continue()));
    await page.keyboard.type("ada\nsecrex");
    await page.keyboard.press("Backspace");
    await page.keyboard.type("t\nb\n");
    expect(await field.inputValue()).toBe("ada");
    release();
    expect(await results()).toEqual(["ada", "secret", "b"]);
  });

  test.each(MODES)("a timeout gives the default, and the next read works (%s)", async (mode) => {
    const { answer, results } = await openScript(
      `show(await textIO.newIntInputReader().withDefaultValue(5).withTimeout(50).read("Quick"));
       show(await textIO.newIntInputReader().read("Slow"));`,
      { mode },
    );
    await answer("Slow", "6");
    expect(await results()).toEqual([5, 6]);
  });

  test("an answer past the size limit is refused, and can be corrected", async () => {
    const { isAsked, field, press, hasStatus, results } = await openScript(
      `show(textIO.newStringInputReader().read("Name"));`,
    );
    await isAsked("Name");
    await field.evaluate((input) => Object.assign(input, { value: "é".repeat(600_000) }).id);
    await press("Enter");
    await hasStatus("The answer is too long.");
    await field.fill("short");
    await press("Enter");
    expect(await results()).toEqual(["short"]);
  });
});

function withResolvers() {
  let resolve: () => void;
  const promise = new Promise<void>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

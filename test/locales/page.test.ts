import { expect, test } from "vitest";
import { makeProject, program, shown } from "../support/project.js";
import { startShell } from "../support/shell.js";
import { eventually, visit } from "../web/support/browser.js";
import { lacks } from "../web/support/tools.js";

test.skipIf(lacks("chromium"))("a browser shows the page in the program's language", async () => {
  const folder = makeProject({ "app.js": program('show(textIO.newDoubleInputReader().read("Preis"));') });
  const shell = startShell(folder, "exec node app.js", { TEXTIO_TERMINAL: "web", TEXTIO_LOCALE: "de" });
  const url = await eventually(() => (/^Öffnen Sie (\S+)\n/.exec(shell.output.stderr) as RegExpExecArray)[1]);
  const person = await visit(url);
  const { page } = person;

  await person.answer("Preis", "1.5");
  await page.getByText("Verwenden Sie „,“ als Dezimalzeichen").first().waitFor();
  await page.getByRole("button", { name: "Abbrechen" }).waitFor();
  expect([await page.title(), await page.locator("html").getAttribute("lang")]).toEqual(["Fragen", "de"]);
  await person.answer("Preis", "1,5");
  await person.hasStatus("Das Programm ist beendet.");
  expect(shown((await shell.finished).stdout)).toEqual([1.5]);
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { messagesOf } from "../../packages/core/index.js";
import { readIn } from "../support/mock.js";
import { MODES, makeProject, program, ROOT, shown } from "../support/project.js";
import { startPty } from "../support/pty.js";
import { runShell } from "../support/shell.js";
import { catalogueOf, LANGUAGES, mockIn } from "./support.js";

const messagesIn = (locale: string | undefined) => messagesOf(mockIn(locale).terminal.getProperties());
const YES_OR_NO = 'show(await textIO.newBooleanInputReader().read("¿Seguro?"));';

test.each([
  ["de", "de"],
  ["de-AT", "de"],
  [" DE ", "de"],
  ["de_DE@euro", "de"],
  ["pt_BR.UTF-8", "pt"],
  ["ja.UTF-8", "ja"],
  ["zh-Hans", "zh"],
  ["es-419", "es"],
  ["en_GB", "en"],
  ["C.UTF-8", "en"],
  ["POSIX", "en"],
  ["", "en"],
  [undefined, "en"],
])("the locale %j is the language %s", (locale, language) => {
  expect(messagesIn(locale).locale).toBe(language);
});

test("English stands in for a message that a catalogue lacks", () => {
  const german = catalogueOf("de");
  const kept = german["menu.back"];
  onTestFinished(() => void Object.assign(german, { "menu.back": kept }));
  delete german["menu.back"];
  expect([messagesIn("de").text("menu.back"), messagesIn("de").text("menu.quit")]).toEqual(["Back", "Beenden"]);
});

test("a rewording wins over the locale, and has its plural rule", () => {
  const properties = mockIn("fr").terminal.getProperties();
  properties.put("message.list.selected", "{count} {count|case|cases}");
  const texts = [0, 1, 2].map((count) => messagesOf(properties).text("list.selected", { count }));
  expect(texts).toEqual(["0 case", "1 case", "2 cases"]);
});

test("a locale set in a scope ends with it", () => {
  const { terminal, textIO } = mockIn("de", "o", "j");
  const ask = () => textIO.newBooleanInputReader().read("Q");
  terminal.executeWithPropertiesConfigurator((properties) => properties.put("locale", "fr"), ask);
  ask();
  expect(terminal.getOutput()).toMatch(/^Q \(O\/N\).*\nQ \(J\/N\).*$/);
});

describe.each(MODES)("%s", (mode) => {
  test("one reader can have a locale of its own, for its errors too", async () => {
    const { textIO } = mockIn(undefined, "1,5", "1.5");
    const italian = textIO.newDoubleInputReader().withPropertiesConfigurator((scope) => scope.put("locale", "it"));
    expect([await readIn(mode, italian, "Q"), await readIn(mode, textIO.newDoubleInputReader(), "Q")]).toEqual([
      1.5, 1.5,
    ]);
    await expect(readIn(mode, italian, "Q")).rejects.toThrow("Domanda: «Q».");
  });

  test("in Spanish, s is yes behind a pipe", async () => {
    const folder = makeProject({ "app.js": program(YES_OR_NO, mode) });
    const { stdout, stderr } = await runShell(folder, "TEXTIO_LOCALE=es node app.js", { input: "x\ns\n" });
    expect(stderr).toBe("");
    expect(stdout.replace(/\s+/g, " ")).toBe(
      "¿Seguro? (S/N): Valor no válido. Responda S o N. ¿Seguro? (S/N): => true ",
    );
  });

  test("in Spanish, s is yes on a terminal, with no English on screen", async () => {
    const pty = startPty(makeProject({ "app.js": program(YES_OR_NO, mode) }), "TEXTIO_LOCALE=es node app.js");
    await pty.waitFor("(S/N)");
    pty.type("x\r");
    await pty.waitFor("Responda S o N.");
    expect(pty.text().replace(/¿Seguro\? \(S\/N\):|Valor no válido\.|Responda S o N\./g, "")).not.toMatch(/\p{L}{2}/u);
    pty.type("s\r");
    expect([await pty.exited, shown(pty.text())]).toEqual([0, [true]]);
  });
});

test.each(["tlh", "constructor", "german"])("the unknown locale %s gives one warning, and English", async (locale) => {
  const folder = makeProject({ "app.js": program(YES_OR_NO + YES_OR_NO) });
  const { stdout, stderr } = await runShell(folder, "node app.js", {
    input: "x\ny\nn\n",
    env: { TEXTIO_LOCALE: locale },
  });
  const known = ["en", ...LANGUAGES].join(", ");
  expect(stderr).toBe(`textio: The system property textio.locale is "${locale}", but expected one of ${known}\n`);
  expect([shown(stdout), stdout]).toEqual([[true, false], expect.stringContaining("Expected: Y / N")]);
});

test.each([
  ["LANG=de_DE.UTF-8 LC_ALL=de_DE.UTF-8 LANGUAGE=de node app.js", "", "Y/N"],
  ["node app.js", "textio.locale = fr", "O/N"],
  ["TEXTIO_LOCALE=de node app.js", "textio.locale = fr", "J/N"],
  ["TEXTIO_LOCALE=de node app.js -Dtextio.locale=es", "", "S/N"],
])("%s with the properties %j shows %s", async (command, properties, hint) => {
  const folder = makeProject({ "app.js": program(YES_OR_NO), "textio.properties": properties });
  expect((await runShell(folder, command, { input: "n\n" })).stdout).toContain(`(${hint})`);
});

test("only the chosen catalogue is loaded, and none for English", async () => {
  const report = `import { createRequire } from "node:module";
    show(Object.keys(createRequire(import.meta.url).cache).flatMap((file) => /messages-(?!catalogue)([\\w-]+)/.exec(file)?.[1] ?? []));`;
  const folder = makeProject({ "app.js": program(YES_OR_NO + report) });
  const loaded = async (locale?: string) =>
    shown((await runShell(folder, "node app.js", { input: "n\n", env: { TEXTIO_LOCALE: locale } })).stdout)[1];
  expect([await loaded(), await loaded("en_US"), await loaded("de")]).toEqual([[], [], ["translations", "locales-de"]]);
  for (const file of ["shared-start.cjs", "textterm.js"]) {
    expect(readFileSync(join(ROOT, "dist", file), "utf8")).not.toContain("Beenden");
  }
});

test("answers recorded in German replay in other locales", async () => {
  const body = `show([
    textIO.newBooleanInputReader().read("a"), textIO.newIntInputReader().read("b"),
    textIO.newDoubleInputReader().read("c"), textIO.newDecimalInputReader().readList("d"),
    textIO.newDateInputReader().read("e"), textIO.newKeyInputReader().read("f"),
  ]);`;
  const folder = makeProject({ "app.js": program(body) });
  const expected = [[true, 1500, 1.125, ["1.500", "2"], "2031-04-03", " "]];
  const input = "ja\n1.500\n1,125\n1,500; 2\n3.4.2031\nLeertaste\n";
  const recorded = await runShell(folder, "TEXTIO_LOCALE=de TEXTIO_RECORD=answers.json node app.js", { input });
  expect(shown(recorded.stdout)).toEqual(expected);
  for (const locale of ["en", "de", "fr", "ja"]) {
    const replayed = await runShell(folder, `TEXTIO_LOCALE=${locale} TEXTIO_ANSWERS=answers.json node app.js`);
    expect(shown(replayed.stdout), locale).toEqual(expected);
  }
});

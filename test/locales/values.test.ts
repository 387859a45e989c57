import { expect, test } from "vitest";
import { EndOfInputError } from "../../entries/index.js";
import { MenuView } from "../../entries/menu.js";
import { thrownBy } from "../core/support.js";
import { LANGUAGES, mockIn } from "./support.js";

const read = (locale: string, type: string, input: string) =>
  mockIn(locale, input).textIO[`new${type}InputReader`]().read("Q");

/** The transcript of a read that gets no acceptable answer. */
function refused(locale: string, ask: (io) => unknown, ...inputs: string[]) {
  const { terminal, textIO } = mockIn(locale, ...inputs);
  expect(thrownBy(() => ask(textIO))).toBeInstanceOf(EndOfInputError);
  return terminal.getOutput();
}

test.each([
  ["de", "J/N", "j Ja y", "n NEIN"],
  ["es", "S/N", "s S sí si SÍ si\u0301 y", "n no"],
  ["fr", "O/N", "o oui y", "n Non"],
  ["it", "S/N", "s sì si y", "n no"],
  ["pt", "S/N", "s sim y", "n não nao"],
  ["ja", "Y/N", "y ｙ Ｙ ｙｅｓ はい ハイ ﾊｲ", "n ｎ いいえ"],
  ["zh", "Y/N", "y ｙ 是 是的 对", "n Ｎ 否 不 不是"],
])("a yes/no question in %s shows %s and takes the language's words", (locale, hint, yes, no) => {
  for (const word of yes.split(" ")) expect(read(locale, "Boolean", word), word).toBe(true);
  for (const word of no.split(" ")) expect(read(locale, "Boolean", word), word).toBe(false);
  expect(refused(locale, (io) => io.newBooleanInputReader().read("Q"), "x")).toContain(`Q (${hint}):`);
});

test.each([
  ["de", "J"],
  ["es", "si"],
  ["fr", "oui"],
  ["it", "s"],
  ["pt", "sim"],
  ["ja", "Ｙ"],
  ["zh", "是"],
])("a menu in %s takes %s as a confirmation", (locale, word) => {
  const view = new MenuView("Q").withTextIO(mockIn(locale, word, "n").textIO);
  expect([view.confirmDialog("Q"), view.confirmDialog("Q")]).toEqual([true, false]);
});

test.each([
  ["de", "Int", "-1.234.567", -1234567],
  ["de", "Double", "1,5", 1.5],
  ["es", "Decimal", "19,90", "19.90"],
  ["fr", "Int", "1 234 567", 1234567],
  ["fr", "Int", "1\u00a0234", 1234],
  ["fr", "Long", "1\u202f234", 1234n],
  ["ja", "Int", "ー１，２３４", -1234],
  ["ja", "Double", "\u3000３。５", 3.5],
  ["zh", "Decimal", "－１．５０", "-1.50"],
  ["de", "Date", "3.4.2031", "2031-04-03"],
  ["es", "Date", "1.º de marzo del 2031", "2031-03-01"],
  ["fr", "Date", "le 1er août 2031", "2031-08-01"],
  ["ja", "Date", "２０３１ー０３ー２５", "2031-03-25"],
  ["zh", "Date", "２０３１年３月２５号", "2031-03-25"],
  ["de", "Key", "leertaste", " "],
  ["de", "Key", "space", " "],
  ["fr", "Key", "entree", "enter"],
])("in %s, the %s reader takes %s", (locale, type, input, value) => {
  expect(read(locale, type, input)).toBe(value);
});

test.each([
  ["de", "Int", "1,000", "Geben Sie eine ganze Zahl ein."],
  ["de", "Int", "1.5", "Geben Sie eine ganze Zahl ein."],
  ["de", "Double", "1.500", "Verwenden Sie „,“ als Dezimalzeichen"],
  ["fr", "Int", "1.000", "Saisissez un nombre entier."],
  ["fr", "Double", "1 234,5", "sans séparateur de milliers"],
  ["ja", "Double", "1,5", "小数点には「.」を使い"],
])("in %s, the %s reader refuses %s", (locale, type, input, advice) => {
  expect(refused(locale, (io) => io[`new${type}InputReader`]().read("Q"), input)).toContain(advice);
});

test.each(LANGUAGES)("in %s, a date reads back as the language writes it, in every month", (locale) => {
  for (const dateStyle of ["long", "medium"] as const) {
    for (let month = 0; month < 12; month++) {
      const day = new Date(Date.UTC(2031, month, 4));
      const text = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: "UTC" }).format(day);
      expect(read(locale, "Date", text), text).toBe(day.toISOString().slice(0, 10));
    }
  }
});

test.each(["de", "es", "fr", "it", "pt"])("in %s, real numbers are listed with ; and the prompt says so", (locale) => {
  const { terminal, textIO } = mockIn(locale, "1,5; 2", "1,5;2", "1,5");
  expect(textIO.newDoubleInputReader().withDefaultValue(0.5).readList("Q")).toEqual([1.5, 2]);
  expect(terminal.getOutput()).toMatch(/^Q \(.*;.*\) \[0,5\]:/);
  expect(textIO.newDecimalInputReader().readList("Q")).toEqual(["1.5", "2"]);
  expect(textIO.newIntInputReader().readList("Q")).toEqual([1, 5]);
});

test("full-width letters match the program's own inputs and key patterns", () => {
  const { textIO } = mockIn("ja", "ｏｎ", "ｙ", "ｙ");
  expect(textIO.newBooleanInputReader().withTrueInput("on").read("Q")).toBe(true);
  expect(textIO.newKeyInputReader().withKeyPattern("[yn]").read("Q")).toBe("y");
  expect(textIO.newKeyInputReader().read("Q")).toBe("ｙ");
});

test.each([
  ["de", 0, "0 Nachkommastellen ein."],
  ["de", 1, "1 Nachkommastelle ein."],
  ["fr", 0, "0 décimale."],
  ["fr", 2, "2 décimales."],
])("plurals in %s follow the language's rule for %i", (locale, scale, text) => {
  expect(refused(locale, (io) => io.newDecimalInputReader().withMaxScale(scale).read("Q"), "1,234")).toContain(text);
});

test("a review does not double the space before a French colon", () => {
  const ask = (io) => io.newForm().field("name", io.newStringInputReader(), "Nom :").withReview().read();
  expect(refused("fr", ask, "Anne")).toContain("2: Nom\u00a0: Anne");
});

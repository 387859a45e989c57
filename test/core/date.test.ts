import fc from "fast-check";
import { expect, test } from "vitest";
import { ConfigurationError } from "../../entries/index.js";
import { englishMessages } from "../../packages/core/messages/messages.js";
import { parseDate } from "../../packages/core/types/parse-date.js";
import { mockTextIO } from "../support/mock.js";
import { makeProject, program, shown } from "../support/project.js";
import { runShell } from "../support/shell.js";
import { refusalOf, valueFor } from "./support.js";

const date = (io) => io.newDateInputReader();
const SEEDED = { seed: 20_310_325, numRuns: 1000 };

test.each([
  ...["2031-03-25", "2031/3/25", "20310325", "２０３１-０３-２５", "25 March 2031", "Mar. 25, 2031", "25-MAR-2031"],
  ...["the 25th of march 2031", "2031 Mar 25", "25/03/2031", "3/25/2031", "25.3.2031"],
])("%j is 25 March 2031", (input) => expect(valueFor(date, input)).toBe("2031-03-25"));

test.each([
  ["03/04/2031", "ambiguous"],
  ["2031-02-29", "no such day"],
  ["1900-02-29", "no such day"],
  ["2031-25-03", "no such day"],
  ["0000-01-01", "no such day"],
  ["25/03/31", "four digits"],
  ["25 March 31", "four digits"],
  ...["", "March 2031", "1 Ju 2031", "2031-03-25T10:00Z", "-2031-03-25", "3/2031/4", "1 May June 2031"].map((input) => [
    input,
    "Write it like 2031-03-25 or March 25, 2031.",
  ]),
])("%j is refused: %s", (input, reason) => expect(refusalOf(date, input)).toContain(reason));

test("a configured order settles a numeric date, and is never turned round", () => {
  expect(valueFor((io) => date(io).withDateOrder("DMY"), "03/04/2031")).toBe("2031-04-03");
  expect(valueFor((io) => date(io).withDateOrder("MDY"), "03/04/2031")).toBe("2031-03-04");
  expect(valueFor((io) => date(io).withDateOrder("DMY"), "2031-03-04")).toBe("2031-03-04");
  expect(refusalOf((io) => date(io).withDateOrder("DMY"), "3/25/2031")).toContain("The day comes before the month.");
  expect(valueFor(date, "4/4/2031")).toBe("2031-04-04");
});

test("the range is in ISO days, and settings take nothing else", () => {
  expect(refusalOf((io) => date(io).withMinVal("2031-01-01"), "31 Dec 2030")).toContain("equal to 2031-01-01");
  for (const bad of ["2031-1-1", "2031-02-30", new Date()]) {
    expect(() => date(mockTextIO().textIO).withDefaultValue(bad)).toThrow(ConfigurationError);
  }
});

test.each([
  ["de", { "date.order": "DMY" }, "3.4.2031", "2031-04-03"],
  ["de", {}, "25. März 2031", "2031-03-25"],
  ["fr", { "date.fillers": "er" }, "1er févr. 2031", "2031-02-01"],
  ["es", { "date.fillers": "de" }, "25 de marzo de 2031", "2031-03-25"],
  ["ja", { "date.fillers": "年,月,日" }, "2031年3月25日", "2031-03-25"],
])("the locale %s and its catalogue decide the words", (locale, wording, input, value) => {
  const messages = { locale, text: (code) => wording[code] ?? englishMessages.text(code) };
  expect(parseDate(input, undefined, messages)).toEqual({ value });
});

test.each(["Pacific/Kiritimati", "Pacific/Pago_Pago"])("the time zone %s shifts nothing", async (TZ) => {
  const folder = makeProject({ "app.js": program('show(textIO.newDateInputReader().readList("Days"));') });
  const { stdout } = await runShell(folder, "node app.js", { input: "1 Jan 2031,1994-12-31\n", env: { TZ } });
  expect(shown(stdout)).toEqual([["2031-01-01", "1994-12-31"]]);
});

test("any day reads back from each spelling, and numbers alone are never misread", () => {
  const days = fc.date({ min: new Date("1000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
  const formats = ["en-US", "en-GB"].map(
    (locale) => new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" }),
  );
  fc.assert(
    fc.property(days, (day) => {
      const value = day.toISOString().slice(0, 10);
      const [y, m, d] = value.split("-").map(Number);
      const read = (text, order?) => parseDate(text, order, englishMessages);
      for (const text of [value, ...formats.map((format) => format.format(day))]) expect(read(text)).toEqual({ value });
      expect([read(`${d}.${m}.${y}`, "DMY"), read(`${m}/${d}/${y}`, "MDY")]).toEqual([{ value }, { value }]);
      const ambiguous = { advice: [expect.stringContaining("ambiguous")] };
      expect(read(`${d}/${m}/${y}`)).toEqual(d > 12 || d === m ? { value } : ambiguous);
    }),
    SEEDED,
  );
});

test("any text gives a real day or advice", () => {
  const number = fc.oneof(fc.nat(32), fc.nat(12), fc.integer({ min: 900, max: 10_100 })).map(String);
  const part = fc.oneof(
    { arbitrary: number, weight: 6 },
    fc.constantFrom("feb", "May", "th"),
    fc.string({ unit: "binary" }),
  );
  const texts = fc.tuple(fc.array(part, { minLength: 2, maxLength: 4 }), fc.constantFrom("-", "/", " ", ""));
  let accepted = 0;
  fc.assert(
    fc.property(texts, ([parts, mark]) => {
      const scanned = parseDate(parts.join(mark), undefined, englishMessages);
      if ("advice" in scanned) return scanned.advice.length > 0;
      accepted++;
      return new Date(scanned.value).toISOString().startsWith(scanned.value);
    }),
    { ...SEEDED, numRuns: 3000 },
  );
  expect(accepted).toBeGreaterThan(20);
});

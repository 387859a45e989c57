import { expect, test } from "vitest";
import { catalogueOf, ENGLISH, LANGUAGES, PLACEHOLDER, SETTING } from "./support.js";
import { tour } from "./tour.js";

// These need an editor, a device, a long wait, or a user without rights. They take the same way to the screen as their neighbours.
const NOT_ON_THE_TOUR =
  /^error\.emptyStdin$|^answer\.(endless|awaited)$|^text\.editor|^path\.(special|un\w+able|failed)$/;

const wordsIn = (text: string) => text.toLowerCase().match(/\p{Script=Latin}+/gu) ?? [];
const sentencesOf = (language: string) => Object.entries(catalogueOf(language)).filter(([code]) => !SETTING.test(code));

/** The words on screen that come neither from the language's catalogue nor from the program. */
function strangeWords(screen: string, language: string) {
  const month = new Intl.DateTimeFormat(language, { dateStyle: "long" }).format(new Date(2031, 2, 25));
  const sentences = sentencesOf(language).map(([, template]) => template.replace(PLACEHOLDER, " $2 $3 "));
  const toggle = ["true", "false"].map((value) => catalogueOf(language)[`boolean.${value}Words`].split(",")[0]);
  const known = new Set(wordsIn([...sentences, month, ...toggle].join(" ")));
  // The unit of a rate, an exponent, the letters after Ctrl, and variables and flags are the same in every language.
  const text = screen.replace(/\d\/s\b|\de[+-]\d|\+[ad] |TEXTIO_ANSWER_|(?<=\s)--?[a-zV-]+|<\w+>/g, " ");
  return [...new Set(wordsIn(text))].filter((word) => !known.has(word) && !/^[qxz]+$/.test(word));
}

function shows(screen: string, template: string) {
  const parts = template.trim().split(/\{[^}]*\}/);
  return new RegExp(parts.map((part) => part.replace(/[\\^$.*+?()[\]|]/g, "\\$&")).join(".{1,200}")).test(screen);
}

test.each(LANGUAGES)("in %s, every message is shown in that language and no word is English", (language) => {
  const screen = tour(language);
  expect(strangeWords(screen, language)).toEqual([]);
  const unseen = sentencesOf(language).filter(([code, text]) => !NOT_ON_THE_TOUR.test(code) && !shows(screen, text));
  // Only a decimal comma makes a list need another separator.
  const needless = catalogueOf(language)["number.decimalMark"] === "," ? [] : ["list.separatorHint"];
  expect(unseen.filter(([code]) => !needless.includes(code))).toEqual([]);
  expect(screen).not.toMatch(/\{\w+[|}]/);
});

test("the same search does find English", () => {
  expect(strangeWords(tour("en"), "de")).toEqual(expect.arrayContaining(wordsIn(ENGLISH["choice.notDisplayed"])));
});

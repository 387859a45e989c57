import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../support/project.js";
import { catalogueOf, ENGLISH, LANGUAGES, PLACEHOLDER, SETTING } from "./support.js";

const namesIn = (template: string) => [...new Set([...template.matchAll(PLACEHOLDER)].map(([, name]) => name))].sort();

// Where a language really has the English word.
const SHARED_WITH_ENGLISH = {
  de: ["N", "OK"],
  es: ["Error: {text}", "N", "ctrl", "tab"],
  fr: ["N", "OK", "ctrl", "tab", "Questions", "Suggestions"],
  it: ["N", "OK", "ctrl", "tab"],
  pt: ["N", "OK", "ctrl", "tab", "enter", "shift"],
  ja: ["Y", "N", "OK", " (y/N) "],
  zh: ["Y", "N", " (y/N) "],
};

test("every catalogue file is a known language", () => {
  const files = readdirSync(join(ROOT, "packages/core/messages/locales"));
  expect(files.flatMap((file) => /^(\w+)\.lazy\.ts$/.exec(file)?.[1] ?? [])).toEqual(LANGUAGES);
  expect(LANGUAGES).toEqual(expect.arrayContaining(["de", "es", "fr", "it", "ja", "pt", "zh"]));
});

describe.each(LANGUAGES)("the catalogue %s", (language) => {
  const catalogue = catalogueOf(language);
  const entries = Object.entries(catalogue);

  test("has every message and no other", () => {
    expect(Object.keys(catalogue).sort()).toEqual(Object.keys(ENGLISH).sort());
  });

  test("has English's placeholders in every message, and no stray brace", () => {
    for (const [code, template] of entries) {
      expect(namesIn(template), code).toEqual(namesIn(ENGLISH[code]));
      expect(template.replace(PLACEHOLDER, ""), code).not.toMatch(/[{}|]/);
    }
  });

  test("leaves nothing in English", () => {
    const same = entries.filter(([code, template]) => template === ENGLISH[code] && !SETTING.test(code));
    const worded = same.map(([, template]) => template).filter((text) => /[a-z]/i.test(text.replace(PLACEHOLDER, "")));
    expect(worded.filter((text) => !SHARED_WITH_ENGLISH[language]?.includes(text))).toEqual([]);
  });

  test("keeps the line breaks and the room before the cursor", () => {
    for (const [code, template] of entries) {
      expect(template.startsWith("\n"), code).toBe(ENGLISH[code].startsWith("\n"));
      if (ENGLISH[code].endsWith(" ")) expect(template, code).toMatch(/[ ：]$/);
    }
  });

  test("has the decimal mark of Unicode's locale data, and accepts its group mark", () => {
    const parts = new Intl.NumberFormat(language).formatToParts(1234567.5);
    const part = (type: string) => parts.find((found) => found.type === type)?.value;
    expect(catalogue["number.decimalMark"]).toBe(part("decimal"));
    expect(catalogue["number.groupMarks"]).toContain(part("group"));
    expect(catalogue["number.groupMarks"]).not.toContain(part("decimal"));
  });
});

test("the manual lists every message with its English text", () => {
  const manual = readFileSync(join(ROOT, "docs/languages.md"), "utf8").split("## Message codes")[1];
  const rows = [...manual.matchAll(/^\| `(\w+\.\w+)` +\| `(.*)` +\|$/gm)];
  const textOf = (cell: string) => {
    const text = cell.replaceAll("\\|", "|");
    return /^".*"$/.test(text) ? JSON.parse(text) : text;
  };
  expect(Object.fromEntries(rows.map(([, code, cell]) => [code, textOf(cell)]))).toEqual(ENGLISH);
});

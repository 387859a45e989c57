import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { minifySync } from "rolldown/utils";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.js";

const TYPES = join(ROOT, "dist/types");
const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const ENTRIES = Object.keys(manifest.exports).filter((entry) => manifest.exports[entry].require);

const withoutComments = (text: string) => text.replace(/^\s*\/\*\*[\s\S]*?\*\/\n/gm, "");
/** The drop-ins' declarations are published on one line. */
const inLines = (file: string, text: string) =>
  /^(clack|inquirer)\./.test(file)
    ? minifySync(file, text, { compress: false, mangle: false, codegen: { removeWhitespace: false } }).code.replaceAll(
        "\t",
        "  ",
      )
    : text;
/** Each new message would change the report. */
const withoutMessageKeys = (text: string) => text.replace(/^(declare const \w+Messages): \{\n[^}]*\}/gm, "$1: { … }");
const declarationFiles = () =>
  readdirSync(TYPES, "utf8")
    .filter((file) => file.endsWith(".d.cts"))
    .sort();

test("the public API is the one in api-report.txt; after a deliberate change, run `npm test -- -u test/package/api`", async () => {
  const require = createRequire(join(ROOT, "package.json"));
  const values = ENTRIES.map(
    (entry) =>
      `// ${join("textio", entry)}\n${Object.keys(require(join("textio", entry)))
        .sort()
        .join("\n")}\n`,
  );
  const declarations = declarationFiles().map((file) => {
    const text = withoutMessageKeys(inLines(file, withoutComments(readFileSync(join(TYPES, file), "utf8"))));
    const declared = text.replace(/^(import .*|\/\/.*|\s*#private;|)\n/gm, "");
    // What a shared file exports is for the other files alone.
    const exported = (list: string) => (file.startsWith("shared-") ? "" : list.replace(/([{,]) /g, "$1\n  "));
    return `// ${file}\n${declared.replace(/^export \{.*/m, exported)}\n`;
  });
  const routes = `// package.json\n${[...Object.keys(manifest.exports), ...Object.keys(manifest.bin)].join("\n")}\n`;
  await expect([routes, ...values, ...declarations].join("\n")).toMatchFileSnapshot(join(ROOT, "api-report.txt"));
});

test("no public type is `any`, but for the one alias that Inquirer's programs need", () => {
  // Inquirer types its answers so, and the same sources must compile with textio/inquirer.
  const allowed = "type Loose=any;";
  const texts = declarationFiles().map((file) => withoutComments(readFileSync(join(TYPES, file), "utf8")));
  expect(texts.join("")).toContain("declare class TextIO ");
  expect(
    texts.flatMap(
      (text) =>
        text
          .replace(allowed, "")
          .replace(/"[^"\n]*"|`\w*`/g, "")
          .match(/.*\bany\b.*/g) ?? [],
    ),
  ).toEqual([]);
});

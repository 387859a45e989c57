import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { makeProject, ROOT } from "../support/project.js";
import { runShell } from "../support/shell.js";

const PAGES = [
  ...readdirSync(ROOT).filter((name) => name.endsWith(".md")),
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const textOf = (page: string) => readFileSync(join(ROOT, page), "utf8");

test("every example in the docs compiles against the built package", async () => {
  const examples = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/^```(ts|js)\n(.*?)^```/gms)].map(({ 1: language, 2: code, index }) => {
      const line = textOf(page).slice(0, index).split("\n").length;
      return [`${page}-${line}.${language}`, `${code}\nexport {};\n`];
    }),
  );
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2023",
    noEmit: true,
    types: ["node"],
    allowJs: true,
    skipLibCheck: true,
  };
  const folder = makeProject({
    ...Object.fromEntries(examples),
    "given.d.ts":
      'declare const textIO: import("textio").TextIO;\ndeclare const terminal: import("textio").TextTerminal;',
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  for (const name of ["@types", "zod", "valibot", "vitest"])
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
  const { stdout, status } = await runShell(folder, `node ${join(ROOT, "node_modules/typescript/bin/tsc")}`);
  expect(examples.length).toBeGreaterThan(30);
  expect([stdout, status]).toEqual(["", 0]);
});

test("every link in the docs leads to a file and a heading that exist", () => {
  const anchorsOf = (page: string) =>
    [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

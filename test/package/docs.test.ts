import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, posix } from "node:path";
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

const proseOf = (page: string) => textOf(page).replace(/^```.*?^```/gms, "");

/** The links of a page that stay within the project, each as a path from the root and an anchor. */
const linksOf = (page: string) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([link, file, anchor]) => ({
    link,
    target: file ? posix.join(posix.dirname(page), file) : page,
    anchor,
  }));

test("every link in the docs leads to a file and a heading that exist", () => {
  const anchorsOf = (page: string) =>
    [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) =>
    linksOf(page).flatMap(({ link, target, anchor }) =>
      existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`,
    ),
  );
  expect(broken).toEqual([]);
});

test("the README leads to every page", () => {
  const linked = linksOf("README.md").map(({ target }) => target);
  expect(PAGES.filter((page) => !linked.includes(page))).toEqual(["README.md"]);
});

test("the docs install the tarball of this version", () => {
  const versions = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/textio-([\d.]+)\.tgz/g)].map(([, version]) => version),
  );
  expect(new Set(versions)).toEqual(new Set([JSON.parse(textOf("package.json")).version]));
});

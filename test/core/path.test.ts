import { chmodSync, readdirSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { needsPosix } from "../support/posix.js";
import { makeProject } from "../support/project.js";
import { converse, refusalOf, richTextIO, valueFor } from "./support.js";

function setUp(kind?) {
  const base = makeProject({ "a b.txt": "", "it's": "", "back\\ slash": "", "docs/Read.md": "", "docs/.hidden": "" });
  needsPosix("symbolic links and modes");
  symlinkSync("nowhere", join(base, "dangling"));
  const path = (io) => {
    const reader = io.newPathInputReader().withBaseDirectory(base);
    return kind ? reader.withKind(kind) : reader;
  };
  return { base, path };
}

test("a quoted, escaped or dropped path is the same file", () => {
  const { base, path } = setUp("input-file");
  const file = join(base, "a b.txt");
  const spellings = ["a b.txt", '"a b.txt"', `'${file}' `, "a\\ b.txt", `& '${file}'`, pathToFileURL(file).href];
  for (const input of spellings) expect(valueFor(path, input)).toBe(file);
  expect(valueFor(path, "'it'\\''s'")).toBe(join(base, "it's"));
  expect(valueFor(path, "back\\ slash")).toBe(join(base, "back\\ slash"));
});

test("~ is the home folder, but only as a whole name", () => {
  const { base, path } = setUp();
  const paths = ["~", "~/x", "~x"].map((input) => valueFor(path, input));
  expect(paths).toEqual([homedir(), join(homedir(), "x"), join(base, "~x")]);
});

test.each([
  ["input-file", "none", "The file does not exist."],
  ["input-file", "docs", "It is a folder, not a file."],
  ["input-file", "dangling", "a link that leads nowhere"],
  ["input-file", "it's/x", "A part of the path is a file"],
  ["input-file", "/dev/null", "not a regular file"],
  ["input-file", "x".repeat(300), "too long"],
  ["output-file", "none/x", "The folder that would hold it does not exist."],
  ["output-file", "docs", "It is a folder, not a file."],
  ["output-file", "new/", "It is a folder, not a file."],
  ["directory", "none", "The folder does not exist."],
  ["directory", "it's", "It is a file, not a folder."],
  ["directory", "a\0b", "No file can have this name."],
  ["directory", "", "Expected a path."],
])("as %s, %j is refused: %s", (kind, input, reason) => expect(refusalOf(setUp(kind).path, input)).toContain(reason));

test.skipIf(process.getuid?.() === 0)("a file without permission is refused", () => {
  for (const kind of ["input-file", "output-file"]) {
    const { base, path } = setUp(kind);
    chmodSync(join(base, "it's"), 0);
    expect(refusalOf(path, "it's")).toContain(`Permission to ${kind === "input-file" ? "read" : "write"}`);
  }
});

test("a path that no system allows is refused, whatever the kind", () => {
  expect(refusalOf(setUp().path, "a/".repeat(20_000))).toContain("too long");
});

test("an output file need not exist, and is not made", () => {
  const { base, path } = setUp("output-file");
  expect(valueFor(path, "docs/new.md")).toBe(join(base, "docs/new.md"));
  expect(readdirSync(join(base, "docs"))).not.toContain("new.md");
});

test("a relative default starts at the base, and a missing one is refused when it is taken", () => {
  const { base, path } = setUp("directory");
  expect(converse((io) => path(io).withDefaultValue("docs"), "")).toEqual({
    value: join(base, "docs"),
    output: "Q [docs]:",
  });
  expect(refusalOf((io) => path(io).withDefaultValue("none"), "")).toContain("does not exist");
});

function completer(isLocal: boolean, kind?) {
  const { terminal, textIO, questions } = richTextIO("docs");
  terminal.isLocal = isLocal;
  setUp(kind).path(textIO).read();
  return questions[0].complete;
}

test("Tab completes file names on a local terminal", () => {
  const complete = completer(true);
  expect(["d", "docs/", "docs/.", "docs/r", '"a ', "none/"].map((typed) => complete?.(typed))).toEqual([
    ["dangling", "docs/"],
    ["docs/Read.md"],
    ["docs/.hidden"],
    ["docs/Read.md"],
    ['"a b.txt"'],
    [],
  ]);
  expect(completer(true, "directory")?.("d")).toEqual(["docs/"]);
});

test("a terminal that is not local gets no file names", () => {
  expect(completer(false)).toBeUndefined();
});

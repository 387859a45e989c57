import { join } from "node:path";
import fc from "fast-check";
import { getProperties } from "properties-file";
import { expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { formatNamed, readAnswersFile } from "../../packages/textio/answers/answers-file.js";
import { readProperties } from "../../packages/textio/parse-properties.js";
import { makeProject, program, shown } from "../support/project.js";
import { runShell } from "../support/shell.js";

const entriesOf = (name: string, text: string) => readAnswersFile(join(makeProject({ [name]: text }), name));
const read = (name: string, text: string) => Object.fromEntries(entriesOf(name, text).map((e) => [e.key, e.given]));
const ROOMY = { lines: 1e4, keys: 1e4, values: 1e4, yamlTokens: 1e5 };
const run = (name: string, text: string) => {
  const app = program('show((await textIO.newStringInputReader().read("a")).length);', "blocking");
  const folder = makeProject({ "app.js": app, [name]: text });
  return runShell(folder, "node --max-old-space-size=256 app.js", { env: { TEXTIO_ANSWERS: name } });
};

test.each(
  String.raw`CORP\tom|CORP\nancy|\\server\temp|bin\release|a\file.txt|"C:\temp"|--out C:\temp|C:\\Users\tom`.split("|"),
)("%s in a properties file is refused, and not read with a control character", (value) => {
  expect(() => read("a.properties", `x=1\na=${value}`)).toThrow("line 2 (a) has a backslash");
});

test("a value that may be a relative path is read as Java reads it, with a warning", async () => {
  const { stdout, stderr } = await run("a.properties", String.raw`a=src\test`);
  expect(shown(stdout)).toEqual([7]);
  expect(stderr).toContain("Line 1 of the answers file has \\t");
});

test.each([
  [String.raw`it\'s \"so\"\, a\/b`, `it's "so", a/b`],
  [String.raw`Plan B:\none\r\ntwo`, "Plan B:\none\r\ntwo"],
  [String.raw`\\\\server\\temp`, String.raw`\\server\temp`],
])("%s in a properties file is read as in Java", (written, value) => {
  expect(read("a.properties", `a=${written}`)).toEqual({ a: value });
});

test.each(["CORP\nancy", "\\server\nx", "C:\new", "a\rb"])("a recording of %j opens again", (value) => {
  const text = formatNamed("a.properties")?.write([["a", value]], 1) as string;
  expect(read("a.properties", text)).toEqual({ a: value });
});

test("UTF-16 that was appended to a file is refused, and does not leave the earlier answer standing", () => {
  const appended = Buffer.from("a=new\r\n", "utf16le").toString();
  expect(() => read("a.properties", `a=old\r\n${appended}`)).toThrow("line 2 has a zero byte");
});

test("an array in a file named .env is still read", () => {
  expect(read("a.env", "b=1\na[0]=x\na[1]=y")).toEqual({ a: ["x", "y"], b: "1" });
});

test("keys, escapes and continued lines are read as the properties library reads them", () => {
  const piece = fc.constantFrom("1", " ", "=", ":", "\\=", "\\ ", "\\\\", "\\n", "\\u00e9", "\\\n  é");
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const text = `k${pieces.join("")}\n`;
      const mapping = formatNamed("a.properties")?.parse(text, ROOMY) as Map<string, string>;
      expect(Object.fromEntries(mapping)).toEqual(getProperties(text));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([`"x\\n'\\""`, `'it''s \\n'`, `"\\x41"`])(
  "long YAML text like %s is read as the library reads it",
  (text) => {
    const long = `${text[0]}${text.slice(1, -1).repeat(500)}${text[0]}`;
    const yaml = `a: &x ${long}\nb: [1, ${long}]\nc: *x\nd: |\n  ${long}\n`;
    expect(read("a.yaml", yaml)).toEqual(parseYaml(yaml, { schema: "failsafe" }));
  },
);

test.each([
  ["a.properties", "a=", "1\\n", "1"],
  ["a.env", 'a="', "1\\n", '1"'],
  ["a.yaml", 'a: "', "1\\n", '1"'],
  ["b.yaml", "a: '", "1''", "1'"],
])("an answer of five million escapes in %s fits a heap of 256 MB", async (name, start, piece, end) => {
  const { stdout } = await run(name, start + piece.repeat(5e6) + end);
  expect(shown(stdout)).toEqual([1e7 + 1]);
});

test.each([
  ["Dvo\xf8\xe1k", 1],
  ["Has\xb3o", 1],
  ["S\xf8ren, cos\xec, \xbfqu\xe9?, 5 m\xb3, \xa35", 0],
])("%j in a properties file gives %i warnings of a guessed code page", (value, count) => {
  const problems: string[] = [];
  const folder = makeProject({ "a.properties": Buffer.from(`a=${value}`, "latin1") });
  readProperties(join(folder, "a.properties"), (problem) => problems.push(problem));
  expect(problems).toHaveLength(count);
});

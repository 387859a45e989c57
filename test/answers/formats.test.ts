import { join } from "node:path";
import { parseEnv } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { formatNamed, readAnswersFile } from "../../packages/textio/answers/answers-file.js";
import { thrownBy } from "../core/support.js";
import { makeProject, program, shown } from "../support/project.js";
import { runShell } from "../support/shell.js";

const entriesOf = (name: string, text: string) => readAnswersFile(join(makeProject({ [name]: text }), name));
const read = (name: string, text: string) => Object.fromEntries(entriesOf(name, text).map((e) => [e.key, e.given]));
const lines = (count: number, line: (index: number) => string, separator = "\n") =>
  Array.from({ length: count }, (_, index) => line(index)).join(separator);
const ROOMY = { lines: 1e4, keys: 1e4, values: 1e4, yamlTokens: 1e5 };

describe(".env", () => {
  const TEXT = `# who\nNAME="Ann Lee" # me\nexport CITY=Oslo\nDIR=C:\\Users\\ann\nA='x # y'\nB=x # y\nC="1\\n2"\nD="1\nE=2"\nF=\nG=1\nG=2\n`;

  test.each([".env", "prod.env", ".env.local"])("%s is read as parseEnv reads it", (name) => {
    expect(read(name, TEXT)).toEqual(parseEnv(TEXT));
    expect(read(name, TEXT)).toMatchObject({ NAME: "Ann Lee", CITY: "Oslo", DIR: "C:\\Users\\ann", D: "1\nE=2" });
  });

  test("a last comment and a line of spaces are no entries, in any release of Node", () => {
    expect(read(".env", "A=1\n \n\tB\t=\t2\n#C=3")).toEqual({ A: "1", B: "2" });
  });

  test("a recording of that name, which is JSON, still opens", () => {
    expect(read("a.env", '{\n  "$version": 1,\n  "a": "b=c"\n}\n')).toEqual({ a: "b=c" });
  });
});

test.each([
  ["a.json", '```json\n{"a": "1"}\n```\n'],
  ["a.yaml", "\n```yaml\r\na: 1\r\n```"],
  ["a", "~~~\na=1\n~~~\n\n"],
  ["a.env", "```sh\nexport a=1\n```\n"],
  ["a.json", '{\u00a0"a":\u00a0"1"}'],
  ["a.properties", "\u00a0a\u00a0=\u00a01"],
  ["a.env", "a\u00a0=\u00a01"],
])("%s pasted as %j is read", (name, text) => {
  expect(read(name, text)).toEqual({ a: "1" });
});

test("a no-break space inside YAML text stays", () => {
  expect(read("a.yaml", "a: Prix:\u00a05\nb: |\n  c:\u00a0d\ne: 'f:\u00a0g'")).toEqual({
    a: "Prix:\u00a05",
    b: "c:\u00a0d\n",
    e: "f:\u00a0g",
  });
});

test("the escapes that Java writes, and continued lines, are read", () => {
  const text = "a=C\\:\\\\temp\\\\new\nb=1\\n\\t\\u00e9\nc=x, \\\n  y=z\nd\\ e 4\n# C:\\Users\\\nf=5";
  expect(read("a.properties", text)).toEqual({ a: "C:\\temp\\new", b: "1\n\té", c: "x, y=z", "d e": "4", f: "5" });
});

test.each([
  ["a.properties", "a=1\nfolder=C:\\Users\\Xk9", "line 2 (folder) has a backslash"],
  ["a.properties", "a=C:\\temp\\nXk9", "line 1 (a) has a backslash in a path"],
  ["a.properties", "a=Xk9\\\nb=2", "line 1 (a) has a backslash at its end"],
  ["a.properties", "a=Xk9\\", "line 1 (a) has a backslash at its end"],
  ["a.properties", "a=1\\\n  Xk9\\users", "line 2 (a) has \\u"],
  ["a.properties", "a=1\nXk9\\q", "line 2 has a backslash"],
  ["a.properties", "a=1\nXk9[3]", "line 2"],
  ["a.env", "A=1\nXk9\nB=2", "line 2 is not KEY=value"],
  ["a.json", '{\n// Xk9\n"a": 1}', "line 2 (a comment"],
  ["a.json", '{"a": 1,\n"b": 2 /* Xk9 */}', "line 2 (a comment"],
  ["a.json", '{"a": "Xk9",\n}', "line 1 (a comma after the last"],
  ["a.json", '{"a": 1\n"b": "Xk9"}', "line 2 (a comma or } is missing"],
  ["a.json", '{\n"a": “Xk9”}', "line 2 (a quote that is not the plain"],
  ["a.json", '{\n"a": "C:\\Xk9"}', "line 2 (a backslash"],
  ["a.json", '{\n"a": "Xk9\n}', "line 2 (a quote that is not closed"],
  ["a.json", '{\n"a": Xk9}', "line 2 (a value that is missing or needs quotes"],
  ["a.json", '{\n"a": "Xk9"', "line 2 (the file ends too early"],
  ["a.json", 'Here:\n```json\n{"a": "Xk9"}\n```', "line 2 is a Markdown fence"],
  ["a.json", "[".repeat(100), "nested more than"],
  ["a.yaml", "Here it is\n```yaml\na: Xk9\n```", "line 2 is a Markdown fence"],
  ["a.yaml", "```yaml\na: 1\nb: !Xk9\n```", "line 3"],
  ["a.yaml", "a: 1\nb:\u00a0Xk9\nc: 2", "line 2 has a no-break space"],
  ["a.yaml", "b:\u00a0Xk9", "line 1 has a no-break space"],
  ["a.yaml", "db:\n  pw:\u00a0Xk9", "line 2 has a no-break space"],
  ["a.yaml", "db:\n\u00a0\u00a0pw: Xk9", "line 2 has a no-break space"],
  ["a.yaml", "tags:\n  -\u00a0Xk9", "line 2 has a no-break space"],
  ["a.yaml", 'a: 1\n"b":\u00a0"Xk9"', "line 2 has a no-break space"],
  ["a.yaml", "{pw: ab,Xk9}", "line 1 (key without colon)"],
  ["a.yaml", "pw: {Xk9: 1, Xk9: 2}", "a key twice, at line 1"],
  ["a.yaml", "pw: {Xk9: [{a: b}, c]}", '"pw" holds neither'],
  ["a.yaml", "a: 1\npw: #Xk9\nb: 2", "line 2 (comment as value)"],
  ["a.yaml", "pw: ! Xk9", "line 1 (lone tag)"],
  ["a.yaml", "pw: |Xk9", "line 1"],
  ["a.yaml", 'pw: "\\Xk9"', "line 1"],
  ["a.yaml", "%Xk9\n---\na: 1", "line 1"],
  ["a.yaml", "a: 1\n---\npw: Xk9", "second YAML document starts at line 2"],
])("%s with %j is refused with the line and the cause, and no part of a value", (name, text, cause) => {
  const error = thrownBy(() => read(name, text));
  expect(error).toMatchObject({ name: "ConfigurationError", message: expect.stringContaining(cause) });
  expect(error.stack).not.toContain("Xk9");
});

test.each([
  ["a.yaml", "name: Ann\npw: {Xk9: s3cret}", 'the key "pw.*"'],
  ["a.properties", "name=Ann\nXk9 s3cret", "the key at line 2"],
  ["a.env", "name=Ann\nXk9s3cret==", "1 key without an answer"],
])("the warning about %s quotes no unused key that may be part of a value", async (name, text, which) => {
  const folder = makeProject({ [name]: text, "app.js": program('show(textIO.newStringInputReader().read("name"));') });
  const { stdout, stderr } = await runShell(folder, "node app.js", { env: { TEXTIO_ANSWERS: name } });
  expect(shown(stdout)).toEqual(["Ann"]);
  expect(stderr).toContain(`no question used ${which}.`);
  expect(stderr).not.toContain("Xk9");
});

test("the JSON reader accepts what JSON.parse accepts, and nothing else", () => {
  const parse = (text: string) => formatNamed("a.json")?.parse(text, ROOMY);
  const accepts = (reader: (text: string) => unknown, text: string) => {
    try {
      reader(text);
      return true;
    } catch (error) {
      return (error as Error).message.includes("twice");
    }
  };
  const edit = fc.constantFrom("", ...'{}[]",:\\ \n\t0-e.u/');
  const property = fc.property(
    fc.json({ maxDepth: 3 }),
    fc.nat(),
    edit,
    fc.nat(1),
    (json, place, inserted, removed) => {
      const at = place % json.length;
      const text = json.slice(0, at) + inserted + json.slice(at + removed);
      fc.pre(!/[^\S \n\t]/.test(text));
      expect(accepts(parse, text)).toBe(accepts(JSON.parse, text));
    },
  );
  fc.assert(property, { seed: 11, numRuns: 2000 });
});

test.each(["json", "yaml", "properties"])("any key and answer written as %s read back the same", (type) => {
  const format = formatNamed(`a.${type}`);
  const unit = fc.constantFrom(..."aC:\\ntu =#!-'\"`\n\r\t\0é😀\u00a0\u0085\u2028\ufeff", "\ud800");
  const text = fc.string({ unit });
  const answer = fc.oneof(
    text,
    fc.constant(null),
    fc.array(fc.oneof(text, fc.array(text, { minLength: 1 })), { minLength: 1 }),
  );
  const key = fc.tuple(text, fc.constantFrom("k", "k".repeat(5000))).map((parts) => parts.join(""));
  const property = fc.property(key, answer, (name, stored) => {
    const written = format?.write([[name, stored]], 1) as string;
    const parsed = format?.parse(written, ROOMY) as Map<string, unknown>;
    expect([...parsed].slice(1)).toEqual([[name, stored]]);
    if (type === "yaml") expect(parseYaml(written)[name]).toEqual(stored);
  });
  fc.assert(property, { seed: 11, numRuns: 300 });
});

describe("size", () => {
  test("20,000 aliases of one anchor are read", () => {
    const answers = read("a.yaml", `a: &x [one, two]\n${lines(20_000, (i) => `k${i}: *x`)}`);
    expect([Object.keys(answers).length, answers.k19999]).toEqual([20_001, ["one", "two"]]);
  });

  test.each([
    (i: number) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`,
    (i: number) => `a${i + 1}: &a${i + 1} {p: *a${i}, q: *a${i}}`,
  ])("aliases that multiply are refused (%#)", (line) => {
    expect(() => read("a.yaml", `a0: &a0 x\n${lines(60, line)}`)).toThrow("behind its aliases");
  });

  test("one quoted YAML answer of 15 MiB is read in a small heap", async () => {
    const app = program('show(textIO.newStringInputReader().withInputMasking().read("a").length);');
    const folder = makeProject({ "a.yaml": `a: "${"x".repeat(15 * 2 ** 20)}"`, "app.js": app });
    const { stdout } = await runShell(folder, "TEXTIO_ANSWERS=a.yaml node --max-old-space-size=256 app.js");
    expect(shown(stdout)).toEqual([15 * 2 ** 20]);
  });

  test.each([
    ["a.json", () => `{${lines(1e6, (i) => `"k${i}":1`, ",")}}`],
    ["a.yaml", () => lines(1e6, (i) => `k${i}: 1`)],
    ["a.properties", () => lines(1e6, (i) => `k${i}=1`)],
    ["a.env", () => lines(1e6, (i) => `k${i}=1`)],
  ])("a million keys in %s are refused in a small heap", async (name, text) => {
    const folder = makeProject({ [name]: text(), "app.js": program("") });
    const { stderr } = await runShell(folder, "node --max-old-space-size=256 app.js", {
      env: { TEXTIO_ANSWERS: name },
    });
    expect(stderr).toContain("cannot be read, because it has more than the limit of");
  });

  test("a recording opens past the limits of other files", () => {
    const pairs = lines(100_001, (i) => `"k${i}": "1"`, ",\n");
    expect(entriesOf("a.json", `{\n  "$version": 1,\n${pairs}}`)).toHaveLength(100_001);
    expect(() => entriesOf("a.json", `{${pairs}}`)).toThrow("limit of 100,000 keys");
  });
});

test("quotes and comments stay in a properties answer, with one warning", async () => {
  const app = program('for (const key of "ab") show(textIO.newStringInputReader().read(key));');
  const folder = makeProject({ "a.properties": 'a="Ann"\nb=Lee # me', "app.js": app });
  const { stdout, stderr } = await runShell(folder, "TEXTIO_ANSWERS=a.properties node app.js");
  expect(shown(stdout)).toEqual(['"Ann"', "Lee # me"]);
  expect(stderr).toMatch(/^textio: Line 1 of the answers file has quotes or a comment.*\n$/);
});

import { join } from "node:path";
import { expect, test } from "vitest";
import { readAnswersFile } from "../../packages/textio/answers/answers-file.js";
import { thrownBy } from "../core/support.js";
import { makeProject } from "../support/project.js";

function read(name: string, content: string | Uint8Array) {
  const entries = readAnswersFile(join(makeProject({ [name]: content }), name));
  return Object.fromEntries(entries.map(({ key, given }) => [key, given]));
}

const EXPECTED = {
  id: "9007199254740993",
  v: "1.10",
  ok: "true",
  "db.name": 'Zoë "1": 2',
  tags: ["a", ["007"]],
  none: null,
};
const SAMPLES = {
  json: '{"id": 9007199254740993, "v": 1.10, "ok": true,\n"db": {"name": "Zoë \\"1\\": 2"}, "tags": ["a", ["007"]], "none": null}',
  yaml: "# answers\nid: 9007199254740993\nv: 1.10\nok: true\ndb:\n  name: 'Zoë \"1\": 2'\ntags: [a, [007]]\nnone:\n",
  properties: 'id=9007199254740993\nv = 1.10\nok: true\ndb.name=Zoë "1": 2\ntags[1][0]=007\ntags[0]=a\nnone[]=\n',
};

test.each(Object.entries(SAMPLES))("%s keeps values as written, in any encoding and under any name", (type, text) => {
  const forms = [
    text,
    `\ufeff${text.replaceAll("\n", "\r\n")}`,
    text.replaceAll("\n", "\r"),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(text, "latin1"),
  ];
  for (const content of forms) expect(read(`a.${type.toUpperCase()}`, content)).toEqual(EXPECTED);
  expect(read("answers", text)).toEqual(EXPECTED);
  expect(read(`a.${type}`, "\n")).toEqual({});
});

test("YAML's words stay words, and its aliases and merges work", () => {
  const text = "a: no\nb: 2031-03-25\nc: &x 0x10\nd: *x\n<<: {e: 1e3}\n";
  expect(read("a.yml", text)).toEqual({ a: "no", b: "2031-03-25", c: "0x10", d: "0x10", e: "1e3" });
});

test.each([
  ["a.json", '{"a": 1,\n"pw": "hunter2",}', "not valid JSON at line 2"],
  ["a.json", '{"pw": hunter2}', "not valid JSON"],
  ["a.json", '["hunter2"]', "does not hold keys"],
  ["a.json", '{"a": 1, "a": 2}', 'the key "a" twice'],
  ["a.json", '{"a": [{"b": 1}, 2]}', '"a" holds neither'],
  ["a.json", '{"$version": 2}', "$version is not 1"],
  ["a.yaml", "a: 1\na: 2", 'the key "a" twice'],
  ["a.yaml", "a: 1\npw: !hunter2", "YAML at line 2"],
  ["a.yaml", "pw: *hunter2", "YAML at line 1"],
  ["a.yaml", "pw: &hunter2", "YAML at line 1"],
  ["a.yaml", 'pw: "hunter2', "YAML at line 1"],
  ["a.yaml", "a: &x {b: *x}", "nested more than 16 deep"],
  ["a.properties", "a[1]=x", "lacks a[0]"],
  ["a.properties", "a=x\na[0]=y", "in two ways"],
  ["a.properties", "a=C:\\users", "line 1 (a) has \\u"],
])("%s with %j is refused, and no value is quoted", (name, content, cause) => {
  const error = thrownBy(() => read(name, content));
  expect(error).toMatchObject({ name: "ConfigurationError", message: expect.stringContaining(cause) });
  expect(error.message).toContain(name);
  expect(error.stack).not.toContain("hunter2");
});

test("UTF-8 with a stray byte is refused and not guessed at", () => {
  expect(() => read("a.yaml", Buffer.from("a: 1\nb: caf\xc3\xa9 Zo\xeb", "latin1"))).toThrow(
    "it is UTF-8, but for a character on line 2",
  );
});

test("a file past 16 MiB is refused", () => {
  expect(() => read("a.json", " ".repeat(2 ** 24 + 1))).toThrow("limit of 16 MiB");
});

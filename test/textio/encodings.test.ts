import { afterEach, describe, expect, test, vi } from "vitest";
import { decodeFile, decodeLine } from "../../packages/terminals/encoding/decode.js";
import { MODES, makeProject, program, shown } from "../support/project.js";
import { runShell } from "../support/shell.js";

const bytes = (text: string) => Buffer.from(text, "latin1");
const named = (name: string) => vi.stubEnv("TEXTIO_ENCODING", name);
afterEach(() => vi.unstubAllEnvs());

test.each([
  ["cp437", "Jos\x82 \x9b\xe1", "José ¢ß"],
  ["850", "Jos\x82 \x9b\xd5", "José øı"],
  ["IBM852", "Dvo\xfd\xa0k", "Dvořák"],
  ["windows-1250", "Dvo\xf8\xe1k", "Dvořák"],
  ["1251", "\xcc\xe8\xf0", "Мир"],
  ["cp1252", "\x8a\x9c\x85\x80", "Šœ…€"],
  ["latin1", "\x8a\xe9", "Šé"],
  ["cp936", "\xc4\xe3\xba\xc3", "你好"],
  ["Shift_JIS", "\x83\x5c\x83\x74\x83\x67", "ソフト"],
])("TEXTIO_ENCODING=%s decodes lines and files, and leaves UTF-8 alone", (name, raw, text) => {
  named(name);
  expect([decodeLine(bytes(raw)), decodeFile(bytes(raw))]).toEqual([text, { text }]);
  expect([decodeLine(Buffer.from(text)), decodeFile(Buffer.from(text))]).toEqual([text, { text }]);
  expect(decodeLine(Buffer.from("José"))).toBe("José");
});

test.each([
  ["cp866", "\xe7\xa0\xa9", "чай"],
  ["windows-1251", "\xcd\xb3", "Ні"],
  ["gbk", "\xc4\xa3", "模"],
])("a word in %s that happens to be valid UTF-8 is read in that code page", (name, raw, text) => {
  named(name);
  expect(decodeLine(bytes(raw))).toBe(text);
});

test("Western text that happens to be valid UTF-8 in part is still Western", () => {
  expect(decodeFile(bytes("CAF\xc9\x85\n\x84Gru\xdf\x93"))).toEqual({ text: "CAFÉ…\n„Gruß“", guessed: true });
});

test("an unknown code page, bytes that the named one lacks, and UTF-32 are each named", () => {
  expect(decodeFile(bytes("\xff\xfe\0\0a\0\0\0")).damage).toContain("UTF-32");
  named("utf-8");
  expect(decodeFile(bytes("a\nJos\x82")).damage).toBe("it is not utf-8, which TEXTIO_ENCODING names, on line 2");
  named("klingon");
  expect(() => decodeLine(bytes("Jos\x82"))).toThrow('TEXTIO_ENCODING is "klingon"');
});

const GUESS = /^textio: .*Windows-1252.*TEXTIO_ENCODING.*\n$/;
const TWICE = 'for (const key of ["a", "b"]) show(await textIO.newStringInputReader().read(key));';

describe.each(MODES)("%s", (mode) => {
  test("a pipe in a code page gets one warning, until the variable names it", async () => {
    const folder = makeProject({ "app.js": program(TWICE, mode) });
    const input = bytes("Jos\x82\r\nRen\x82\r\n");
    expect((await runShell(folder, "node app.js", { input })).stderr).toMatch(GUESS);
    const { stdout, stderr } = await runShell(folder, "TEXTIO_ENCODING=cp850 node app.js", { input });
    expect([shown(stdout), stderr]).toEqual([["José", "René"], ""]);
  });
});

test("an answers file in a code page is read with one warning, until the variable names it", async () => {
  const folder = makeProject({ "app.js": program(TWICE), "a.yaml": bytes("a: \x8a \x9c\x85\nb: Dvo\xf8\xe1k") });
  const guessed = await runShell(folder, "TEXTIO_ANSWERS=a.yaml node app.js");
  expect([shown(guessed.stdout), guessed.stderr]).toEqual([["Š œ…", "Dvoøák"], expect.stringMatching(GUESS)]);
  const { stdout, stderr } = await runShell(folder, "TEXTIO_ANSWERS=a.yaml TEXTIO_ENCODING=windows-1250 node app.js");
  expect([shown(stdout), stderr]).toEqual([["Š ś…", "Dvořák"], ""]);
});

test("so is a menu, in a Markdown fence too", async () => {
  const folder = makeProject({
    "app.js": 'import { MenuWalkerInitiator } from "textio/menu"; MenuWalkerInitiator.initMenu("m.yml").run();',
    "m.yml": bytes("```yaml\nmenuSystem:\n- name: a\n  text: \xcc\xe8\xf0\n  properties: [home, exit, noInput]\n```\n"),
  });
  expect((await runShell(folder, "node app.js")).stderr).toMatch(GUESS);
  expect(await runShell(folder, "TEXTIO_ENCODING=cp1251 node app.js")).toMatchObject({ stdout: "Мир\n", stderr: "" });
});

describe("a properties file", () => {
  const app = program(`for (const key of ["input.mask", "pane.title", "message.a.b"])
    show(terminal.getProperties().getString(key));`);

  test("has its values trimmed, no-break spaces too, but for messages", async () => {
    const text = "textio.input.mask = # \n\u00a0textio.pane.title\u00a0=\u00a0Hi\u00a0\ntextio.message.a.b=\\ Go: ";
    const { stdout } = await runShell(makeProject({ "app.js": app, "textio.properties": text }), "node app.js");
    expect(shown(stdout)).toEqual(["#", "Hi", " Go: "]);
  });

  test("is read in the named code page, which it cannot name itself", async () => {
    const text = bytes("textio.encoding=cp850\ntextio.pane.title=Jos\x82");
    const folder = makeProject({ "app.js": app, "textio.properties": text });
    expect((await runShell(folder, "node app.js")).stderr).toMatch(GUESS);
    const { stdout, stderr } = await runShell(folder, "TEXTIO_ENCODING=cp850 node app.js");
    expect([shown(stdout)[1], stderr]).toEqual(["José", ""]);
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { EndOfInputError, InvalidAnswerError, MissingAnswerError } from "../../entries/index.js";
import { readIn, readListIn } from "../support/mock.js";
import { MODES, makeProject, ROOT, shown } from "../support/project.js";
import { runShell } from "../support/shell.js";
import { answersFile, FORMATS, newRun } from "./support.js";

const string = (io) => io.newStringInputReader();
const secret = (io) => string(io).withInputMasking();
const int = (io) => io.newIntInputReader();
const saved = (file: string) => JSON.parse(readFileSync(file, "utf8"));

describe.each(MODES)("%s", (mode) => {
  describe.each(FORMATS)("in %s", (format) => {
    test("a text that was cleared stays empty, though it has a default", async () => {
      const file = answersFile(`a.${format}`);
      const form = (io) =>
        io
          .newForm()
          .field("suffix", string(io).withDefaultValue("-dev").withMinLength(0), "S")
          .field("z", string(io), "Z");
      const result = await readIn(mode, form(newRun({ record: file }, ["", "<", " ", "$empty"])));
      expect(result).toEqual({ suffix: "", z: "$empty" });
      expect(await readIn(mode, form(newRun({ answers: file })))).toEqual(result);
    });

    test.each([
      [
        [secret, string],
        ["hunter2", "open"],
      ],
      [
        [string, secret],
        ["open", "hunter2"],
      ],
    ])("a secret and a plain answer with one key each go to their own question (%#)", async (readers, typed) => {
      const file = answersFile(`a.${format}`);
      const ask = async (io) => [
        await readIn(mode, readers[0](io), "One", "Value"),
        await readIn(mode, readers[1](io), "Two", "Value"),
      ];
      await ask(newRun({ record: file }, typed));
      expect(readFileSync(file, "utf8")).not.toContain("hunter2");
      await expect(ask(newRun({ answers: file, noInput: true }))).rejects.toThrow(MissingAnswerError);
      expect(await ask(newRun({ answers: file }, ["hunter2"]))).toEqual(typed);
      expect(await ask(newRun({ answers: file, noInput: true, variables: { VALUE: "hunter2" } }))).toEqual(typed);
    });

    test("lookalike questions keep their own answers, in any order", async () => {
      const file = answersFile(`a.${format}`);
      const prompts = [
        "Use v1.10?",
        "Use v11.0?",
        "Use v110?",
        "C++",
        "C#",
        "C",
        "Set -5",
        "Set 5",
        "$version",
        "version",
      ];
      const person = newRun({ record: file }, [...prompts]);
      for (const prompt of prompts) await readIn(mode, string(person), prompt);
      const replay = newRun({ answers: file });
      for (const prompt of prompts.toReversed()) expect(await readIn(mode, string(replay), prompt)).toBe(prompt);
    });
  });

  test("a default does not stand in for a secret that was typed, but does for one that was not", async () => {
    const file = answersFile();
    const ask = (io) => readIn(mode, secret(io).withDefaultValue("changeme"), "Password");
    await ask(newRun({ record: file }, ["hunter2"]));
    expect(saved(file)).toEqual({ $version: 1.1, Password: "$withheld" });
    await expect(ask(newRun({ answers: file, noInput: true }))).rejects.toThrow("Set TEXTIO_ANSWER_PASSWORD.");
    await ask(newRun({ record: file }, [""]));
    expect(await ask(newRun({ answers: file, noInput: true }))).toBe("changeme");
  });

  test("a default that no text names is replayed as the default", async () => {
    const file = answersFile();
    const ask = (io) =>
      readIn(mode, string(io).withIgnoreCase().withPossibleValues("red").withDefaultValue("RED"), "Q");
    const result = await ask(newRun({ record: file }, [""]));
    expect(await ask(newRun({ answers: file }))).toBe(result);
  });

  test("several defaults are replayed, also where a list checker would refuse them", async () => {
    const file = answersFile();
    const ask = (io) =>
      readListIn(
        mode,
        int(io)
          .withDefaultValues([1, 2])
          .withValueListChecker(() => "No."),
        "Q",
      );
    await ask(newRun({ record: file }, [""]));
    expect(await ask(newRun({ answers: file }))).toEqual([1, 2]);
  });

  test("an array in which release 0.1 pooled lookalikes gives no answer to the wrong one", async () => {
    const file = answersFile("a.json", '{"$version": 1, "Delete v1.10?": ["false", "true", "false"]}');
    const io = newRun({ answers: file, noInput: true });
    const ask = (prompt) => readIn(mode, io.newBooleanInputReader().withDefaultValue(true), prompt);
    expect(await ask("Delete v1.10?")).toBe(false);
    await expect(ask("Delete v11.0?")).rejects.toThrow(MissingAnswerError);
    await expect(ask("Delete v1.10?")).rejects.toThrow(MissingAnswerError);
  });

  describe("with one file for answers and recording", () => {
    const resume = (file, ...typed: string[]) => newRun({ answers: file, record: file }, typed);
    const range = (io) =>
      io
        .newForm()
        .field("min", int(io), "Min")
        .field("max", int(io), "Max")
        .field("name", string(io), "Name")
        .withCheck(({ min, max }) => (max < min ? { field: "max", message: "Too low." } : null));

    test("an answer that a form's check refuses is asked again, and leaves the file", async () => {
      const file = answersFile();
      await expect(readIn(mode, range(resume(file, "10", "5")))).rejects.toThrow(EndOfInputError);
      await expect(readIn(mode, range(resume(file, "n")))).rejects.toThrow(EndOfInputError);
      expect(saved(file)).toEqual({ $version: 1, min: "10", name: "n" });
      expect(await readIn(mode, range(resume(file, "20")))).toEqual({ min: 10, max: 20, name: "n" });
    });

    test("the person can go back into the earlier sitting", async () => {
      const file = answersFile("a.json", '{"min": 10, "max": 5, "name": "n"}');
      expect(await readIn(mode, range(resume(file, "<", "1", "")))).toEqual({ min: 1, max: 5, name: "n" });
      expect(saved(file)).toEqual({ $version: 1, min: "1", max: "5", name: "n" });
    });

    test("an answer that its reader refuses is asked again, unless nobody may be asked", async () => {
      const file = answersFile("a.json", '{"n": [1, "x", 3]}');
      const unattended = newRun({ answers: file, record: file, noInput: true });
      await readIn(mode, int(unattended), "N");
      await expect(readIn(mode, int(unattended), "N")).rejects.toThrow(InvalidAnswerError);
      const io = resume(file, "2");
      expect([await readIn(mode, int(io), "N"), await readIn(mode, int(io), "N")]).toEqual([1, 2]);
      expect(io.getTextTerminal().getOutput()).toContain("Expected an integer value.");
      expect(saved(file).n).toEqual(["1", "2", "3"]);
    });

    test("a choice does not outlast the answer that its list rested on", async () => {
      const file = answersFile();
      const lunch = (io) =>
        io
          .newForm()
          .field("day", string(io), "Day")
          .field("dish", ({ day }) => io.newChoiceInputReader([{ id: 2, name: `${day}'s dish` }]), "Dish")
          .withCheck(({ day }) => (day === "mon" ? { field: "day", message: "Closed." } : null));
      await expect(readIn(mode, lunch(resume(file, "mon", "1")))).rejects.toThrow(EndOfInputError);
      await expect(readIn(mode, lunch(resume(file, "tue")))).rejects.toMatchObject({ prompt: "Dish" });
    });

    test("a version 1 file moves to 1.1 with its texts and a secret that was written there", async () => {
      const file = answersFile("a.json", '{"$version": 1, "a": "$withheld", "password": "written"}');
      const ask = async (io) => [
        await readIn(mode, secret(io), "Password"),
        await readIn(mode, secret(io).optional(), "Token"),
        await readIn(mode, string(io), "A"),
      ];
      const variables = { PASSWORD: "overriding" };
      await ask(newRun({ answers: file, record: file, variables }, ["typed"]));
      expect(saved(file)).toEqual({ $version: 1.1, a: "$$withheld", password: "written", Token: "$withheld" });
      expect(await ask(resume(file, "again"))).toEqual(["written", "again", "$withheld"]);
    });
  });
});

test("what release 0.1.0 recorded replays, in each format", async () => {
  const fixtures = join(ROOT, "test/fixtures/answers/release-0.1.0");
  const folder = makeProject({ "app.js": readFileSync(join(fixtures, "app.js.txt")) });
  const env = { FIXTURES: fixtures, TEXTIO_ANSWER_PASSWORD: "hunter2", TEXTIO_NO_INPUT: "true" };
  const command = `for type in ${FORMATS.join(" ")}; do TEXTIO_ANSWERS="$FIXTURES/answers.$type" node app.js; done`;
  const { stdout, stderr } = await runShell(folder, command, { env });
  const expected = JSON.parse(readFileSync(join(fixtures, "result.json"), "utf8"));
  expect([shown(stdout), stderr]).toEqual([FORMATS.map(() => expected), ""]);
});

test.each(["1", "1.1"])("what release 0.2.0 recorded in version %s replays, in each format", async (version) => {
  const fixtures = join(ROOT, "test/fixtures/answers/release-0.2.0");
  const folder = makeProject({ "app.js": readFileSync(join(fixtures, "app.js.txt")) });
  const secret = version === "1.1" && { TEXTIO_ANSWER_TOKEN: "hunter2", TEXTIO_ANSWER_TOKEN__2: "" };
  const env = { FILE: join(fixtures, `answers-${version}`), TEXTIO_NO_INPUT: "true", ...secret };
  const command = `for type in ${FORMATS.join(" ")}; do TEXTIO_ANSWERS="$FILE.$type" node app.js; done`;
  const { stdout, stderr } = await runShell(folder, command, { env });
  const expected = JSON.parse(readFileSync(join(fixtures, `result-${version}.json`), "utf8"));
  expect([shown(stdout), stderr]).toEqual([FORMATS.map(() => expected), ""]);
});

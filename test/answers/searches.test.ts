import { describe, expect, test } from "vitest";
import { InvalidAnswerError } from "../../entries/index.js";
import { MODES } from "../support/project.js";
import { answersFile, newRun } from "./support.js";

const CITIES = [
  { value: "il", label: "Springfield" },
  { value: "ma", label: "Springfield" },
  { value: "Paris", label: "Lutetia" },
  { value: "tx", label: "Paris" },
];
const cities = (term) => CITIES.filter(({ label, value }) => (label + value).includes(term));
const byPrefix = (term) => (term && "ann".startsWith(term) ? [{ value: 7, label: "Ann Lee <ann@example.org>" }] : []);

describe.each(MODES)("%s", (mode) => {
  const fill = async (form) => (mode === "async" ? form.readAsync() : form.read());
  const replayed = async (formOf, typed) => {
    const file = answersFile();
    const result = await fill(formOf(newRun({ record: file }, typed)));
    expect(await fill(formOf(newRun({ answers: file, noInput: true })))).toEqual(result);
    return result;
  };

  test.each([
    ["shares its label", cities, ["Spr", "2"], "ma"],
    ["has another's value as its label", cities, ["Par", "2"], "tx"],
    ["is not found by its label or value", byPrefix, ["an", "1"], 7],
    ["is made from the term", (term) => [`${term}-js`, `${term}-cli`], ["foo", "2"], "foo-cli"],
    ["starts with a space", () => [" a", "a"], ["q", "1"], " a"],
    ["is the default, which no term finds", byPrefix, [""], "tx"],
  ])("a replay gives the match that %s", async (_, source, typed, value) => {
    const formOf = (textIO) => textIO.newForm().field("c", { type: "search", source, default: "tx" });
    expect(await replayed(formOf, typed)).toEqual({ c: value });
  });

  test.each([
    ["passed again", ["1", "an", "1", "<", "<", "2", "", "3"]],
    ["kept unasked", ["1", "an", "1", "3", "2"]],
  ])("a computed search that is %s keeps its answer, in the replay too", async (_, typed) => {
    const formOf = (textIO) =>
      textIO
        .newForm()
        .field("a", { type: "int" })
        .field("c", () => ({ type: "search", source: byPrefix }))
        .field("n", { type: "int" })
        .withCheck(({ a }) => (a === 1 ? { field: "a", message: "Not 1." } : undefined));
    expect(await replayed(formOf, typed)).toEqual({ a: 2, c: 7, n: 3 });
  });

  test("a default that was taken is replayed, though the default has changed", async () => {
    const file = answersFile();
    const formOf = (textIO, value) => textIO.newForm().field("c", { type: "search", source: cities, default: value });
    await fill(formOf(newRun({ record: file }, [""]), "ma"));
    expect(await fill(formOf(newRun({ answers: file, noInput: true }), "il"))).toEqual({ c: "ma" });
  });

  test("an answer whose term no longer finds it is refused", async () => {
    const textIO = newRun({ variables: { C: "ma (search: Par)" } });
    await expect(fill(textIO.newForm().field("c", { type: "search", source: cities }))).rejects.toThrow(
      InvalidAnswerError,
    );
  });
});

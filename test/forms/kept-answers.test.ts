import { describe, expect, test } from "vitest";
import { mockTextIO, readIn } from "../support/mock.js";
import { MODES } from "../support/project.js";

const schema = (validate) => ({ "~standard": { validate } });
const parsing = (io, parse) => io.newGenericInputReader((text) => ({ value: parse(text) }));
class Opaque {
  readonly #day: string;
  constructor(day: string) {
    this.#day = day;
  }
  get label() {
    return this.#day && "Dish";
  }
}

describe.each(MODES)("%s", (mode) => {
  /** Answers on Monday, and is sent back by a check to pick Tuesday. Gives the answer, or "asked again". */
  function onTuesday(reader, typed: string, prompt: unknown = "Dish", options = {}) {
    const { textIO: io } = mockTextIO("mon", typed, "tue");
    const form = io
      .newForm()
      .field("day", io.newStringInputReader(), "Day")
      .field("dish", ({ day }) => reader(io, day === "mon", day), prompt as string, options)
      .withCheck(({ day }) => (day === "mon" ? { field: "day", message: "Closed." } : null));
    return readIn(mode, form).then(
      ({ dish }) => dish,
      (error) => (error.name === "EndOfInputError" ? "asked again" : Promise.reject(error)),
    );
  }

  test.each<[string, (io, monday, day) => unknown, string]>([
    ["an id", (io, monday) => io.newChoiceInputReader([{ id: 2, name: monday ? "Soup" : "Peanut curry" }]), "1"],
    ["a label", (io, monday) => io.newChoiceInputReader([{ name: "Soup", nuts: !monday }]), "1"],
    ["an enum's name", (io, monday) => io.newEnumInputReader({ Large: monday ? 3 : 5 }), "1"],
    ["its letters", (io, monday) => io.newEnumInputReader([monday ? "us" : "US"]), "1"],
    ["its digits, as text", (io, monday) => (monday ? io.newIntInputReader() : io.newStringInputReader()), "12"],
    ["its digits, in another base", (io, monday) => io.newIntInputReader().withRadix(monday ? 10 : 16), "12"],
    ["the typed text", (io, _, day) => parsing(io, (text) => new URL(text, `https://${day}.example`)), "a"],
    ["being the default", (io, _, day) => parsing(io, JSON.parse).withDefaultValue({ day }), ""],
    ["all that can be seen of it", (io, _, day) => io.newChoiceInputReader([new Opaque(day)]), "1"],
    [
      "being empty",
      (io, monday) => (monday ? io.newIntInputReader().optional() : io.newIntInputReader().withDefaultValue(1)),
      "",
    ],
  ])("another value that shares %s does not take an answer's place", async (_, reader, typed) => {
    expect(await onTuesday(reader, typed)).toBe("asked again");
  });

  test.each<[string, (io, monday, day) => unknown, string, unknown]>([
    [
      "moves in its list",
      (io, monday) => io.newChoiceInputReader(monday ? [{ id: 1 }, { id: 2 }] : [{ id: 2 }, { id: 1 }]),
      "1",
      { id: 1 },
    ],
    ["is no longer the default", (io, monday) => io.newIntInputReader().withDefaultValue(monday ? 1 : 2), "", 1],
    [
      "parses to a copy",
      (io) => parsing(io, (text) => new Map([[text, new Date(0)]])),
      "a",
      new Map([["a", new Date(0)]]),
    ],
    [
      "becomes one of a list",
      (io, monday) => (monday ? io.newStringInputReader() : io.newEnumInputReader(["b", "a"])),
      "a",
      "a",
    ],
    [
      "is a path, under another base",
      (io, _, day) => io.newPathInputReader().withBaseDirectory(`/${day}`),
      "a",
      "/mon/a",
    ],
  ])("an answer stays when the same value %s", async (_, reader, typed, expected) => {
    expect(await onTuesday(reader, typed)).toEqual(expected);
  });

  test("a list stays only whole, and an entry that is now disabled does not stay", async () => {
    const list = (io, monday) => io.newEnumInputReader(["a", monday ? "b" : "c"]);
    expect(await onTuesday(list, "1", "Dish", { list: true })).toEqual(["a"]);
    expect(await onTuesday(list, "1,2", "Dish", { list: true })).toBe("asked again");
    const disabled = (io, monday) =>
      io.newChoiceInputReader(["a", "b"]).withDisabled((dish) => !monday && dish === "a");
    expect(await onTuesday(disabled, "1")).toBe("asked again");
  });

  test("a spec's answer stays only with the same entry, and not where a list becomes one value", async () => {
    const dish = (label) => (_, monday) => ({
      type: "choice",
      choices: [{ value: 2, label: monday ? "Soup" : label }],
    });
    expect(await onTuesday(dish("Soup"), "Soup")).toBe(2);
    expect(await onTuesday(dish("Peanut curry"), "Soup")).toBe("asked again");
    expect(await onTuesday((_, monday) => ({ type: "int", list: monday }), "1,2")).toBe("asked again");
  });

  test("a yes does not carry over to a question that now reads differently", async () => {
    const confirm = (io) => io.newBooleanInputReader();
    expect(await onTuesday(confirm, "y", ({ day }) => `Cancel all of ${day}?`)).toBe("asked again");
    expect(await onTuesday(confirm, "y", () => "Cancel all?")).toBe(true);
  });

  test.each<[string, (text) => unknown, (value) => string, string]>([
    ["other text", (text) => text.toUpperCase(), String, "HUNTER2"],
    ["a number", (text) => text.length * 1111, String, "7777"],
    ["an object", (text) => ({ keys: [text.slice(1)] }), JSON.stringify, "unter2"],
    ["bytes", (text) => Buffer.from(text), (bytes) => bytes.toString("base64"), "aHVudGVyMg"],
    ["a URL", (text) => new URL(`db://ann:${text.toUpperCase()}@host`), String, "HUNTER2"],
  ])("a secret that a schema turns into %s is hidden in every check's message", async (_, transform, quote, form) => {
    const { terminal, textIO: io } = mockTextIO("hunter2", "checked", "schema", "form", "fine");
    const refusing = (word, pw) => (text) => (text === word ? `Not ${quote(pw)}!` : undefined);
    const other = ({ pw }) =>
      io
        .newStringInputReader()
        .withValueChecker(refusing("checked", pw))
        .withSchema(
          schema((value) => (value === "schema" ? { issues: [{ message: `Not ${quote(pw)}!` }] } : { value })),
        );
    const login = io
      .newForm()
      .field(
        "pw",
        io
          .newStringInputReader()
          .withInputMasking()
          .withSchema(schema((text) => ({ value: transform(text) }))),
        "Password",
      )
      .field("other", other, "Other")
      .withCheck(({ pw, other }) => (other === "form" ? { field: "other", message: `Not ${quote(pw)}!` } : null));
    await readIn(mode, login);
    expect(terminal.getOutput().match(/Not .*\*{8}.*!/g)).toHaveLength(3);
    expect(terminal.getOutput()).not.toContain(form);
  });

  test("a secret that contains another is hidden whole", async () => {
    const { terminal, textIO: io } = mockTextIO("hunter", "hunter-and-more", "other");
    const secret = io.newStringInputReader().withInputMasking();
    const form = io.newForm().field("a", secret, "A").field("b", secret, "B");
    await readIn(
      mode,
      form.withCheck(({ b }) => (b === "other" ? null : { field: "b", message: `Not ${b}!` })),
    );
    expect(terminal.getOutput()).toContain("Not ********!");
  });
});

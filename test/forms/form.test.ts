import { describe, expect, test } from "vitest";
import { ConfigurationError, TooManyAttemptsError } from "../../entries/index.js";
import { richTextIO } from "../core/support.js";
import { mockTextIO, readIn } from "../support/mock.js";
import { MODES } from "../support/project.js";

const order = (io) =>
  io
    .newForm()
    .field("size", io.newEnumInputReader(["small", "large"]), "Size")
    .field("gift", io.newBooleanInputReader(), "Gift?")
    .field("note", io.newStringInputReader(), ({ size }) => `Note for the ${size} box`, { when: ({ gift }) => gift })
    .field("count", io.newIntInputReader(), "Count");

const trip = (io) =>
  io
    .newForm()
    .field("seats", io.newIntInputReader(), "Seats")
    .field("seat", ({ seats }) => io.newIntInputReader().withMaxVal(seats), "Seat")
    .field("name", io.newStringInputReader(), "Name");

/** A form of one field under test and a last one, from which to go back. */
const around = (reader, options?) => (io) =>
  io.newForm().field("a", reader(io), "A", options).field("z", io.newIntInputReader(), "Z");

describe.each(MODES)("%s", (mode) => {
  async function fill(make, ...inputs: string[]) {
    const { terminal, textIO } = mockTextIO(...inputs);
    const result = await readIn(mode, make(textIO));
    expect(terminal.getReadCalls()).toBe(inputs.length);
    return { result, output: terminal.getOutput() };
  }

  test("a field is asked only when it applies, and its prompt follows earlier answers", async () => {
    expect((await fill(order, "1", "n", "3")).result).toStrictEqual({ size: "small", gift: false, count: 3 });
    expect((await fill(order, "2", "y", "hi", "3")).output).toContain("Note for the large box: hi");
  });

  test("going back offers the earlier answers again, and passes over fields that do not apply", async () => {
    const { result, output } = await fill(order, "2", "n", "<", " < ", "", "", "3");
    expect(result).toEqual({ size: "large", gift: false, count: 3 });
    expect(output).toMatch(/Count: <\nGift\? \(Y\/N\) \[N\]: +<\nSize:\n1: small\n\* 2: large/);
  });

  test("an answer that no longer applies is dropped", async () => {
    const { result } = await fill(order, "1", "y", "hi", "<", "<", "n", "3");
    expect(result).toStrictEqual({ size: "small", gift: false, count: 3 });
  });

  test("a computed reader is offered the earlier answer only while that is valid", async () => {
    expect((await fill(trip, "9", "5", "<", "<", "6", "", "n")).output).toContain("Seat [5]:\nName");
    expect((await fill(trip, "9", "5", "<", "<", "4", "3", "n")).output).toContain("Seats [9]: 4\nSeat: 3");
  });

  test("an earlier choice is found among objects that are made anew", async () => {
    const make = around((io) => () => io.newChoiceInputReader([{ name: "x" }, { name: "y" }]));
    expect((await fill(make, "2", "<", "", "1")).result.a).toEqual({ name: "y" });
  });

  test("a value of the program's own type survives being offered twice", async () => {
    const make = around((io) => () => io.newGenericInputReader((text) => ({ value: JSON.parse(text) })));
    expect((await fill(make, '{"k":1}', "<", "", "<", "", "1")).result.a).toEqual({ k: 1 });
  });

  test("an offered answer passes through its schema once", async () => {
    const doubling = { "~standard": { validate: (value) => ({ value: value * 2 }) } };
    const make = around((io) => io.newIntInputReader().withSchema(doubling));
    expect((await fill(make, "2", "<", "", "1")).result.a).toBe(4);
  });

  test("a list is offered whole, and a line of spaces clears it or an optional field", async () => {
    const list = around((io) => io.newIntInputReader(), { list: true });
    expect((await fill(list, "1,2", "<", "", "1")).result.a).toEqual([1, 2]);
    expect((await fill(list, "1,2", "<", " ", "1")).result.a).toEqual([]);
    const optional = around((io) => io.newStringInputReader().optional());
    const { result, output } = await fill(optional, "x", "<", " ", "<", "", "1");
    expect(result).toEqual({ a: undefined, z: 1 });
    expect(output).toContain("A (a space clears it) [x]:");
  });

  test("a masked field takes < as its answer, and is offered again unseen", async () => {
    const secret = around((io) => io.newStringInputReader().withInputMasking());
    expect((await fill(secret, "<", "1")).result.a).toBe("<");
    const { result, output } = await fill((io) => secret(io).withReview(), "hunter2", "<", "", "1", "");
    expect(result.a).toBe("hunter2");
    expect(output).toContain("2: A: ********");
    expect(output).not.toContain("hunter2");
  });

  test("a secret is not offered to a reader that would show it", async () => {
    const make = (io) =>
      io
        .newForm()
        .field("hide", io.newBooleanInputReader(), "Hide?")
        .field("word", ({ hide }) => io.newStringInputReader().withInputMasking(hide), "Word")
        .withReview();
    expect((await fill(make, "y", "hunter2", "2", "n", "open", "")).output).not.toContain("hunter2");
  });

  test("form.back changes the line that goes back, or turns it off", async () => {
    const using = (back) => (io) => {
      io.getTextTerminal().getProperties().put("form.back", back);
      return trip(io);
    };
    expect((await fill(using("back"), "9", "5", "back", "6", "<")).result).toEqual({ seats: 9, seat: 6, name: "<" });
    expect((await fill(using(""), "9", "5", "<")).result.name).toBe("<");
  });

  test("going back from the first field asks it again, but not for ever", async () => {
    const first = around((io) => io.newStringInputReader());
    expect((await fill(first, "<", "x", "1")).output).toBe("A: <\nThis is the first question.\nA: x\nZ: 1");
    await expect(fill(first, ...Array(200).fill("<"))).rejects.toThrow(TooManyAttemptsError);
  });

  test("several lines can go back from their first line only", async () => {
    const make = (io) => io.newForm().field("n", io.newIntInputReader(), "N").field("t", io.newTextInputReader(), "T");
    expect((await fill(make, "1", "<", "2", "a", "<", ".")).result).toEqual({ n: 2, t: "a\n<" });
  });

  test("a change in the review asks only for what it makes new or invalid", async () => {
    const reviewed = (make) => (io) => make(io).withReview("Right?");
    const { result, output } = await fill(reviewed(order), "1", "n", "3", "3", "y", "hi", "");
    expect(result).toEqual({ size: "small", gift: true, note: "hi", count: 3 });
    expect(output).toContain("Right?\n* 1: Accept\n2: Size: small\n3: Gift? N\n4: Count: 3\n");
    expect((await fill(reviewed(trip), "9", "5", "n", "2", "6", "")).result).toEqual({ seats: 6, seat: 5, name: "n" });
    expect((await fill(reviewed(trip), "9", "5", "n", "2", "4", "1", "")).result).toEqual({
      seats: 4,
      seat: 1,
      name: "n",
    });
    expect((await fill(reviewed(trip), "9", "5", "n", "<", "m", "")).result.name).toBe("m");
  });

  test("a check across fields sends the person to the field at fault, and keeps the rest", async () => {
    const check = ({ seats, seat }) =>
      seats === seat ? { field: "seat", message: "That is the driver's." } : undefined;
    const { result, output } = await fill((io) => trip(io).withCheck(check), "4", "4", "n", "3");
    expect(result).toEqual({ seats: 4, seat: 3, name: "n" });
    expect(output).toMatch(/Name: n\nThat is the driver's\.\nSeat \[4\]: 3$/);
  });

  test("a check that quotes a secret does not show it, and one that never passes gives up", async () => {
    const make = (io) =>
      around((io) => io.newStringInputReader().withInputMasking())(io).withCheck(({ a }) => ({
        field: "z",
        message: `Not ${a}.`,
      }));
    const error = await fill(make, "hunter2", ...Array(200).fill("1")).catch((error) => error);
    expect(error).toMatchObject({ name: "TooManyAttemptsError", errors: ["Not ********."] });
  });

  test("a form can be read again, from a clean start", async () => {
    const { terminal, textIO } = mockTextIO("1", "2", "3", "4");
    const form = around((io) => io.newIntInputReader())(textIO);
    expect([await readIn(mode, form), await readIn(mode, form)]).toEqual([
      { a: 1, z: 2 },
      { a: 3, z: 4 },
    ]);
    expect(terminal.getOutput()).not.toContain("[");
  });
});

test("a rich terminal goes back by its reply, takes < as text, and gets earlier lines to edit", () => {
  const { textIO, questions } = richTextIO("a\nb", { back: true }, "<", "1");
  expect(around((io) => io.newTextInputReader())(textIO).read()).toEqual({ a: "<", z: 1 });
  expect(questions.map(({ canGoBack }) => canGoBack)).toEqual([false, true, false, true]);
  expect(questions[2].initialInput).toBe("a\nb");
});

test("a check's message is not passed off as the refusal of the question before", () => {
  const { textIO, questions } = richTextIO("1", "2", "3");
  const form = around((io) => io.newIntInputReader())(textIO);
  expect(form.withCheck(({ a }) => (a === 1 ? { field: "a", message: "No." } : null)).read()).toEqual({ a: 3, z: 2 });
  expect(questions[2].errors).toBeUndefined();
});

test("an async form takes one turn, and may have an async check", async () => {
  const { textIO } = mockTextIO("1", "n", "3", "4", "after", "1", "n", "3");
  const form = order(textIO).withCheck(async ({ count }) => (count === 3 ? { field: "count", message: "No." } : null));
  const [result, after] = await Promise.all([form.readAsync(), textIO.newStringInputReader().readAsync()]);
  expect([result.count, after]).toEqual([4, "after"]);
  expect(() => form.read()).toThrow("A form's check returned a promise");
});

test("any text can be a field's key", () => {
  const { textIO } = mockTextIO("x");
  const result = textIO.newForm().field("__proto__", textIO.newStringInputReader(), "P").read();
  expect(Object.entries(result)).toEqual([["__proto__", "x"]]);
});

test.each<[string, (io) => unknown]>([
  ["a key used twice", (io) => order(io).field("size", io.newIntInputReader(), "Again")],
  ["no reader", (io) => io.newForm().field("a", "A")],
  [
    "a function that gives no reader",
    (io) =>
      io
        .newForm()
        .field("a", () => 1, "A")
        .read(),
  ],
  ["a condition that is no function", (io) => io.newForm().field("a", io.newIntInputReader(), "A", { when: false })],
  [
    "a check that names a skipped field",
    (io) =>
      order(io)
        .withCheck(() => ({ field: "note", message: "" }))
        .read(),
  ],
])("%s is a ConfigurationError", (_, action) => {
  expect(() => action(mockTextIO("1", "n", "3").textIO)).toThrow(ConfigurationError);
});

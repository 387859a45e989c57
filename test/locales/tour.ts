// Makes textio say all that it can. The program's own words, and what is typed, are only q, x, z and digits.

import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { InputReader, MockTextTerminal, TextIO, TextIoError } from "../../entries/index.js";
import { MenuView, MenuWalkerInitiator } from "../../entries/menu.js";
import { TestTerminal } from "../../entries/testing.js";
import { AnswerSet, Unattended } from "../../packages/core/index.js";
import { SessionTerminal } from "../../packages/web/app/runner.js";
import { Words } from "../../packages/web/client/words.js";
import { needsPosix } from "../support/posix.js";
import { makeProject } from "../support/project.js";
import { ENGLISH } from "./support.js";

type Stop = [ask: (io) => unknown, ...inputs: string[]];

const int = (io) => io.newIntInputReader();
const string = (io) => io.newStringInputReader();
const choice = (io) => io.newChoiceInputReader(["x", "z", "zz"]);
// Left out of what was shown, because searching megabytes for each message would take minutes.
const long = "x".repeat(2 ** 24 + 1);
const many = "x,".repeat(1_000_001);

const READERS: Stop[] = [
  [(io) => io.ask.pause(), ""],
  [(io) => new TextIO(io.getTextTerminal(), { noInput: true }).ask.int("Q", { list: true, minItems: 1, maxItems: 2 })],
  [(io) => new TextIO(io.getTextTerminal(), { noInput: true }).ask.int("Q", { default: 1, check: () => "zz" })],
  [(io) => io.ask.password("Q", { confirm: true }), "x", "z"],
  [(io) => io.ask.int("Q", { list: true, minItems: 2, maxItems: 3 }), "1", "1,2,3,4"],
  ...[{ minItems: 2 }, { maxItems: 2 }, { minItems: 2, maxItems: 2 }].map(
    (bounds): Stop => [(io) => io.ask.int("Q", { list: true, ...bounds })],
  ),
  [(io) => io.ask.search("Q", () => ["x"], { list: true }), "x", "1"],
  ...["Byte", "Short", "Int", "Long", "BigInt", "Float", "Double", "Decimal", "Char", "Boolean", "Date", "Key"].map(
    (type): Stop => [(io) => io[`new${type}InputReader`]().read("Q"), "xx", "1.234,5"],
  ),
  [(io) => io.newBooleanInputReader().withDefaultValue(true).read("Q")],
  [(io) => int(io).withMinVal(1).withItemName("z").read("Q"), "0"],
  [(io) => int(io).withMaxVal(1).withRadix(2).read("Q"), "2"],
  [(io) => io.newDecimalInputReader().read("Q"), "1e+99999999"],
  [(io) => io.newByteInputReader().read("Q"), "300"],
  [(io) => int(io).readList("Q"), "1,x", "1,,2"],
  [(io) => int(io).withItemName("z").readList("Q"), "1,x", "1,,2"],
  [(io) => io.newDoubleInputReader().readList("Q"), "x"],
  [(io) => int(io).withListSeparator(";").readList("Q"), "x"],
  [(io) => int(io).withValueListChecker(InputReader.nonEmptyListChecker()).readList("Q"), ""],
  [(io) => int(io).withValueListChecker(InputReader.noDuplicatesChecker()).readList("Q"), "1,1"],
  [(io) => io.newDecimalInputReader().withMaxScale(0).read("Q"), "1e-3"],
  [(io) => string(io).withMinLength(2).withMaxLength(3).withPattern("z+").read("Q"), "x", "xxxx"],
  [(io) => string(io).withPossibleValues("x").read("Q"), "z"],
  [(io) => string(io).withInlinePossibleValues("x").read("Q"), "z"],
  [(io) => io.newEnumInputReader(["x", "z"]).readList("Q"), "3"],
  [(io) => choice(io).withListSeparator(";").readList("Q")],
  [
    (io) =>
      choice(io)
        .withDisabled((value) => value === "z")
        .read("Q"),
    "2",
  ],
  [(io) => io.newGenericInputReader(() => ({ errors: [] })).read("Q"), "x"],
  [(io) => io.newDateInputReader().withDateOrder("DMY").read("Q"), "1/13/2031", "1/1/31"],
  [(io) => io.newDateInputReader().withDateOrder("MDY").read("Q"), "13/1/2031"],
  [(io) => io.newDateInputReader().withDateOrder("YMD").read("Q"), "1/2/2031"],
  [(io) => io.newWordsInputReader().withMinWords(2).withMaxWords(2).read("Q"), '"x', '"\\q"', "x", "x x x"],
  [(io) => io.newKeyInputReader().withKeyPattern("x").read("Q"), "z"],
  ...[" ", "enter", "tab"].map((key): Stop => [(io) => io.newKeyInputReader().withDefaultValue(key).read("Q")]),
  [(io) => io.newTextInputReader().read("Q"), "."],
  [(io) => io.ask.search("Q", (term) => (term === "x" ? ["x"] : []), { check: () => false }), "z", "x", "", "x", "1"],
];

function paths(): Stop[] {
  const folder = makeProject({ x: "", "z/x": "" });
  needsPosix("symbolic links");
  symlinkSync(join(folder, "qq"), join(folder, "q"));
  const path = (kind: string) => (io) => io.newPathInputReader().withBaseDirectory(folder).withKind(kind).read("Q");
  return [
    [path("input-file"), "", "x\0", "x".repeat(300), "xx", "z", "x/x", "q"],
    [path("output-file"), "xx/x"],
    [path("directory"), "xx", "x"],
  ];
}

const form = (io) => io.newForm().field("x", string(io).optional(), "X").field("z", io.newBooleanInputReader(), "Z?");
const faulty = (io) =>
  io
    .newForm()
    .field("x", int(io), "X")
    .withCheck(() => ({ field: "x", message: "zz" }));
function neverAsking(io, answers: object = {}) {
  const entries = Object.entries(answers).map(([key, given]) => ({ key, given, source: "X" }));
  io.answerFrom(new Unattended({ sources: [new AnswerSet(entries)], noInput: true, readsVariables: true }));
  return io;
}

const ITEMS = { type: "array", items: { properties: { q: { type: "string" } } }, minItems: 1, maxItems: 2 };
const ofSchema = (io, x: object) => io.newForm({ properties: { x }, required: ["x"] });

const flagged = (io, ...argv: string[]) =>
  io
    .newForm()
    .field("x", int(io).withDefaultValue(1), "X")
    .field("xx", { type: "confirm" }, "X")
    .field("q", { type: "password" }, "Q")
    .field("z", int(io), "Z", { when: () => false })
    .withFlags({ argv, name: "x", version: "1", printCommand: true })
    .read();

const FORMS_AND_ERRORS: Stop[] = [
  ...["--help", "--xz 1 zz --no-xx=1 --q 1 --z 1 --x"].map((line): Stop => [(io) => flagged(io, ...line.split(" "))]),
  [(io) => flagged(io, "--xx"), "", "zz"],
  [(io) => neverAsking(io, { q: "[x,z]" }).ask.string("Q", { list: true })],
  [
    (io) =>
      ofSchema(io, { ...ITEMS, minItems: 0 })
        .withDefaults({ x: [{ q: "x" }] })
        .withReview()
        .read(),
    "",
    "",
    "",
    "",
  ],
  ...[[], [{}, {}, {}], 1].map((x): Stop => [(io) => ofSchema(neverAsking(io, { x }), ITEMS).read()]),
  [(io) => ofSchema(neverAsking(io, { x: 1 }), ITEMS.items).read()],
  [
    (io) => ofSchema(io, { type: "number", exclusiveMinimum: 1, exclusiveMaximum: 5, multipleOf: 2 }).read(),
    "1",
    "5",
    "2",
  ],
  [(io) => ofSchema(io, { oneOf: [{ type: "integer" }, { type: "number", maximum: 1 }] }).read(), "1", "2"],
  [(io) => neverAsking(io).ask.choice("Q", ["x"], { default: "z" as "x" })],
  [(io) => form(io).withReview().read(), "<", "x", "<", " ", "N", "9"],
  [(io) => faulty(io).read(), ...Array(100).fill("1")],
  [(io) => faulty(neverAsking(io, { x: 1 })).read()],
  [(io) => int(io).withMaxAttempts(2).read("Q"), "x", "x"],
  [(io) => int(io).withSignal(AbortSignal.abort()).read("Q")],
  [(io) => string(io).read("Q"), long],
  [(io) => string(io).readList("Q"), many],
  [(io) => io.getTextTerminal().pressKey("escape") && string(io).withCancel().read("Q")],
  [(io) => choice(neverAsking(io, { q: "xx" })).read("Q")],
  [(io) => int(neverAsking(io, { q: {} })).read("Q")],
  [
    (io) =>
      neverAsking(io, { q: "x" })
        .newChoiceInputReader([{ name: "x" }, { name: "x" }])
        .read("Q"),
  ],
  [(io) => int(neverAsking(io)).read("Q")],
  [(io) => ofSchema(neverAsking(io, { x: "z" }), { type: "object", default: {} }).read()],
  ...[
    { type: "int", min: 1, max: 3, radix: 8, default: 2, list: true, nonEmpty: true, noDuplicates: true },
    { type: "password", minLength: 2, maxLength: 3, pattern: "z+", optional: true },
    { type: "words", minWords: 2, maxWords: 3 },
    { type: "decimal", maxScale: 2 },
    { type: "choice", choices: Array.from({ length: 21 }, (_, index) => index) },
    { type: "search", source: () => [] },
    ...["char", "key", "boolean", "date", "path"].map((type) => ({ type })),
    ...["output-file", "directory"].map((kind) => ({ type: "path", kind })),
  ].map((spec): Stop => [(io) => neverAsking(io, { q: {} }).newForm().field("q", spec).read()]),
  [(io) => neverAsking(io).newPathInputReader().withKind("input-file").withDefaultValue("/xx/z").read("Q")],
];

function act(view) {
  view.prompt("Q ", "int", (value) => value > 1);
  view.confirmDialog("Q?");
  view.actionSuccessful();
  view.actionFailed();
}
const menu = (io) => new MenuView("X", "x").addMenuItem(new MenuView("Z", "z").addAction("Q", act)).withTextIO(io);
const MENU_FILE = `menuSystem:
  - { name: x, text: X, properties: [home], items: [{ name: z, text: Z, gotoMenu: z }] }
  - { name: z, text: Z, inputRules: [{ rule: IsNumber }], gotoMenu: q }
  - { name: q, text: Q, properties: [exit, noInput] }`;

const MENUS_AND_PROGRESS: Stop[] = [
  [(io) => menu(io).display(), "9", "1", "1", "1", "2", "x", "", "2", "2"],
  [(io) => MenuWalkerInitiator.initMenuFromYaml(MENU_FILE).withTextIO(io).run(), "x", "z", "x", "1"],
  [(io) => io.newProgress({ label: "Q" }).stop()],
  [(io) => io.newProgress({ label: "Q" }).succeed()],
  [(io) => io.newProgress({ label: "Q" }).fail()],
  [(io) => io.say.start({ label: "Q" }).end("cancelled")],
  [(io) => io.say.warn("Q")],
  [(io) => io.say.error("Q")],
  [
    (io) => {
      const progress = io.newProgress({ label: "Q", total: 2 });
      const later = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 3000);
      progress.advance();
      progress.finish();
      later.mockRestore();
    },
  ],
];

const failing = () => {
  throw new Error("x");
};

const LIVE: [ask: (io) => unknown, keys: string][] = [
  [(io) => io.ask.search("Q", failing, { default: "x" }), "\x03"],
  [(io) => choice(io).optional().read("Q"), "q"],
  [(io) => choice(io).readList("Q"), " "],
  [(io) => io.newTextInputReader().read("Q"), "x"],
  [(io) => form(io).withReview().read(), "x\nN\n"],
  [(io) => menu(io).display(), "\n\n1\n"],
  [
    (io) => io.ask.string("Q", { check: () => void io.getTextTerminal().println(io.getTextTerminal().screen()) }),
    "x\n",
  ],
  [(io) => io.askAsync.search("Q", () => new Promise(() => {})), ""],
  [(io) => int(io).withTimeout(1).read("Q"), ""],
];

/** Gives the message of the error that ends the talk, if one does. */
function talk(terminal, locale: string, ask: (io) => unknown) {
  terminal.getProperties().put("locale", locale);
  try {
    ask(new TextIO(terminal));
    return "";
  } catch (error) {
    if (!(error instanceof TextIoError) || error.name === "ConfigurationError") throw error;
    return error.message;
  }
}

function onPlainTerminal(locale: string) {
  return [...READERS, ...paths(), ...FORMS_AND_ERRORS, ...MENUS_AND_PROGRESS].flatMap(([ask, ...inputs]) => {
    const terminal = new MockTextTerminal(inputs);
    terminal.setMaxReads(1000);
    return [talk(terminal, locale, ask), terminal.getRawOutput().replace(long, "").replace(many, "")];
  });
}

function onAnsiTerminal(locale: string) {
  const stops = LIVE.flatMap((stop) => (["classic", "modern"] as const).map((theme) => [...stop, theme] as const));
  return stops.flatMap(([ask, keys, theme]) => {
    const screens: string[] = [];
    const terminal = new TestTerminal({ columns: 160, theme }).inspect((screen) => screens.push(screen));
    for (const key of keys) terminal.type(key).inspect((screen) => screens.push(screen));
    const ending = talk(terminal, locale, ask);
    return [...screens, terminal.screen(), ending];
  });
}

/** A list is refused once. Gives the text in the events, and each word as the page would show it. */
function onPage(locale: string) {
  const events = [];
  const replies = ["9", "1"];
  const latest = (type: string) => events.findLast((event) => event.type === type);
  const terminal = new SessionTerminal({
    send: (event) => events.push(event),
    take: () => ({ type: "reply", turn: latest("turn").turn, reply: replies.shift() }),
    listen() {},
  });
  talk(terminal, locale, (io) =>
    choice(io)
      .withDisabled((value) => value === "z")
      .read("Q"),
  );
  talk(terminal, locale, (io) => io.say.table(Array(5002).fill({ x: 1 })));
  const words = Object.assign(new Words(), { page: latest("page").page });
  const questions = events.flatMap((event) => event.question ?? []);
  return [
    ...questions.flatMap(({ prompt, errors = [], choices }) => [prompt, ...errors, choices.invitation]),
    ...questions.flatMap(({ choices }) => choices.entries.flatMap((entry) => entry.disabled ?? [])),
    latest("message").outcome,
    ...Object.keys(ENGLISH)
      .filter((code) => /^web\.|^list\.(noMatch|selected)|^progress\.waiting/.test(code))
      .map((code) => words.text(code, 2).replace("{url}", "x")),
  ];
}

/** All that was shown. */
export const tour = (locale: string) =>
  [...onPlainTerminal(locale), ...onAnsiTerminal(locale), ...onPage(locale)].join("\n");

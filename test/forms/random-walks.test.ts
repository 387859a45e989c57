import { readFileSync, rmSync } from "node:fs";
import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { MockTextTerminal, TextIoError } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { setHost } from "../../packages/core/index.js";
import { installNodeHost } from "../../packages/textio/node-host.js";
import { answersFile, FORMATS, newRun } from "../answers/support.js";
import { readIn } from "../support/mock.js";
import { MODES } from "../support/project.js";

const SECRETS = ["Xk9-s3cret", "Zq7 s3cret", "s3cret"];
const NO_SECRET = /s3cret/i;
const shouting = { "~standard": { validate: (text) => ({ value: { token: text.toUpperCase() } }) } };
const dishes = (n) => [
  { id: 1, name: "Salad" },
  { id: 2, name: `Dish ${n}` },
];

/**
 * Each kind has a reader, lines that a person might type, and a test of its results that does not use the reader. `n`
 * is 0 or 1, and follows the earlier answers where the reader is computed.
 */
const KINDS = [
  {
    reader: (io, n) => io.newIntInputReader().withMaxVal(5 + 5 * n),
    lines: ["3", "8", "x"],
    allows: (value, n) => value === 3 || (value === 8 && n === 1),
  },
  {
    reader: (io, n) => io.newStringInputReader().withMinLength(0).withDefaultValue(`-dev${n}`),
    lines: ["$empty", "a=b #c", "null"],
    allows: (value) => ["", "-dev0", "-dev1", "$empty", "a=b #c", "null"].includes(value),
  },
  {
    reader: (io, n) => io.newChoiceInputReader(dishes(n)).withAllValuesInline(),
    lines: ["Salad", "Dish 0", "Dish 1"],
    // The dish must also be one that the person named.
    allows: (value, n, typed) =>
      dishes(n).some(({ id, name }) => id === value.id && name === value.name) && typed.includes(value.name),
  },
  {
    reader: (io, n) => io.newEnumInputReader(["a", "b", `c${n}`]).withAllValuesInline(),
    list: true,
    lines: ["a", "b,a", "c0,a", "c1"],
    allows: (values, n) => values.every((value) => ["a", "b", `c${n}`].includes(value)),
  },
  {
    reader: (io, n) => (n ? io.newDoubleInputReader().optional() : io.newStringInputReader()),
    lines: ["1.50", "x"],
    allows: (value, n) => (n ? [1.5, undefined] : ["1.50", "x"]).includes(value),
  },
  {
    reader: (io, n) => io.newGenericInputReader((text) => ({ value: { text, n } })).withDefaultValue({ text: "d", n }),
    lines: ["p", "q"],
    allows: (value, n) => value.n === n,
  },
  {
    reader: (io, n) =>
      io
        .newWordsInputReader()
        .withMaxWords(1 + n)
        .withDefaultValue([])
        .optional(),
    lines: ["a", 'a "b c"'],
    allows: (words = [], n = 0) => words.length <= 1 + n,
  },
  { reader: (io) => io.newBooleanInputReader(), lines: ["y", "n"], allows: (value) => typeof value === "boolean" },
  {
    reader: (io, n) =>
      io
        .newStringInputReader()
        .withInputMasking()
        .withValueChecker((text) => (text.length < 7 * n ? `${text} is short.` : undefined))
        .withSchema(shouting),
    masked: true,
    lines: SECRETS,
    allows: ({ token }, n) => token.length >= 7 * n,
  },
];

const forms = fc.record({
  fields: fc.array(fc.record({ kind: fc.nat(KINDS.length - 1), computed: fc.boolean(), conditional: fc.boolean() }), {
    minLength: 2,
    maxLength: 6,
    size: "max",
  }),
  blamed: fc.option(fc.nat(5), { freq: 2 }),
  review: fc.boolean(),
  moves: fc.array(fc.noBias(fc.nat(999)), { minLength: 80, maxLength: 80 }),
});

const hash = (answers) =>
  [...inspect(answers, { depth: 4 })].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 1009, 0);
const applies = ({ conditional }, earlier) => !conditional || hash(earlier) % 3 > 0;
const refuses = ({ blamed }, answers) => blamed !== null && hash(answers) % 5 < 2;

function build(io, plan) {
  const form = io.newForm().withReview(plan.review && "Review");
  for (const [at, field] of plan.fields.entries()) {
    const { reader, list } = KINDS[field.kind];
    const computed = (earlier) => reader(io, hash(earlier) % 2);
    form.field(`f${at}`, field.computed ? computed : reader(io, 0), `Field ${at}`, {
      list,
      when: (earlier) => applies(field, earlier),
    });
  }
  return form.withCheck((answers) => {
    const keys = Object.keys(answers);
    return refuses(plan, answers) && keys.length > 0
      ? { field: keys[plan.blamed % keys.length], message: `Not ${JSON.stringify(answers)}.` }
      : null;
  });
}

/** A person who answers, errs, keeps, clears and goes back at random, until the moves run out. */
function walker(plan) {
  const moves = [...plan.moves];
  const typed: string[][] = plan.fields.map(() => []);
  const next = (shown: string) => {
    const move = moves.pop();
    if (move === undefined) return undefined;
    const [, at] = [...shown.matchAll(/Field (\d)(?!:.*\n)|Review/g)].at(-1) ?? [];
    if (at === undefined || shown.includes("Review")) return ["", "", "2", "3", "<"][move % 5];
    const { lines, masked } = KINDS[plan.fields[at].kind];
    const choices = [...lines, ...lines, "", "", " ", ...(masked ? [] : ["<", "<"])];
    const line = choices[move % choices.length];
    typed[at].push(line);
    return line;
  };
  return { next, typed };
}

function plainTerminal(next) {
  let seen = 0;
  const terminal = new MockTextTerminal();
  const read = terminal.read.bind(terminal);
  terminal.read = (...args) => {
    const line = next(
      terminal
        .getRawOutput()
        .slice(seen)
        .split("\n")
        .findLast((row) => /^(Field|Review)/.test(row)),
    );
    seen = terminal.getRawOutput().length;
    if (line !== undefined) terminal.getInputs().push(line);
    return read(...args);
  };
  terminal.readAsync = async (...args) => terminal.read(...args);
  return terminal;
}

function richTerminal(next) {
  const terminal = new TestTerminal();
  const ask = terminal.ask.bind(terminal);
  terminal.ask = (question, ...rest) => {
    const line = next(question.prompt);
    if (line === "<") terminal.press("shift+tab");
    else if (line !== undefined) terminal.type(`${line}\n`);
    return ask(question, ...rest);
  };
  terminal.askAsync = async (...args) => terminal.ask(...args);
  return terminal;
}

const outcomeOf = (mode, form) =>
  readIn(mode, form).catch((error) => (error instanceof TextIoError ? error : Promise.reject(error)));

describe.each(MODES)("%s", (mode) => {
  test.each(FORMATS)("a random walk through a random form gives a valid result, which %s replays", async (format) => {
    const file = answersFile(`answers.${format}`);
    let finished = 0;
    const walk = async (plan) => {
      rmSync(file, { force: true });
      const { next, typed } = walker(plan);
      const result = await outcomeOf(mode, build(newRun({ record: file }, plainTerminal(next)), plan));
      if (result instanceof Error) return void expect(result.name).toBe("EndOfInputError");
      finished++;

      const earlier = {};
      const variables = {};
      for (const [at, field] of plan.fields.entries()) {
        const [key, { allows, masked }] = [`f${at}`, KINDS[field.kind]];
        expect(key in result).toBe(applies(field, earlier));
        if (!(key in result)) continue;
        expect(allows(result[key], field.computed ? hash(earlier) % 2 : 0, typed[at]), inspect(result)).toBe(true);
        earlier[key] = result[key];
        if (masked) variables[key] = result[key].token;
      }
      expect(refuses(plan, result) && Object.keys(result).length > 0).toBe(false);
      const answers = Object.keys(result).length > Object.keys(variables).length ? file : undefined;
      expect(await readIn(mode, build(newRun({ answers, variables, noInput: true }), plan))).toStrictEqual(result);
    };
    await fc.assert(fc.asyncProperty(forms, walk), {
      seed: 11 + 2 * FORMATS.indexOf(format) + MODES.indexOf(mode),
      numRuns: 50,
    });
    expect(finished).toBeGreaterThan(35);
  });

  test("no secret of such a walk appears in its output, errors, warnings, history or recording", async () => {
    const files = FORMATS.map((format) => answersFile(`answers.${format}`));
    const warnings: string[] = [];
    setHost({
      loadProperties: () => ({ entries: new Map(), overrides: new Map() }),
      warn: (text) => warnings.push(text),
    });
    onTestFinished(installNodeHost);
    let hidden = 0;
    const walk = async (drawn, place, isRich, file) => {
      const fields = drawn.fields.toSpliced(place, 0, { kind: KINDS.length - 1, computed: true, conditional: false });
      const plan = { ...drawn, fields };
      rmSync(file, { force: true });
      const terminal = (isRich ? richTerminal : plainTerminal)(walker(plan).next);
      const io = newRun({ record: file }, terminal);
      const traces = [await outcomeOf(mode, build(io, plan))].filter((outcome) => outcome instanceof Error);
      if (terminal instanceof TestTerminal) {
        // A question of its own shows all that the history holds.
        const recall = TestTerminal.prototype.ask.bind(terminal);
        terminal.ask = recall;
        for (let step = 0; step < 30; step++) terminal.press("up").inspect((screen) => traces.push(screen));
        await outcomeOf("blocking", io.newStringInputReader().withItemName("history"));
      }
      // Another secret makes the replay's checks refuse, and so puts their messages in an error.
      const variables = Object.fromEntries(
        fields.flatMap(({ kind }, at) => (KINDS[kind].masked ? [[`F${at}`, "s3cret"]] : [])),
      );
      const replay = newRun({ answers: file, record: file, variables, noInput: true });
      replay.getTextTerminal().getProperties().put("system.echo", true);
      const replayed = await outcomeOf(mode, build(replay, plan));
      if (replayed instanceof Error) traces.push(replayed);
      for (const [event, listener] of vi.mocked(process.once).mock.calls.splice(0)) if (event === "exit") listener(0);

      traces.push(terminal.getRawOutput(), replay.getTextTerminal().getRawOutput(), readFileSync(file, "utf8"));
      const everything = inspect([traces, warnings], { depth: 5, maxStringLength: null });
      expect(everything).not.toMatch(NO_SECRET);
      hidden += Number(/Not \{.*\*{8}/.test(everything));
    };
    await fc.assert(fc.asyncProperty(forms, fc.nat(2), fc.boolean(), fc.constantFrom(...files), walk), {
      seed: 12,
      numRuns: 30,
    });
    expect(hidden).toBeGreaterThan(2);
  });
});

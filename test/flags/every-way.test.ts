import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { form, JsonTextTerminal, MockTextTerminal, SystemTextTerminal } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { answersFile, newRun } from "../answers/support.js";
import { catchWarnings } from "../forms/support.js";
import { argumentsOf, commandIn } from "./support.js";

const TEXTS = ["shop", "two words", "-5", "--yes", "it's", '"hi"', "$(id)", "a\\b", "x #y", "k=v", "añ你", "[x]", "no"];
const COLOURS = ["red", "dark green", "blue"];
const text = fc.constantFrom(...TEXTS);
const leaf = (spec: object, values: fc.Arbitrary<unknown>, typed = String) =>
  values.map((value) => ({ spec, value, line: typed(value) }));
const numberOf = (colour) => String(COLOURS.indexOf(colour) + 1);

const { group: forms } = fc.letrec((tie) => ({
  group: fc
    .dictionary(fc.constantFrom("name", "dbHost", "port", "max_size", "v2"), tie("field"), { minKeys: 1, maxKeys: 4 })
    .map((members) => ({ members })),
  field: fc.oneof(
    { maxDepth: 2 },
    leaf({ type: "string", default: "dev" }, text),
    leaf({ type: "password" }, text),
    leaf({ type: "int", default: 1 }, fc.integer()),
    leaf({ type: "bigint" }, fc.bigInt()),
    leaf({ type: "date" }, fc.constantFrom("2031-03-25", "1999-12-31")),
    leaf({ type: "confirm", default: true }, fc.boolean(), (yes) => (yes ? "y" : "n")),
    leaf({ type: "choice", choices: COLOURS }, fc.constantFrom(...COLOURS), numberOf),
    leaf({ type: "string", list: true }, fc.array(text, { minLength: 1, maxLength: 3 })),
    tie("group"),
    fc.tuple(tie("group"), fc.nat(2)).map(([item, count]) => ({ item, count })),
  ),
}));

function declare(fields, { members }) {
  for (const [key, node] of Object.entries<never>(members) as [string, Record<string, never>][]) {
    if (node.spec) fields.field(key, node.spec, "Q");
    else fields.field(key, declare(form(), node.item ?? node), "G", node.item && { list: true });
  }
  return fields;
}

/** The result, with each value passed through `map`. */
function resultOf(node, map = ({ value }) => value) {
  if (node.spec) return map(node);
  if (node.item) return Array.from({ length: node.count }, () => resultOf(node.item, map));
  return Object.fromEntries(Object.entries(node.members).map(([key, member]) => [key, resultOf(member, map)]));
}

/** The questions in their order, each under the flag that gives it. */
function stepsOf(node, key = "", repeat = undefined) {
  if (node.spec) return [{ ...node, key, repeat }];
  const within = (name) => (key ? `${key}.${name}` : name);
  if (node.members) return Object.entries(node.members).flatMap(([name, one]) => stepsOf(one, within(name), repeat));
  const outer = repeat ?? { ...node, key };
  return Array.from({ length: node.count + 1 }, (_, at) => [
    {
      key: within(at),
      spec: { type: "confirm" },
      value: at < node.count,
      line: at < node.count ? "y" : "n",
      repeat: outer,
    },
    ...(at < node.count ? stepsOf(node.item, within(at), outer) : []),
  ]).flat();
}

const isSecret = ({ spec }) => spec.type === "password";
const plain = ({ value }) => (typeof value === "bigint" ? String(value) : value);
const textOf = ({ value }) => (Array.isArray(value) ? JSON.stringify(value) : String(value));
const wordsOf = (key: string) => key.replace(/[A-Z]/g, "_$&").split(/[._]/);
const variablesOf = (steps) =>
  Object.fromEntries(steps.map((step) => [wordsOf(step.key).join("_").toUpperCase(), textOf(step)]));
const linesOf = (steps) => steps.map(({ line }) => line);

function flagsOf(steps) {
  const flag = (key: string) => wordsOf(key).join("-").toLowerCase();
  const repeats = new Set(steps.flatMap(({ repeat }) => repeat ?? []));
  const open = (node) => (isSecret(node) ? undefined : plain(node));
  const own = steps.filter((step) => !step.repeat && !isSecret(step));
  return [
    ...[...repeats].flatMap((repeat) => [`--${flag(repeat.key)}`, JSON.stringify(resultOf(repeat, open))]),
    ...own.flatMap(({ key, value }) =>
      typeof value === "boolean"
        ? `--${value ? "" : "no-"}${flag(key)}`
        : [value].flat().map((one) => `--${flag(key)}=${one}`),
    ),
  ];
}

const FILES = {
  "a.json": (tree) => JSON.stringify(resultOf(tree, plain)),
  "a.yaml": (tree) => stringify(resultOf(tree, plain)),
  "a.properties": (tree) =>
    stepsOf(tree)
      .map((step) => `${step.key}=${textOf(step).replaceAll("\\", "\\\\")}\n`)
      .join(""),
  "a.env": (tree) =>
    Object.entries(variablesOf(stepsOf(tree)))
      .map(([name, value]) => `TEXTIO_ANSWER_${name}=\`${value}\`\n`)
      .join(""),
};

test("every way of answering gives the same object", async () => {
  const folder = dirname(answersFile());
  const warnings = catchWarnings();
  const streams = (lines: string[]) => ({
    input: Readable.from([Buffer.from(`${lines.join("\n")}\n`)]),
    output: { write() {} },
  });
  const property = fc.asyncProperty(forms, fc.infiniteStream(fc.nat(4)), async (tree, sources) => {
    const steps = stepsOf(tree);
    const secrets = { variables: variablesOf(steps.filter(isSecret)) };
    const gives = async (way: string, io, argv: string[] = [], answers = {}) => {
      const fields = declare(io.newForm(), tree)
        .withAnswers(answers)
        .withFlags({ argv, name: "tool", printCommand: true });
      expect(await fields.readAsync(), way).toEqual(resultOf(tree));
    };
    const keys = new TestTerminal();
    await gives("keys", newRun({}, keys.type(`${linesOf(steps).join("\n")}\n`).end()));
    await gives("a pipe", newRun({}, new SystemTextTerminal(streams(linesOf(steps)))));
    const replies = steps.map((step) => JSON.stringify({ key: step.key, answer: plain(step) }));
    await gives("json replies", newRun({}, new JsonTextTerminal(streams(replies))));
    await gives("flags", newRun(secrets), flagsOf(steps));
    await gives("variables", newRun({ variables: variablesOf(steps) }));
    for (const [name, write] of Object.entries(FILES)) {
      writeFileSync(join(folder, name), write(tree));
      await gives(name, newRun({ answers: join(folder, name) }));
      await gives(`--answers ${name}`, newRun({}), ["--answers", join(folder, name)]);
    }
    const person = new MockTextTerminal(linesOf(steps));
    await gives("lines", newRun({}, person));
    await gives("the printed command", newRun(secrets), argumentsOf(commandIn(person.getOutput())));

    // A repeat comes whole from one source, and its secrets from variables.
    const chosen = new Map(steps.map((step) => [step.repeat ?? step, sources.next().value]));
    const from = (source: number) =>
      steps.filter((step) => (isSecret(step) ? 1 : chosen.get(step.repeat ?? step)) === source);
    const flat = (source: number) => Object.fromEntries(from(source).map((step) => [step.key, textOf(step)]));
    const answers = join(folder, "mixed.json");
    writeFileSync(answers, JSON.stringify(flat(2)));
    await gives(
      "a mixture",
      newRun({ variables: variablesOf(from(1)), answers }, linesOf(from(4))),
      flagsOf(from(0)),
      flat(3),
    );
  });
  await fc.assert(property, { seed: 24, numRuns: 40 });
  expect(warnings.filter((text) => !text.includes("a properties file keeps"))).toEqual([]);
});

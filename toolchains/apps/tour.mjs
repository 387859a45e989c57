// Uses every entry, reader, locale and file format, none of which may be missing or doubled in any toolchain.
import { EndOfInputError, InputReader, MockTextTerminal, SystemProperties, TextIO, TextIoFactory } from "textio";
import { confirm } from "textio/clack";
import { displayWidth, FormatError, sprintf } from "textio/format";
import inquirer from "textio/inquirer";
import { MenuWalkerInitiator } from "textio/menu";
import { TestTerminal } from "textio/testing";
import { createTextIoApp } from "textio/web";
import required from "./required.cjs";

// Not imports, so that a bundle's own way with Node's modules is never what fails.
const assert = process.getBuiltinModule("node:assert");
const { mkdtempSync, readFileSync, writeFileSync } = process.getBuiltinModule("node:fs");

const answering = (...lines) => new TextIO(new MockTextTerminal(lines));

function oneCopy() {
  assert.equal(required.main.TextIoFactory, TextIoFactory);
  assert.equal(required.testing.TestTerminal, TestTerminal);
  assert.ok(answering().newDateInputReader() instanceof InputReader);
  assert.throws(() => answering().getTextTerminal().printf("%q"), FormatError);
}

function errors() {
  const read = () => answering().newIntInputReader().read("Age");
  assert.throws(read, required.main.EndOfInputError);
  assert.throws(read, { name: "EndOfInputError", stack: /^EndOfInputError: / });
  assert.equal(new EndOfInputError().name, "EndOfInputError");
  assert.throws(() => sprintf("%q"), { name: "FormatError" });
  assert.throws(() => MenuWalkerInitiator.initMenuFromYaml("[").run(), { name: "MenuValidationError" });
}

const READERS = {
  String: ["ann"],
  Char: ["x"],
  Boolean: ["y", "true"],
  Byte: ["7"],
  Short: ["7"],
  Int: ["7"],
  Long: ["7"],
  BigInt: ["7"],
  Float: ["1.5"],
  Double: ["1.5"],
  Decimal: ["1.50"],
  Enum: ["2", "b", ["a", "b"]],
  Choice: ["2", "b", ["a", "b"]],
  Generic: ["a", "A", (text) => ({ value: text.toUpperCase() })],
  Date: ["March 25, 2031", "2031-03-25"],
  Words: ['a "b c"', "a,b c"],
  Key: ["k"],
  Path: [".", process.cwd()],
  Text: [["a", "b", "."], "a\nb"],
};

async function readers() {
  for (const [kind, [typed, expected = typed, argument]] of Object.entries(READERS)) {
    for (const read of ["read", "readAsync"]) {
      const reader = answering(...[typed].flat())[`new${kind}InputReader`](argument);
      assert.equal(String(await reader[read](kind)), expected);
    }
  }
}

function locales() {
  const yes = { en: "yes", de: "ja", es: "sí", fr: "oui", it: "sì", ja: "はい", pt: "sim", zh: "是" };
  for (const [locale, word] of Object.entries(yes)) {
    const textIO = answering(word);
    textIO.getTextTerminal().getProperties().put("locale", locale);
    assert.equal(textIO.newBooleanInputReader().read("?"), true);
  }
}

function files() {
  const folder = mkdtempSync("answers-");
  const texts = {
    yaml: "name: Zoë\nage: 30\n",
    json: '{ "name": "Zoë", "age": 30 }',
    properties: "name=Zoë\nage=30\n",
  };
  for (const [format, text] of Object.entries(texts)) {
    writeFileSync(`${folder}/in.${format}`, text);
    SystemProperties.set("textio.answers", `${folder}/in.${format}`);
    SystemProperties.set("textio.record", `${folder}/out.${format}`);
    const mock = new MockTextTerminal();
    const remove = required.main.TextIoFactory.registerProvider({ name: "tour", getTextTerminal: () => mock });
    const textIO = TextIoFactory.getTextIO();
    const form = textIO.newForm().field("name", textIO.newStringInputReader(), "Name");
    const { name, age } = form.field("age", textIO.newIntInputReader(), "Age").read();
    assert.deepEqual([name, age], ["Zoë", 30]);
    textIO.dispose();
    remove();
    assert.match(readFileSync(`${folder}/out.${format}`, "utf8"), /age\W+30/);
  }
}

function screens() {
  const terminal = new TestTerminal().press("down", "enter");
  terminal.getProperties().put("prompt.color", "rebeccapurple");
  assert.equal(new TextIO(terminal).newEnumInputReader(["小", "大"]).read("Size"), "大");
  assert.equal(displayWidth("你好"), 4);
  assert.equal(sprintf("%,.2f", 1234.5), "1,234.50");
  assert.equal(typeof createTextIoApp(() => {}).start, "function");
}

function menu() {
  const textIO = answering("");
  const frames = `menuSystem:
  - { name: start, text: Start, properties: [home], gotoMenu: end }
  - { name: end, text: Bye, properties: [exit, noinput] }`;
  MenuWalkerInitiator.initMenuFromYaml(frames).withTextIO(textIO).run();
  assert.match(textIO.getTextTerminal().getOutput(), /Start.*Bye/s);
}

async function dropIns() {
  const mock = new MockTextTerminal(["y", "ann"]);
  const remove = TextIoFactory.registerProvider({ name: "tour", getTextTerminal: () => mock });
  assert.equal(await confirm({ message: "Go on?" }), true);
  assert.equal((await inquirer.prompt([{ type: "input", name: "user", message: "User" }])).user, "ann");
  TextIoFactory.getTextIO().dispose();
  remove();
}

export async function main() {
  for (const stop of [oneCopy, errors, readers, locales, screens, menu, dropIns, files]) await stop();
  console.log("The tour is complete.");
}

import { expect, test } from "vitest";
import {
  ChoiceInputReader,
  EndOfInputError,
  InputReader,
  MockTextTerminal,
  StringInputReader,
  TextIO,
} from "../../entries/index.js";
import { readIn, readListIn } from "../support/mock.js";
import { MODES } from "../support/project.js";

class UrlReader extends InputReader<URL> {
  protected parse(text: string) {
    return URL.canParse(text) ? { value: new URL(text) } : { errors: ["Expected a URL."] };
  }
  protected override format(url: URL) {
    return url.host;
  }
  protected override constrain(url: URL) {
    return url.protocol === "https:" ? [] : ["Expected https."];
  }
}

test.each(MODES)("a subclass parses, shows and constrains its values, %s", async (mode) => {
  const terminal = new MockTextTerminal(["?", "http://a.test", "https://a.test,https://b.test"]);
  const reader = new UrlReader(new TextIO(terminal)).withDefaultValue(new URL("https://c.test"));
  expect((await readListIn(mode, reader, "Sites")).map(String)).toEqual(["https://a.test/", "https://b.test/"]);
  expect(terminal.getOutput()).toMatch(/^Sites \[c\.test\]: \?\nExpected a URL\.[\s\S]*Expected https\./);
});

test("a built-in reader's subclass has its own constraints put to every possible value", () => {
  const noRoot = (name: string) => (name === "root" ? ["It is reserved."] : []);
  class NameReader extends StringInputReader {
    protected override constrain = noRoot;
  }
  class AccountReader extends ChoiceInputReader<string> {
    protected override constrain(name: string) {
      return noRoot(name);
    }
  }
  const terminal = new MockTextTerminal(["1"]);
  const names = ["ann", "root"];
  for (const reader of [new NameReader(terminal).withPossibleValues(names), new AccountReader(terminal, names)]) {
    expect(() => reader.read()).toThrow("Invalid possible value: root. It is reserved.");
  }
});

test("a subclass finds the supplied answers through a TextIO, a terminal or a function", () => {
  const terminal = new MockTextTerminal();
  const textIO = new TextIO(terminal, { answers: { site: ["https://a.test", "https://b.test", "https://c.test"] } });
  const hosts = [textIO, terminal, () => terminal].map((source) => new UrlReader(source).read("Site").host);
  expect(hosts).toEqual(["a.test", "b.test", "c.test"]);
});

function threeMethods(...lines: string[]) {
  const written: string[] = [];
  const terminal = {
    read: (masking: boolean) => {
      written.push(masking ? "<masked>" : "<read>");
      return lines.shift() ?? null;
    },
    rawPrint: (text: string) => written.push(text.includes("\n") ? "<line break in rawPrint>" : text),
    println: () => written.push("\n"),
  };
  return { textIO: new TextIO(terminal), text: () => written.join("") };
}

test.each(MODES)("lists, secrets, keys, text and forms work on a terminal of three methods, %s", async (mode) => {
  const { textIO, text } = threeMethods("2", "pw", "k", "one", "two", ".", "1", "<", "2", "3");
  expect(await readIn(mode, textIO.newEnumInputReader(["a", "b"]), "Pick")).toBe("b");
  expect(await readIn(mode, textIO.newStringInputReader().withInputMasking(), "Secret")).toBe("pw");
  expect(text()).toBe("Pick:\n  1: a\n  2: b\nEnter your choice: <read>Secret: <masked>");
  expect(await readIn(mode, textIO.newKeyInputReader(), "Key")).toBe("k");
  expect(await readIn(mode, textIO.newTextInputReader(), "Text")).toBe("one\ntwo");
  const int = textIO.newIntInputReader();
  expect(await readIn(mode, textIO.newForm().field("a", int, "A").field("b", int, "B"))).toEqual({ a: 2, b: 3 });
  expect(text()).not.toContain("<line break");
  await expect(readIn(mode, int)).rejects.toThrow(EndOfInputError);
});

test("a terminal of three methods gains printf, and says what it cannot do", () => {
  const { textIO, text } = threeMethods();
  const terminal = textIO.getTextTerminal();
  terminal.printf("%d%%%n", 5);
  expect(text()).toBe("5%\n");
  expect([terminal.setBookmark("a"), terminal.clear(), terminal.isLocal, terminal.redraws]).toEqual(
    Array(4).fill(false),
  );
});

test("a plain object's isLocal and redraws are passed on", () => {
  const inner = { read: () => "", rawPrint() {}, println() {}, isLocal: true, redraws: true };
  expect(new TextIO(inner).getTextTerminal()).toMatchObject({ isLocal: true, redraws: true });
});

test("an object that is no terminal is told what it lacks", () => {
  expect(() => new TextIO({ read: () => "" } as never)).toThrow("lacks rawPrint, println");
});

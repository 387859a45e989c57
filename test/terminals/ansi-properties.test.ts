import fc from "fast-check";
import { expect, test } from "vitest";
import { TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { KeyParser } from "../../packages/terminals/keyboard/key-parser.js";
import { createScreen } from "../support/screen.js";

const SEED = 20_261;

/** The keys of some chunks, with neighbouring runs of text joined. */
function keysOf(chunks: Buffer[]) {
  const parser = new KeyParser();
  const keys: { name: string; text: string }[] = [];
  for (const chunk of chunks) {
    parser.push(chunk);
    for (let key = parser.next(false); key; key = parser.next(false)) {
      const joins = key.name === "text" && keys.at(-1)?.name === "text";
      keys.push(joins ? { name: "text", text: keys.pop()?.text + key.text } : key);
    }
  }
  return parser.unfinished ? [...keys, parser.finish()] : keys;
}

const FRAGMENTS = [
  "\x1b",
  "[",
  "O",
  "A",
  "1;5",
  "3~",
  "\x1b[200~",
  "\x1b[201~",
  "\r",
  "\n",
  "a",
  "é",
  "你",
  "😀",
  "\x7f",
  "\x03",
];

test("any split of any bytes gives the same keys", () => {
  const fragment = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...FRAGMENTS).map((text) => Buffer.from(text)) },
    fc.uint8Array({ maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(fragment, { maxLength: 30 }), fc.array(fc.nat(6), { minLength: 1 }), (fragments, sizes) => {
      const bytes = Buffer.concat(fragments);
      const chunks: Buffer[] = [];
      for (let at = 0; at < bytes.length; at += chunks.at(-1)?.length ?? 0) {
        chunks.push(bytes.subarray(at, at + 1 + sizes[chunks.length % sizes.length]));
      }
      expect(keysOf(chunks)).toEqual(keysOf([bytes]));
    }),
    { seed: SEED, numRuns: 3000 },
  );
});

test.each([
  ["\x1bOA\x1b[1;5C\x1b[Z\x1b[3~\x1b[15;2~\x1b[[B", "up ctrl+right shift+tab delete shift+f5 f2"],
  ["\x1bb\x1b\x7f\x1b\x1b[D\x1b[7~\x1b[3^", "alt+b alt+backspace alt+left home ctrl+delete"],
  ["\r\n\n\r\r\t\x00\x1b\x03\x1b[I\x1b", "enter enter enter enter tab ctrl+space escape ctrl+c unknown escape"],
])("%j is %s", (bytes, names) => {
  expect(keysOf([Buffer.from(bytes)]).map((key) => key.name)).toEqual(names.split(" "));
});

const EDITING_KEYS = "left right home end backspace delete ctrl+w ctrl+k ctrl+u ctrl+y ctrl+t alt+b up down tab".split(
  " ",
);
const LIST_KEYS = "up down down down pageup pagedown home end tab backspace escape".split(" ");
const LABELS = Array.from(
  { length: 30 },
  (_, index) => `${["a", "b你好", "é long label that wraps"][index % 3]} ${index}`,
);
const question = (mode: "line" | "text") => ({
  prompt: "Q",
  hint: "",
  ending: ": ",
  mode,
  masking: false,
  canGoBack: false,
});

const QUESTIONS = {
  line: [EDITING_KEYS, (textIO) => textIO.newStringInputReader().withCompletions(["abc 你好 abc"]).readAsync("Ask")],
  "refused line": [
    [...EDITING_KEYS, "enter"],
    (textIO) => textIO.newGenericInputReader(() => ({ errors: "No." })).readAsync("N"),
  ],
  text: [[...EDITING_KEYS, "enter"], (textIO) => textIO.getTextTerminal().askAsync(question("text"))],
  list: [LIST_KEYS, (textIO) => textIO.newChoiceInputReader(LABELS).readListAsync("Pick")],
  "grouped list": [
    LIST_KEYS,
    (textIO) =>
      textIO
        .newChoiceInputReader(LABELS)
        .withGroups((label) => label.at(-2))
        .readAsync("Pick"),
  ],
};

test.each(Object.entries(QUESTIONS))(
  "after any keys, a %s on the screen equals a fresh drawing",
  async (name, [keys, ask]) => {
    const step = fc.oneof(
      fc.constantFrom(...keys).map((key) => ({ key })),
      fc.constantFrom("a", "b", "1", "你", "e\u0301", "😀", "abc 你好 de", "plain").map((text) => ({ text })),
    );
    const size = fc.record({ columns: fc.integer({ min: 8, max: 30 }), rows: fc.integer({ min: 4, max: 12 }) });
    await fc.assert(
      fc.asyncProperty(size, fc.array(step, { maxLength: 40, size: "max" }), async ({ columns, rows }, steps) => {
        const terminal = new TestTerminal({ columns, rows });
        const screen = createScreen(columns, rows);
        let written = 0;
        const look = async () => {
          const ownText = await terminal.nextScreen();
          const raw = terminal.getRawOutput();
          await screen.write(raw.slice(written).replaceAll("\n", "\r\n"));
          written = raw.length;
          expect([ownText, terminal.cursor()], "the testing kit's screen").toEqual([screen.text(), screen.cursor()]);
          const { active } = screen.emulator.buffer;
          const styles = Array.from({ length: rows * columns }, (_, at) => {
            const cell = active.getLine(active.baseY + Math.floor(at / columns))?.getCell(at % columns);
            return cell?.getChars().trim()
              ? `${cell.getChars()}${cell.getFgColor()}${cell.isDim()}${cell.isBold()}`
              : "";
          });
          return { styles, row: active.cursorY, column: active.cursorX };
        };
        ask(new TextIO(terminal));
        for (const one of steps) "key" in one ? terminal.press(one.key) : terminal.type(one.text);
        const drawnInSteps = await look();
        terminal.press("ctrl+l");
        const fresh = await look();
        // A refused answer that has scrolled the screen cannot be taken back, so the next attempt starts lower.
        const offset = name === "refused line" ? drawnInSteps.row - fresh.row : 0;
        const styles = [...Array(offset * columns).fill(expect.any(String)), ...fresh.styles].slice(0, rows * columns);
        expect(drawnInSteps).toEqual({ ...fresh, row: fresh.row + offset, styles });
      }),
      { seed: SEED, numRuns: 120 },
    );
  },
);

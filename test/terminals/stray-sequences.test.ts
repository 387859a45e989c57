import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Handlers } from "../../packages/core/terminal/handlers.js";
import { AnsiTextTerminal, MockTextTerminal } from "../../packages/terminals/index.js";
import { KeyboardLines } from "../../packages/terminals/plain/keyboard-lines.js";
import { TextIO } from "../../packages/textio/index.js";
import { REPORTS, timedDevice } from "../support/keyboard.js";
import { MODES, makeProject, program, shown } from "../support/project.js";
import { startPty } from "../support/pty.js";

afterEach(() => vi.useRealTimers());

const KEYS = ["a", "b", "y", "2", " ", ",", "\xc3\xa9", "\t", "\x7f", "\x1b[D", "\x1b[B", "\x1bOt", "\x1b[98u", "\x17"];
const report = fc.tuple(fc.constantFrom(...REPORTS), fc.nat(), fc.constantFrom(0, 20, 100, 400, 1000));
const keystrokes = fc.array(fc.tuple(fc.array(report, { maxLength: 2 }), fc.constantFrom(...KEYS, "\r")), {
  maxLength: 12,
});

function split([bytes, place, silence]: [string, number, number]) {
  const at = place % bytes.length;
  // Escape and half a second of silence are the Escape key.
  return [bytes.slice(0, at), at <= 2 ? Math.min(silence, 400) : silence, bytes.slice(at)];
}

describe.each(MODES)("%s", (mode) => {
  const read = mode === "async" ? "readAsync" : "read";
  const ansi =
    (reader, method = read) =>
    (device) => {
      const textIO = new TextIO(new AnsiTextTerminal(device));
      return () => reader(textIO)[method]("Q");
    };
  const plain = (masking: boolean) => (device) => {
    const terminal = new MockTextTerminal();
    const lines = new KeyboardLines(terminal, device, new Handlers(terminal), false);
    return () => lines[read](masking, {}, mode === "async" ? new AbortController().signal : undefined);
  };

  test.each([
    ["a line", ansi((io) => io.newStringInputReader().withMinLength(0).withCompletions(["ab", "ay", "abb"]))],
    ["a key", ansi((io) => io.newKeyInputReader())],
    ["a ticked list", ansi((io) => io.newEnumInputReader(["a b", "by", "y"]), read.replace("read", "readList"))],
    ["a plain line", plain(false)],
    ["a plain secret", plain(true)],
  ])("reports and mouse events, put and split anywhere, do not change %s", async (_, open) => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const answersTo = async (steps: (string | number)[]) => {
      const ask = open(timedDevice([...steps, "\r"]));
      const answers = [];
      try {
        for (;;) answers.push(await ask());
      } catch (error) {
        expect(error.name).toBe("EndOfInputError");
      }
      return answers;
    };
    await fc.assert(
      fc.asyncProperty(keystrokes, fc.boolean(), async (strokes, joins) => {
        const steps = strokes.flatMap(([reports, key]) => [...reports.flatMap(split), key]);
        const joined = [];
        for (const step of steps)
          joined.push(
            joins && typeof step === "string" && typeof joined.at(-1) === "string" ? joined.pop() + step : step,
          );
        expect(await answersTo(joined)).toEqual(await answersTo(strokes.map(([, key]) => key)));
      }),
      { seed: 48, numRuns: 80 },
    );
  });

  test.each([
    ["]11;rgb:1e1e/1e1e/1e1e\x1b\\", "ann"],
    ["[M y%", "ann"],
    ["[12;40R", "ann"],
    ["OK", "OKann"],
    ["[a]", "[a]ann"],
  ])("after an Escape that cancelled, %j and ann give %j to the next question", async (late, expected) => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const ask = ansi((io) => io.newStringInputReader().withCancel())(timedDevice(["\x1b", 300, late, "ann\r"]));
    await expect(async () => ask()).rejects.toMatchObject({ name: "CancelledError" });
    expect(await ask()).toBe(expected);
  });

  test("Escape, and a letter a tenth of a second later, are two keys", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const ask = ansi((io) => io.newKeyInputReader())(timedDevice(["\x1b", 100, "b"]));
    expect([await ask(), await ask()]).toEqual(["escape", "b"]);
  });

  test.each(["ansi", "console", "system"])("on a real %s terminal, only keys answer", async (name) => {
    const body = `show(await textIO.newBooleanInputReader().withDefaultValue(true).read("Delete all"));
      show(await textIO.newStringInputReader().read("Name"));
      show(await textIO.newIntInputReader().withDefaultValue(7).read("Count"));
      show(await textIO.newBooleanInputReader().withDefaultValue(true).read("Last"));`;
    const app = startPty(makeProject({ "app.js": program(body, mode) }), "node app.js", {
      env: { TEXTIO_TERMINAL: name },
    });
    // A terminal driver knows only the ordinary Enter.
    const enter = name === "ansi" ? "" : "\r";
    for (const [prompt, bytes] of [
      ["Delete all", "\x1b[M *\xffn\r"],
      ["Name", "\x1b]11;rgb:1e1e/1e1e/1e1e\x1b\\ann\xc3\xa9\r"],
      ["Count", `\x1bOt\x1bOr\x1bOM${enter}`],
      ["Last", `\x1b[27;5;99~${enter}`],
    ]) {
      await app.waitFor(prompt);
      app.type(Buffer.from(bytes, "latin1"));
    }
    expect(await app.exited).toBe(130);
    expect(shown(app.text())).toEqual([false, "anné", 42]);
  });
});

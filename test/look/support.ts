import { TextIO } from "../../entries/index.js";
import { TestTerminal } from "../../entries/testing.js";
import { createScreen } from "../support/screen.js";

export const MODES = ["blocking", "async"] as const;

export const TOOLS = [
  { value: "lint", label: "ESLint", hint: "finds mistakes" },
  { value: "test", label: "Vitest", hint: "with coverage" },
  { value: "docs", label: "TypeDoc" },
];

/** A themed terminal whose screens are read from a real emulator. */
export function themed({ theme = "modern", columns = 60, rows = 24, mode = "blocking", properties = {} } = {}) {
  const terminal = new TestTerminal({ theme: theme as "modern", columns, rows });
  terminal.getProperties().putAll(properties);
  const io = new TextIO(terminal);
  const moments: string[] = [];
  async function emulate(output = terminal.getRawOutput()) {
    const screen = createScreen(columns, rows);
    screen.emulator.options.convertEol = true;
    await screen.write(output);
    return screen;
  }
  return {
    terminal,
    io,
    ask: mode === "async" ? io.askAsync : io.ask,
    emulate,
    /** Queues keys. `:text` is typed, and `look` keeps the screen of that moment. */
    keys(...keys: string[]) {
      for (const key of keys) {
        if (key === "look") terminal.inspect(() => moments.push(terminal.getRawOutput()));
        else if (key.startsWith(":")) terminal.type(key.slice(1));
        else terminal.press(key);
      }
    },
    moments,
    /** The screens that were kept, and the present one. */
    async film() {
      const screens = await Promise.all([...moments, undefined].map(async (output) => (await emulate(output)).text()));
      return `\n${screens.join("\n~~~\n")}\n`;
    },
  };
}

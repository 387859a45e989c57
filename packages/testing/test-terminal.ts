import { ConfigurationError, ReadAbortedError, requireWhole, type ThemeName, themeKind } from "../core/index.js";
import { AnsiTextTerminal, DETACHED, type Device } from "../terminals/index.js";
import { encodeKey } from "./encode-key.js";
import { KeyScript } from "./key-script.js";
import { TextScreen } from "./text-screen.js";

/** The size of a test terminal's screen, by default 80 by 24, and its theme. */
export interface TestTerminalOptions {
  readonly columns?: number | undefined;
  readonly rows?: number | undefined;
  /** Wins over the property `theme`. Without either, the theme is `classic`. */
  readonly theme?: ThemeName | undefined;
}

/**
 * The real ansi terminal, on a scripted keyboard and a screen in memory. Keys wait until a read takes them. A blocking
 * read that finds none times out if it can, and otherwise throws `EndOfInputError`.
 *
 * @example
 * const terminal = new TestTerminal().press("down", "enter");
 * new TextIO(terminal).newEnumInputReader(["small", "large"]).read("Size"); // "large"
 * terminal.screen(); // "Size: large"
 */
export class TestTerminal extends AnsiTextTerminal {
  readonly #keys: KeyScript;
  readonly #screen: TextScreen;
  readonly #written: string[];

  constructor({ columns = 80, rows = 24, theme }: TestTerminalOptions = {}) {
    if (theme !== undefined && !themeKind.parse(String(theme))) {
      throw new ConfigurationError(`The theme is "${theme}", but expected ${themeKind.expected}.`);
    }
    const size = { columns: requireWhole("columns", columns, 2, 10_000), rows: requireWhole("rows", rows, 1, 10_000) };
    const keys = new KeyScript();
    const screen = new TextScreen(size);
    const written: string[] = [];
    const device: Device = {
      ...DETACHED,
      source: keys,
      colors: "rgb",
      write(text) {
        written.push(text);
        screen.write(text);
      },
      size: () => size,
      interrupt() {
        throw new ReadAbortedError("ctrl+c");
      },
    };
    super(device);
    this.getProperties().put("theme.default", "classic");
    if (theme) this.getProperties().put("theme", theme);
    this.#keys = keys;
    this.#screen = screen;
    this.#written = written;
  }

  /** Types text. A line break in it is Enter. */
  type(text: string): this {
    this.#keys.add(text.replace(/\r?\n/g, "\r"));
    return this;
  }

  /** Presses keys, such as `"enter"`, `"down"`, `"shift+tab"` or `"ctrl U"`. */
  press(...keys: string[]): this {
    for (const key of keys) this.#keys.add(encodeKey(key));
    return this;
  }

  /** Pastes text, as a terminal with bracketed paste does. */
  paste(text: string): this {
    this.#keys.add(`\x1b[200~${text}\x1b[201~`);
    return this;
  }

  /** Ends the input after the keys so far, so that an async read does not wait for more. */
  end(): this {
    this.#keys.end();
    return this;
  }

  /** Calls `look` with the screen when a read waits after the keys so far. It works inside a blocking read too. */
  inspect(look: (screen: string) => void): this {
    this.#keys.add(() => look(this.screen()));
    return this;
  }

  /** The screen when an async read next waits, after the keys so far. */
  nextScreen(): Promise<string> {
    return new Promise((resolve) => this.inspect(resolve));
  }

  /** The screen as text, with the rows that have scrolled away, and without styles or trailing spaces. */
  screen(): string {
    return this.#screen.text;
  }

  /** The cursor's place in `screen()`, counted from 0. */
  cursor(): { readonly row: number; readonly column: number } {
    return this.#screen.cursor;
  }

  /** All that the terminal has written, escape sequences included. */
  getRawOutput(): string {
    return this.#written.join("");
  }
}

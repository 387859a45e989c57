import type { ReadOptions, TerminalProperties } from "../core/index.js";
import { processDevice } from "./device/tty-device.js";
import type { KeyboardLines } from "./plain/keyboard-lines.js";
import { loadKeyboardLines } from "./plain/keyboard-lines.lazy.js";
import { PlainTerminal } from "./plain-terminal.js";
import { type Paint, rolePaint } from "./style/paint.js";

/**
 * Plain lines on the controlling terminal, even when stdin carries data. It never moves the cursor, which suits screen
 * readers. It throws `ConfigurationError` if the process has no terminal.
 */
export class ConsoleTextTerminal extends PlainTerminal {
  static override propertiesPrefixes: readonly string[] = ["console"];

  readonly #device = processDevice();
  /** @internal */
  protected override keyboard: KeyboardLines = new (loadKeyboardLines().KeyboardLines)(
    this,
    this.#device,
    this.handlers,
    true,
  );

  constructor() {
    super();
    this.addDefaultProperty("input.mask", "*");
  }

  read(masking: boolean, options: ReadOptions = {}): string {
    return this.keyboard.read(masking, options);
  }

  override readAsync(masking: boolean, options: ReadOptions = {}): Promise<string> {
    return this.readKeyboardAsync(masking, options);
  }

  readonly #promptPaint = (properties: TerminalProperties): Paint =>
    rolePaint(properties, "prompt", this.#device.colors);

  rawPrint(text: string): void {
    this.keyboard.note(text);
    this.#device.write(this.getProperties().derive(this.#promptPaint)(text));
  }
}

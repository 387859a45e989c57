import { cursorTo, cursorUp } from "ansi-escapes";
import type { Device } from "../../device/device.js";
import { type Ticker, tickerOf } from "../../process/ticker.js";
import { SCREEN } from "../../process/ticker-thread.js";
import { clearOwnRow } from "../screen/appending-screen.js";
import { type Line, printed, widthOf } from "../screen/cells.js";

// The space keeps tmux from copying the screen to its history.
const ERASE_BELOW = "\r\x1b[K \x1b[J\r\x1b[K";

/**
 * Rows below the printed text. The cursor rests at the end of the first, so that erasing them never moves up: not into
 * text that another process has printed, and not by a count that a resize has changed.
 */
export class StatusRows {
  readonly #device: Device;
  /** Set while the other thread has spinners to turn. */
  #ticker: Ticker | undefined;
  #isShown = false;
  #column = 0;

  constructor(device: Device) {
    this.#device = device;
  }

  /** Whether another thread turns the spinners, and can draw the rows again. */
  get isAnimated(): boolean {
    return this.#ticker?.works === true;
  }

  /** The bytes that take the rows away. With `sparesText`, what a child process has written after them stays. */
  erase(sparesText: boolean): string {
    const wasShown = this.#ticker ? this.#ticker.screen === SCREEN.shown : this.#isShown;
    this.#isShown = false;
    if (this.#ticker) this.#ticker.screen = SCREEN.hidden;
    // In the background, the cursor is on the shell's line.
    if (!wasShown || this.#device.forbidsAnimation?.() === "background") return "";
    return (sparesText ? clearOwnRow(this.#column, this.#device.size().columns) : "") + ERASE_BELOW;
  }

  /** The bytes that draw the rows from the start of an empty line. Another thread then plays `frames`, if there are any. */
  draw(lines: readonly Line[], frames: readonly string[] | undefined): string {
    this.#column = widthOf(lines[0] as Line);
    const back = lines.length > 1 ? cursorUp(lines.length - 1) + cursorTo(this.#column) : "";
    const rows = lines.map(printed).join("\r\n") + back;
    if (frames) this.#ticker ??= tickerOf(this.#device);
    else this.stop();
    if (frames) this.#ticker?.play({ frames, rows });
    this.#isShown = true;
    return rows;
  }

  /** Leaves it to the other thread to draw the rows again at its next frame. */
  drawLater(): void {
    this.#isShown = false;
    if (this.#ticker) this.#ticker.screen = SCREEN.wanted;
  }

  stop(): void {
    this.#ticker?.play(undefined);
    this.#ticker = undefined;
  }
}

import { type Settings, type TerminalData, toHtml } from "./text-io-encoding.js";

// No program's bookmark has this name, as it could not be typed.
const LINE_START = "\0line";

/**
 * Writes into replies, and follows what Text-IO's page makes of them. That page starts an element at each change of
 * style, and its line operations clear only the first one of a line. So a line of several is cleared through a bookmark.
 */
export class TextIoWriter {
  /** Whether the last line has text and no end. */
  isLineOpen = false;
  readonly #settings: Settings = {};
  /** The bookmark at the start of the open line, if the page's own line operations would miss some of it. */
  #lineMark: string | undefined;
  #overwrites = false;

  /** The page has started a line of its own accord. */
  lineEnded(): void {
    this.isLineOpen = false;
    this.#lineMark = undefined;
    this.#overwrites = false;
  }

  clear(data: TerminalData): void {
    data.resetRequired = true;
    this.#rewind(this.#lineMark && LINE_START);
    data.bookmark = this.#lineMark ?? null;
  }

  resetLine(data: TerminalData): void {
    if (this.#lineMark !== undefined && this.isLineOpen) data.resetToBookmark = this.#lineMark;
    else data.lineResetRequired = true;
    this.#rewind(this.#lineMark);
  }

  resetToBookmark(data: TerminalData, name: string): void {
    data.resetToBookmark = name;
    this.#rewind(name);
  }

  /** The page ignores a move in a reply without messages, so it goes with the next text. */
  moveToLineStart(): void {
    this.#overwrites = this.isLineOpen;
  }

  write(data: TerminalData, wanted: Settings, text = ""): void {
    const { messageGroups } = data;
    // What the page has set for itself stays until the program sets it.
    const changed = Object.entries(wanted).filter(([key, value]) => (this.#settings[key] || "") !== (value || ""));
    const whole = changed.some(([key]) => key.startsWith("userInterrupt")) ? Object.entries(wanted) : changed;
    Object.assign(this.#settings, wanted);
    if (whole.length > 0 || (text !== "" && messageGroups.length === 0)) {
      messageGroups.push({ settings: whole.map(([key, value]) => ({ key, value })), messages: [] });
    }
    const group = messageGroups.at(-1);
    if (text === "" || !group) return;
    if (this.#overwrites && !text.startsWith("\n")) {
      if (this.#lineMark === undefined) data.moveToLineStartRequired = true;
      else data.resetToBookmark = this.#lineMark;
    }
    this.#overwrites = false;
    const followsLines = messageGroups.some(({ messages }) => messages.some((message) => message.endsWith("<br>")));
    group.messages.push(toHtml(text));
    if (text.endsWith("\n")) {
      this.lineEnded();
      return;
    }
    this.isLineOpen = true;
    if (group.settings.length === 0 || followsLines || this.#lineMark !== undefined) return;
    data.bookmark ??= LINE_START;
    this.#lineMark = data.bookmark;
  }

  #rewind(lineMark: string | undefined): void {
    this.lineEnded();
    this.#lineMark = lineMark;
  }
}

import { isAscii, type TerminalProperties } from "../../../core/index.js";
import { graphemes } from "../../../format/index.js";
import type { Device } from "../../device/device.js";
import { roleStyle } from "../../style/paint.js";
import { cellsOf, type Line, printed, spaces, widthOf } from "../screen/cells.js";
import { MAX_SYMBOL_LENGTH, themeOf } from "../theme.js";

// Each symbol, what stands for it where only ASCII shows, and its role.
const SYMBOLS = {
  title: ["◆", "#", "say.title"],
  info: ["ℹ", "i", "say.info"],
  success: ["✔", "+", "say.success"],
  warn: ["▲", "!", "say.warn"],
  failure: ["✖", "x", "say.failure"],
  step: ["→", ">", "say.step"],
  end: ["●", "=", "say.end"],
  cancel: ["■", "-", "cancel"],
  waiting: ["○", ".", "hint"],
  rail: ["", "|", "rail"],
  spinner: ["⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏", "|/-\\", "progress"],
  bar: ["█░", "#-", "progress"],
  box: ["╭╮╰╯─│", "++++-|", "say.note"],
} as const;

export type SymbolName = keyof typeof SYMBOLS;

/** How messages and progress look, by the properties in force when it was made. */
export interface SayTheme {
  readonly symbols: Readonly<Record<SymbolName, Line>>;
  readonly text: string;
  readonly heading: string;
  readonly faint: string;
  readonly ellipsis: string;
  /** The rows before each message. */
  readonly spacing: readonly Line[];
  /** A symbol, with the space between it and the text. */
  gutter(symbol: Line): Line;
}

export function sayThemeOf(properties: TerminalProperties, device: Device): SayTheme {
  const { unicode, ellipsis, layout, spacing } = themeOf(properties, device);
  const style = (role: string): string => roleStyle(properties, role, device.colors);
  const entries = Object.entries(SYMBOLS).map(([name, [usual, ascii, role]]) => {
    const given = properties
      .getString(`symbol.${name}`, usual)
      .slice(0, name === "spinner" ? undefined : MAX_SYMBOL_LENGTH);
    // The parts of a bar or a box cannot be left out.
    const whole = (name === "bar" || name === "box") && graphemes(given).length !== ascii.length ? usual : given;
    return [name, cellsOf(unicode || isAscii(whole) ? whole : ascii, style(role))];
  });
  const symbols = Object.fromEntries(entries) as SayTheme["symbols"];
  const gap = layout === "stacked" ? 2 : 1;
  const text = style("prompt");
  return {
    symbols,
    text,
    heading: text + style("heading"),
    faint: text + style("hint"),
    ellipsis,
    spacing: Array.from({ length: spacing }, () => symbols.rail),
    gutter: (symbol) => (symbol.length === 0 ? [] : [...symbol, ...spaces(gap)]),
  };
}

/** What stands under a gutter: the rail, if there is one, and spaces. */
export function under(gutter: Line, rail: Line): Line {
  return gutter.length === 0 ? [] : [...rail, ...spaces(widthOf(gutter) - widthOf(rail))];
}

/** Lines as a terminal takes them, each with its line break. */
export function printable(lines: readonly Line[], lineBreak = "\n"): string {
  return lines.map((line) => printed(line) + lineBreak).join("");
}

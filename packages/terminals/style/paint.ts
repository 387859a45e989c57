import { colorModeKind, styleOf, type TerminalProperties, type TextStyle } from "../../core/index.js";
import type { ColorSupport } from "./color-support.js";
import type { PaletteName } from "./palette.js";
import { loadPalette } from "./palette.lazy.js";

/** Wraps text in the escape sequences of a style. */
export type Paint = (text: string) => string;

type ColorMode = "auto" | "standard" | "indexed" | "rgb";

const unpainted: Paint = (text) => text;

// Not picocolors, which creates `process.stdout` when it is loaded: that takes 4 ms, and changes a pipe's mode.
function codePaint(openCode: number | string, closeCode: number): Paint {
  const [open, close] = [`\x1b[${openCode}m`, `\x1b[${closeCode}m`];
  // Bold and dim share their end, so the inner one must still be ended.
  const reopen = closeCode === 22 ? close + open : open;
  return (inner) => open + inner.replaceAll(close, reopen) + close;
}

const EMPHASES = { bold: [1, 22], dim: [2, 22], italic: [3, 23], underline: [4, 24], inverse: [7, 27] } as const;
const FOREGROUNDS: Readonly<Record<PaletteName, number>> = {
  black: 30,
  red: 31,
  green: 32,
  yellow: 33,
  blue: 34,
  magenta: 35,
  cyan: 36,
  white: 37,
  blackBright: 90,
};

function colorPaint(text: string, background: boolean, mode: ColorMode, support: ColorSupport): Paint {
  // These names mean the colours of the person's own theme, which suit its background.
  const isOwn = Object.hasOwn(FOREGROUNDS, text) && (mode === "auto" || mode === "standard");
  const color = isOwn ? text : loadPalette().colorAt(text, mode === "auto" ? support : mode);
  if (color === undefined) return unpainted;
  const code = FOREGROUNDS[color as PaletteName];
  if (background) return codePaint(code ? code + 10 : `48;${color}`, 49);
  return codePaint(code ?? `38;${color}`, 39);
}

export function paintOf(
  style: TextStyle & { readonly inverse?: boolean },
  mode: ColorMode,
  support: ColorSupport,
): Paint {
  if (support === "none") return unpainted;
  const layers: Paint[] = (["bold", "dim", "italic", "underline", "inverse"] as const)
    .filter((emphasis) => style[emphasis])
    .map((emphasis) => codePaint(EMPHASES[emphasis][0], EMPHASES[emphasis][1]));
  if (support !== "emphasis") {
    if (style.color) layers.push(colorPaint(style.color, false, mode, support));
    if (style.bgcolor) layers.push(colorPaint(style.bgcolor, true, mode, support));
  }
  if (layers.length === 0) return unpainted;
  const paintLine: Paint = (line) => line && layers.reduce((painted, layer) => layer(painted), line);
  // Each line is closed, or a background colour would fill the row that scrolls in.
  return (text) =>
    text.includes("\n") || text.includes("\r") ? text.replace(/[^\r\n]+/g, paintLine) : paintLine(text);
}

/** The paint of a role, such as `prompt`, by the properties now in force. */
export function rolePaint(properties: TerminalProperties, role: string, support: ColorSupport): Paint {
  if (support === "none") return unpainted;
  const style = { ...styleOf(properties, role), inverse: properties.getBoolean(`${role}.inverse`) };
  return paintOf(style, properties.setting("ansi.color.mode", colorModeKind) ?? "auto", support);
}

/** The escape sequences that switch a role's style on. */
export function roleStyle(properties: TerminalProperties, role: string, support: ColorSupport): string {
  return rolePaint(properties, role, support)("\0").split("\0")[0] as string;
}

import picocolors from "picocolors";
import { colorModeKind, styleOf, type TerminalProperties, type TextStyle } from "../../core/index.js";
import type { ColorSupport } from "./color-support.js";
import type { PaletteName } from "./palette.js";
import { loadPalette } from "./palette.lazy.js";

/** Wraps text in the escape sequences of a style. */
export type Paint = (text: string) => string;

type ColorMode = "auto" | "standard" | "indexed" | "rgb";

const unpainted: Paint = (text) => text;

// Whether to colour is decided for each output, and not by the library's guess about stdout.
const colors = picocolors.createColors(true);
const EMPHASES = ["bold", "dim", "italic", "underline", "inverse"] as const;
const BACKGROUNDS = {
  black: "bgBlack",
  red: "bgRed",
  green: "bgGreen",
  yellow: "bgYellow",
  blue: "bgBlue",
  magenta: "bgMagenta",
  cyan: "bgCyan",
  white: "bgWhite",
  blackBright: "bgBlackBright",
} as const satisfies Record<PaletteName, string>;

const isNamed = (color: string): color is PaletteName => Object.hasOwn(BACKGROUNDS, color);

function colorPaint(text: string, background: boolean, mode: ColorMode, support: ColorSupport): Paint {
  // These names mean the colours of the person's own theme, which suit its background.
  const isOwn = isNamed(text) && (mode === "auto" || mode === "standard");
  const color = isOwn ? text : loadPalette().colorAt(text, mode === "auto" ? support : mode);
  if (color === undefined) return unpainted;
  if (isNamed(color)) return colors[background ? BACKGROUNDS[color] : color];
  // picocolors has only the named colours.
  const [open, close] = background ? [`\x1b[48;${color}m`, "\x1b[49m"] : [`\x1b[38;${color}m`, "\x1b[39m"];
  return (inner) => open + inner.replaceAll(close, open) + close;
}

export function paintOf(
  style: TextStyle & { readonly inverse?: boolean },
  mode: ColorMode,
  support: ColorSupport,
): Paint {
  if (support === "none") return unpainted;
  const layers: Paint[] = EMPHASES.filter((emphasis) => style[emphasis]).map((emphasis) => colors[emphasis]);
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

import picocolors from "picocolors";
import { colorModeKind, parseColor, styleOf, type TerminalProperties, type TextStyle } from "../../core/index.js";
import type { ColorSupport } from "./color-support.js";
import { isPaletteName, nearestIndexed, nearestStandard, type PaletteName } from "./palette.js";

/** Wraps text in the escape sequences of a style. */
export type Paint = (text: string) => string;

type ColorMode = "auto" | "standard" | "indexed" | "rgb";

const unpainted: Paint = (text) => text;
let created: ReturnType<typeof picocolors.createColors> | undefined;

function codes(): NonNullable<typeof created> {
  created ??= picocolors.createColors(true);
  return created;
}

function palettePaint(name: PaletteName, background: boolean): Paint {
  return codes()[background ? (`bg${name[0]?.toUpperCase()}${name.slice(1)}` as `bg${Capitalize<PaletteName>}`) : name];
}

function colorPaint(text: string, background: boolean, mode: ColorMode, support: ColorSupport): Paint {
  const color = parseColor(text);
  if (!color || color.alpha === 0) return unpainted;
  // These names mean the colours of the person's own theme, which suit its background.
  if (isPaletteName(text) && (mode === "auto" || mode === "standard")) return palettePaint(text, background);
  const depth = mode === "auto" ? support : mode;
  if (depth === "standard") return palettePaint(nearestStandard(color), background);
  const value = depth === "rgb" ? `2;${color.red};${color.green};${color.blue}` : `5;${nearestIndexed(color)}`;
  const [open, close] = background ? [`\x1b[48;${value}m`, "\x1b[49m"] : [`\x1b[38;${value}m`, "\x1b[39m"];
  return (inner) => open + inner.replaceAll(close, open) + close;
}

export function paintOf(style: TextStyle, mode: ColorMode, support: ColorSupport): Paint {
  if (support === "none") return unpainted;
  const layers: Paint[] = (["bold", "dim", "italic", "underline"] as const)
    .filter((emphasis) => style[emphasis])
    .map((emphasis) => codes()[emphasis]);
  if (support !== "emphasis") {
    if (style.color) layers.push(colorPaint(style.color, false, mode, support));
    if (style.bgcolor) layers.push(colorPaint(style.bgcolor, true, mode, support));
  }
  if (layers.length === 0) return unpainted;
  // Each line is closed, or a background colour would fill the row that scrolls in.
  return (text) => text.replace(/[^\r\n]+/g, (line) => layers.reduce((painted, layer) => layer(painted), line));
}

/** The paint of a role, such as `prompt`, by the properties now in force. */
export function rolePaint(properties: TerminalProperties, role: string, support: ColorSupport): Paint {
  if (support === "none") return unpainted;
  return paintOf(styleOf(properties, role), properties.setting("ansi.color.mode", colorModeKind) ?? "auto", support);
}

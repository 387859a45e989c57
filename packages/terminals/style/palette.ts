import { type Color, parseColor } from "../../core/index.js";

type Rgb = readonly [number, number, number];

/** The terminal's own colours, with xterm's values for them. */
export type PaletteName = "black" | "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "white" | "blackBright";

const PALETTE: Readonly<Record<PaletteName, Rgb>> = {
  black: [0, 0, 0],
  red: [205, 0, 0],
  green: [0, 205, 0],
  yellow: [205, 205, 0],
  blue: [0, 0, 238],
  magenta: [205, 0, 205],
  cyan: [0, 205, 205],
  white: [229, 229, 229],
  blackBright: [127, 127, 127],
};
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
// A colour whose channels differ by more than this has a hue, which grey would lose however near it is.
const GREY_SPREAD = 48;

const distance = ({ red, green, blue }: Color, [r, g, b]: Rgb): number =>
  (red - r) ** 2 + (green - g) ** 2 + (blue - b) ** 2;

function nearest<T>(candidates: readonly T[], measure: (candidate: T) => number): T {
  return candidates.reduce((best, candidate) => (measure(candidate) < measure(best) ? candidate : best));
}

function nearestStandard(color: Color): PaletteName {
  const channels = [color.red, color.green, color.blue];
  const hasHue = Math.max(...channels) - Math.min(...channels) > GREY_SPREAD;
  const names = (Object.keys(PALETTE) as PaletteName[]).filter((name) => !hasHue || name !== "blackBright");
  return nearest(names, (name) => distance(color, PALETTE[name]));
}

/** The nearest of xterm's colours 16 to 255. The first sixteen are left out, because themes change them. */
function nearestIndexed(color: Color): number {
  const channels = [color.red, color.green, color.blue];
  const cube = channels.map((channel) => nearest(CUBE_LEVELS, (level) => Math.abs(level - channel))) as unknown as Rgb;
  const step = Math.max(0, Math.min(23, Math.round(((color.red + color.green + color.blue) / 3 - 8) / 10)));
  const grey = 8 + 10 * step;
  if (distance(color, [grey, grey, grey]) < distance(color, cube)) return 232 + step;
  return 16 + cube.reduce((index, level) => index * 6 + CUBE_LEVELS.indexOf(level), 0);
}

/** A colour as a terminal of this depth takes it: by name, or as the parameters that follow 38 or 48. Nothing for none. */
export function colorAt(text: string, depth: string): PaletteName | `${2 | 5};${string}` | undefined {
  const color = parseColor(text);
  if (!color || color.alpha === 0) return undefined;
  if (depth === "standard") return nearestStandard(color);
  return depth === "rgb" ? `2;${color.red};${color.green};${color.blue}` : `5;${nearestIndexed(color)}`;
}

import { loadColorNames } from "./color-names.lazy.js";

/** Red, green and blue from 0 to 255, and opacity from 0 to 1. */
export interface Color {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

const clamp = (value: number, max: number): number => Math.min(max, Math.max(0, value));

function toColor(channels: readonly number[], alpha = 1): Color {
  const [red = 0, green = 0, blue = 0] = channels.map((channel) => Math.round(clamp(channel, 255)));
  return { red, green, blue, alpha: clamp(alpha, 1) };
}

function fromHex(digits: string): Color | undefined {
  if (![3, 4, 6, 8].includes(digits.length)) return undefined;
  const pairs = (digits.length < 6 ? digits.replace(/./g, "$&$&") : digits).match(/../g) ?? [];
  const channels = pairs.map((pair) => Number.parseInt(pair, 16));
  return toColor(channels, (channels[3] ?? 255) / 255);
}

function hslChannels(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  });
}

function fromFunction(name: string, body: string): Color | undefined {
  const parts = body.trim().split(/\s*[,/]\s*|\s+/);
  if (name === "hsl" && parts[0]) parts[0] = parts[0].replace(/deg$/, "");
  if (parts.length < 3 || parts.length > 4 || !parts.every((part) => /^[+-]?(\d+(\.\d*)?|\.\d+)%?$/.test(part))) {
    return undefined;
  }
  const amount = (index: number, whole: number): number => {
    const part = parts[index] ?? "1";
    return part.endsWith("%") ? (Number.parseFloat(part) * whole) / 100 : Number.parseFloat(part);
  };
  const fraction = (index: number): number => clamp(amount(index, 100), 100) / 100;
  const channels =
    name === "rgb"
      ? [0, 1, 2].map((index) => amount(index, 255))
      : hslChannels(amount(0, 360), fraction(1), fraction(2));
  return toColor(channels, amount(3, 1));
}

/** Reads a CSS name, `#rgb`, `#rrggbb` (with or without alpha), `0xRRGGBB`, `rgb[a]()` or `hsl[a]()`. */
export function parseColor(text: string): Color | undefined {
  const color = text.trim().toLowerCase();
  if (color.length > 100) return undefined;
  // Both mean that the terminal's own colour shows.
  if (color === "transparent" || color === "default") return toColor([0, 0, 0], 0);
  if (/^[a-z]+$/.test(color)) {
    const names = loadColorNames().COLOR_NAMES;
    return Object.hasOwn(names, color) ? toColor(names[color] as number[]) : undefined;
  }
  const hex = /^(?:#|0x)([\da-f]+)$/.exec(color)?.[1];
  if (hex) return fromHex(hex);
  const [, name, body] = /^(rgb|hsl)a?\((.*)\)$/.exec(color) ?? [];
  return name && body ? fromFunction(name, body) : undefined;
}

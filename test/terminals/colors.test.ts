import fc from "fast-check";
import { expect, test } from "vitest";
import { parseColor } from "../../packages/core/index.js";
import { colorSupport } from "../../packages/terminals/style/color-support.js";
import { paintOf } from "../../packages/terminals/style/paint.js";

test.each([
  ["RebeccaPurple", [102, 51, 153, 1]],
  ["#f80", [255, 136, 0, 1]],
  ["#aa38e0", [170, 56, 224, 1]],
  ["0x40A8CC", [64, 168, 204, 1]],
  ["rgba(112,36,228,0.9)", [112, 36, 228, 0.9]],
  ["rgb(100% 50% 0%)", [255, 128, 0, 1]],
  ["hsl(120, 100%, 25%)", [0, 128, 0, 1]],
  ["hsla(270,100%,100%,1.0)", [255, 255, 255, 1]],
])("%s is %j", (text, channels) => {
  expect(Object.values(parseColor(text) ?? {})).toEqual(channels);
});

test.each(["", "redd", "#12", "#12345g", "rgb(1,2)", "rgb(a,b,c)", "constructor"])("%j is no colour", (text) => {
  expect(parseColor(text)).toBeUndefined();
});

test("any text is either no colour, or one that every mode can paint", () => {
  const piece = fc.constantFrom(..."rgb( hsl( rgba( # 0x ) , / % deg - . 0 7 255 1e9 f red".split(" "), " ");
  const number = fc.oneof(fc.integer(), fc.double().map(String));
  const wellFormed = fc
    .tuple(fc.constantFrom("rgb", "hsl"), number, number, number)
    .map(([name, ...parts]) => `${name}(${parts})`);
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: piece }), wellFormed), (text) => {
      const color = parseColor(text);
      if (!color || color.alpha === 0) return;
      for (const channel of [color.red, color.green, color.blue]) expect(channel & 255).toBe(channel);
      for (const mode of ["standard", "indexed", "rgb"] as const) {
        expect(paintOf({ color: text }, mode, "rgb")("x")).toMatch(/^\x1b\[[\d;]+mx\x1b\[39m$/);
      }
    }),
    { seed: 7, numRuns: 5000 },
  );
});

test.each([
  ["red", "auto", "31"],
  ["red", "indexed", "38;5;196"],
  ["red", "rgb", "38;2;255;0;0"],
  ["#2bf3c5", "standard", "36"],
  ["orange", "standard", "33"],
  ["gray", "standard", "90"],
  ["#5f87af", "auto", "38;5;67"],
  ["#767676", "indexed", "38;5;243"],
] as const)("%s in the %s mode of a 256-colour terminal is %s", (color, mode, code) => {
  expect(paintOf({ color }, mode, "indexed")("x")).toBe(`\x1b[${code}mx\x1b[39m`);
});

test.each([
  [true, { TERM: "xterm" }, "standard"],
  [true, { TERM: "xterm-256color" }, "indexed"],
  [true, { COLORTERM: "truecolor" }, "rgb"],
  [true, { NO_COLOR: "1" }, "emphasis"],
  [true, { NO_COLOR: "" }, "standard"],
  [true, { FORCE_COLOR: "0" }, "emphasis"],
  [true, { TERM: "dumb" }, "none"],
  [false, { COLORTERM: "truecolor" }, "none"],
  [false, { FORCE_COLOR: "3", NO_COLOR: "1" }, "rgb"],
])("on a terminal: %s, with %o, the support is %s", (isTerminal, env, expected) => {
  expect(colorSupport(isTerminal, env)).toBe(expected);
});

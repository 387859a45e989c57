import { expect, test } from "vitest";
import { RealFormatter, type RealFormatterOptions } from "../../packages/format/index.js";
import { thrownBy } from "./thrown-by.js";

const PARENTHESES = { negPrefix: "(", negSuffix: ")" };

test.each<[RealFormatterOptions, Parameters<RealFormatter["format"]>[0], string]>([
  [{}, 0.1, "0.1"],
  [{}, 1e21, "1000000000000000000000"],
  [{}, -1e-7, "-0.0000001"],
  [{}, -0, "0"],
  [{}, 2n ** 64n, "18446744073709551616"],
  [{}, "+00.12345678901234567890123e2", "12.345678901234567890123"],
  [{ fieldWidth: 9, padChar: ":", minRightDigits: 2, maxRightDigits: 2 }, Math.PI, ":::::3.14"],
  [{ fieldWidth: 4, alignment: "left" }, 1, "1   "],
  [{ fieldWidth: 4, alignment: "center" }, 1, " 1  "],
  [{ fieldWidth: 4, posSuffix: "円" }, 1, " 1円"],
  [{ fieldWidth: 3 }, 12345, "12345"],
  [{ fieldWidth: 3, cropping: "left" }, 12345, "345"],
  [{ fieldWidth: 3, cropping: "right" }, 12345, "123"],
  [{ fieldWidth: 3, cropping: "middle" }, 12345, "125"],
  [{ fieldWidth: 3, cropping: "left", posPrefix: "円" }, 12, " 12"],
  [{ fieldWidth: 2, cropping: "left", negPrefix: "\x1b[31m-", negSuffix: "\x1b[39m" }, -123, "\x1b[31m23\x1b[39m"],
  [{ cropping: "right" }, 12, "12"],
  [{ minLeftDigits: 3 }, -5.5, "-005.5"],
  [{ minLeftDigits: 3, leftPadDigit: "*" }, -0.5, "-**0.5"],
  [{ minLeftDigits: 3, leftPadDigit: "" }, -5, "  -5"],
  [{ minLeftDigits: 3, leftPadDigit: "\0" }, -5, "  -5"],
  [{ minLeftDigits: 0 }, 0.5, ".5"],
  [{ minLeftDigits: 0 }, 0, "0"],
  [{ maxLeftDigits: 3 }, 12005.5, "005.5"],
  [{ maxLeftDigits: 2, maxRightDigits: 0 }, 99.5, "00"],
  [{ maxLeftDigits: 0 }, 12.5, ".5"],
  [{ maxRightDigits: 2 }, 1.005, "1.01"],
  [{ maxRightDigits: 2 }, 1.999, "2"],
  [{ maxRightDigits: 2, zeroPrefix: "±" }, -0.001, "±0"],
  [{ minRightDigits: 3, rightPadDigit: "_", ...PARENTHESES }, -1.5, "(1.5__)"],
  [{ minRightDigits: 3, rightPadDigit: "", ...PARENTHESES }, -1.5, "(1.5)  "],
  [{ minRightDigits: 3, rightPadDigit: "", ...PARENTHESES }, -1, "(1)    "],
  [{ showDecPoint: true }, 5, "5."],
  [{ sigDigits: 3 }, 12345, "12300"],
  [{ sigDigits: 3 }, 0.0012345, "0.00123"],
  [{ sigDigits: 3 }, 9.999, "10.0"],
  [{ sigDigits: 5, maxRightDigits: 2 }, 1.5, "1.50"],
  [{ sigDigits: 5, maxRightDigits: 2 }, Math.PI, "3.1416"],
  [{ scientific: true }, 1234.5, "1.2345E+03"],
  [{ scientific: true }, 0, "0E00"],
  [{ scientific: true, minRightDigits: 2, maxRightDigits: 2 }, 9.999, "1.00E+01"],
  [{ scientific: true, sigDigits: 2, ...PARENTHESES }, "-1e-400", "(1.0E-400)"],
  [{ scientific: true, exponentFormatter: { minDigits: 1, posPrefix: "×10^" } }, 1500n, "1.5×10^3"],
  [{ maxRightDigits: 1 }, { mantissa: 47.04, exponent: -6 }, "47E-06"],
  [{ fieldWidth: 5, posPrefix: "+", minLeftDigits: 4 }, Number.NaN, "  NaN"],
  [{ upperCase: true, ...PARENTHESES }, -Infinity, "(INFINITY)"],
])("%j writes %o as %j", (options, value, expected) => {
  expect(new RealFormatter(options).format(value)).toBe(expected);
});

test("configure keeps the other options, and takes an opposite limit along", () => {
  const formatter = new RealFormatter({ posPrefix: "+", maxRightDigits: 1, exponentFormatter: { minDigits: 3 } });
  expect(formatter.configure({ minRightDigits: 3, posPrefix: undefined }).format(Math.PI)).toBe("+3.142");
  expect(formatter.configure({ maxRightDigits: 2, exponentFormatter: { posPrefix: "e" } }).options).toMatchObject({
    minRightDigits: 2,
    exponentFormatter: { minDigits: 3, posPrefix: "e" },
  });
});

test("the options of one formatter make an equal one", () => {
  const { options } = new RealFormatter({ sigDigits: 2 });
  expect(new RealFormatter(options).options).toEqual(options);
});

test.each([
  [{ width: 3 }, "INVALID_OPTION", /no option "width". It has: fieldWidth/],
  [{ fieldWidth: -1 }, "INVALID_OPTION", /fieldWidth must be an integer/],
  [{ padChar: "你" }, "INVALID_OPTION", /padChar must be one character/],
  [{ leftPadDigit: 0 }, "INVALID_OPTION", /leftPadDigit must be/],
  [{ alignment: "up" }, "INVALID_OPTION", /one of left, right, center/],
  [{ minLeftDigits: 3, maxLeftDigits: 2 }, "INVALID_OPTION", /must not be above/],
  [{ exponentFormatter: { digits: 1 } }, "INVALID_OPTION", /exponentFormatter has no option/],
  [null, "INVALID_OPTION", /object of options/],
  [{ minRightDigits: 100_001 }, "LIMIT_EXCEEDED", /limit of 100000/],
])("%j is refused with %s, and changes nothing", (options, code, message) => {
  const formatter = new RealFormatter();
  expect(thrownBy(() => formatter.configure(options as never))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
  expect(formatter.options).toEqual(new RealFormatter().options);
});

test.each(["", ".", "1,5", " 1", "0x10", "NaN", "1e", null, {}, { mantissa: 1, exponent: 0.5 }])(
  "%j is not a value",
  (value) => {
    expect(thrownBy(() => new RealFormatter().format(value as never)).code).toBe("INVALID_ARGUMENT");
  },
);

test("an exponent works up to the limit and is refused past it", () => {
  const formatter = new RealFormatter();
  expect(formatter.format("1e100000")).toHaveLength(100_001);
  for (const value of ["1e100001", "1e999999999", "1e-999999999", `1e${"9".repeat(1000)}`]) {
    expect(thrownBy(() => formatter.format(value)).code).toBe("LIMIT_EXCEEDED");
  }
});

test("a carry runs through a million digits", () => {
  expect(new RealFormatter({ maxRightDigits: 0 }).format(`${"9".repeat(1e6)}.5`)).toBe(`1${"0".repeat(1e6)}`);
});

import { describe, expect, test } from "vitest";
import { PrintfFormatString, sprintf } from "../../packages/format/index.js";
import { thrownBy } from "./thrown-by.js";

type Case = [format: string, args: unknown[], output: string];
const gives = (cases: Case[]) =>
  test.each(cases)("%j with %o gives %j", (format, args, output) => {
    expect(sprintf(format, ...args)).toBe(output);
  });

describe("C's additions", () => {
  gives([
    ["%+05i", [42], "+0042"],
    ["%*d|", [4, 7], "   7|"],
    ["%*d|", [-4, 7], "7   |"],
    ["%0*d|", [-4, 7], "7   |"],
    ["%-*s|%s", [3n, "a", "b"], "a  |b"],
    ["%*.*f", [7, 2, 1.239], "   1.24"],
    ["%.*f", [-1, 1.5], "1.500000"],
    ["%2$*1$d %<d", [3, 7], "  7 7"],
  ]);
});

describe("numbers", () => {
  gives([
    ["%.1f", [3], "3.0"],
    ["%,.2f", [2n ** 64n + 1n], "18,446,744,073,709,551,617.00"],
    ["%.2f", ["9007199254740993.005"], "9007199254740993.01"],
    ["%.0f", [2e23], "200000000000000000000000"],
    ["%d", [1e21], "1000000000000000000000"],
    ["%d %.1f %a", [-0, -0, -0], "0 -0.0 -0x0.0p0"],
    ["%x %o", [-1, -8], "ffffffff 37777777770"],
    ["%x", [-(2 ** 31) - 1], "ffffffff7fffffff"],
    ["%x", [-1n], "ffffffffffffffff"],
    ["%+#x", [-255n], "-0xff"],
    ["%x", [-(2n ** 64n)], "-10000000000000000"],
    ["%05f|%+E|%(010f", [Number.NaN, Infinity, -Infinity], "  NaN|+INFINITY|(Infinity)"],
    ["%012.3a", [1.5], "0x0001.800p0"],
    ["%a %.1a", [Number.MIN_VALUE, Number.MAX_VALUE], "0x0.0000000000001p-1022 0x1.0p1024"],
  ]);
});

describe("other values", () => {
  gives([
    ["%s %s %s", [10, 10n, Symbol("a")], "10 10 Symbol(a)"],
    ["%s %d %.2f %c", [undefined, undefined, null, null], "undefined undefined null null"],
    ["%b %b %b %b", [undefined, null, 0, ""], "false false true true"],
    ["%s", [[1, "a"]], "1,a"],
    ["%s", [{ toString: () => "mine" }], "mine"],
    ["%s", [{ id: 1n }], '{"id":"1"}'],
    ["%s", [Object.create(null)], "{}"],
    ["%s", [[{ a: 1 }, Object.create(null), Symbol("b"), null]], '{"a":1},{},Symbol(b),null'],
    ["%c%c", [0x1f600, "🇩🇪"], "😀🇩🇪"],
  ]);

  test("a circular object or array is still printed", () => {
    const loop: Record<string, unknown> = {};
    loop.self = loop;
    expect(sprintf("%s", loop)).toBe("[object Object]");
    const ring: unknown[] = [1];
    ring.push(ring);
    expect(sprintf("%s", ring)).toBe("1,");
  });
});

describe("widths in cells", () => {
  gives([
    ["%6s|", ["你好"], "  你好|"],
    ["%-4.3s|", ["你好"], "你  |"],
    ["%.1s", ["e\u0301a"], "e\u0301"],
    ["%3c", ["👍🏽"], " 👍🏽"],
    ["%4.2S", ["\x1b[31mred\x1b[39m"], "  \x1b[31mRE\x1b[39m"],
  ]);
});

describe("errors", () => {
  test.each([
    ["50%", [], "INVALID_FORMAT", 2, /no conversion \(write %%/],
    ["a %q", [1], "INVALID_FORMAT", 2, /unknown conversion/],
    ["%tY", [new Date(0)], "INVALID_FORMAT", 0, /unknown conversion/],
    ["%s %.2d", ["a", 1], "INVALID_FORMAT", 3, /cannot take a precision/],
    ["%<s", ["a"], "INVALID_FORMAT", 0, /no earlier argument/],
    ["%s %s", ["a"], "MISSING_ARGUMENT", 3, /needs argument 2, but got 1/],
    ["%*d", [3], "MISSING_ARGUMENT", 0, /needs argument 2/],
    ["%d", [1.5], "INVALID_ARGUMENT", 0, /needs an integer, but got a fraction/],
    ["%d", ["12"], "INVALID_ARGUMENT", 0, /got a string/],
    ["%f", [""], "INVALID_ARGUMENT", 0, /decimal string/],
    ["%c", ["ab"], "INVALID_ARGUMENT", 0, /one character/],
    ["%*d", ["3", 1], "INVALID_ARGUMENT", 0, /integer for its width/],
    ["%100001s", ["a"], "LIMIT_EXCEEDED", 0, /width above the limit of 100000/],
    ["%.100001f", [1], "LIMIT_EXCEEDED", 0, /precision above/],
    ["%*s", [-1e9, "a"], "LIMIT_EXCEEDED", 0, /width above/],
    ["%f", ["1e999999999"], "LIMIT_EXCEEDED", 0, /exponent/],
  ])("%j with %o is refused with %s at %i", (format, args, code, position, message) => {
    const error = thrownBy(() => sprintf(format, ...args));
    expect(error).toMatchObject({ name: "FormatError", code, position });
    expect(error.message).toMatch(message);
    expect(error.message).toContain(`position ${position}`);
  });

  test("a format that is not a string is refused", () => {
    expect(thrownBy(() => sprintf(null as never)).code).toBe("INVALID_FORMAT");
  });

  test.each(["%d", "%f", "%c", "%a", "%*s"])("the message for %s does not quote the argument", (format) => {
    expect(thrownBy(() => sprintf(format, "hunter2")).message).not.toContain("hunter2");
  });

  test("a width and a precision at the limit work", () => {
    expect(sprintf("%100000s%.100000f", "a", 1)).toHaveLength(200_002);
  });

  test("a result of over 100 million characters is refused", () => {
    expect(thrownBy(() => sprintf("%1$100000s".repeat(1001), "a")).code).toBe("LIMIT_EXCEEDED");
  });
});

describe("PrintfFormatString", () => {
  const line = new PrintfFormatString("%s is %d");

  test("formats again and again, also through sprintf", () => {
    expect([line.format("Ann", 30), sprintf(line, "Bo", 4)]).toEqual(["Ann is 30", "Bo is 4"]);
  });

  test("gives its source as its text", () => {
    expect(`${line}`).toBe("%s is %d");
  });

  test("refuses a bad format when it is made", () => {
    expect(thrownBy(() => new PrintfFormatString("ok %y")).position).toBe(3);
  });

  test.each([
    ["100%%%n", 0],
    ["%s %<s", 1],
    ["%3$s %s", 3],
    ["%*.*f", 3],
  ])("%j requires %i arguments", (format, count) => {
    expect(new PrintfFormatString(format).argsRequired()).toBe(count);
  });

  test("a chain of arguments can branch, and is refused while it is short", () => {
    const ann = line.arg("Ann");
    expect([`${ann.arg(1)}`, `${ann.arg(2)}`]).toEqual(["Ann is 1", "Ann is 2"]);
    expect(thrownBy(() => ann.toString()).code).toBe("MISSING_ARGUMENT");
  });
});

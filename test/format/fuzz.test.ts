import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { displayWidth, FormatError, PrintfFormatString, RealFormatter, sprintf } from "../../packages/format/index.js";
import { thrownBy } from "./thrown-by.js";

const check = <T>(property: fc.IProperty<T>) => fc.assert(property, { seed: 4, numRuns: 3000 });

/** The result, or the FormatError. Any other error fails the test. */
function attempt<T>(action: () => T): T | FormatError {
  try {
    return action();
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}

const digits = fc.string({ unit: fc.constantFrom(..."0012459999"), minLength: 1, maxLength: 25, size: "max" });
const decimalString = fc
  .tuple(fc.constantFrom("", "-"), digits, digits, fc.integer({ min: -40, max: 40 }))
  .map(([sign, whole, fraction, exponent]) => `${sign}${whole}.${fraction}e${exponent}`);
const finite = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.bigInt(), decimalString);
const nearlyDecimal = fc.string({ unit: fc.constantFrom(..."0159.eE+- ", "999999999") });
const anything = fc.oneof(
  finite,
  nearlyDecimal,
  fc.integer({ min: -20, max: 20 }),
  fc.anything({ withBigInt: true, withNullPrototype: true, withMap: true, withDate: true, maxDepth: 2 }),
);
const places = fc.integer({ min: 0, max: 20 });

// ICU reads decimal strings exactly and also rounds a half away from zero, so it is an independent judge.
const icu = (value: number | bigint | string, options: object) =>
  new Intl.NumberFormat("en-US", options).format(value as number);

describe("printf", () => {
  const piece = fc.constantFrom(..."%%%%%%-#+ 0,(<.*$12sSbhcdioxXefgan你\ud83d", "%s", "%d", "%f", "%*", "99999999999");
  const format = fc.string({ unit: piece, maxLength: 8 });

  test("any format and arguments give text, or an error that points at a percent sign", () => {
    check(
      fc.property(format, fc.array(anything, { maxLength: 4 }), (text, args) => {
        const result = attempt(() => sprintf(text, ...args));
        if (result instanceof FormatError) expect(text[result.position ?? -1]).toBe("%");
        else expect(result).toBeTypeOf("string");
      }),
    );
  });

  test("any value suits a conversion or is refused", () => {
    check(
      fc.property(fc.constantFrom(..."sSbhcdoxefga"), anything, (conversion, value) => {
        const result = attempt(() => sprintf(`%30${conversion}`, value));
        if (result instanceof FormatError) expect(["INVALID_ARGUMENT", "LIMIT_EXCEEDED"]).toContain(result.code);
        else expect(result.length).toBeGreaterThanOrEqual(30);
      }),
    );
  });

  test("argsRequired is just the number of arguments that a format needs", () => {
    check(
      fc.property(format, (text) => {
        const parsed = attempt(() => new PrintfFormatString(text));
        if (parsed instanceof FormatError || parsed.argsRequired() === 0) return;
        const args = Array(parsed.argsRequired()).fill(1);
        expect(attempt(() => parsed.format(...args))).not.toMatchObject({ code: "MISSING_ARGUMENT" });
        expect(thrownBy(() => parsed.format(...args.slice(1))).code).toMatch(/_ARGUMENT$/);
      }),
    );
  });

  test("text with its percent signs doubled comes back unchanged", () => {
    check(fc.property(format, (text) => sprintf(text.replaceAll("%", "%%")) === text));
  });

  test("%,f agrees with ICU", () => {
    check(
      fc.property(finite, places, (value, count) => {
        const expected = icu(value, { minimumFractionDigits: count, maximumFractionDigits: count });
        expect(sprintf("%,.*f", count, value)).toBe(expected);
      }),
    );
  });

  test.each(["0", "1", "-", "%", "1$", "*", "."])("a million times %j after a percent sign is refused", (unit) => {
    expect(thrownBy(() => sprintf(`%${unit.repeat(1e6)}`)).message.length).toBeLessThan(200);
  });
});

describe("RealFormatter", () => {
  const plain = { useGrouping: false, signDisplay: "negative" };

  test("digit limits agree with ICU", () => {
    check(
      fc.property(finite, places, places, places, (value, left, one, other) => {
        const [min, max] = [Math.min(one, other), Math.max(one, other)];
        const formatter = new RealFormatter({ minLeftDigits: left + 1, minRightDigits: min, maxRightDigits: max });
        const limits = { minimumIntegerDigits: left + 1, minimumFractionDigits: min, maximumFractionDigits: max };
        expect(formatter.format(value)).toBe(icu(value, { ...plain, ...limits }));
      }),
    );
  });

  test("significant digits agree with ICU, in plain and scientific notation", () => {
    const exponentFormatter = { minDigits: 1, posPrefix: "E" };
    check(
      fc.property(finite, places, fc.boolean(), (value, count, scientific) => {
        const formatter = new RealFormatter({ sigDigits: count + 1, scientific, exponentFormatter });
        const limits = { minimumSignificantDigits: count + 1, maximumSignificantDigits: count + 1 };
        const notation = scientific ? "scientific" : "standard";
        expect(formatter.format(value)).toBe(icu(value, { ...plain, ...limits, notation }));
      }),
    );
  });

  test("any value fills a cropped field exactly, or is refused", () => {
    const affix = fc.constantFrom("", "(", "円", "👍🏽", "\x1b[1m");
    const padDigit = fc.constantFrom("0", "", "·");
    const options = fc.record(
      {
        fieldWidth: fc.integer({ min: 1, max: 30 }),
        cropping: fc.constantFrom("left", "right", "middle"),
        alignment: fc.constantFrom("left", "right", "center"),
        minLeftDigits: places,
        maxLeftDigits: places,
        minRightDigits: places,
        maxRightDigits: places,
        sigDigits: places,
        leftPadDigit: padDigit,
        rightPadDigit: padDigit,
        scientific: fc.boolean(),
        negPrefix: affix,
        posSuffix: affix,
      },
      { requiredKeys: ["fieldWidth", "cropping"] },
    );
    check(
      fc.property(options, anything, (style, value) => {
        const result = attempt(() => new RealFormatter(style).format(value as never));
        if (typeof result === "string") expect(displayWidth(result)).toBe(style.fieldWidth);
      }),
    );
  });

  test("any value of an option works, or is refused", () => {
    check(
      fc.property(fc.constantFrom(...Object.keys(new RealFormatter().options)), anything, (name, value) => {
        const formatter = attempt(() => new RealFormatter({ [name]: value }));
        if (formatter instanceof FormatError) expect(formatter.message).toContain(name);
        else expect(formatter.format(-1.5)).toMatch(/\d/);
      }),
    );
  });
});

const FRACTION_DIGITS = 13;

/** The 64 bits of a double. */
export function doubleBits(value: number): bigint {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  return view.getBigUint64(0);
}

/** A finite, unsigned double as in `1.8p3`: exact, or rounded half to even at `precision` hex digits (at least one). */
export function hexFloat(value: number, precision: number | undefined): string {
  const places = precision === undefined ? undefined : precision || 1;
  const rounds = value !== 0 && places !== undefined && places < FRACTION_DIGITS;
  // Java rounds a subnormal value as if it were normal, with a leading 1.
  const scale = rounds && value < 2 ** -1022 ? 54 : 0;
  let bits = doubleBits(value * 2 ** scale);
  if (rounds) {
    const dropped = BigInt(4 * (FRACTION_DIGITS - places));
    const odd = (bits >> dropped) & 1n;
    bits = ((bits + (1n << (dropped - 1n)) - 1n + odd) >> dropped) << dropped;
  }
  const biased = Number(bits >> 52n);
  const exponent = value === 0 ? 0 : (biased || 1) - 1023 - scale;
  const fraction = bits.toString(16).padStart(16, "0").slice(-FRACTION_DIGITS).replace(/0+$/, "");
  return `${biased ? 1 : 0}.${fraction.padEnd(places ?? 1, "0")}p${exponent}`;
}

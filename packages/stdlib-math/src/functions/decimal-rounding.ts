// Rounding by a number's shortest decimal form, with a half going away from zero. So 2.675 rounds up to 2.68,
// although the double that stands for it is a little less.

// biome-ignore format: these are all the powers of ten that a double holds exactly
const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
  1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];
/** Below this a halfway point has at most 15 digits, and so is the shortest form of the double nearest to it. */
const MAX_QUICK_UNITS = 1e14;
/** No shortest form has more than 17 digits, so from here on there is none to drop. */
const EXACT_UNITS = 1e17;

/** The digits of a whole number, and the power of ten that they are multiplied by. */
interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

/** A double rounded to some decimal places, or for a negative count to tens, hundreds and so on. Never -0. */
export function roundDouble(places: number, double: number): number {
  const size = Math.abs(double);
  const units = quickUnits(places, size);
  const rounded = units >= 0 ? unscaled(places, units) : roundSlowly(places, size);
  return double < 0 ? 0 - rounded : rounded;
}

export function roundInteger(places: number, whole: bigint): bigint {
  if (places >= 0) return whole;
  const size = whole < 0n ? -whole : whole;
  // A unit with more digits than the number has bits could be too large to make.
  if (size >> BigInt(-places) === 0n) return 0n;
  const unit = 10n ** BigInt(-places);
  const rounded = ((size + unit / 2n) / unit) * unit;
  return whole < 0n ? -rounded : rounded;
}

/** A finite number's text with exactly `places` decimals, or with none if that is negative. */
export function fixedText(places: number, number: number | bigint): string {
  const size = number < 0 ? -number : number;
  const { digits, exponent } = typeof size === "bigint" ? wholeDecimal(places, size) : roundedDecimal(places, size);
  const decimals = Math.max(places, 0);
  const isZero = digits === "0";
  const units = (isZero ? digits : digits + "0".repeat(exponent + decimals)).padStart(decimals + 1, "0");
  const text = decimals === 0 ? units : `${units.slice(0, -decimals)}.${units.slice(-decimals)}`;
  return number < 0 && !isZero ? `-${text}` : text;
}

/** How many units of the last place a size rounds to, or -1 where doubles cannot tell. */
function quickUnits(places: number, size: number): number {
  if (Math.abs(places) >= POWERS_OF_TEN.length) return -1;
  const below = Math.floor(places < 0 ? size / POWERS_OF_TEN[-places] : size * POWERS_OF_TEN[places]);
  return below < MAX_QUICK_UNITS ? below + Number(size >= unscaled(places, below + 0.5)) : -1;
}

/** Both operands are exact, so this is the double nearest to the decimal. */
function unscaled(places: number, units: number): number {
  return places < 0 ? units * POWERS_OF_TEN[-places] : units / POWERS_OF_TEN[places];
}

function roundSlowly(places: number, size: number): number {
  if (!Number.isFinite(size) || size * 10 ** Math.min(places, 308) >= EXACT_UNITS) return size;
  const { digits, exponent } = roundedDecimal(places, size);
  return Number(`${digits}e${exponent}`);
}

function roundedDecimal(places: number, size: number): Decimal {
  const units = quickUnits(places, size);
  if (units >= 0) return { digits: String(units), exponent: -places };
  const [mantissa, power] = size.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const exponent = Number(power) - digits.length + 1;
  const kept = digits.length + exponent + places;
  if (kept >= digits.length) return { digits, exponent };
  const goesUp = kept >= 0 && digits[kept] >= "5";
  return { digits: String(BigInt(digits.slice(0, Math.max(kept, 0))) + BigInt(goesUp)), exponent: -places };
}

function wholeDecimal(places: number, size: bigint): Decimal {
  return { digits: String(roundInteger(places, size)), exponent: 0 };
}

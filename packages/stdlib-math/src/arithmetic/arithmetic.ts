import {
  broadcast1,
  broadcast2,
  operator,
  Real,
  refuse,
  reserveBits,
  type Word,
  word,
  type XsError,
} from "@xs-lang/core";
import { bitLength, vectorised } from "@xs-lang/core/internal";
import { isHuge, log2 } from "../big-integers.js";
import { flooredResidue, truncatedResidue } from "./residues.js";
import { notingRemainders } from "./table-division.js";

export const add = broadcast2({
  verb: "add",
  int: vectorised("add", (a, b) => a + b),
  big: (a, b) => a + b,
  real: vectorised("add reals", (a, b) => a + b),
});

export const subtract = broadcast2({
  verb: "subtract",
  int: vectorised("subtract", (a, b) => a - b),
  big: (a, b) => a - b,
  real: vectorised("subtract reals", (a, b) => a - b),
});

export const multiply = broadcast2({
  verb: "multiply",
  int: vectorised("multiply", (a, b) => a * b + 0),
  big(a, b) {
    if (isHuge(a) && isHuge(b)) reserveBits(bitLength(a) + bitLength(b) - 1);
    return a * b;
  },
  real: vectorised("multiply reals", (a, b) => a * b),
});

// A quotient of safe integers never rounds as far as the next whole number, so truncating it is exact.
// A remainder made from it is several times faster than JavaScript's own, unless both operands are known to fit 32 bits.
export const divide = broadcast2({
  verb: "divide",
  int: vectorised("divide", (a, b) => Math.trunc(a / b) + 0),
  big: (a, b) => a / divisor(b),
  real: vectorised("divide reals", (a, b) => a / b),
  mayRefuse: isZero,
});

const remainder = broadcast2({
  verb: "divide",
  // Beside a divisor over 2^30, a small `a` is rare, and V8 discards its code when it first meets one.
  int: vectorised("remainder", (a, b) =>
    (b & 1073741823) === b && b > 0 && a >>> 0 === a ? ((a >>> 0) % (b >>> 0)) | 0 : a - Math.trunc(a / b) * b,
  ),
  big: (a, b) => a % divisor(b),
  real: (a, b) => a % b,
  mayRefuse: isZero,
});

const flooredRemainder = broadcast2({
  verb: "divide",
  int: vectorised("floored remainder", (a, b) => {
    const rest = a - Math.trunc(a / b) * b;
    return rest * b < 0 ? rest + b : rest;
  }),
  big: (a, b) => ((a % divisor(b)) + b) % b,
  real(a, b) {
    const rest = a % b;
    if (rest === 0) return b < 0 ? -0 : 0;
    return rest < 0 === b < 0 ? rest : rest + b;
  },
  mayRefuse: isZero,
});

const power = broadcast2({
  int: vectorised("power", (a, b) => (b === 2 ? a * a : safePower(a, b))),
  big: bigPower,
  // JavaScript alone makes nan of 1 to an infinite power.
  real: vectorised("power reals", (a, b) => (b === 2 ? a * a : a === 1 ? 1 : a ** b)),
  mayRefuse: (exponent) => exponent < 0 || exponent > 64,
});

export const arithmeticWords: readonly Word[] = [
  operator({
    name: "+",
    signature: "a:num + b:num -> num",
    summary: "Adds. Like all arithmetic it goes through nested lists, keeps integers exact and gives null for null.",
    examples: [
      ["20+22", "42"],
      ["100+[1 [2 0n]]", "[101 [102 0N]]"],
      ["[1 2]+[0.5 10]", "[1.50000 12]"],
    ],
    hint: ({ message }) => dateHint(message) ?? joiningHint(message),
    effects: "none",
    identity: 0,
    role: { is: "sum" },
    run: add,
  }),
  operator({
    name: "-",
    signature: "a:num - b:num -> num",
    summary: "Subtracts b from a.",
    examples: [
      ["50-8", "42"],
      ["[10 20]-1", "[9 19]"],
    ],
    hint: ({ message }) => dateHint(message),
    effects: "none",
    role: { is: "difference" },
    run: subtract,
  }),
  operator({
    name: "*",
    signature: "a:num * b:num -> num",
    summary: "Multiplies.",
    examples: [
      ["6*[7 0.5]", "[42 3.00000]"],
      ["99999999999*99999999999", "9999999999800000000001"],
    ],
    effects: "none",
    identity: 1,
    role: { is: "product" },
    run: multiply,
  }),
  operator({
    name: "%",
    signature: "a:num % b:num -> num",
    summary: "Divides a by b. Two integers give an integer, cut toward zero; make either a real to keep the fraction.",
    examples: [
      ["[9 -9]%4", "[2 -2]"],
      ["9%4.0", "2.25000"],
      ["9%0", "error: domain"],
    ],
    hint: remainderHint,
    effects: "none",
    run: divide,
    inTables: notingRemainders(divide),
  }),
  operator({
    name: "mod",
    signature: "a:num mod b:num -> num",
    summary: "The remainder of a over b, with the sign of a.",
    examples: [
      ["[14 -14] mod 4", "[2 -2]"],
      ["7.25 mod 1", "0.25000"],
    ],
    effects: "none",
    role: { is: "residue", of: truncatedResidue },
    run: remainder,
  }),
  operator({
    name: "pmod",
    signature: "a:num pmod b:num -> num",
    summary: "The remainder of a over b, with the sign of b: the one for clocks and wrapping around.",
    examples: [
      ["[25 -1] pmod 24", "[1 23]"],
      ["5 pmod -3", "-1"],
    ],
    effects: "none",
    role: { is: "residue", of: flooredResidue },
    run: flooredRemainder,
  }),
  operator({
    name: "**",
    aliases: ["pow"],
    signature: "a:num ** b:num -> num",
    summary: "Raises a to the power b. It is exact for integers, unless b is negative, which gives a real.",
    examples: [
      ["10**[2 20]", "[100 100000000000000000000]"],
      ["4**[0.5 -1]", "[2.00000 0.25000]"],
    ],
    effects: "none",
    run: power,
  }),
  word({
    name: "neg",
    aliases: [["-x", "neg x"]],
    signature: "neg x:num -> num",
    summary: "Changes the sign.",
    examples: [["neg [4 -0.5 0]", "[-4 0.50000 0]"]],
    effects: "none",
    run: broadcast1({
      verb: "negate",
      int: vectorised("negate", (a) => 0 - a),
      big: (a) => -a,
      real: vectorised("negate reals", (a) => -a),
    }),
  }),
  word({
    name: "abs",
    signature: "abs x:num -> num",
    summary: "The distance from zero.",
    examples: [["abs [-4 0.5]", "[4 0.50000]"]],
    effects: "none",
    run: broadcast1({
      int: vectorised("abs", (a) => Math.abs(a)),
      big: (a) => (a < 0n ? -a : a),
      real: vectorised("abs reals", (a) => Math.abs(a)),
    }),
  }),
];

function dateHint(message: string): string | undefined {
  return /"\d{4}-\d\d-\d\d/.test(message) ? "dateadd and datediff count with dates" : undefined;
}

function joiningHint(message: string): string | undefined {
  if (!message.includes("a string and a string")) return undefined;
  return message.includes("in row") ? `, joins strings; for columns, write ("" sv)'flip [a b]` : ", joins strings";
}

/** In `n%2=0`, the divisor is a false. */
function remainderHint({ span }: XsError): string | undefined {
  const isTested = span && /^\s*\d+\s*=/.test(span.source.text.slice(span.end, span.end + 16));
  return isTested ? "% divides by all that is on its right; for a remainder, write (n mod 2)=0" : undefined;
}

function isZero(double: number): boolean {
  return double === 0;
}

function divisor(whole: bigint): bigint {
  return whole === 0n ? refuse("domain", "cannot divide an integer by 0") : whole;
}

/** By squaring, since `Math.pow` does not promise exact results. Nan for a negative exponent. */
function safePower(base: number, exponent: number): number {
  if (exponent < 0) return Number.NaN;
  let result = 1;
  let square = base;
  for (let rest = exponent; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest & 1) result *= square;
    square *= square;
  }
  return result;
}

function bigPower(base: bigint, exponent: bigint): bigint | Real {
  if (base >= -1n && base <= 1n && exponent !== 0n) {
    // Only the parity counts, however large the exponent is.
    const result = exponent % 2n === 0n ? base * base : base;
    return exponent < 0n ? new Real(1 / Number(result)) : result;
  }
  if (exponent < 0n) return new Real(Number(base) ** Number(exponent));
  if (exponent > 1n) reserveBits(log2(base) * Number(exponent));
  return base ** exponent;
}

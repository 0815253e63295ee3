import { broadcast2, operator, refuse, reserveBits, type Word } from "@xs-lang/core";
import { bitLength, vectorised } from "@xs-lang/core/internal";
import { maskedResidue } from "./residues.js";

// JavaScript's bit operators see the low 32 bits of a number, so wider safe integers are done in two halves.
const HALF = 2 ** 32;
const SAFE_BITS = 53;
const verb = "work on the bits of";

export const bitWords: readonly Word[] = [
  operator({
    name: "band",
    signature: "a:Z band b:Z -> Z",
    summary: "The bits set in both integers, which are two's complement and of any size.",
    examples: [
      ["12 band [10 -1]", "[8 12]"],
      ["12 band 2.0", "error: type"],
    ],
    effects: "none",
    role: { is: "residue", of: maskedResidue, isSymmetric: true },
    run: broadcast2({
      verb,
      int: vectorised("and", (a, b) =>
        (b | 0) === b && b >= 0 ? a & b : (high(a) & high(b)) * HALF + ((a & b) >>> 0),
      ),
      big: (a, b) => a & b,
    }),
  }),
  operator({
    name: "bor",
    signature: "a:Z bor b:Z -> Z",
    summary: "The bits set in either integer.",
    examples: [["12 bor [10 4294967296]", "[14 4294967308]"]],
    effects: "none",
    run: broadcast2({
      verb,
      int: vectorised("or", (a, b) =>
        (a | 0) === a && (b | 0) === b ? a | b : (high(a) | high(b)) * HALF + ((a | b) >>> 0),
      ),
      big: (a, b) => a | b,
    }),
  }),
  operator({
    name: "bxor",
    signature: "a:Z bxor b:Z -> Z",
    summary: "The bits set in one integer but not the other.",
    examples: [["12 bxor [10 -1]", "[6 -13]"]],
    effects: "none",
    run: broadcast2({
      verb,
      int: vectorised("xor", (a, b) =>
        (a | 0) === a && (b | 0) === b ? a ^ b : (high(a) ^ high(b)) * HALF + ((a ^ b) >>> 0),
      ),
      big: (a, b) => a ^ b,
    }),
  }),
  operator({
    name: "shl",
    signature: "a:Z shl n:Z -> Z",
    summary: "Shifts a left by n bits, doubling it each time. No bit is lost.",
    examples: [
      ["3 shl [2 64]", "[12 55340232221128654848]"],
      ["3 shl -1", "error: domain"],
    ],
    effects: "none",
    run: broadcast2({
      verb,
      int: vectorised("shift left", (a, n) => a * twoToThe(n)),
      big(a, n) {
        checkShift(n);
        if (a !== 0n) reserveBits(bitLength(a) + Number(n));
        return a << n;
      },
      mayRefuse: (n) => n < 0 || n > 64,
    }),
  }),
  operator({
    name: "shr",
    signature: "a:Z shr n:Z -> Z",
    summary: "Shifts a right by n bits, halving it each time and rounding down.",
    examples: [["[13 -13] shr 2", "[3 -4]"]],
    effects: "none",
    run: broadcast2({
      verb,
      int: vectorised("shift right", (a, n) => Math.floor(a / twoToThe(n))),
      big(a, n) {
        checkShift(n);
        return a >> n;
      },
      mayRefuse: (n) => n < 0,
    }),
  }),
];

function high(whole: number): number {
  return Math.floor(whole / HALF);
}

/** Nan for a negative count. Past 53 all shifts of a safe integer end alike: in 0, -1 or an overflow. */
function twoToThe(count: number): number {
  if (count < 0) return Number.NaN;
  return count <= 30 ? 1 << count : (1 << 30) * (1 << (Math.min(count, SAFE_BITS) - 30));
}

function checkShift(count: bigint): void {
  if (count < 0n) refuse("domain", "cannot shift by a negative number of bits");
}

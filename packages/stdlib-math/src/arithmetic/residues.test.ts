import fc from "fast-check";
import { expect, test } from "vitest";
import { flooredResidue, maskedResidue, truncatedResidue } from "./residues.js";

/** Of every width, and often next to a power of two. */
const whole = fc
  .tuple(fc.integer({ min: 0, max: 53 }), fc.maxSafeNat(), fc.constantFrom(-1, 0, 1, undefined), fc.boolean())
  .map(([bits, any, offset, isNegative]) => {
    const size = offset === undefined ? any % 2 ** bits : Math.min(2 ** bits + offset, Number.MAX_SAFE_INTEGER);
    return isNegative ? 0 - size : size;
  });

test.each([
  ["truncated", truncatedResidue, (n: bigint, m: bigint) => n % m],
  ["floored", flooredResidue, (n: bigint, m: bigint) => ((n % m) + m) % m],
  ["masked", maskedResidue, (n: bigint, m: bigint) => n & m],
])("a %s residue is exact, or declines", (_, residue, exact) => {
  const property = fc.property(whole, whole, whole, whole, (a, b, c, m) => {
    const result = residue(a, b, c, m);
    const isModest = m > 0 && [a, b, c, m].every((n) => Math.abs(n) < 2 ** 50);
    if (!isModest && Number.isNaN(result)) return;
    expect(BigInt(result)).toBe(exact(BigInt(a) * BigInt(b) + BigInt(c), BigInt(m)));
  });
  fc.assert(property, { numRuns: 20_000, seed: 20261221 });
});

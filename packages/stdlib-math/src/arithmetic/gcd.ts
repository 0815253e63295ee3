import { broadcast2, operator, poll, type Word } from "@xs-lang/core";

export const gcdWord: Word = operator({
  name: "gcd",
  signature: "a:Z gcd b:Z -> Z",
  summary: "The greatest common divisor, which is never negative.",
  examples: [
    ["20 gcd [30 -8 0]", "[10 4 20]"],
    ["(6**40) gcd 2**70", "1099511627776"],
    ["4 gcd 2.5", "error: type"],
  ],
  effects: "none",
  run: broadcast2({ verb: "find a common divisor of", int: smallGcd, big: largeGcd }),
});

function smallGcd(a: number, b: number): number {
  let divisor = Math.abs(a);
  let rest = Math.abs(b);
  while (rest > 0) {
    const next = divisor % rest;
    divisor = rest;
    rest = next;
  }
  return divisor;
}

function largeGcd(a: bigint, b: bigint): bigint {
  let [divisor, rest] = [a, b];
  while (rest !== 0n) {
    poll();
    [divisor, rest] = [rest, divisor % rest];
  }
  return divisor < 0n ? -divisor : divisor;
}

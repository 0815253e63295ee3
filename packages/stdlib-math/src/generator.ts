import { bitLength } from "@xs-lang/core/internal";

/** The four 32-bit words that decide all later numbers. */
export type GeneratorState = readonly [number, number, number, number];

const WARM_UP = 15;

/** The "small fast counting" generator, sfc32. It is for simulations and games, not for secrets. */
export class RandomGenerator {
  private a: number;
  private b: number;
  private c: number;
  private counter: number;

  constructor(state: GeneratorState) {
    this.a = state[0];
    this.b = state[1];
    this.c = state[2];
    this.counter = state[3];
  }

  /** The low 96 bits of the seed count. */
  static seeded(seed: bigint): RandomGenerator {
    const part = (shift: bigint): number => Number(BigInt.asIntN(32, seed >> shift));
    const generator = new RandomGenerator([part(64n), part(0n), part(32n), 1]);
    for (let i = 0; i < WARM_UP; i++) generator.nextWord();
    return generator;
  }

  get state(): GeneratorState {
    return [this.a, this.b, this.c, this.counter];
  }

  /** From 0 up to but not including 1. */
  fraction(): number {
    return this.nextSafeInteger() / 2 ** 53;
  }

  /** Draws from the uneven end of the range are thrown away, so that every result is as likely. */
  below(bound: number): number {
    for (;;) {
      const draw = this.nextSafeInteger();
      const multiple = Math.floor(draw / bound) * bound;
      if (multiple <= 2 ** 53 - bound) return draw - multiple;
    }
  }

  belowBig(bound: bigint): bigint {
    const bits = bitLength(bound);
    for (;;) {
      let digits = "0x";
      for (let have = 0; have < bits; have += 32) digits += this.nextWord().toString(16).padStart(8, "0");
      const draw = BigInt.asUintN(bits, BigInt(digits));
      if (draw < bound) return draw;
    }
  }

  private nextSafeInteger(): number {
    return (this.nextWord() >>> 11) * 2 ** 32 + this.nextWord();
  }

  private nextWord(): number {
    const { a, b, c, counter } = this;
    const result = (a + b + counter) | 0;
    this.a = b ^ (b >>> 9);
    this.b = (c + (c << 3)) | 0;
    this.c = (((c << 21) | (c >>> 11)) + result) | 0;
    this.counter = (counter + 1) | 0;
    return result >>> 0;
  }
}

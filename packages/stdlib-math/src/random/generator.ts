import type { NumberArray } from "@xs-lang/core";
import { bitLength, specialised } from "@xs-lang/core/internal";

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

  /** Fills a stretch of `results` as `fraction` would for a bound of 0, and as `below` would for any other. */
  fill(bound: number, results: NumberArray, start: number, end: number): void {
    const state = Int32Array.from(this.state);
    specialised(fillLoop, end - start, state, bound === 0, bound, results, start, end);
    [this.a, this.b, this.c, this.counter] = state;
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

/** The generator again, with its state in registers. */
function fillLoop(
  state: Int32Array,
  isFraction: boolean,
  bound: number,
  results: NumberArray,
  start: number,
  end: number,
): void {
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let counter = state[3];
  const size = +bound;
  for (let i = start | 0; i < end; counter = (counter + 2) | 0) {
    const high = (a + b + counter) | 0;
    const halfway = (c + (c << 3)) | 0;
    const low = ((b ^ (b >>> 9)) + halfway + counter + 1) | 0;
    c = (((c << 21) | (c >>> 11)) + high) | 0;
    a = halfway ^ (halfway >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + low) | 0;
    const draw = (high >>> 11) * 2 ** 32 + (low >>> 0);
    if (isFraction) results[i++] = draw * 2 ** -53;
    else {
      const multiple = Math.floor(draw / size) * size;
      if (multiple <= 2 ** 53 - size) results[i++] = draw - multiple;
    }
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = counter;
}

// Lists at the edges of the vector loops, and a way to run a program on them by either path.
import { formatError, List, listOfNumbers, Real, show, XsError } from "@xs-lang/core";
import { createInterpreter } from "@xs-lang/runtime";
import { BLOCK, CHUNK, onPath, type Path } from "@xs-lang/simd/internal";
import { standardModules } from "@xs-lang/xs";
import fc from "fast-check";
import { createCompiler } from "../../packages/compiler/src/create-compiler.js";

export const RUNS = Number(process.env.XS_PROPERTY_RUNS ?? 300);
export const SEED = Number(process.env.XS_PROPERTY_SEED ?? 20261221);

export const lengths = fc
  .tuple(fc.constantFrom(12, 16, 32, BLOCK, 2 * BLOCK, 3 * BLOCK + 16, CHUNK + 2), fc.integer({ min: -3, max: 3 }))
  .map(([size, beside]) => size + beside);

export function randomFrom(seed: number) {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32;
  };
}

const SAFE = Number.MAX_SAFE_INTEGER;
const between = (least: number, most: number) => (r: number) => Math.floor(least + r * (most - least + 1));
const among = (items: number[]) => (r: number) => items[Math.floor(r * items.length)];
const ODD_REALS = [0, -0, NaN, Infinity, -Infinity, 5e-324, -5e-324, Number.MAX_VALUE, -Number.MAX_VALUE, 0.5, -2.5];

/** Each has its type, its array, its usual items, and some that are rare or absent. */
const KINDS = {
  booleans: ["bool", Uint8Array, between(0, 1), [1]],
  fewTrue: ["bool", Uint8Array, (r) => Number(r < 0.03), [1]],
  bytes: ["int", Uint8Array, between(1, 127), [0, 128, 255]],
  shorts: ["int", Int16Array, between(-99, 181), [-32768, 32767, 256]],
  smallInts: ["int", Int32Array, between(1, 200), [-1, 256, 32768, 46341, -(2 ** 31), 2 ** 31 - 1]],
  ints: ["int", Int32Array, between(-(2 ** 31), 2 ** 31 - 1), [0, -(2 ** 31), 2 ** 31 - 1]],
  topInts: ["int", Int32Array, between(2 ** 31 - 900, 2 ** 31 - 1), [-(2 ** 31)]],
  smallWide: ["int", Float64Array, between(-500, 500), [2 ** 31, -(2 ** 31) - 1, 2 ** 51, SAFE, -SAFE]],
  sparse: ["int", Int32Array, between(-3000, 9000), [9001]],
  wide: ["int", Float64Array, between(-(2 ** 44), 2 ** 46), [0, SAFE, -SAFE]],
  reals: ["real", Float64Array, (r) => (r - 0.2) * 1000.1, ODD_REALS],
  halves: ["real", Float64Array, (r) => between(-9, 9)(r) / 2, ODD_REALS],
  zeros: ["real", Float64Array, among([0, -0]), [NaN, 1, -1]],
  lopsided: ["real", Float64Array, (r) => 1 + 2 ** (-60 * r), [-1e300, 1e300, 0]],
  oddReals: ["real", Float64Array, among(ODD_REALS), [1]],
  nearThree: [
    "real",
    Float64Array,
    (r) => 3 + between(-2, 2)(r) * 2 ** -51 + among([-675, 0, 675])((r * 7) % 1) * 2 ** -51,
    [3],
  ],
} as const;

export type Kind = keyof typeof KINDS;
export const BOOLEANS: Kind[] = ["booleans", "fewTrue"];
export const INTEGERS: Kind[] = ["bytes", "shorts", "smallInts", "ints", "topInts", "smallWide", "sparse", "wide"];
export const REALS: Kind[] = ["reals", "halves", "zeros", "lopsided", "oddReals", "nearThree"];

export function recipes(kinds: Kind[]) {
  return fc.record({
    kind: fc.constantFrom(...kinds),
    seed: fc.nat(),
    rare: fc.constantFrom(0, 0, 1, 4),
    nulls: fc.constantFrom(0, 0, 0, 0, 0.1, 0.999),
  });
}

export function listFrom({ kind, seed, rare, nulls }, length: number): List {
  const [type, Items, usual, others] = KINDS[kind];
  const random = randomFrom(seed);
  const data = Items.from({ length }, () => usual(random()));
  for (let i = 0; i < rare; i++) data[Math.floor(random() * length)] = among(others)(random());
  return listOfNumbers({ type, data, tags: nulls ? Uint8Array.from(data, () => Number(random() < nulls)) : undefined });
}

/** Text that tells any two numbers apart, and their types. */
function spelled(value): string {
  if (value instanceof List) return Array.from(value, spelled).join(" ");
  if (value instanceof Real) return Object.is(value.value, -0) ? "-0r" : `${value.value}r`;
  return Object.is(value, -0) ? "-0" : typeof value === "object" ? show(value) : String(value);
}

/** One interpreter, used again so that whatever a program leaves in the module's memory meets the next. */
export function runnerOn(path: Path) {
  return runnerWith(createCompiler({ hotAfter: 100, fuseFrom: 1 }), path);
}

export function runnerWith(compiler: ReturnType<typeof createCompiler> | undefined, path: Path = "javascript") {
  const xs = createInterpreter({ modules: standardModules, host: {}, compiler });
  return (program: string, lists: Record<string, List>): string => {
    for (const [name, list] of Object.entries(lists)) {
      xs.stack.push(list);
      xs.run(`${name}:`);
    }
    try {
      onPath(path, () => xs.run(program));
      return spelled(xs.stack.pop());
    } catch (thrown) {
      if (!(thrown instanceof XsError) || thrown.cause) throw thrown;
      return formatError(thrown);
    } finally {
      xs.stack.take(xs.stack.depth);
    }
  };
}

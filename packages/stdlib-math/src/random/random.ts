import {
  allocateIntegers,
  allocateNumbers,
  describeType,
  integer,
  List,
  listOfNumbers,
  makeList,
  Real,
  refuse,
  type Setting,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import { inRuns, narrowRange, toCount } from "@xs-lang/core/internal";
import { type GeneratorState, RandomGenerator } from "./generator.js";

const MANY = 256;

const RANDOM: Setting<GeneratorState> = {
  initial: () => RandomGenerator.seeded(BigInt(Math.floor(Math.random() * 2 ** 53))).state,
};

export const randomWords: readonly Word[] = [
  word({
    name: "rand",
    signature: "rand n:num|L -> num",
    summary: "A random integer from 0 below n, or for 0 a real from 0 below 1. A list of bounds gives one for each.",
    examples: [
      ["(rand 6) in til 6", "1b"],
      ["uniq 1+rand 1000#3", "[1 2 3]"],
      ["floor rand 0", "0"],
    ],
    effects: "settings",
    run(n, machine) {
      const generator = new RandomGenerator(machine.read(RANDOM));
      const result = draw(generator, n);
      machine.write(RANDOM, generator.state);
      return result;
    },
  }),
  word({
    name: "srand",
    signature: "srand seed:Z|int ->",
    summary: "Seeds rand, so that the same numbers follow each time.",
    examples: [["srand 7; a:rand 5#1000; srand 7; a==rand 5#1000", "1b"]],
    effects: "settings",
    run: (seed, machine) => machine.write(RANDOM, RandomGenerator.seeded(BigInt(seed)).state),
  }),
];

function draw(generator: RandomGenerator, bound: Value): Value {
  if (bound instanceof List)
    return drawAlike(generator, bound) ?? makeList(bound.length, (i) => draw(generator, bound.at(i)));
  const count = toCount(bound) ?? refuse("type", `needs a whole number, not ${describeType(bound)}`);
  if (count < 0) return refuse("domain", "needs a bound that is 0 or more");
  if (count === 0) return new Real(generator.fraction());
  if (Number.isSafeInteger(count)) return generator.below(count);
  return integer(generator.belowBig(typeof bound === "bigint" ? bound : BigInt(count)));
}

/** For many bounds that are all the same, as `rand n#6` has. */
function drawAlike(generator: RandomGenerator, bounds: List): List | undefined {
  const { length } = bounds;
  const numbers = length >= MANY ? bounds.viewNumbers() : undefined;
  const bound = numbers?.type === "int" && !numbers.tags ? narrowRange(numbers, 1)?.least : undefined;
  if (bound === undefined || bound < 0) return undefined;
  const data = bound === 0 ? allocateNumbers(length) : allocateIntegers(length, 0, bound - 1);
  inRuns(length, (start, end) => generator.fill(bound, data, start, end));
  return listOfNumbers({ type: bound === 0 ? "real" : "int", data });
}

// Feeds mutated text to one reader and checks what must hold for any input. Build first, then:
//
//   node scripts/fuzz/run.mjs <target> <seconds> [seed]
//
// Each kind of failure is printed once, with its input made as short as it will go. The same seed repeats a run.

import { createRandom, mutate } from "./mutate.mjs";
import { TARGETS } from "./targets.mjs";

const MAX_FAILURES = 10;
/** Of processor time, so that a busy machine does not count as a failure. */
const SLOW_MICROSECONDS = 5e6;
const SHRINK_MILLISECONDS = 20_000;

const [name, seconds, seed = String(Date.now() % 2 ** 31)] = process.argv.slice(2);
if (!Object.hasOwn(TARGETS, name) || !(Number(seconds) > 0)) {
  console.error(`usage: node scripts/fuzz/run.mjs ${Object.keys(TARGETS).join("|")} <seconds> [seed]`);
  process.exit(2);
}

const target = TARGETS[name];
const random = createRandom(Number(seed));
const failures = new Set();
const deadline = Date.now() + Number(seconds) * 1000;
console.log(`${name}, seed ${seed}`);
let tried = 0;
let accepted = 0;
while (Date.now() < deadline && failures.size < MAX_FAILURES) {
  const text = mutate(target, random);
  const caseSeed = random.below(2 ** 31);
  const { problem, isAccepted } = attempt(text, caseSeed);
  tried++;
  if (isAccepted) accepted++;
  if (problem === undefined || failures.has(problem)) continue;
  failures.add(problem);
  console.log(`${problem}\n  input: ${JSON.stringify(shrink(text, caseSeed, problem))}`);
}
console.log(`${tried} inputs, ${accepted} of them valid, ${failures.size} kinds of failure`);
process.exitCode = failures.size > 0 ? 1 : 0;

function attempt(text, caseSeed) {
  const start = process.cpuUsage();
  try {
    const isAccepted = target.check(text, createRandom(caseSeed));
    return { isAccepted, problem: process.cpuUsage(start).user > SLOW_MICROSECONDS ? "too slow" : undefined };
  } catch (error) {
    return { problem: `${error.name}: ${error.message.split("\n")[0]}` };
  }
}

/** Cuts out ever smaller stretches for as long as the same problem remains. */
function shrink(text, caseSeed, problem) {
  const giveUp = Date.now() + SHRINK_MILLISECONDS;
  let shortest = text;
  for (let size = text.length >> 1; size > 0; size >>= 1) {
    for (let at = 0; at < shortest.length && Date.now() < giveUp; ) {
      const shorter = shortest.slice(0, at) + shortest.slice(at + size);
      if (attempt(shorter, caseSeed).problem === problem) shortest = shorter;
      else at += size;
    }
  }
  return shortest;
}

import { compare, type List, makeList, poll, type Value } from "@xs-lang/core";
import { allocateBytes, allocateNumbers, BoolList, classify, IntList } from "@xs-lang/core/internal";

/** Up to this many comparisons cost less than building a table. */
const FEW_PAIRS = 256;
const POLL_MASK = 0xffff;

/** For each needle a class, and for each class its first place in the haystack. Either may be -1: not there. */
interface Matches {
  readonly classes: Int32Array;
  readonly places: Int32Array;
}

/** Where a value first is, or the length of the list. */
export function positionOf(needle: Value, haystack: List): number {
  const { length } = haystack;
  if (typeof needle === "number" && haystack instanceof IntList) {
    for (let i = 0; i < length; i++) if (haystack.at(i) === needle) return i;
    return length;
  }
  for (let i = 0; i < length; i++) {
    if ((i & POLL_MASK) === POLL_MASK) poll();
    const item = haystack.at(i);
    if (typeof needle === "string" ? item === needle : compare(item, needle) === 0) return i;
  }
  return length;
}

/** `positionOf` each needle. */
export function positionsOf(needles: List, haystack: List): List {
  if (isQuick(needles, haystack)) return makeList(needles.length, (i) => positionOf(needles.at(i), haystack));
  const { classes, places } = match(needles, haystack);
  const positions = allocateNumbers(needles.length);
  for (let i = 0; i < positions.length; i++) {
    const place = classes[i] < 0 ? -1 : places[classes[i]];
    positions[i] = place < 0 ? haystack.length : place;
  }
  return new IntList(positions);
}

/** For each needle, whether its being in the haystack is as `wanted`. */
export function membership(needles: List, haystack: List, wanted: boolean): List {
  if (isQuick(needles, haystack)) {
    return makeList(needles.length, (i) => positionOf(needles.at(i), haystack) < haystack.length === wanted);
  }
  const { classes, places } = match(needles, haystack);
  // One place further on, so that class -1 needs no branch.
  const answers = allocateBytes(places.length + 1).fill(Number(!wanted));
  for (let id = 0; id < places.length; id++) answers[id + 1] ^= ~places[id] >>> 31;
  return new BoolList(lookUp(answers, classes));
}

function lookUp(answers: Uint8Array, classes: Int32Array): Uint8Array {
  const flags = allocateBytes(classes.length);
  for (let i = 0; i < flags.length; i++) flags[i] = answers[classes[i] + 1];
  return flags;
}

function isQuick(needles: List, haystack: List): boolean {
  return needles.length <= 1 || needles.length * haystack.length <= FEW_PAIRS;
}

/** The table is made of the shorter list, so it is small, and the longer one is only read. */
function match(needles: List, haystack: List): Matches {
  if (needles.length < haystack.length) {
    const table = classify(needles, haystack.length);
    return { classes: table.ids, places: table.firstsIn(haystack) };
  }
  const table = classify(haystack, needles.length);
  return { classes: table.findEach(needles), places: table.firsts };
}

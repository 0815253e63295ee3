import {
  broadcast2,
  countStep,
  type List,
  ListBuilder,
  listOf,
  numbersOf,
  operator,
  pollAt,
  refuse,
  reserveValues,
  slice,
  toDouble,
  type Value,
  type Word,
} from "@xs-lang/core";
import { boxNumber, type Fold, stepFor, unfinished } from "@xs-lang/core/internal";
import { wordOf } from "./operands.js";
import { plainWindows } from "./plain-windows.js";

/** A window holds an item and a running result for each place, in arrays that grow. */
const BYTES_PER_PLACE = 64;

export const moving: Word = operator({
  name: "moving",
  aliases: ["rolling"],
  signature: "n:int moving f:F xs:L -> L",
  summary:
    "What f gives for the n items that end at each place, and null until there are n. With sum, avg, min or max the " +
    "time does not depend on n, and the last digit of a real may differ from adding each window up by itself.",
  examples: [
    ["2 moving (sum) [1 2 3 4]", "[0N 3 5 7]"],
    ["3 moving (w:; (max w)-min w) [1 5 2 9]", "[0N 0N 4 7]"],
  ],
  effects: "machine",
  run(n, f, xs, machine) {
    if (n < 1) refuse("domain", `needs a window of at least one item, not ${n}`);
    const word = wordOf(f, machine);
    const fold =
      word?.role?.is === "reduce" && word.effects === "none" && !word.isOperator ? word.role.fold : undefined;
    const quickly = word && fold?.isAssociative && n <= xs.length ? reduceWindows(word, fold, xs, n) : undefined;
    if (quickly) return quickly;
    const caller = machine.caller(f);
    const results = new ListBuilder(xs.length);
    for (let end = 1; end <= xs.length; end++) {
      countStep();
      results.push(end < n ? null : caller.one(slice(xs, end - n, end)));
    }
    return results.finish();
  },
});

function reduceWindows(word: Word, fold: Fold, xs: List, size: number): List | undefined {
  const numbers = numbersOf(xs);
  const step = numbers && numbers.type !== "mixed" ? stepFor(fold, numbers.type) : undefined;
  const finish = (total: Value | undefined, count: number): Value => fold.finish(total ?? fold.start ?? null, count);
  const quickly = numbers && step && !numbers.tags ? plainWindows(fold, step, numbers.data, size) : undefined;
  if (quickly) return quickly;
  if (numbers && step) {
    const { data, tags } = numbers;
    let isExact = true;
    const combine = (a: number, b: number): number => {
      const total = step.apply(a, b);
      isExact &&= step.gives !== "int" || Math.abs(total) <= Number.MAX_SAFE_INTEGER;
      return total;
    };
    const start = fold.start === undefined ? undefined : toDouble(fold.start);
    const item = (i: number): number | undefined =>
      tags?.[i] ? undefined : start === undefined ? data[i] : combine(start, data[i]);
    const results = windows(xs.length, size, item, combine, (total, count) =>
      isExact ? finish(total === undefined ? undefined : boxNumber(total, step.gives), count) : null,
    );
    if (isExact) return results;
  }
  // The word itself knows best what to do with other items, unless it would finish too soon.
  const run = word.run as (items: List) => Value;
  const isWhole = fold.finish === unfinished;
  if (!isWhole && !numbers) return undefined;
  const byKernel = broadcast2(fold.kernel);
  const combine = (a: Value, b: Value): Value => (isWhole ? run(listOf([a, b])) : byKernel(a, b));
  const alone = (item: Value): Value => (fold.start === undefined ? item : combine(fold.start, item));
  return windows(xs.length, size, (i) => (xs.at(i) === null ? undefined : alone(xs.at(i))), combine, finish);
}

/**
 * The items are cut into blocks of a window's size. Each window is the end of one block and the start of the next, and
 * the running results of both are at hand. Nothing is subtracted, so a huge item leaves no trace once it has passed.
 */
function windows<Total>(
  length: number,
  size: number,
  item: (index: number) => Total | undefined,
  combine: (a: Total, b: Total) => Total,
  finish: (total: Total | undefined, count: number) => Value,
): List {
  const either = (a: Total | undefined, b: Total | undefined): Total | undefined =>
    a === undefined ? b : b === undefined ? a : combine(a, b);
  reserveValues(size, BYTES_PER_PLACE);
  const results = new ListBuilder(length);
  const block: (Total | undefined)[] = [];
  const ends: (Total | undefined)[] = [];
  let start: Total | undefined;
  let count = 0;
  for (let i = 0; i < length; i++) {
    pollAt(i);
    const place = i % size;
    const own = item(i);
    count += Number(own !== undefined) - Number(block[place] !== undefined);
    block[place] = own;
    start = place === 0 ? own : either(start, own);
    results.push(i + 1 < size ? null : finish(either(ends[place + 1], start), count));
    if (place < size - 1) continue;
    if (ends.length === 0) ends.length = size + 1;
    for (let k = place; k > 0; k--) {
      pollAt(k);
      ends[k] = either(block[k], ends[k + 1]);
    }
  }
  return results.finish();
}

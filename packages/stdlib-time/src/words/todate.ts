import {
  type Cursor,
  findInAtoms,
  inRow,
  Real,
  reserveValues,
  Stream,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import { normalised } from "../calendar/moment.js";
import { readIso } from "../iso/read.js";
import { writeIso } from "../iso/write.js";
import { mapItems } from "../items/mapping.js";
import { rejectType } from "../items/rejection.js";
import { DayOrder, type Evidence, evidenceIn } from "../reading/day-order.js";
import { readEpochSeconds } from "../reading/epoch-seconds.js";
import type { IsDayFirst } from "../reading/layouts.js";
import { inRange } from "../reading/problems.js";
import { noteUnlikelySeconds } from "../reading/unlikely-seconds.js";
import { readWritten } from "../reading/written-date.js";

const RESERVE_EVERY = 4096;
const BYTES_PER_HELD_ITEM = 64;

export const todate: Word = word({
  name: "todate",
  signature: "todate x:S|num|N|L|T -> S",
  summary:
    "A date as people write it, or seconds since 1970, as ISO text. An offset becomes Z. With slashes or dashes a " +
    "list has one order of day and month, which one of its dates must settle.",
  examples: [
    ['todate ["Jun 12 1998" "2001/1/9 8:47 PM" "N/A"]', '["1998-06-12" "2001-01-09T20:47:00" 0N]'],
    ['todate ["06/05/2021" "06/21/2021"]', '["2021-06-05" "2021-06-21"]'],
    ['todate "06/05/2021"', "error: domain"],
    ['todate "Sun, 20 Jul 1969 16:17:40 EDT"', '"1969-07-20T20:17:40Z"'],
    ["todate 1e9", '"2001-09-09T01:46:40Z"'],
  ],
  effects: "none",
  run(x) {
    if (x instanceof Stream) return x.through(datesFrom);
    if (typeof x !== "string") noteUnlikelySeconds(x);
    const convert = converter(() => findInAtoms(x, evidenceIn));
    return mapItems(x, convert);
  },
});

function converter(lookAhead: () => Evidence | undefined): (atom: Value) => Value {
  const order = new DayOrder(lookAhead);
  const isDayFirst: IsDayFirst = (text, first, second) => order.isDayFirst(text, first, second);
  return (atom) => {
    if (typeof atom === "string") {
      const moment = readIso(atom) ?? readWritten(atom, isDayFirst);
      return moment && writeIso(inRange(normalised(moment), atom));
    }
    const isCount = typeof atom === "number" || typeof atom === "bigint" || atom instanceof Real;
    return isCount ? writeIso(readEpochSeconds(atom)) : rejectType("text or a number", atom);
  };
}

/** A stream stays lazy, but for the items that it takes to settle the order of day and month. Those are held. */
function datesFrom(source: Cursor): () => Value | undefined {
  let held: Value[] = [];
  let current: Value | undefined;
  let row = -1;
  const convert = converter(() => {
    let evidence = findInAtoms(current ?? null, evidenceIn);
    const ahead: Value[] = [];
    while (!evidence) {
      const item = source.next();
      if (item === undefined) break;
      if (ahead.push(item) % RESERVE_EVERY === 0) reserveValues(ahead.length, BYTES_PER_HELD_ITEM);
      evidence = findInAtoms(item, evidenceIn);
    }
    held = ahead.reverse().concat(held);
    return evidence;
  });
  return () => {
    current = held.length > 0 ? held.pop() : source.next();
    if (current === undefined) return undefined;
    row++;
    try {
      return mapItems(current, convert);
    } catch (thrown) {
      throw inRow(thrown, row);
    }
  };
}

import { isNumeric, operator, toDouble, type Value, type Word } from "@xs-lang/core";
import { isInRange, type Moment } from "../calendar/moment.js";
import { advance, UNITS, type Unit, unitsBetween } from "../calendar/units.js";
import { writeIso } from "../iso/write.js";
import { mapPairs } from "../items/mapping.js";
import { quote, reject, rejectType } from "../items/rejection.js";
import { YEAR_RANGE } from "../reading/problems.js";
import { momentOf, unitIn } from "./operands.js";

/** More than the seconds in 10,000 years, and few enough that arithmetic on any unit stays far out of range. */
const MAX_COUNT = 1e12;

export const dateadd: Word = operator({
  name: "dateadd",
  signature: "unit:S dateadd n:num|N|L|T d:S|N|L|T -> S",
  summary:
    "The date n years, quarters, months, weeks, days, hours, minutes or seconds later, item by item. Months and " +
    "years stop at the month's last day. An offset stays as it is.",
  examples: [
    ['"day" dateadd til 3 "2023-12-30"', '["2023-12-30" "2023-12-31" "2024-01-01"]'],
    ['"year" dateadd -1 "2020-02-29"', '"2019-02-28"'],
    ['"minute" dateadd 90 "2020-02-29T23:00:00Z"', '"2020-03-01T00:30:00Z"'],
  ],
  effects: "none",
  run(name, counts, dates) {
    const unit = unitIn(UNITS, name);
    const combine = (count: number, moment: Moment): string => later(unit, count, moment);
    return mapPairs(counts, dates, { readLeft: countOf, readRight: momentOf, combine });
  },
});

export const datediff: Word = operator({
  name: "datediff",
  signature: "unit:S datediff a:S|N|L|T b:S|N|L|T -> Z",
  summary: "The whole units from a to b, item by item: as many as dateadd can take a toward b without passing it.",
  examples: [
    ['"day" datediff "2023-12-24" ["2024-01-01" "2023-12-20"]', "[8 -4]"],
    ['"year" datediff "1815-12-10" "1852-11-27"', "36"],
    ['"minute" datediff "2024-05-01T09:00:00+02:00" "2024-05-01T09:00:00+01:00"', "60"],
  ],
  effects: "none",
  run(name, starts, ends) {
    const unit = unitIn(UNITS, name);
    const combine = (start: Moment, end: Moment): number => unitsBetween(unit, start, end);
    return mapPairs(starts, ends, { readLeft: momentOf, readRight: momentOf, combine });
  },
});

function countOf(atom: Value): number {
  if (!isNumeric(atom)) return rejectType("a number of units", atom, 'the count comes first, as in "day" dateadd 7 d');
  const count = toDouble(atom);
  if (Math.abs(count) > MAX_COUNT) return reject(`would leave ${YEAR_RANGE} by adding ${quote(atom)}`);
  return Number.isInteger(count) ? count : rejectType("a whole number", atom, "round it, or count in a smaller unit");
}

function later(unit: Unit, count: number, moment: Moment): string {
  const result = advance(unit, count, moment);
  if (isInRange(result)) return writeIso(result);
  return reject(`would leave ${YEAR_RANGE} by adding ${count} to ${quote(writeIso(moment))}`);
}

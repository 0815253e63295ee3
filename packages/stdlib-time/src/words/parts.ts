import { operator, Real, type Value, type Word } from "@xs-lang/core";
import { epochSecondsOf, type Moment } from "../calendar/moment.js";
import { PARTS } from "../calendar/parts.js";
import { startOf, UNITS } from "../calendar/units.js";
import { writeIso } from "../iso/write.js";
import { mapItems } from "../items/mapping.js";
import { momentOf, unitIn } from "./operands.js";

export const datepart: Word = operator({
  name: "datepart",
  aliases: [
    ["year", '"year" datepart'],
    ["month", '"month" datepart'],
    ["weekday", '"weekday" datepart'],
  ],
  signature: "unit:S datepart d:S|N|L|T -> num",
  summary:
    "A date's year, quarter, month, week, day, weekday, yearday, hour, minute or second, by the clock as written. " +
    "Weeks are ISO's, and Monday is 1. The epoch is seconds since 1970, where no offset means UTC.",
  examples: [
    ['"month" datepart ["1989-11-09" 0n]', "[11 0N]"],
    ['"week" datepart "2027-01-01"', "53"],
    ['"epoch" datepart "1970-01-01T02:00:00+01:00"', "3600"],
  ],
  effects: "none",
  run(unit, dates) {
    const part = unitIn(PARTS, unit);
    const read = part === PARTS.epoch ? epochWithFraction : part;
    return mapItems(dates, (atom) => read(momentOf(atom)));
  },
});

export const datetrunc: Word = operator({
  name: "datetrunc",
  signature: "unit:S datetrunc d:S|N|L|T -> S",
  summary:
    "The start of a date's year, quarter, month, week or day as a date, or of its hour, minute or second as a time.",
  examples: [
    ['"month" datetrunc ["1989-11-09" "1990-10-03T00:00:00"]', '["1989-11-01" "1990-10-01"]'],
    ['"week" datetrunc "2027-01-01"', '"2026-12-28"'],
    ['"hour" datetrunc "1989-11-09T18:53:20+01:00"', '"1989-11-09T18:00:00+01:00"'],
  ],
  effects: "none",
  run(name, dates) {
    const unit = unitIn(UNITS, name);
    return mapItems(dates, (atom) => writeIso(startOf(unit, momentOf(atom))));
  },
});

function epochWithFraction(moment: Moment): Value {
  const seconds = epochSecondsOf(moment);
  const fraction = moment.fraction === "" ? 0 : Number(`.${moment.fraction}`);
  return fraction === 0 ? seconds : new Real(seconds + fraction);
}

import { isMissingText } from "@xs-lang/core";
import { bareDate, DAY, findHour, findTime, type Moment, momentAt } from "../calendar/moment.js";
import { quote, reject } from "../items/rejection.js";
import type { Clock } from "./clock.js";
import { dayOfPieces, type IsDayFirst } from "./layouts.js";
import { type Pieces, piecesOf } from "./pieces.js";
import { cannotRead, checkWeekday, noSuchTime } from "./problems.js";

/** The moment that text means in any of the ways that people write one, or null for a marker of a missing value. */
export function readWritten(text: string, isDayFirst: IsDayFirst): Moment | null {
  const pieces = piecesOf(text);
  const epochDay = pieces && dayOfPieces(text, pieces, isDayFirst);
  if (!pieces || epochDay === undefined) {
    return isMissingText(text) ? null : reject(`cannot read ${quote(text)} as a date`, hintFor(text, pieces));
  }
  const { weekday, clock, offset, unknownZone } = pieces;
  checkWeekday(text, epochDay, weekday);
  if (!clock) return bareDate(epochDay);
  if (unknownZone !== undefined && offset === undefined) {
    const name = unknownZone.toUpperCase();
    cannotRead(
      text,
      `${name} is not the name of one known zone`,
      `put its offset there, as with "${name}" replace "+0100"`,
    );
  }
  return momentAt(epochDay * DAY + (timeOf(clock) ?? noSuchTime(text)), clock.fraction, offset);
}

function timeOf({ hour, minute, second, fraction, isAfternoon }: Clock): number | undefined {
  const hourOfDay = isAfternoon === undefined ? hour : findHour(hour, isAfternoon);
  return hourOfDay === undefined ? undefined : findTime(hourOfDay, minute, second, fraction);
}

function hintFor(text: string, pieces: Pieces | undefined): string {
  if (/^\s*-?\d+(?:\.\d+)?\s*$/.test(text)) {
    return 'say what the digits mean, as in "%Y%m" strptime; seconds since 1970 must be a number';
  }
  if (pieces?.fields.length === 2 && pieces.fields.every(({ width }) => width <= 2)) {
    return 'it needs a year, a month and a day: add the one it lacks, or give a pattern, as in "%b-%y" strptime';
  }
  return 'give its pattern, as in "%d/%m/%Y %H:%M" strptime';
}

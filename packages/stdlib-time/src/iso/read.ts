import { findDate } from "../calendar/days.js";
import { bareDate, DAY, findTime, MAX_DECIMALS, type Moment, momentAt, type Offset } from "../calendar/moment.js";
import { COLON, codeAt, DASH, digitsAt, digitsEnd, LETTER_T, LETTER_Z, POINT, SPACE } from "../reading/characters.js";
import { scanOffset } from "../reading/offsets.js";
import { noSuchDate, noSuchTime } from "../reading/problems.js";
import { Scanner } from "../reading/scanner.js";

const DATE_END = "2024-03-01".length;
const MINUTE_END = "2024-03-01T14:30".length;
const SECOND_END = "2024-03-01T14:30:00".length;

/**
 * The moment that ISO 8601 text spells, or `undefined` for text of another form. As in SQLite, a space will do for
 * the T, and the seconds may be left out. A date or time that does not exist is rejected.
 */
export function readIso(text: string): Moment | undefined {
  const year = digitsAt(text, 0, 4);
  const month = pairAfter(DASH, text, 4);
  const day = pairAfter(DASH, text, 7);
  if (year < 0 || month < 0 || day < 0) return undefined;
  const epochDay = findDate(year, month, day) ?? noSuchDate(text, year, month, day);
  return text.length === DATE_END ? bareDate(epochDay) : readTime(text, epochDay);
}

function readTime(text: string, epochDay: number): Moment | undefined {
  const hour = pairAfter(codeAt(text, DATE_END) === SPACE ? SPACE : LETTER_T, text, DATE_END);
  const minute = pairAfter(COLON, text, DATE_END + 3);
  if (hour < 0 || minute < 0) return undefined;
  const second = pairAfter(COLON, text, MINUTE_END);
  let end = second < 0 ? MINUTE_END : SECOND_END;
  let fraction = "";
  if (second >= 0 && codeAt(text, end) === POINT) {
    end = digitsEnd(text, end + 1);
    fraction = text.slice(SECOND_END + 1, end);
    if (fraction === "" || fraction.length > MAX_DECIMALS) return undefined;
  }
  const offset = end === text.length ? undefined : readFinalOffset(text, end);
  if (end < text.length && offset === undefined) return undefined;
  const time = findTime(hour, minute, Math.max(second, 0), fraction) ?? noSuchTime(text);
  return momentAt(epochDay * DAY + time, fraction, offset);
}

function readFinalOffset(text: string, start: number): Offset | undefined {
  if (start === text.length - 1) return codeAt(text, start) === LETTER_Z ? "Z" : undefined;
  const scanner = new Scanner(text, start);
  scanner.skip(SPACE);
  const offset = scanOffset(scanner);
  return scanner.isAtEnd ? offset : undefined;
}

/** The two digits after a separator at `index`, or -1. */
function pairAfter(separator: number, text: string, index: number): number {
  return codeAt(text, index) === separator ? digitsAt(text, index + 1, 2) : -1;
}

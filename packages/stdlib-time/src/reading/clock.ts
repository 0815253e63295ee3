import { MAX_DECIMALS } from "../calendar/moment.js";
import { COLON, COMMA, isDigit, isLetter, POINT } from "./characters.js";
import type { Scanner } from "./scanner.js";

/** A time of day as it was written, and not yet checked. */
export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly fraction: string;
  /** `undefined` without AM or PM. */
  readonly isAfternoon: boolean | undefined;
}

const SMALL_A = 97;
const SMALL_M = 109;
const SMALL_P = 112;
const LOWER_CASE = 32;

/**
 * Reads 14:30, 14:30:00.5, 2:30 PM or 2pm, or else stays where it is. After a whole date nothing but a time can
 * come, so 14.30.00, 1430 and 143000 will do there too.
 */
export function scanClock(scanner: Scanner, followsDate: boolean): Clock | undefined {
  const start = scanner.position;
  const width = scanner.countDigits();
  const isPacked = followsDate && (width === 4 || width === 6);
  if (width > 2 && !isPacked) return undefined;
  const hour = scanner.number(Math.min(width, 2));
  const separator = followsDate && scanner.peek() === POINT ? POINT : COLON;
  const minute = isPacked ? scanner.number(2) : afterSeparator(scanner, separator);
  const second = width === 6 ? scanner.number(2) : afterSeparator(scanner, separator);
  const hasFraction = second !== undefined && isDigit(scanner.peek(1)) && (scanner.skip(POINT) || scanner.skip(COMMA));
  const fraction = hasFraction ? scanner.digits() : "";
  const isAfternoon = scanMeridiem(scanner);
  if ((minute !== undefined || isAfternoon !== undefined) && fraction.length <= MAX_DECIMALS) {
    return { hour, minute: minute ?? 0, second: second ?? 0, fraction, isAfternoon };
  }
  scanner.position = start;
  return undefined;
}

/** Reads AM, pm or p.m. and says whether it is the afternoon, or else stays where it is. */
export function scanMeridiem(scanner: Scanner): boolean | undefined {
  const start = scanner.position;
  scanner.skipSpaces();
  const half = scanner.peek() | LOWER_CASE;
  const toM = scanner.peek(1) === POINT ? 2 : 1;
  const hasM = (half === SMALL_A || half === SMALL_P) && (scanner.peek(toM) | LOWER_CASE) === SMALL_M;
  if (!hasM || isLetter(scanner.peek(toM + 1))) {
    scanner.position = start;
    return undefined;
  }
  scanner.position += toM + 1;
  if (toM === 2) scanner.skip(POINT);
  return half === SMALL_P;
}

/** Some programs leave out the leading zero, as in 9:5:3. After a point that would be a decimal hour. */
function afterSeparator(scanner: Scanner, separator: number): number | undefined {
  if (scanner.peek() !== separator) return undefined;
  const width = scanner.countDigits(1);
  if (width !== 2 && (width !== 1 || separator === POINT)) return undefined;
  scanner.position++;
  return scanner.number(width);
}

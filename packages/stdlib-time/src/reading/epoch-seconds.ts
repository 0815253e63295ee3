import { type Real, toDouble } from "@xs-lang/core";
import { isInRange, type Moment, momentAt } from "../calendar/moment.js";
import { cannotRead, YEAR_RANGE } from "./problems.js";

/** A double holds today's seconds to about this precision and no better. */
const MICROSECONDS = 1e6;

/** The moment some seconds after 1970 began in UTC. A fraction is given in milliseconds, or else in microseconds. */
export function readEpochSeconds(count: number | bigint | Real): Moment {
  const double = toDouble(count);
  const whole = Math.floor(double);
  // Far from 1970 a double has fewer decimals, and its shortest form says which were meant.
  const decimals = whole === double || Math.abs(double) < 1 ? double - whole : decimalsOf(double);
  const micros = Math.round(decimals * MICROSECONDS);
  const moment = momentAt(whole + Math.floor(micros / MICROSECONDS), fractionOf(micros % MICROSECONDS), "Z");
  if (isInRange(moment)) return moment;
  const hint = "a number is seconds since 1970; divide milliseconds first, as in todate x%%1000";
  return cannotRead(count, `it is outside ${YEAR_RANGE}`, hint);
}

/** How far a number that is not whole lies above the whole number below it. */
function decimalsOf(double: number): number {
  const text = String(double);
  const decimals = Number(text.slice(text.indexOf(".")));
  return double < 0 ? 1 - decimals : decimals;
}

function fractionOf(micros: number): string {
  if (micros === 0) return "";
  return micros % 1000 === 0 ? String(micros / 1000).padStart(3, "0") : String(micros).padStart(6, "0");
}

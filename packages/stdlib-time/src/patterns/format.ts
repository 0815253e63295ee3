import { reserveText } from "@xs-lang/core";
import { type Moment, secondsEast } from "../calendar/moment.js";
import { MONTH_NAMES, SHORT_NAME, WEEKDAY_NAMES } from "../calendar/names.js";
import { PARTS } from "../calendar/parts.js";
import { writeOffset } from "../iso/write.js";
import { isNumberLetter, type Letter, NUMBERS, type NumberLetter, type Step, stepsOf } from "./pattern.js";

type Writer = (moment: Moment) => string;

const MICROSECOND_DIGITS = 6;

const WRITERS: Readonly<Record<Exclude<Letter, NumberLetter>, Writer>> = {
  p: (moment) => (PARTS.hour(moment) < 12 ? "AM" : "PM"),
  f: ({ fraction }) => fraction.slice(0, MICROSECOND_DIGITS).padEnd(MICROSECOND_DIGITS, "0"),
  b: (moment) => WRITERS.B(moment).slice(0, SHORT_NAME),
  B: (moment) => MONTH_NAMES[PARTS.month(moment) - 1],
  a: (moment) => WRITERS.A(moment).slice(0, SHORT_NAME),
  A: (moment) => WEEKDAY_NAMES[PARTS.weekday(moment) - 1],
  z: ({ offset }) => (offset === undefined ? "" : writeOffset(secondsEast(offset), "")),
  s: (moment) => String(PARTS.epoch(moment)),
};

/** The function that writes a moment by a pattern. */
export function formatterFor(pattern: string): Writer {
  const writers = stepsOf(pattern).map(writerFor);
  return (moment) => {
    const text = writers.map((write) => write(moment)).join("");
    reserveText(text.length);
    return text;
  };
}

function writerFor(step: Step): Writer {
  if (typeof step === "string") return () => step;
  if (!isNumberLetter(step.letter)) return WRITERS[step.letter];
  const { width, part } = NUMBERS[step.letter];
  const digits = step.isPadded ? width : 1;
  return (moment) => String(part(moment)).padStart(digits, "0");
}

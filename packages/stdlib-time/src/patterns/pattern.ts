import { refuse } from "@xs-lang/core";
import { isoWeekOf } from "../calendar/days.js";
import { PARTS, type Part } from "../calendar/parts.js";
import { quote } from "../items/rejection.js";

export type NumberLetter = "Y" | "y" | "m" | "d" | "H" | "I" | "M" | "S" | "j" | "V" | "G" | "u";
export type Letter = NumberLetter | "p" | "f" | "b" | "B" | "a" | "A" | "z" | "s";

interface Directive {
  readonly letter: Letter;
  /** False after a dash, as in %-d. */
  readonly isPadded: boolean;
}

/** A directive, or text that stands for itself. */
export type Step = Directive | string;

/** The directives that stand for a number of so many digits. */
export const NUMBERS: Readonly<Record<NumberLetter, { readonly width: number; readonly part: Part }>> = {
  Y: { width: 4, part: PARTS.year },
  y: { width: 2, part: (moment) => PARTS.year(moment) % 100 },
  m: { width: 2, part: PARTS.month },
  d: { width: 2, part: PARTS.day },
  H: { width: 2, part: PARTS.hour },
  I: { width: 2, part: (moment) => PARTS.hour(moment) % 12 || 12 },
  M: { width: 2, part: PARTS.minute },
  S: { width: 2, part: PARTS.second },
  j: { width: 3, part: PARTS.yearday },
  V: { width: 2, part: PARTS.week },
  G: { width: 4, part: (moment) => isoWeekOf(moment.epochDay).year },
  u: { width: 1, part: PARTS.weekday },
};

const OTHER_LETTERS = "pfbBaAzs";
const MAX_PATTERN_LENGTH = 10_000;
const DIRECTIVES_HINT = "the directives are %Y %y %m %d %H %I %p %M %S %f %b %B %a %A %j %V %G %u %z %s %F %T %%";

export function stepsOf(pattern: string): Step[] {
  if (pattern.length > MAX_PATTERN_LENGTH) refuse("limit", "needs a pattern of at most 10,000 characters");
  return Array.from(pattern.matchAll(/%(-?)(.?)|[^%]+/gsu)).flatMap(([written, dash, letter]): Step[] => {
    if (letter === undefined) return [written];
    if (written === "%%") return ["%"];
    if (written === "%F") return stepsOf("%Y-%m-%d");
    if (written === "%T") return stepsOf("%H:%M:%S");
    if (isLetter(letter)) return [{ letter, isPadded: dash === "" }];
    return refuse("domain", `cannot read ${quote(written)} in the pattern ${quote(pattern)}`, DIRECTIVES_HINT);
  });
}

export function isNumberLetter(letter: string): letter is NumberLetter {
  return Object.hasOwn(NUMBERS, letter);
}

function isLetter(letter: string): letter is Letter {
  return isNumberLetter(letter) || (letter !== "" && OTHER_LETTERS.includes(letter));
}

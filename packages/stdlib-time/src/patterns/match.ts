// Reads text by a pattern into the numbers that its directives stand for. What they add up to is left to parse.ts.

import { MAX_DECIMALS } from "../calendar/moment.js";
import { monthNamed, weekdayNamed } from "../calendar/names.js";
import { DASH, isSpace } from "../reading/characters.js";
import { scanMeridiem } from "../reading/clock.js";
import { isSign, offsetNamed, scanOffset } from "../reading/offsets.js";
import { Scanner } from "../reading/scanner.js";
import { isNumberLetter, type Letter, NUMBERS, type NumberLetter, type Step } from "./pattern.js";

/** A month's name is kept under m and a weekday's under u. p is 1 for PM, and z is in seconds. */
type Key = NumberLetter | "p" | "z" | "s";

export type Readings = Record<Key, number | undefined> & { fraction: string };

type Matcher = (scanner: Scanner, readings: Readings) => boolean;
type Reader = (scanner: Scanner) => number | undefined;

const LONGEST_NAME = "september".length;
const MAX_EPOCH_DIGITS = 15;

/** The function that gives a text's readings, or `undefined` if the text does not fit the steps. */
export function matcherFor(steps: readonly Step[]): (text: string) => Readings | undefined {
  const matchers = steps.map((step, index) =>
    typeof step === "string" ? literal(step) : directive(step.letter, steps[index + 1]),
  );
  return (text) => {
    const scanner = new Scanner(text);
    const readings = noReadings();
    scanner.skipSpaces();
    for (const match of matchers) if (!match(scanner, readings)) return undefined;
    scanner.skipSpaces();
    return scanner.isAtEnd ? readings : undefined;
  };
}

function noReadings(): Readings {
  const _ = undefined;
  return { Y: _, y: _, m: _, d: _, H: _, I: _, M: _, S: _, j: _, V: _, G: _, u: _, p: _, z: _, s: _, fraction: "" };
}

/** A space in the pattern stands for any amount of white space. */
function literal(text: string): Matcher {
  return (scanner) => {
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (isSpace(code)) scanner.skipSpaces();
      else if (scanner.isAtEnd || !scanner.skip(code)) return false;
    }
    return true;
  };
}

function directive(letter: Letter, next: Step | undefined): Matcher {
  if (isNumberLetter(letter)) return storing(letter, numberReader(letter, next));
  switch (letter) {
    case "b":
    case "B":
      return storing("m", (scanner) => readName(scanner, monthNamed));
    case "a":
    case "A":
      return storing("u", (scanner) => readName(scanner, weekdayNamed));
    case "p":
      return storing("p", readMeridiem);
    case "z":
      return storing("z", readZone);
    case "s":
      return storing("s", readEpoch);
    case "f":
      return (scanner, readings) => {
        readings.fraction = scanner.digits();
        return readings.fraction !== "" && readings.fraction.length <= MAX_DECIMALS;
      };
  }
}

/** What a pattern reads twice must be the same both times. */
function storing(key: Key, read: Reader): Matcher {
  return (scanner, readings) => {
    const value = read(scanner);
    readings[key] ??= value;
    return value !== undefined && readings[key] === value;
  };
}

/** Leading zeros may be left out, but not of a year, nor where only the width tells one number from the next. */
function numberReader(letter: NumberLetter, next: Step | undefined): Reader {
  const { width } = NUMBERS[letter];
  const touchesNumber = typeof next === "object" && isNumberLetter(next.letter);
  const least = touchesNumber || letter === "Y" || letter === "y" || letter === "G" ? width : 1;
  return (scanner) => {
    const count = Math.min(scanner.countDigits(), width);
    return count < least ? undefined : scanner.number(count);
  };
}

/** The longest name that comes next, since other letters may touch it, as in 01MarT14. */
function readName(scanner: Scanner, named: (word: string) => number | undefined): number | undefined {
  const start = scanner.position;
  for (let word = scanner.word().slice(0, LONGEST_NAME); word !== ""; word = word.slice(0, -1)) {
    const number = named(word);
    scanner.position = start + word.length;
    if (number !== undefined) return number;
  }
  return undefined;
}

function readMeridiem(scanner: Scanner): number | undefined {
  const isAfternoon = scanMeridiem(scanner);
  return isAfternoon === undefined ? undefined : Number(isAfternoon);
}

function readZone(scanner: Scanner): number | undefined {
  return isSign(scanner.peek()) ? scanOffset(scanner) : offsetNamed(scanner.word());
}

/** It keeps the sign of -0, on which a fraction after it depends. */
function readEpoch(scanner: Scanner): number | undefined {
  const sign = scanner.skip(DASH) ? -1 : 1;
  const count = scanner.countDigits();
  return count === 0 || count > MAX_EPOCH_DIGITS ? undefined : sign * scanner.number(count);
}

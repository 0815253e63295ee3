import {
  compare,
  Dict,
  List,
  NULL_TAG,
  type Numbers,
  note,
  refuse,
  Stream,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import {
  Characters,
  distinctItems,
  foldOf,
  MODEST_LIST,
  placeOnColumns,
  quote,
  reduce,
  SHORT_LIST,
  vectorised,
} from "@xs-lang/core/internal";
import { eachPresent } from "./each-present.js";

// Both follow the sorting order, where nan comes last, and keep the first of equal items.
const LEAST = foldOf({
  isAssociative: true,
  step: {
    // biome-ignore lint/complexity/useMathMinMax: a branch that is seldom taken is several times faster
    int: vectorised("least", (a, b) => (b < a ? b : a)),
    real: vectorised("least", (a, b) => (b < a || Number.isNaN(a) ? b : a)),
  },
});
const GREATEST = foldOf({
  isAssociative: true,
  step: {
    // biome-ignore lint/complexity/useMathMinMax: as above
    int: vectorised("greatest", (a, b) => (b > a ? b : a)),
    real: vectorised("greatest", (a, b) => (b > a || Number.isNaN(b) ? b : a)),
  },
});

export const extremeWords: readonly Word[] = [
  word({
    name: "min",
    signature: "min xs:any -> any",
    summary: "The item that sorts first, leaving out nulls; null if there is none. An atom is its own least.",
    examples: [
      ["min [8 0n 2.5 4]", "2.50000"],
      ['min ["pear" "fig"]', '"fig"'],
    ],
    effects: "none",
    role: { is: "reduce", fold: LEAST },
    run: (xs) => extreme(xs, -1),
  }),
  word({
    name: "max",
    signature: "max xs:any -> any",
    summary: "The item that sorts last, leaving out nulls; null if there is none. An atom is its own greatest.",
    examples: [
      ["max [8 0n 2.5 4]", "8"],
      ["max [0n]", "0N"],
    ],
    effects: "none",
    role: { is: "reduce", fold: GREATEST },
    run: (xs) => extreme(xs, 1),
  }),
];

/** `direction` is -1 for the least and 1 for the greatest. */
function extreme(xs: Value, direction: number): Value {
  if (!(xs instanceof List) || (xs.length <= SHORT_LIST && xs.weight > xs.length)) noteOnColumns(xs, direction);
  if (typeof xs === "string") return extreme(new Characters(xs), direction);
  if (xs instanceof Dict) return refuse("type", "needs a list, not a dictionary", "vals gives its values");
  if (!(xs instanceof List || xs instanceof Stream)) return xs;
  if (xs instanceof List && xs.length > SHORT_LIST) {
    const type = xs.storedNumberType;
    if (type === "int" || type === "real") return reduce(direction < 0 ? LEAST : GREATEST, xs);
    if (type) return extremeOfNumbers(xs, direction);
  }
  const whole = xs instanceof List && xs.length <= MODEST_LIST ? extremeOfIntegers(xs, direction) : undefined;
  if (whole !== undefined) return whole;
  let best: Value = null;
  eachPresent(xs instanceof List && xs.length > SHORT_LIST && xs.viewCodes() ? distinctItems(xs) : xs, (item) => {
    if (best === null || compare(item, best) === direction) best = item;
  });
  return best;
}

/** For `max [a b]` of two columns, and for `max v` after v has been bound to one value. */
function noteOnColumns(xs: Value, direction: number): void {
  const [name, byRow] = direction < 0 ? ["min", "lesser"] : ["max", "greater"];
  const place = xs instanceof Stream || xs instanceof Dict ? undefined : placeOnColumns(name);
  if (!place) return;
  if (!(xs instanceof List)) {
    note(`${name} got the one value ${quote(xs)}, not a column`, {
      hint: "a result hides the column of its name from the statements after it, and a column takes no quotes",
    });
  } else if (place.source.text.slice(place.end).trimStart().startsWith("[")) {
    note(`${name} picks one of these columns as a whole`, { hint: `a ${byRow} b goes row by row` });
  }
}

/** Gives `undefined` for no items, or for any but safe integers. */
function extremeOfIntegers(xs: List, direction: number): number | undefined {
  let best: number | undefined;
  for (let i = 0; i < xs.length; i++) {
    const item = xs.at(i);
    if (typeof item !== "number") return undefined;
    if (best === undefined || (direction < 0 ? item < best : item > best)) best = item;
  }
  return best;
}

/** The item itself, since booleans and the integers among reals keep their type. */
function extremeOfNumbers(xs: List, direction: number): Value {
  const { data: numbers, tags } = xs.viewNumbers() as Numbers;
  let place = -1;
  let best = 0;
  for (let i = 0; i < numbers.length; i++) {
    if (tags?.[i] === NULL_TAG) continue;
    const item = numbers[i];
    if (place < 0 || (direction < 0 ? item < best || Number.isNaN(best) : item > best || Number.isNaN(item))) {
      place = i;
      best = item;
    }
  }
  return place < 0 ? null : xs.at(place);
}

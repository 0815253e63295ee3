import {
  concatenate,
  isNumeric,
  List,
  listOf,
  note,
  operator,
  Stream,
  slice,
  type Value,
  type Word,
  word,
} from "@xs-lang/core";
import {
  characterCount,
  compress,
  distinctItems,
  membership,
  placeOnColumns,
  positionOf,
  positionsOf,
  quote,
  sortedSet,
  toArray,
} from "@xs-lang/core/internal";
import { asList, codePoints, fromCodePoints, itemsOf, rearranged } from "./operands.js";

/** A column is judged by this many of its first items. */
const SAMPLE = 64;

export const setWords: readonly Word[] = [
  operator({
    name: "in",
    signature: "x:any in ys:L|S -> B|L",
    summary: "Whether x is an item of ys. A list x gives a boolean for each item, as does a string sought in a string.",
    examples: [
      ['"fig" in ["pear" "fig"]', "1b"],
      ["[8 3 5] in [5 6 7 8]", "101b"],
      ['"stack" in "aeiou"', "00100b"],
    ],
    effects: "none",
    role: { is: "member" },
    run(x, ys) {
      if (x instanceof List) noteNeverFound(x, ys);
      if (typeof ys === "string" && isOneUnit(x)) return listOf([ys.includes(x)]);
      const [sought, items] = searchOperands(x, ys);
      return sought instanceof List ? membership(sought, items, true) : positionOf(sought, items) < items.length;
    },
  }),
  operator({
    name: "?",
    signature: "x:any ? ys:L|S -> Z|L",
    summary:
      "The first index of x in ys, or the length of ys if it is not there. A list x gives an index for each item, " +
      "as does a string sought in a string.",
    examples: [
      ['"fig"?["pear" "fig"]', "1"],
      ["[8 3]?[5 8 8]", "[1 3]"],
    ],
    effects: "none",
    run(x, ys) {
      if (typeof ys === "string" && isOneUnit(x) && characterCount(ys) === ys.length) {
        const place = ys.indexOf(x);
        return listOf([place < 0 ? ys.length : place]);
      }
      const [sought, items] = searchOperands(x, ys);
      return sought instanceof List ? positionsOf(sought, items) : positionOf(sought, items);
    },
  }),
  word({
    name: "uniq",
    aliases: ["unique"],
    signature: "uniq xs:any -> L|S",
    summary: "Each different item once, sorted.",
    examples: [
      ["uniq [9 4 9.0 4 6]", "[4 6 9]"],
      ['uniq "mississippi"', '"imps"'],
    ],
    effects: "none",
    run: (xs) => rearranged(xs, sortedSet),
  }),
  word({
    name: "distinct",
    signature: "distinct xs:any -> L|S",
    summary: "Each different item once, in the order they first come.",
    examples: [['distinct "mississippi"', '"misp"']],
    effects: "none",
    run: (xs) => rearranged(xs, distinctItems),
  }),
  operator({
    name: "union",
    signature: "xs:any union ys:any -> L|S",
    summary: "What is in either, once each and sorted. Two strings give a string; beside a list, a string is one item.",
    examples: [
      ["[9 4] union [6 4]", "[4 6 9]"],
      ['"fig" union ["pear"]', '["fig" "pear"]'],
    ],
    effects: "none",
    run(xs, ys) {
      if (typeof xs !== "string" || typeof ys !== "string") return sortedSet(concatenate([asList(xs), asList(ys)]));
      return fromCodePoints(sortedSet(concatenate([codePoints(xs), codePoints(ys)])));
    },
  }),
  operator({
    name: "inter",
    signature: "xs:L|S inter ys:L|S -> L|S",
    summary: "What is in both, once each and sorted. Of two strings, every character of xs that ys has, as they come.",
    examples: [
      ["[9 4 9 5] inter [4 9 6]", "[4 9]"],
      ['"mississippi" inter "pm"', '"mpp"'],
    ],
    effects: "none",
    run(xs, ys) {
      if (typeof xs !== "string" || typeof ys !== "string") return sortedSet(keep(itemsOf(xs), itemsOf(ys), true));
      return fromCodePoints(keep(codePoints(xs), codePoints(ys), true));
    },
  }),
  operator({
    name: "except",
    signature: "xs:L|S except ys:any -> L|S",
    summary: "The items of xs that are not in ys, as they come. A single value may stand for ys.",
    examples: [
      ["[9 4 9 5] except [4 6]", "[9 9 5]"],
      ['["a" "" "b"] except ""', '["a" "b"]'],
      ['"mississippi" except "is"', '"mpp"'],
    ],
    effects: "none",
    run(xs, ys) {
      if (typeof xs !== "string") return keep(xs, asList(ys), false);
      if (typeof ys === "string") return fromCodePoints(keep(codePoints(xs), codePoints(ys), false));
      return fromCodePoints(compress(codePoints(xs), membership(itemsOf(xs), asList(ys), false)));
    },
  }),
];

/** Whether it is one character that JavaScript's own search cannot find as half of another. */
function isOneUnit(x: Value): x is string {
  return typeof x === "string" && x.length === 1 && (x.charCodeAt(0) & 0xf800) !== 0xd800;
}

/** What is sought, a list meaning each of its items, and where. */
function searchOperands(x: Value, ys: List | string): [sought: Value, items: List] {
  if (typeof x === "string" && typeof ys === "string") return [codePoints(x), codePoints(ys)];
  return [x instanceof Stream ? x.toList() : x, itemsOf(ys)];
}

/** For a table's column that is sought among values that its items cannot equal. */
function noteNeverFound(column: List, ys: List | string): void {
  if (!placeOnColumns("in")) return;
  const sample = toArray(slice(column, 0, Math.min(column.length, SAMPLE))).filter((item) => item !== null);
  if (sample.length === 0) return;
  if (typeof ys === "string") {
    if (!sample.every((item) => typeof item === "string" && characterCount(item) > 1)) return;
    note(`this looks for ${quote(sample[0])} among the characters of ${quote(ys)}`, {
      hint: `write a list, as in [${quote(ys)}]; match looks for a part of a string`,
    });
    return;
  }
  const others = ys.length <= SAMPLE ? toArray(ys) : [];
  const areFigures = (items: Value[]): boolean =>
    items.every((item) => typeof item === "string" && /^[-+]?\d/.test(item));
  const differ = (areFigures(sample) && others.every(isNumeric)) || (sample.every(isNumeric) && areFigures(others));
  if (others.length === 0 || !differ) return;
  note(`this looks for ${quote(sample[0])} among ${quote(ys)}, and text never equals a number`, {
    hint: "put quotes round both or neither; tonumber reads numbers from text",
    kind: "type",
  });
}

function keep(xs: List, ys: List, ifPresent: boolean): List {
  return compress(xs, membership(xs, ys, ifPresent));
}

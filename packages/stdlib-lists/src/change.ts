import { Dict, Fn, isNumeric, List, listOf, operator, pollAt, refuse, resolved, type Value } from "@xs-lang/core";
import {
  append,
  asPieceOfText,
  Characters,
  characterAt,
  characterCount,
  columnOf,
  noteFunctionInCells,
  putCharacter,
  putNumbers,
  replaceAt,
  toArray,
  withColumn,
  wrapIndex,
} from "@xs-lang/core/internal";
import { joinAll } from "./sequence.js";

type Container = List | string | Dict;
type Change = (xs: Container, place: Value, value: Value) => Container;

/** Putting one character in a string costs about as much as copying this many. */
const PUT_COST = 32;
/** Nothing, or half of a surrogate pair: either can make one character of two. */
const MAY_JOIN_NEIGHBOURS = /^$|\p{Surrogate}/u;

export const put = operator({
  name: "put",
  signature: "i:any put v:any xs:L|S|D -> L|S|D",
  summary:
    "A copy with v at an index or key, or as a table's column. With a list of indices or keys, v is one value " +
    "for them all or a list with one for each.",
  examples: [
    ["-1 put 0 [10 20 30]", "[10 20 0]"],
    ["[0 1] put [5 6] [10 20 30]", "[5 6 30]"],
    ['1 put "u" "cat"', '"cut"'],
    ['"y" put 2 dict ["x" 1]', 'dict ["x" 1 "y" 2]'],
    ['"y" put [3 4] [dict ["x" 1] dict ["x" 2]]', '[dict ["x" 1 "y" 3] dict ["x" 2 "y" 4]]'],
  ],
  effects: "none",
  role: { is: "put" },
  run(i, value, xs) {
    if (typeof i === "number" && xs instanceof List) {
      return replaceAt(xs, i >= 0 && i < xs.length ? i : wrapIndex(i, xs.length), value);
    }
    if (typeof i !== "object" && xs instanceof Dict) {
      if (xs.index.rowKeys && value instanceof Fn) noteFunctionInCells();
      return xs.with(i, value);
    }
    return putEach(xs, resolved(i), value);
  },
});

export const amend = operator({
  name: "amend",
  signature: "i:any amend f:F xs:L|S|D -> L|S|D",
  summary:
    "A copy with f applied to the item at an index or key, or to a table's column. For a missing key f gets null. " +
    "A list of indices or keys applies it at each in turn.",
  examples: [
    ["0 amend (100+) [1 2]", "[101 2]"],
    ["[1 1 2] amend (1+) [0 0 0]", "[0 2 1]"],
    ['0 amend (upper) "oslo"', '"Oslo"'],
    ['"hits" amend (1+0 fill) dict []', 'dict ["hits" 1]'],
  ],
  effects: "machine",
  role: { is: "update", read: itemAt, write: putOne },
  run(i, fn, xs, machine) {
    const caller = machine.caller(fn);
    const places = resolved(i);
    if (!(places instanceof List)) return putOne(xs, places, caller.one(itemAt(xs, places)));
    return changeEach(xs, places, null, (target, place) => putOne(target, place, caller.one(itemAt(target, place))));
  },
});

function putEach(xs: Container, places: Value, value: Value): Container {
  if (!(places instanceof List)) return putOne(xs, places, value);
  const quickly = xs instanceof List && fitsPlaces(value, places) ? putNumbers(xs, places, value) : undefined;
  if (quickly) return quickly;
  const isSeveralCharacters = typeof xs === "string" && typeof value === "string" && characterCount(value) > 1;
  return changeEach(xs, places, isSeveralCharacters ? new Characters(value) : resolved(value), putOne);
}

function fitsPlaces(values: Value, places: List): boolean {
  return !(values instanceof List) || values.length === places.length;
}

/** Makes a change at each place in turn, pairing the places with `values` if that is a list. */
function changeEach(xs: Container, places: List, values: Value, change: Change): Container {
  if (values instanceof List && !fitsPlaces(values, places)) {
    refuse("length", `needs a value for each of the ${places.length} places, not ${values.length}`);
  }
  if (typeof xs === "string") return changeCharacters(xs, places, values, change);
  let changed: Container = xs;
  for (let i = 0; i < places.length; i++) {
    pollAt(i);
    const place = places.at(i);
    const value = values instanceof List ? values.at(i) : values;
    // Indices may nest, but a list is a key like any other.
    const isNested = place instanceof List && xs instanceof List;
    changed = isNested ? changeEach(changed, place, value, change) : change(changed, place, value);
  }
  return changed;
}

/** The characters change in a list of their own, so that a piece of another length does not move the places after it. */
function changeCharacters(text: string, places: List, values: Value, change: Change): string {
  const count = characterCount(text);
  const slots = new Map<number, number>();
  const bySlot: Change = (target, place, value) => {
    const position = wrapIndex(place, count);
    const slot = slots.get(position);
    if (slot !== undefined) return change(target, slot, value);
    slots.set(position, slots.size);
    return change(append(target as List, characterAt(text, position)), slots.size - 1, value);
  };
  const byIndex: Change = (target, place, value) => change(target, wrapIndex(place, count), value);
  if (places.weight * PUT_COST > count) {
    return joinAll(toArray(changeEach(new Characters(text), places, values, byIndex) as List).map(asPieceOfText));
  }
  const changed = changeEach(listOf([]), places, values, bySlot) as List;
  const pieces = [...slots]
    .sort(([a], [b]) => a - b)
    .map(([position, slot]) => ({ position, piece: asPieceOfText(changed.at(slot)) }));
  if (!pieces.some(({ piece }) => MAY_JOIN_NEIGHBOURS.test(piece))) {
    return pieces.reduceRight((edited, { position, piece }) => putCharacter(edited, position, piece), text);
  }
  const characters = toArray(new Characters(text)) as string[];
  for (const { position, piece } of pieces) characters[position] = piece;
  return joinAll(characters);
}

function itemAt(xs: Container, place: Value): Value {
  if (xs instanceof Dict) return xs.get(place) ?? null;
  if (typeof xs === "string") return characterAt(xs, wrapIndex(place, characterCount(xs)));
  return isNumeric(place) ? xs.at(wrapIndex(place, xs.length)) : columnOf(xs, place);
}

function putOne(xs: Container, place: Value, value: Value): Container {
  if (xs instanceof Dict) return xs.with(place, value);
  if (typeof xs === "string") return putCharacter(xs, place, value);
  if (isNumeric(place)) return replaceAt(xs, wrapIndex(place, xs.length), value);
  return withColumn(xs, place, resolved(value));
}

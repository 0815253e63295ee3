// Going through lists and streams as arithmetic does: nulls stay, and a rejection is given its row.

import { List, makeList, mapDistinct, refuse, Stream, type Value } from "@xs-lang/core";
import { Rejection, refuseAt } from "./rejection.js";
import { type Path, pathTo } from "./search.js";

/** What a word does with two atoms. An atom that meets a whole list is read only once. */
export interface Pairing<Left, Right> {
  readonly readLeft: (atom: Value) => Left;
  readonly readRight: (atom: Value) => Right;
  readonly combine: (left: Left, right: Right) => Value;
}

/** Applies `change` to each atom that is not null. `path` says where the value stands in the word's argument. */
export function mapItems(value: Value, change: (atom: Value) => Value, path: Path = []): Value {
  if (value instanceof Stream) {
    return value.through((source) => {
      let row = 0;
      return () => {
        const item = source.next();
        return item === undefined ? undefined : mapItems(item, change, [...path, row++]);
      };
    });
  }
  return mapDistinct(value, (atom) => {
    try {
      return atom === null ? null : change(atom);
    } catch (thrown) {
      if (thrown instanceof Rejection) refuseAt(thrown, [...path, ...(pathTo(atom, value) ?? [])]);
      throw thrown;
    }
  });
}

/** Combines two values item by item. A stream stays lazy against an atom. */
export function mapPairs<Left, Right>(a: Value, b: Value, pairing: Pairing<Left, Right>, path: Path = []): Value {
  const { readLeft, readRight, combine } = pairing;
  if (!isSequence(a)) {
    const left = readAt(path, readLeft, a);
    return mapItems(b, (atom) => combineKnown(left, readRight(atom), combine), path);
  }
  if (!isSequence(b)) {
    const right = readAt(path, readRight, b);
    return mapItems(a, (atom) => combineKnown(readLeft(atom), right, combine), path);
  }
  const lefts = a instanceof Stream ? a.toList() : a;
  const rights = b instanceof Stream ? b.toList() : b;
  if (lefts.length !== rights.length) {
    refuse("length", `needs lists of one length, not ${lefts.length} and ${rights.length}`);
  }
  return makeList(lefts.length, (row) => {
    const left = lefts.at(row);
    const right = rights.at(row);
    if (isSequence(left) || isSequence(right)) return mapPairs(left, right, pairing, [...path, row]);
    try {
      return combineKnown(left === null ? null : readLeft(left), right === null ? null : readRight(right), combine);
    } catch (thrown) {
      if (thrown instanceof Rejection) refuseAt(thrown, [...path, row]);
      throw thrown;
    }
  });
}

function combineKnown<Left, Right>(
  left: Left | null,
  right: Right | null,
  combine: (left: Left, right: Right) => Value,
): Value {
  return left === null || right === null ? null : combine(left, right);
}

function readAt<Operand>(path: Path, read: (atom: Value) => Operand, atom: Value): Operand | null {
  try {
    return atom === null ? null : read(atom);
  } catch (thrown) {
    if (thrown instanceof Rejection) refuseAt(thrown, path);
    throw thrown;
  }
}

function isSequence(value: Value): value is List | Stream {
  return typeof value === "object" && (value instanceof List || value instanceof Stream);
}

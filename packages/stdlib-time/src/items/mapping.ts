// Going through lists and streams as arithmetic does: nulls stay, and a refusal is given its row.

import { inRow, isSequence, makeList, mapDistinct, refuse, resolved, type Value } from "@xs-lang/core";

/** What a word does with two atoms. An atom that meets a whole list is read only once. */
interface Pairing<Left, Right> {
  readonly readLeft: (atom: Value) => Left;
  readonly readRight: (atom: Value) => Right;
  readonly combine: (left: Left, right: Right) => Value;
}

/** Applies `change` to each atom that is not null. */
export function mapItems(value: Value, change: (atom: Value) => Value): Value {
  return mapDistinct(value, (atom) => (atom === null ? null : change(atom)));
}

/** Combines two values item by item. A stream stays lazy against an atom. */
export function mapPairs<Left, Right>(a: Value, b: Value, pairing: Pairing<Left, Right>): Value {
  const { readLeft, readRight, combine } = pairing;
  if (!isSequence(a)) {
    const left = readKnown(a, readLeft);
    return mapItems(b, (atom) => combineKnown(left, readRight(atom), combine));
  }
  if (!isSequence(b)) {
    const right = readKnown(b, readRight);
    return mapItems(a, (atom) => combineKnown(readLeft(atom), right, combine));
  }
  const lefts = resolved(a);
  const rights = resolved(b);
  if (lefts.length !== rights.length) {
    refuse("length", `needs lists of one length, not ${lefts.length} and ${rights.length}`);
  }
  return makeList(lefts.length, (row) => {
    const left = lefts.at(row);
    const right = rights.at(row);
    try {
      if (isSequence(left) || isSequence(right)) return mapPairs(left, right, pairing);
      return combineKnown(readKnown(left, readLeft), readKnown(right, readRight), combine);
    } catch (thrown) {
      throw inRow(thrown, row);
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

function readKnown<Operand>(atom: Value, read: (atom: Value) => Operand): Operand | null {
  return atom === null ? null : read(atom);
}

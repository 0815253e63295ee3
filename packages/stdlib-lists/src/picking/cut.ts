import { type Cursor, type List, ListBuilder, makeList, operator, refuse, Stream, type Value } from "@xs-lang/core";
import { toArray, wholeNumber } from "@xs-lang/core/internal";
import { lengthOf, partOf, type Sequence } from "../sequence.js";
import { skip } from "./stream-ends.js";

export const cut = operator({
  name: "cut",
  signature: "n:int|L cut xs:L|S|T -> L|T",
  summary:
    "Pieces of n items each; the last may be shorter. Given ascending indices, a piece starts at each, " +
    "and a negative one counts from the end. A stream gives a stream.",
  examples: [
    ["2 cut 1 to 5", "[[1 2] [3 4] [5]]"],
    ['[0 4 -2] cut "20261221"', '["2026" "12" "21"]'],
    ["first 3 cut from 1", "[1 2 3]"],
  ],
  effects: "none",
  run(n, xs) {
    if (typeof n === "number") {
      if (n < 1) refuse("domain", `needs pieces of at least one item, not ${n}`);
      return xs instanceof Stream ? xs.through((source) => piecesOfSize(source, n)) : cutEvery(xs, n);
    }
    const starts = toArray(n).map((start) => wholeNumber(start, "an index"));
    return xs instanceof Stream ? cutStreamAt(xs, starts) : cutAt(xs, starts);
  },
});

function cutEvery(xs: Sequence, size: number): List {
  const length = lengthOf(xs);
  return makeList(Math.ceil(length / size), (i) => partOf(xs, i * size, Math.min(length, (i + 1) * size)));
}

function cutAt(xs: Sequence, indices: readonly number[]): List {
  const length = lengthOf(xs);
  const outside = indices.find((index) => Math.abs(index) > length);
  if (outside !== undefined) refuseBeyondEnd(outside);
  const starts = indices.map((index) => (index < 0 ? index + length : index));
  checkAscending(starts);
  return makeList(starts.length, (i) => partOf(xs, starts[i], starts[i + 1] ?? length));
}

function cutStreamAt(stream: Stream, starts: readonly number[]): Stream {
  // Counting from the end takes reading to the end.
  if (starts.some((start) => start < 0)) return stream.through((source) => piecesOfWhole(source, starts));
  checkAscending(starts);
  return stream.through((source) => piecesAt(source, starts));
}

function piecesOfWhole(source: Cursor, starts: readonly number[]): () => Value | undefined {
  let pieces: List | undefined;
  let given = 0;
  return () => {
    pieces ??= cutAt(readPiece(source, Infinity), starts);
    return given < pieces.length ? pieces.at(given++) : undefined;
  };
}

function piecesOfSize(source: Cursor, size: number): () => List | undefined {
  let hasEnded = false;
  return () => {
    if (hasEnded) return undefined;
    const piece = readPiece(source, size);
    hasEnded = piece.length < size;
    return piece.length > 0 ? piece : undefined;
  };
}

function piecesAt(source: Cursor, starts: readonly number[]): () => List | undefined {
  let made = 0;
  return () => {
    if (made === starts.length) return undefined;
    if (made === 0 && !skip(source, starts[0])) refuseBeyondEnd(starts[0]);
    const start = starts[made++];
    if (made === starts.length) return readPiece(source, Infinity);
    const piece = readPiece(source, starts[made] - start);
    if (start + piece.length < starts[made]) refuseBeyondEnd(starts[made]);
    return piece;
  };
}

function readPiece(source: Cursor, size: number): List {
  const piece = new ListBuilder();
  while (piece.length < size) {
    const item = source.next();
    if (item === undefined) break;
    piece.push(item);
  }
  return piece.finish();
}

function checkAscending(starts: readonly number[]): void {
  const late = starts.findIndex((start, i) => i > 0 && start < starts[i - 1]);
  if (late > 0) refuse("domain", `needs indices that ascend, but ${starts[late]} comes after ${starts[late - 1]}`);
}

function refuseBeyondEnd(index: number): never {
  return refuse("domain", `cannot start a piece at ${index}, which is beyond the end`);
}

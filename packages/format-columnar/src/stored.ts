// A column of atoms as the arrays that both Parquet and Arrow store. What stands in the place of a null has no meaning.

import {
  type List,
  type Numeric,
  numbersOf,
  pollAt,
  reserveText,
  textOf,
  toDouble,
  type Value,
  XsError,
} from "@xs-lang/core";
import { allocateIndices } from "@xs-lang/core/internal";
import { utf8Length } from "@xs-lang/stdlib-data/internal";
import { roomFor } from "./decompress.js";
import { type Shape, ticksOf } from "./shape.js";

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

export type FixedWidth = Int32Array | BigInt64Array | BigUint64Array | Float64Array;

/** For integers, reals, dates and times. */
export function fixedWidth(cells: List, shape: Shape): FixedWidth {
  if ("unit" in shape && shape.kind === "date") {
    const ticks = ticksOf(shape);
    return filled(allocateIndices(cells.length), cells, (cell: string) => Number(ticks(cell)));
  }
  const { buffer } = roomFor(cells.length * 8);
  if ("unit" in shape) return filled(new BigInt64Array(buffer), cells, ticksOf(shape));
  const unboxed = numbersOf(cells)?.data;
  if (shape.kind === "real") {
    const doubles = new Float64Array(buffer);
    if (!unboxed) return filled(doubles, cells, (cell: Numeric) => toDouble(cell));
    doubles.set(unboxed);
    return doubles;
  }
  const wide = shape.kind === "int" ? new BigInt64Array(buffer) : new BigUint64Array(buffer);
  if (!unboxed) return filled(wide, cells, (cell: number | bigint) => BigInt(cell));
  const halves = new Int32Array(buffer);
  for (let i = 0; i < unboxed.length; i++) {
    halves[2 * i] = unboxed[i];
    halves[2 * i + 1] = Math.floor(unboxed[i] / 2 ** 32);
  }
  return wide;
}

function filled<Item, Items extends Record<number, Item>>(
  items: Items,
  cells: List,
  convert: (cell: never) => Item,
): Items {
  for (let i = 0; i < cells.length; i++) {
    pollAt(i);
    const cell = cells.at(i);
    if (cell !== null) (items as Record<number, Item>)[i] = convert(cell as never);
  }
  return items;
}

export function bitsOf(length: number, isSet: (index: number) => boolean): Uint8Array {
  const bits = roomFor(Math.ceil(length / 8));
  for (let i = 0; i < length; i++) if (isSet(i)) bits[i >> 3] |= 1 << (i & 7);
  return bits;
}

/** Where each cell's content starts when they are laid end to end, and where the last one's ends. */
export function offsetsOf(cells: List, sizeOf: (cell: never) => number): Int32Array {
  const offsets = allocateIndices(cells.length + 1);
  let end = 0;
  for (let i = 0; i < cells.length; i++) {
    pollAt(i);
    const cell = cells.at(i);
    if (cell !== null) end += sizeOf(cell as never);
    offsets[i + 1] = end;
  }
  if (end >= 2 ** 31) throw new XsError("limit", "one stretch of a column would be over 2 GB");
  return offsets;
}

/** Strings and symbols, end to end. */
export function utf8Of(cells: List): { readonly bytes: Uint8Array; readonly offsets: Int32Array } {
  const texts: string[] = [];
  const offsets = offsetsOf(cells, (cell: Value) => {
    const stored = typeof cell === "string" ? cell : textOf(cell);
    // Halves of a character must not find each other across two cells.
    const text = /[\ud800-\udfff]/.test(stored) ? stored.replace(/\p{Surrogate}/gu, "\ufffd") : stored;
    texts.push(text);
    return utf8Length(text);
  });
  reserveText(offsets[cells.length]);
  return { offsets, bytes: new TextEncoder().encode(texts.join("")) };
}

/** Which cells are not null, as ones and zeros, unless that is all of them. */
export function presence(cells: List): Uint8Array | undefined {
  const numbers = cells.viewNumbers();
  const coded = cells.viewCodes();
  if (numbers && !numbers.tags) return undefined;
  const flags = roomFor(cells.length);
  if (coded) {
    const byCode = Uint8Array.from(coded.values, (value) => Number(value !== null));
    for (let i = 0; i < flags.length; i++) flags[i] = byCode[coded.codes[i]];
  } else {
    for (let i = 0; i < flags.length; i++) flags[i] = Number(cells.at(i) !== null);
  }
  return flags.includes(0) ? flags : undefined;
}

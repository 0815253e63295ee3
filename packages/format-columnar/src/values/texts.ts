// The strings and the bytes that Parquet and Arrow store, as lists of strings.

import { type List, ListBuilder, makeList, pollAt, reserveText } from "@xs-lang/core";
import { damaged } from "@xs-lang/stdlib-data/internal";
import { roomFor } from "../decompress.js";

declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean; ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string };

/** Items end to end: item `i` is from `offsets[i]` up to `offsets[i + 1]`. */
export interface Packed {
  readonly bytes: Uint8Array;
  readonly offsets: ArrayLike<number>;
}

/** Decoding many strings in one call is far quicker than each by itself, but a string has a greatest length. */
const RUN_BYTES = 1 << 20;

export function packed(items: readonly Uint8Array[]): Packed {
  const offsets = new Float64Array(items.length + 1);
  for (let i = 0; i < items.length; i++) offsets[i + 1] = offsets[i] + items[i].length;
  const bytes = roomFor(offsets[items.length]);
  for (let i = 0; i < items.length; i++) bytes.set(items[i], offsets[i]);
  return { bytes, offsets };
}

export function textList(items: Packed): List {
  return decoded(items) ?? damaged("a string is not UTF-8");
}

/** xs has no bytes. Older programs store text as bytes, so UTF-8 is taken for text, and the rest is spelled in hex. */
export function binaryList(items: Packed): List {
  const { bytes, offsets } = items;
  const one = (i: number): string => {
    const item = bytes.subarray(offsets[i], offsets[i + 1]);
    return utf8(item) ?? `\\x${hex(item)}`;
  };
  return decoded(items) ?? makeList(offsets.length - 1, one);
}

export function uuidText(bytes: Uint8Array): string {
  return hex(bytes).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

function hex(bytes: Uint8Array): string {
  reserveText(bytes.length * 2);
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function utf8(bytes: Uint8Array): string | undefined {
  reserveText(bytes.length);
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decoded({ bytes, offsets }: Packed): List | undefined {
  const count = offsets.length - 1;
  const builder = ListBuilder.forColumn(count);
  for (let first = 0, last = 0; first < count; first = last) {
    do last++;
    while (last < count && offsets[last + 1] - offsets[first] < RUN_BYTES);
    const text = utf8(bytes.subarray(offsets[first], offsets[last]));
    if (text === undefined) return undefined;
    const isAscii = text.length === offsets[last] - offsets[first];
    for (let i = first, start = 0; i < last; i++) {
      pollAt(i);
      const length = isAscii ? offsets[i + 1] - offsets[i] : unitsIn(bytes, offsets[i], offsets[i + 1]);
      if (length < 0) return undefined;
      builder.pushText(text, start, start + length);
      start += length;
    }
  }
  return builder.finish();
}

/** The length in UTF-16 of part of valid UTF-8, or -1 if it starts inside a character. */
function unitsIn(bytes: Uint8Array, start: number, end: number): number {
  if (start < end && (bytes[start] & 0xc0) === 0x80) return -1;
  let units = 0;
  for (let i = start; i < end; i++) units += bytes[i] >= 0xf0 ? 2 : (bytes[i] & 0xc0) === 0x80 ? 0 : 1;
  return units;
}

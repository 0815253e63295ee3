// Parquet's mix of repeated and bit-packed runs, for levels and dictionary codes. The library's decoder fills a plain
// array for as long as a run says, so one damaged byte could take all the memory.

import type { Indices } from "@xs-lang/core";
import { damaged } from "@xs-lang/stdlib-data/internal";

/** Fills `output` with numbers of `width` bits, each of which must be below `bound`. */
export function readRuns(bytes: Uint8Array, width: number, bound: number, output: Indices): void {
  if (!(width <= 32)) damaged("numbers are too wide");
  let at = 0;
  for (let filled = 0; filled < output.length; ) {
    let header = 0;
    for (let scale = 1, byte = 128; byte >= 128; scale *= 128) {
      byte = bytes[at++] ?? damaged("a page ends too soon");
      header += (byte & 127) * scale;
    }
    const count = Math.floor(header / 2);
    const isPacked = header % 2 === 1;
    const end = Math.min(output.length, filled + (isPacked ? count * 8 : count));
    const needed = Math.ceil(((isPacked ? end - filled : 1) * width) / 8);
    if (!(at + needed <= bytes.length)) damaged("a page ends too soon");
    const most = unpack(bytes, at, width, output, filled, isPacked ? end : Math.min(end, filled + 1));
    if (most >= bound) damaged("a code stands for nothing");
    if (!isPacked) output.fill(output[filled], filled, end);
    at += isPacked ? count * width : needed;
    filled = end;
  }
}

/** Gives the greatest of them. */
function unpack(bytes: Uint8Array, from: number, width: number, output: Indices, start: number, end: number): number {
  const mask = width === 32 ? -1 : 2 ** width - 1;
  let most = 0;
  for (let i = start, at = from, shift = 0; i < end; i++) {
    let bits = bytes[at] >> shift;
    for (let have = 8 - shift, next = at + 1; have < width; have += 8) bits |= bytes[next++] << have;
    const value = (bits & mask) >>> 0;
    if (value > most) most = value;
    output[i] = value;
    at += (shift + width) >> 3;
    shift = (shift + width) & 7;
  }
  return most;
}

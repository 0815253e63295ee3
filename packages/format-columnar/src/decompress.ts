// Every codec is given its output, whose size the file states and the limits have allowed, so none can unpack without end.

import { allocateScratch } from "@xs-lang/core/internal";
import { damaged } from "@xs-lang/stdlib-data/internal";
import { codecLibrary } from "./codec-library.js";

export type Decompress = (packed: Uint8Array, length: number) => Uint8Array;

const LZ4_FRAME = 0x184d2204;

export function roomFor(length: number): Uint8Array {
  if (!Number.isSafeInteger(length) || length < 0) damaged("a size is impossible");
  return allocateScratch(1, length) as Uint8Array;
}

export function viewOf(bytes: ArrayBufferView): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export const zstd: Decompress = (packed, length) => {
  // The library's types leave out the output, which it takes.
  const decompress: (packed: Uint8Array, output: Uint8Array) => Uint8Array = codecLibrary().decompressZstd;
  const output = roomFor(length);
  // It compares its output with `== 1`, which would spell every byte out, and fail on a large page.
  const view = Object.assign(output.subarray(), { valueOf: () => 0 });
  return decompress(packed, view) === view ? output : damaged("zstd data is missing");
};

export const gzip: Decompress = (packed, length) => {
  const { crc32, decompressGzip } = codecLibrary();
  roomFor(length);
  const bytes = decompressGzip(packed, length);
  // The library does not look at the trailer, which speaks for all the bytes if there is only one member.
  const trailer = viewOf(packed.subarray(-8));
  const isWhole = trailer.getUint32(4, true) === length;
  return isWhole && trailer.getInt32(0, true) !== crc32(bytes) ? damaged("a checksum is wrong") : bytes;
};

/** The library has LZ4's blocks only one by one, and in a frame each may refer to those before it. */
export const lz4Frame: Decompress = (packed, length) => {
  const view = viewOf(packed);
  if (view.getUint32(0, true) !== LZ4_FRAME) damaged("an LZ4 frame has no start");
  const output = roomFor(length);
  const flags = packed[4];
  let at = 7 + (flags & 0x08 ? 8 : 0) + (flags & 0x01 ? 4 : 0);
  let filled = 0;
  for (let header = view.getInt32(at, true); header !== 0; header = view.getInt32(at, true)) {
    const block = packed.subarray(at + 4, at + 4 + (header & 0x7fffffff));
    if (header < 0) output.set(block, filled);
    filled = header < 0 ? filled + block.length : lz4Block(block, output, filled);
    at += 4 + block.length + (flags & 0x10 ? 4 : 0);
  }
  return filled === length ? output : damaged("an LZ4 frame has the wrong size");
};

/** Gives where the block's output ends. */
function lz4Block(block: Uint8Array, output: Uint8Array, start: number): number {
  let at = 0;
  let filled = start;
  const extended = (nibble: number): number => {
    let count = nibble;
    for (let more = nibble === 15; more; more = block[at++] === 255) count += block[at];
    return filled + count <= output.length ? count : damaged("an LZ4 block is too long");
  };
  while (at < block.length) {
    const token = block[at++];
    for (let count = extended(token >> 4); count > 0; count--) output[filled++] = block[at++];
    if (at >= block.length) break;
    const distance = block[at++] | (block[at++] << 8);
    if (distance === 0 || distance > filled) damaged("an LZ4 block refers to nothing");
    for (let count = extended(token & 15) + 4; count > 0; count--, filled++) output[filled] = output[filled - distance];
  }
  return at === block.length ? filled : damaged("an LZ4 block is cut off");
}

// Typed arrays, made within the limits. Touching new memory costs more than most arithmetic, so they are narrow.
import { checkItems, running, specialised } from "../supervisor.js";
import { extentByVectors } from "../vectors/extent.js";
import { countByVectors, keepByVectors } from "../vectors/selection.js";
import { type Indices, NULL_TAG, type NumberArray, type Numbers } from "./views.js";

/** The `size` integers from `least` up. */
export interface IntegerRange {
  readonly least: number;
  readonly size: number;
}

/** Bytes for each item. One byte holds 0 to 255; the others are signed. */
export type Width = 1 | 2 | 4 | 8;

export function widthFor(whole: number): Width {
  if ((whole | 0) !== whole) return 8;
  return whole >>> 8 === 0 ? 1 : (whole << 16) >> 16 === whole ? 2 : 4;
}

export function widthOf(data: NumberArray): Width {
  return data.BYTES_PER_ELEMENT as Width;
}

/** A zeroed array, if the limits allow it. */
export function allocate(width: number, count: number): NumberArray {
  checkItems(count);
  return allocateScratch(width, count);
}

/** The same for what will not become a list, and so may be longer than a list may be. */
export function allocateScratch(width: number, count: number): NumberArray {
  running.supervisor.claimMemory(count * width, "buffers");
  if (width === 8) return new Float64Array(count);
  return width === 4 ? new Int32Array(count) : width === 2 ? new Int16Array(count) : new Uint8Array(count);
}

/** An array for `count` reals, zeroed, if the limits allow it. */
export function allocateNumbers(count: number): Float64Array {
  return allocate(8, count) as Float64Array;
}

export function allocateBytes(count: number): Uint8Array {
  return allocate(1, count) as Uint8Array;
}

/** The narrowest array for `count` integers from `least` to `most`, zeroed, if the limits allow it. */
export function allocateIntegers(count: number, least: number, most: number): NumberArray {
  return allocate(Math.max(widthFor(least), widthFor(most)), count);
}

/** The narrowest array for `count` numbers from 0 below `bound`, zeroed, if there is the memory. */
export function allocateCodes(count: number, bound: number): Indices {
  return allocateScratch(widthFor(Math.max(0, bound - 1)), count) as Indices;
}

/** A zeroed array for indices or counts, if there is the memory. */
export function allocateIndices(count: number): Int32Array {
  return allocateScratch(4, count) as Int32Array;
}

/** The first `count` items, copied into an array of another width or size. */
export function resized(items: NumberArray, count: number, width: number, capacity: number): NumberArray {
  const copy = allocate(width, capacity);
  if (count === items.length) copy.set(items);
  // A small array lives in the heap until a view is made of it, which costs more than this loop.
  else if (count <= 64) for (let i = 0; i < count; i++) copy[i] = items[i];
  else copy.set(items.subarray(0, count));
  return copy;
}

/** Most of an array is shared; a small part is copied, so that it does not keep the rest alive. */
export function partOf<Items extends NumberArray>(items: Items, start: number, end: number): Items {
  if (end - start === items.length) return items;
  const bytes = (end - start) * items.BYTES_PER_ELEMENT;
  if (end - start > 64 && bytes * 2 >= items.buffer.byteLength) return items.subarray(start, end) as Items;
  running.supervisor.claimMemory(bytes, "buffers");
  return items.slice(start, end) as Items;
}

/** The first `count` items of an array that was made with room to grow. */
export function fitted<Items extends NumberArray>(items: Items, count: number): Items {
  if (items.length === count) return items;
  return (items.length - count > count / 8 ? items.slice(0, count) : items.subarray(0, count)) as Items;
}

export function gatherArray<Items extends NumberArray>(source: Items, indices: ArrayLike<number>): Items {
  const result = allocate(widthOf(source), indices.length) as Items;
  specialised(gatherLoop, result.length, source, indices, result);
  return result;
}

/** Four at a time, since V8 does not unroll loops and a round costs less than the checks at the head of one. */
function gatherLoop(source: NumberArray, indices: ArrayLike<number>, result: NumberArray): void {
  let i = 0;
  for (const last = result.length - 3; i < last; i += 4) {
    result[i] = source[indices[i]];
    result[i + 1] = source[indices[i + 1]];
    result[i + 2] = source[indices[i + 2]];
    result[i + 3] = source[indices[i + 3]];
  }
  for (; i < result.length; i++) result[i] = source[indices[i]];
}

/** How many of the tags say null or, which is the same, how many of the booleans are true. */
export function countOnes(bytes: Uint8Array): number {
  const quickly = countByVectors(bytes);
  if (quickly !== undefined) return quickly;
  let count = 0;
  let i = 0;
  if (bytes.length >= 256 && bytes.byteOffset % 4 === 0) {
    const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
    // The product has the sum of the four bytes in its highest.
    for (let word = 0; word < words.length; word++) count += Math.imul(words[word] & 0x01010101, 0x01010101) >> 24;
    i = words.length * 4;
  }
  for (; i < bytes.length; i++) count += bytes[i] & 1;
  return count;
}

/** The indices of the ones among zeros and ones. */
export function trueIndices(flags: Uint8Array): Int32Array {
  const indices = allocateIndices(countOnes(flags));
  if (keepByVectors(undefined, flags, 1, indices)) return indices;
  // Writing every index and stepping on only past the true ones leaves no branch to mispredict.
  for (let i = 0, found = 0; found < indices.length; i++) {
    indices[found] = i;
    found += flags[i];
  }
  return indices;
}

/** The numbers that are not null. */
export function presentData({ data, tags }: Numbers): NumberArray {
  return tags?.includes(NULL_TAG) ? keptData(data, tags, 0) : data;
}

/** The numbers whose flag, in its lowest bit, is as `wanted`. */
export function keptData(data: NumberArray, flags: Uint8Array, wanted: 0 | 1): NumberArray {
  const ones = countOnes(flags);
  const kept = allocate(widthOf(data), wanted === 1 ? ones : data.length - ones);
  if (!keepByVectors(data, flags, wanted, kept)) specialised(keepLoop, data.length, data, flags, wanted ^ 1, kept);
  return kept;
}

function keepLoop(data: NumberArray, flags: Uint8Array, flip: number, kept: NumberArray): void {
  const mask = flip | 0;
  for (let i = 0, count = 0; count < kept.length; i++) {
    kept[count] = data[i];
    count += (flags[i] ^ mask) & 1;
  }
}

/** A range that holds all these integers or booleans, unless they are others, none, or further apart than `maxSize`. */
export function narrowRange({ type, data, tags }: Numbers, maxSize: number): IntegerRange | undefined {
  if (type === "bool") return { least: 0, size: 2 };
  const first = tags ? tags.indexOf(0) : 0;
  if (type !== "int" || first < 0 || data.length === 0) return undefined;
  const limit = Math.min(maxSize, 2 ** 30);
  const extent = extentByVectors({ type, data, tags }, limit);
  if (!extent) return specialised(rangeLoop, data.length, data, tags, NULL_TAG, first, limit);
  const { least, most } = extent;
  return most - least < limit ? { least, size: most - least + 1 } : undefined;
}

function rangeLoop(
  data: NumberArray,
  tags: Uint8Array | undefined,
  nullTag: number,
  first: number,
  limit: number,
): IntegerRange | undefined {
  let least = data[first];
  let most = least;
  for (let i = first + 1; i < data.length; i++) {
    const whole = data[i];
    if ((whole >= least && whole <= most) || (tags !== undefined && tags[i] === nullTag)) continue;
    if (whole < least) least = whole;
    else most = whole;
    if (most - least >= limit) return undefined;
  }
  return { least, size: most - least + 1 };
}

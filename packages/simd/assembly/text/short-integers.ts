// The commonest numbers, four cells at a time: up to eight digits with no sign or quotes, or an empty cell.

import { NINES, ZEROS } from "./decimal";
import { constant } from "./search";

/** For each of the eight bytes that end a cell, the distance between edges that is too short to include it. */
const OUTSIDE = memory.data<u8>([8, 7, 6, 5, 4, 3, 2, 1], 8);
/** The same at which it is the first of several. */
const LEADING = memory.data<u8>([9, 8, 7, 6, 5, 4, 3, 0], 8);
/** These copy the lowest byte of the first two of four integers, or of the last two, over half a vector each. */
const SPREADS = memory.data<u64>([0, 0x0404040404040404, 0x0808080808080808, 0x0c0c0c0c0c0c0c0c], 16);
export const BY_TEN = memory.data<u16>([2561, 2561, 2561, 2561], 8);
export const BY_HUNDRED = memory.data<u16>([100, 1, 100, 1], 8);
export const BY_MYRIAD = memory.data<u16>([10000, 1, 10000, 1], 8);
const ONES = memory.data<u32>([1, 1], 8);
const LONGEST = memory.data<u32>([9, 9], 8);

/** How many of the cells that `takeShortIntegers` last took were empty. */
export let shortGaps = 0;

/** Goes as `takeIntegers` does, up to the first four cells that have any other. */
export function takeShortIntegers(firstEdge: usize, stride: usize, count: usize, numbers: usize, tags: usize): usize {
  const zeros = constant(ZEROS);
  const nines = constant(NINES);
  const outside = constant(OUTSIDE);
  const leading = constant(LEADING);
  const byTen = constant(BY_TEN);
  const byHundred = constant(BY_HUNDRED);
  let gaps = 0;
  let row: usize = 0;
  for (let a = firstEdge; row + 4 <= count; row += 4, a += stride << 2) {
    const b = a + stride;
    const c = b + stride;
    const d = c + stride;
    const edgesAB = v128.load64_lane(b, v128.load64_zero(a), 1);
    const edgesCD = v128.load64_lane(d, v128.load64_zero(c), 1);
    const starts = v128.shuffle<u32>(edgesAB, edgesCD, 0, 2, 4, 6);
    const distances = i32x4.sub(v128.shuffle<u32>(edgesAB, edgesCD, 1, 3, 5, 7), starts);
    const spreadAB = i8x16.swizzle(distances, v128.load(SPREADS));
    const spreadCD = i8x16.swizzle(distances, v128.load(SPREADS, 16));
    const bytesAB = lastBytes(a, b);
    const bytesCD = lastBytes(c, d);
    const digitsAB = v128.and(v128.xor(bytesAB, zeros), i8x16.gt_s(spreadAB, outside));
    const digitsCD = v128.and(v128.xor(bytesCD, zeros), i8x16.gt_s(spreadCD, outside));
    const notDigits = i8x16.sub_sat_u(i8x16.max_u(digitsAB, digitsCD), nines);
    const zerosAB = v128.and(i8x16.eq(bytesAB, zeros), i8x16.eq(spreadAB, leading));
    const zerosCD = v128.and(i8x16.eq(bytesCD, zeros), i8x16.eq(spreadCD, leading));
    const tooLong = i32x4.gt_s(distances, constant(LONGEST));
    if (v128.any_true(v128.or(v128.or(notDigits, tooLong), v128.or(zerosAB, zerosCD)))) break;
    const foursAB = i32x4.dot_i16x8_s(i16x8.shr_u(i16x8.mul(digitsAB, byTen), 8), byHundred);
    const foursCD = i32x4.dot_i16x8_s(i16x8.shr_u(i16x8.mul(digitsCD, byTen), 8), byHundred);
    v128.store(numbers + (row << 2), i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(foursAB, foursCD), constant(BY_MYRIAD)));
    const empty = i32x4.bitmask(i32x4.eq(distances, constant(ONES)));
    store<u32>(tags + row, (empty * 0x204081) & 0x01010101);
    gaps += popcnt(empty);
  }
  shortGaps = gaps;
  return row;
}

/** The eight bytes that end each of the cells after two edges. */
// @inline
function lastBytes(one: usize, other: usize): v128 {
  return v128.load64_lane(load<u32>(other, 4) - 8, v128.load64_zero(load<u32>(one, 4) - 8), 1);
}

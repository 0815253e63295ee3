// The commonest reals, each in one vector: digits on both sides of a mark, 15 characters at most, with no quotes.

import { SAW_PROOF_OF_MARK, SAW_SPELLINGS, SAW_UNUSUAL_DECIMALS } from "../../src/text-layout";
import { LEAST_PLAIN, NINES, SHORT, tenTo, ZEROS } from "./decimal";
import { byteAt, constant, MINUS, ZERO } from "./search";
import { BY_HUNDRED, BY_MYRIAD, BY_TEN } from "./short-integers";

/** Sixteen bytes of zeros, and sixteen of ones. */
const MASKS = memory.data<i64>([0, 0, -1, -1], 32);

/** What the cells that `takeShortDecimals` last took have shown. */
export let shortFlags = 0;

/** Goes as `takeNumbers` does, up to the first cell of any other kind. */
export function takeShortDecimals(
  firstEdge: usize,
  stride: usize,
  count: usize,
  numbers: usize,
  spellings: usize,
  mark: u32,
): usize {
  const zeros = constant(ZEROS);
  const marks = i8x16.splat(i8(mark));
  let flags = 0;
  let row: usize = 0;
  for (let edge = firstEdge; row < count; row++, edge += stride) {
    const end = load<u32>(edge, 4);
    const sign = u32(byteAt(load<u32>(edge) + 1) === MINUS);
    const length = end - load<u32>(edge) - 1 - sign;
    if (length > SHORT) break;
    const bytes = v128.load(end - 16);
    const decimals = clz<u32>(i8x16.bitmask(i8x16.eq(bytes, marks))) - 16;
    const wholeDigits = i32(length - decimals - 1);
    if (i32(decimals === 0) | i32(wholeDigits < 1) | (i32(wholeDigits > 1) & i32(byteAt(end - length) === ZERO))) break;
    // What is before the mark moves up over it.
    const closed = v128.bitselect(bytes, v128.load(end - 17), v128.load(MASKS + decimals));
    const digits = v128.and(v128.xor(closed, zeros), v128.load(MASKS + length - 1));
    if (v128.any_true(i8x16.sub_sat_u(digits, constant(NINES)))) break;
    const fours = i32x4.dot_i16x8_s(i16x8.shr_u(i16x8.mul(digits, constant(BY_TEN)), 8), constant(BY_HUNDRED));
    const eights = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(fours, fours), constant(BY_MYRIAD));
    const scaled = i64(i32x4.extract_lane(eights, 0)) * 100_000_000 + i64(i32x4.extract_lane(eights, 1));
    if (scaled < i64(sign)) break;
    const magnitude = f64(scaled) / tenTo(decimals);
    store<u64>(numbers + (row << 3), reinterpret<u64>(magnitude) | (u64(sign) << 63));
    store<u8>(spellings + row, decimals);
    if (flags === (SAW_PROOF_OF_MARK | SAW_UNUSUAL_DECIMALS)) continue;
    flags |= (i32(decimals !== 3) | i32(wholeDigits > 3) | i32(magnitude < 1)) * SAW_PROOF_OF_MARK;
    flags |=
      (i32(decimals > 1) & (i32(byteAt(end - 1) === ZERO) | i32(magnitude < LEAST_PLAIN))) * SAW_UNUSUAL_DECIMALS;
  }
  shortFlags = row > 0 ? flags | SAW_SPELLINGS : 0;
  return row;
}

/** How many of the bytes from `start` up to `end` are `byte`. */
export function countByte(start: usize, end: usize, byte: u8): i32 {
  const wanted = i8x16.splat(byte);
  let count = 0;
  let at = start;
  for (; at + 16 <= end; at += 16) count += popcnt(i8x16.bitmask(i8x16.eq(v128.load(at), wanted)));
  for (; at < end; at++) count += i32(load<u8>(at) === byte);
  return count;
}

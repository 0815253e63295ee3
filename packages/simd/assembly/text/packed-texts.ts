// Strings that lie end to end, with a 32-bit length for each, as codes into a dictionary.
import { codeOf, FULL, fetchEntries, hashOf } from "./dictionary";

/** Does for `codePacked` what `prepareCodes` does for `codeTexts`. */
export function preparePacked(bytes: usize, lengths: usize, count: usize, dictionary: usize, spare: usize): u32 {
  for (let row: usize = 0, at = bytes; row < count; row++) {
    const length = load<u32>(lengths + (row << 2));
    store<u32>(spare + (row << 2), hashOf(at, length));
    at += length;
  }
  return fetchEntries(dictionary, spare, count);
}

/** Gives how many it took: `count`, unless the dictionary is full. */
export function codePacked(bytes: usize, lengths: usize, count: usize, dictionary: usize, codes: usize): usize {
  let row: usize = 0;
  for (let at = bytes; row < count; row++) {
    const length = load<u32>(lengths + (row << 2));
    const code = codeOf(dictionary, at, length);
    if (code === FULL) break;
    store<i32>(codes + (row << 2), code);
    at += length;
  }
  return row;
}

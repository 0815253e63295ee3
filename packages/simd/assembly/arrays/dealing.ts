// Counting and dealing store to addresses that were just loaded. The next load may have to wait until such an address is
// known, and so each item for the one before. So these loops, and their like elsewhere, load four before they store.

/** Adds one to a count, and gives what it was. */
// @inline
export function next(count: usize): i32 {
  const before = load<i32>(count);
  store<i32>(count, before + 1);
  return before;
}

/** Replaces each address of a count with what `next` gives for it. */
export function takePlaces(counts: usize, length: i32): void {
  const end = counts + length * 4;
  for (; counts + 16 <= end; counts += 16) {
    const a = load<usize>(counts);
    const b = load<usize>(counts, 4);
    const c = load<usize>(counts, 8);
    const d = load<usize>(counts, 12);
    store<i32>(counts, next(a));
    store<i32>(counts, next(b), 4);
    store<i32>(counts, next(c), 8);
    store<i32>(counts, next(d), 12);
  }
  for (; counts < end; counts += 4) store<i32>(counts, next(load<usize>(counts)));
}

/** Copies each item to its index. */
// @inline
export function scatter<T>(from: usize, indices: usize, length: i32, to: usize): void {
  const size = sizeof<T>();
  const end = indices + length * 4;
  for (; indices + 16 <= end; indices += 16, from += 4 * size) {
    const a = to + load<i32>(indices) * size;
    const b = to + load<i32>(indices, 4) * size;
    const c = to + load<i32>(indices, 8) * size;
    const d = to + load<i32>(indices, 12) * size;
    store<T>(a, load<T>(from));
    store<T>(b, load<T>(from + size));
    store<T>(c, load<T>(from + 2 * size));
    store<T>(d, load<T>(from + 3 * size));
  }
  for (; indices < end; indices += 4, from += size) store<T>(to + load<i32>(indices) * size, load<T>(from));
}

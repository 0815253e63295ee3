// Memory that a process has not touched before can cost several times more than filling it, and the garbage collector
// frees large buffers late. So the buffer of a list that is known to be dead is kept for the next one that is built.

import { checkItems } from "../supervisor.js";
import { allocateNumbers, IntList, RealList } from "./dense.js";
import type { List } from "./list.js";

const MIN_LENGTH = 2 ** 14;
const MAX_LENGTH = 2 ** 22;

let spare: Float64Array | undefined;

/** Gives up a list that a `ListBuilder` made and that nothing can reach any more. */
export function recycle(list: List): void {
  if (list.length < MIN_LENGTH || list.length > MAX_LENGTH) return;
  if (list instanceof IntList || list instanceof RealList) spare = new Float64Array(list.data.buffer);
}

/** Room for `count` numbers, which need not be zeros. */
export function roomForNumbers(count: number): Float64Array {
  const buffer = spare;
  if (buffer === undefined || count > buffer.length || count < buffer.length * 0.9) return allocateNumbers(count);
  checkItems(count);
  spare = undefined;
  return buffer.subarray(0, count);
}

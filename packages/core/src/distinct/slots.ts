// Grouping needs only a small number that equal items share. Codes and small integers are that already, so most
// columns are grouped without hashing an item or writing a byte.
import type { Setting } from "../machine.js";
import { allocateCodes, gatherArray, narrowRange } from "../storage/buffers.js";
import type { List } from "../storage/list.js";
import type { Indices, NumberArray, Numbers } from "../storage/views.js";
import { inRuns, remembered, specialised } from "../supervisor.js";
import { isSame } from "../values/order.js";
import type { Value } from "../values/value.js";
import { numberSlices } from "../vectors/string-codes.js";
import { HashTable } from "./hash-table.js";
import { numberDistinct } from "./number-distinct.js";

/** For each item a number below `count`, which it shares with just the items that are the same. */
export interface Slots {
  readonly slots: Indices;
  readonly count: number;
  /** At most this many are in use. */
  readonly used: number;
  /** The first item of each slot, if the slots are numbered in that order. */
  readonly firsts?: Int32Array;
}

/** Up to this many items are compared sooner than a table is made for them. */
const FEW = 16;
const MAX_WORD = 2 ** 31 - 1;
/** The values of coded lists that have been found to be all different, if there are this many. */
const ALL_DIFFERENT: Setting<WeakSet<List>> = { initial: () => new WeakSet() };
const WORTH_REMEMBERING = 256;

/** Slots for the rows of these columns, which have `length` items each. */
export function slotsOfRows(columns: readonly List[], length: number): Slots {
  if (columns.length === 1) return slotsOf(columns[0]);
  // As many columns as fit go into one word, as the digits of a number do.
  const words: Slots[] = [];
  for (const column of columns) {
    const next = slotsOf(column);
    const last = words.at(-1);
    if (last && last.count * next.count <= MAX_WORD) words[words.length - 1] = paired(last, next);
    else words.push(next);
  }
  if (words.length === 0) return { slots: allocateCodes(length, 1), count: 1, used: 1 };
  if (words.length === 1 && words[0].count <= mostSlots(length)) return words[0];
  return numbered(new HashedRows(words.map(({ slots }) => slots)));
}

function slotsOf(list: List): Slots {
  if (list.length <= FEW) return slotsOfFew(list);
  const coded = list.viewCodes();
  if (coded) {
    const own = { slots: coded.codes, count: coded.values.length, used: coded.values.length };
    const known = own.count >= WORTH_REMEMBERING ? remembered(ALL_DIFFERENT) : undefined;
    if (known?.has(coded.values)) return own;
    const { ids, count } = numberDistinct(coded.values);
    if (count === ids.length) {
      known?.add(coded.values);
      return own;
    }
    const narrow = allocateCodes(ids.length, count);
    narrow.set(ids);
    return { slots: gatherArray(narrow, coded.codes), count, used: count };
  }
  const slices = list.viewSlices();
  const quickly = slices && numberSlices(slices);
  if (quickly) return numbered({ ...quickly, count: quickly.firsts.length });
  const numbers = list.viewNumbers();
  return (numbers && integerSlots(numbers)) ?? numbered(numberDistinct(list));
}

function slotsOfFew(list: List): Slots {
  const ids = new Int32Array(list.length);
  const distinct: Value[] = [];
  for (let i = 0; i < ids.length; i++) {
    const item = list.at(i);
    let id = 0;
    while (id < distinct.length && !isSame(distinct[id], item)) id++;
    if (id === distinct.length) distinct.push(item);
    ids[i] = id;
  }
  const firsts = new Int32Array(distinct.length);
  for (let i = ids.length - 1; i >= 0; i--) firsts[ids[i]] = i;
  return numbered({ ids, count: distinct.length, firsts });
}

/** Slots that keep the order of the integers, null first, if these lie close enough together. */
export function integerSlots(numbers: Numbers, maxSize = Infinity): Slots | undefined {
  const { data, tags } = numbers;
  const range = narrowRange(numbers, Math.min(maxSize, mostSlots(data.length)));
  if (!range) return undefined;
  const { least, size } = range;
  if (!tags && least >= 0 && least <= size && !(data instanceof Float64Array)) {
    return { slots: data, count: least + size, used: size };
  }
  const slots = allocateCodes(data.length, size + 1);
  specialised(offsetLoop, data.length, data, tags, least - 1, slots);
  return { slots, count: size + 1, used: tags ? size + 1 : size };
}

/** More slots than this cost more to clear and read than hashing does. */
function mostSlots(length: number): number {
  return 2 * length + 16;
}

function numbered({ ids, count, firsts }: { ids: Int32Array; count: number; firsts: Int32Array }): Slots {
  return { slots: ids, count, used: count, firsts };
}

function offsetLoop(data: NumberArray, tags: Uint8Array | undefined, origin: number, slots: Indices): void {
  if (tags === undefined) for (let i = 0; i < slots.length; i++) slots[i] = data[i] - origin;
  else for (let i = 0; i < slots.length; i++) slots[i] = (data[i] - origin) & (tags[i] - 1);
}

function paired(high: Slots, low: Slots): Slots {
  const count = high.count * low.count;
  const slots = allocateCodes(high.slots.length, count);
  specialised(pairLoop, slots.length, high.slots, low.slots, low.count, slots);
  return { slots, count, used: high.used * low.used };
}

function pairLoop(high: Indices, low: Indices, base: number, slots: Indices): void {
  for (let i = 0; i < slots.length; i++) slots[i] = Math.imul(high[i], base) + low[i];
}

/** Rows of integers. The key of an id is its first row. */
class HashedRows extends HashTable {
  constructor(private readonly words: readonly Indices[]) {
    super(words[0].length, 0);
    inRuns(words[0].length, (start, end) => this.addRun(start, end));
  }

  private addRun(start: number, end: number): void {
    const hashes = this.hashesFor(end - start).fill(0);
    for (const word of this.words) specialised(mixLoop, end - start, word, start, end, hashes);
    this.prefetch(end - start);
    for (let row = start; row < end; row++) {
      const { slots } = this;
      const hash = hashes[row - start];
      const mask = slots.length - 1;
      let slot = (hash << 1) & mask;
      while (slots[slot] !== 0 && (slots[slot + 1] !== hash || !this.areSame(row, this.starts[slots[slot] - 1]))) {
        slot = (slot + 2) & mask;
      }
      this.ids[row] = this.idAt(slot, hash, row);
    }
  }

  /** Mixing loses nothing of a single word, so then the hashes have settled it. */
  private areSame(a: number, b: number): boolean {
    const { words } = this;
    if (words.length > 1) for (let i = 0; i < words.length; i++) if (words[i][a] !== words[i][b]) return false;
    return true;
  }
}

function mixLoop(word: Indices, start: number, end: number, hashes: Int32Array): void {
  for (let i = start; i < end; i++) {
    const spread = Math.imul(hashes[i - start] ^ word[i], 0x9e3779b1);
    const again = Math.imul(spread ^ (spread >>> 15), 0x85ebca6b);
    hashes[i - start] = again ^ (again >>> 13);
  }
}

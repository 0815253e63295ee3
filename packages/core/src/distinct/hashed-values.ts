import type { List } from "../storage/list.js";
import type { Slices } from "../storage/views.js";
import { inRuns } from "../supervisor.js";
import { hashText, hashValue } from "../values/hash.js";
import { compare } from "../values/order.js";
import { HashTable } from "./hash-table.js";
import type { Searchable } from "./numbering.js";
import { ShortTexts } from "./short-texts.js";

/** Up to this many strings are found faster in a `Map`, which can use the hash that the engine keeps in each. */
const FEW_IDS = 4096;

/** Values of any type. The key of an id is its first item. */
export class HashedValues extends HashTable implements Searchable {
  /** Copies of the keys that are short strings and have come up again. */
  private readonly texts: ShortTexts;
  /** The id of every string, for as long as there are few ids. */
  private strings: Map<string, number> | undefined;

  constructor(
    private readonly list: List,
    searches: number,
  ) {
    super(list.length, searches);
    this.texts = new ShortTexts();
    this.strings = list.viewSlices() ? undefined : new Map();
    inRuns(list.length, (start, end) => {
      if (this.strings) this.addAmongFew(this.strings, start, end);
      else this.addRun(start, end);
    });
  }

  findRun(values: List, start: number, found: Int32Array): void {
    if (this.strings && !values.viewSlices()) this.findAmongFew(this.strings, values, start, found);
    else this.findHashed(values, start, found);
  }

  private findAmongFew(strings: Map<string, number>, values: List, start: number, found: Int32Array): void {
    for (let i = 0; i < found.length; i++) {
      const item = values.at(start + i);
      if (typeof item === "string") found[i] = strings.get(item) ?? -1;
      else found[i] = this.slots[this.slotFor(values, start + i, hashValue(item))] - 1;
    }
  }

  private findHashed(values: List, start: number, found: Int32Array): void {
    const hashes = this.hashRun(values, start, start + found.length);
    for (let i = 0; i < found.length; i++) found[i] = this.slots[this.slotFor(values, start + i, hashes[i])] - 1;
  }

  private addAmongFew(strings: Map<string, number>, start: number, end: number): void {
    const { list, ids } = this;
    for (let i = start; i < end; i++) {
      const item = list.at(i);
      let id = typeof item === "string" ? strings.get(item) : undefined;
      if (id === undefined) {
        const hash = hashValue(item);
        id = this.idAt(this.slotFor(list, i, hash), hash, i);
        if (typeof item === "string") strings.set(item, id);
      }
      ids[i] = id;
    }
    if (this.count > FEW_IDS) this.strings = undefined;
  }

  private addRun(start: number, end: number): void {
    const { list, ids } = this;
    const hashes = this.hashRun(list, start, end);
    for (let i = start; i < end; i++) {
      const hash = hashes[i - start];
      ids[i] = this.idAt(this.slotFor(list, i, hash), hash, i);
    }
  }

  private hashRun(values: List, start: number, end: number): Int32Array {
    const hashes = this.hashesFor(end - start);
    const slices = values.viewSlices();
    if (slices) {
      for (let i = start; i < end; i++) hashes[i - start] = hashSlice(slices, i);
    } else {
      for (let i = start; i < end; i++) hashes[i - start] = hashValue(values.at(i));
    }
    this.prefetch(end - start);
    return hashes;
  }

  /** The slot that holds an item of `values`, or the empty one where it belongs. */
  private slotFor(values: List, index: number, hash: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    while (slots[slot] !== 0 && (slots[slot + 1] !== hash || !this.hasId(values, index, slots[slot] - 1))) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private hasId(values: List, index: number, id: number): boolean {
    const { texts } = this;
    if (texts.has(id)) {
      const slices = values.viewSlices();
      if (slices && slices.bounds[2 * index] >= 0) {
        return texts.matches(id, slices.text, slices.bounds[2 * index], slices.bounds[2 * index + 1]);
      }
      const item = values.at(index);
      return typeof item === "string" && texts.matches(id, item, 0, item.length);
    }
    const key = this.list.at(this.starts[id]);
    if (typeof key === "string") texts.add(id, key);
    return compare(key, values.at(index)) === 0;
  }
}

function hashSlice({ text, bounds }: Slices, index: number): number {
  return bounds[2 * index] < 0 ? hashValue(null) : hashText(text, bounds[2 * index], bounds[2 * index + 1]);
}

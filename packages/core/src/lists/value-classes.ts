import { hashText, hashValue } from "../values/hash.js";
import { compare } from "../values/order.js";
import { inRuns } from "./classes.js";
import { ValueList } from "./dense.js";
import { HashedClasses } from "./hashed-classes.js";
import type { List } from "./list.js";
import { ShortTexts } from "./short-texts.js";
import { TextSlices } from "./text-slices.js";

/** Up to this many strings are found faster in a `Map`, which can use the hash that the engine keeps in each. */
const FEW_CLASSES = 4096;

/** Values of any type. The key of a class is its first item. */
export class HashedValues extends HashedClasses {
  /** Copies of the keys that are short strings and have come up again. */
  private readonly texts: ShortTexts;
  /** The class of every string, for as long as there are few classes. */
  private strings: Map<string, number> | undefined;

  constructor(
    private readonly list: List,
    searches: number,
  ) {
    super(list.length, searches);
    this.texts = new ShortTexts(list.length);
    this.strings = list instanceof ValueList ? new Map() : undefined;
    inRuns(list.length, (start, end) => {
      if (this.strings) this.addAmongFew(this.strings, start, end);
      else this.addRun(start, end);
    });
  }

  protected findRun(values: List, start: number, found: Int32Array): void {
    if (this.strings && values instanceof ValueList) this.findAmongFew(this.strings, values, start, found);
    else this.findHashed(values, start, found);
  }

  private findAmongFew(strings: Map<string, number>, values: ValueList, start: number, found: Int32Array): void {
    const items = values.data;
    for (let i = 0; i < found.length; i++) {
      const item = items[start + i];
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
    const items = (list as ValueList).data;
    for (let i = start; i < end; i++) {
      const item = items[i];
      let id = typeof item === "string" ? strings.get(item) : undefined;
      if (id === undefined) {
        const hash = hashValue(item);
        id = this.classAt(this.slotFor(list, i, hash), hash, i);
        if (typeof item === "string") strings.set(item, id);
      }
      ids[i] = id;
    }
    if (this.count > FEW_CLASSES) this.strings = undefined;
  }

  private addRun(start: number, end: number): void {
    const { list, ids } = this;
    const hashes = this.hashRun(list, start, end);
    for (let i = start; i < end; i++) {
      const hash = hashes[i - start];
      ids[i] = this.classAt(this.slotFor(list, i, hash), hash, i);
    }
  }

  private hashRun(values: List, start: number, end: number): Int32Array {
    const hashes = this.hashesFor(end - start);
    if (values instanceof TextSlices) {
      const { text, bounds } = values;
      for (let i = start; i < end; i++) hashes[i - start] = hashText(text, bounds[2 * i], bounds[2 * i + 1]);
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
    while (slots[slot] !== 0 && (slots[slot + 1] !== hash || !this.isOfClass(values, index, slots[slot] - 1))) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private isOfClass(values: List, index: number, id: number): boolean {
    const { texts } = this;
    if (texts.has(id)) {
      if (values instanceof TextSlices) {
        return texts.matches(id, values.text, values.bounds[2 * index], values.bounds[2 * index + 1]);
      }
      const item = values.at(index);
      return typeof item === "string" && texts.matches(id, item, 0, item.length);
    }
    const key = this.list.at(this.starts[id]);
    if (typeof key === "string") texts.add(id, key);
    return compare(key, values.at(index)) === 0;
  }
}

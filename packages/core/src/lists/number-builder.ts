import { allocate, allocateBytes, fitted, resized, widthFor, widthOf } from "../storage/buffers.js";
import type { List } from "../storage/list.js";
import { listOfNumbers, tagIntegers } from "../storage/numbers.js";
import { INTEGER_TAG, NULL_TAG, type NumberArray, type Numbers, type NumberType } from "../storage/views.js";
import { running } from "../supervisor.js";
import { Real } from "../values/atoms.js";
import type { Value } from "../values/value.js";

const NO_DATA: NumberArray = /* @__PURE__ */ new Uint8Array(0);
const SMALLEST = { 1: 0, 2: -(2 ** 15), 4: -(2 ** 31), 8: -Infinity };
const LARGEST = { 1: 2 ** 8 - 1, 2: 2 ** 15 - 1, 4: 2 ** 31 - 1, 8: Infinity };

/** Collects numbers or booleans, with nulls, in an array that widens when it must. A push that cannot gives false. */
export class NumberBuilder {
  length = 0;
  /** Unknown while there are only nulls. */
  type: NumberType | undefined = undefined;
  private data = NO_DATA;
  private capacity = 0;
  private tags: Uint8Array | undefined = undefined;
  /** The integers that can be stored as they are: none, unless the type is `int`. */
  private least = 1;
  private most = 0;

  /** `expected` is a guess at the length, which spares regrowing. */
  constructor(private readonly expected = 0) {}

  push(value: Value): boolean {
    if (typeof value === "number") return this.pushInteger(value);
    if (typeof value === "boolean") return this.pushBoolean(value);
    return value instanceof Real ? this.pushReal(value.value) : value === null && this.pushNull();
  }

  pushInteger(whole: number): boolean {
    if (whole < this.least || whole > this.most || this.length === this.capacity) return this.add("int", whole);
    this.data[this.length++] = whole;
    return true;
  }

  pushReal(double: number): boolean {
    if (this.type !== "real" || this.length === this.capacity) return this.add("real", double);
    this.data[this.length++] = double;
    return true;
  }

  pushBoolean(flag: boolean): boolean {
    if (this.type !== "bool" || this.length === this.capacity) return this.add("bool", Number(flag));
    this.data[this.length++] = Number(flag);
    return true;
  }

  pushNull(): true {
    this.makeRoom(1);
    this.tags ??= allocateBytes(this.data.length);
    this.tags[this.length++] = NULL_TAG;
    return true;
  }

  /** Pushes integers after integers, or reals after reals. If it must grow, it makes room for `expected` in all. */
  pushAll({ type, data, tags }: Numbers, expected: number): void {
    const { length } = this;
    const end = length + data.length;
    const width = Math.max(widthOf(data), widthOf(this.data));
    if (end > this.capacity || width > widthOf(this.data)) {
      const capacity = end > this.capacity ? roomFor(end, expected) : this.capacity;
      this.data = resized(this.data, length, width, capacity);
      if (this.tags && capacity > this.capacity) this.tags = resized(this.tags, length, 1, capacity) as Uint8Array;
      this.capacity = capacity;
    }
    this.data.set(data, length);
    if (tags) this.tags ??= allocateBytes(this.capacity);
    if (tags) this.tags?.set(tags, length);
    this.length = end;
    this.become(type);
  }

  /** Makes reals of the integers so far. */
  makeReal(): void {
    this.makeRoom(8);
    this.become("real");
  }

  view(): Numbers {
    const { type = "int", data, tags, length } = this;
    return { type, data: fitted(data, length), tags: tags && fitted(tags, length) };
  }

  finish(): List {
    return listOfNumbers(this.view());
  }

  private add(itemType: NumberType, double: number): boolean {
    const earlier = this.type ?? itemType;
    if (earlier !== itemType && (earlier === "bool" || itemType === "bool")) return false;
    const type = earlier === itemType ? earlier : "mixed";
    this.makeRoom(type === "int" || type === "bool" ? widthFor(double) : 8);
    if (type === "mixed") {
      this.tags ??= allocateBytes(this.data.length);
      if (earlier === "int") tagIntegers(this.tags, 0, this.length);
      if (itemType === "int") this.tags[this.length] = INTEGER_TAG;
    }
    this.become(type);
    this.data[this.length++] = double;
    return true;
  }

  private become(type: NumberType): void {
    this.type = type;
    this.least = type === "int" ? SMALLEST[widthOf(this.data)] : 1;
    this.most = type === "int" ? LARGEST[widthOf(this.data)] : 0;
  }

  /** For one more item, of at least this width. */
  private makeRoom(width: number): void {
    const { data, tags, length, expected } = this;
    const isFull = length === data.length;
    if (!isFull && width <= widthOf(data)) return;
    const capacity = isFull ? roomFor(length + 1, length < expected ? expected : length * 2 + 16) : data.length;
    const wider = Math.max(width, widthOf(data));
    const larger = length === 0 ? allocate(wider, capacity) : resized(data, length, wider, capacity);
    if (tags && isFull) this.tags = resized(tags, length, 1, capacity) as Uint8Array;
    this.data = larger;
    this.capacity = capacity;
  }
}

/** The capacity for `needed` items: `wanted`, unless only that would pass the limit. */
export function roomFor(needed: number, wanted: number): number {
  return Math.max(needed, Math.min(wanted, running.supervisor.limits.items));
}

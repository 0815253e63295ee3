import { Real } from "../values/atoms.js";
import type { Value } from "../values/value.js";
import { gatherArray, keptData, partOf, resized, widthFor, widthOf } from "./buffers.js";
import { Dense } from "./dense.js";
import type { Journal } from "./journal.js";
import type { List } from "./list.js";
import type { NumberArray, Numbers } from "./views.js";

/** A list whose items are all of one type and live unboxed in a typed array. */
export abstract class Typed extends Dense<number, NumberArray> {
  abstract override get storedNumberType(): "int" | "real" | "bool";

  /** A value as it is stored, or `undefined` if it does not fit. */
  protected abstract unbox(value: Value): number | undefined;

  /** A list of the same type. */
  protected abstract like(buffer: NumberArray, length?: number, journal?: Journal<number>, offset?: number): Typed;

  /** An item as it is stored. Each type's `at` has its own copy of this, so that V8 sees only that type's arrays. */
  storedAt(index: number): number {
    const { journal } = this;
    const isCurrent = journal === undefined || journal.count === this.version;
    return isCurrent ? this.buffer[this.offset + index] : this.staleItem(index);
  }

  override viewNumbers(): Numbers {
    return { type: this.storedNumberType, data: this.data, tags: undefined };
  }

  override sliceStored(start: number, end: number): Typed | undefined {
    if (this.mayShare(end - start)) return this.like(this.buffer, end - start, this.journal, this.offset + start);
    return this.isWorthReading(end - start) ? this.like(partOf(this.data, start, end)) : undefined;
  }

  /** The items whose flag is 1. */
  compressed(flags: Uint8Array): Typed {
    return this.like(keptData(this.data, flags, 1));
  }

  override gatherStored(indices: ArrayLike<number>): Typed | undefined {
    return this.isWorthReading(indices.length) ? this.like(gatherArray(this.data, indices)) : undefined;
  }

  override appendInPlace(value: Value): List | undefined {
    const item = this.unbox(value);
    if (item === undefined || !this.claimEnd(false)) return undefined;
    this.buffer[this.offset + this.length] = item;
    return this.like(this.buffer, this.length + 1, this.journal, this.offset);
  }

  override prependInPlace(value: Value): List | undefined {
    const item = this.unbox(value);
    if (item === undefined || !this.claimFront()) return undefined;
    this.buffer[this.offset - 1] = item;
    return this.like(this.buffer, this.length + 1, this.journal, this.offset - 1);
  }

  override replaceInPlace(index: number, value: Value): List | undefined {
    const item = this.unbox(value);
    const place = this.offset + index;
    if (item === undefined || !this.claim(place, this.buffer[place])) return undefined;
    this.buffer[place] = item;
    return this.like(this.buffer, this.length, this.journal, this.offset);
  }

  override overwrite(index: number, value: Value): boolean {
    const item = this.unbox(value);
    if (item !== undefined) this.buffer[this.offset + index] = item;
    return item !== undefined;
  }

  override grow(value: Value): boolean {
    const item = this.unbox(value);
    if (item === undefined || !this.claimEnd(true)) return false;
    this.buffer[this.offset + this.length] = item;
    this.length++;
    return true;
  }

  protected copyBuffer(): NumberArray {
    return resized(this.trimmed(), this.length, widthOf(this.buffer), this.length);
  }

  protected trimmed(): NumberArray {
    return this.buffer.subarray(this.offset, this.offset + this.length);
  }
}

/** Safe integers, none of them -0. */
export class IntList extends Typed {
  get storedNumberType(): "int" {
    return "int";
  }

  at(index: number): number {
    const { journal } = this;
    const isCurrent = journal === undefined || journal.count === this.version;
    return isCurrent ? this.buffer[this.offset + index] : this.staleItem(index);
  }

  protected like(buffer: NumberArray, length?: number, journal?: Journal<number>, offset?: number): IntList {
    return new IntList(buffer, length, journal, offset);
  }

  protected unbox(value: Value): number | undefined {
    return typeof value === "number" && widthFor(value) <= widthOf(this.buffer) ? value : undefined;
  }
}

export class RealList extends Typed {
  get storedNumberType(): "real" {
    return "real";
  }

  at(index: number): Real {
    const { journal } = this;
    const isCurrent = journal === undefined || journal.count === this.version;
    return new Real(isCurrent ? this.buffer[this.offset + index] : this.staleItem(index));
  }

  protected like(buffer: NumberArray, length?: number, journal?: Journal<number>, offset?: number): RealList {
    return new RealList(buffer, length, journal, offset);
  }

  protected unbox(value: Value): number | undefined {
    return value instanceof Real ? value.value : undefined;
  }
}

/** Booleans as 0 and 1. */
export class BoolList extends Typed {
  get storedNumberType(): "bool" {
    return "bool";
  }

  at(index: number): boolean {
    const { journal } = this;
    const isCurrent = journal === undefined || journal.count === this.version;
    return (isCurrent ? this.buffer[this.offset + index] : this.staleItem(index)) === 1;
  }

  protected like(buffer: NumberArray, length?: number, journal?: Journal<number>, offset?: number): BoolList {
    return new BoolList(buffer, length, journal, offset);
  }

  protected unbox(value: Value): number | undefined {
    return typeof value === "boolean" ? Number(value) : undefined;
  }
}

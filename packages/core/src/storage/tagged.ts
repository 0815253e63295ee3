import { Real } from "../values/atoms.js";
import type { Value } from "../values/value.js";
import { List } from "./list.js";
import type { Typed } from "./typed.js";
import { INTEGER_TAG, NULL_TAG, type Numbers, type NumberType } from "./views.js";

const PLACEHOLDERS: Readonly<Record<NumberType, Value>> = {
  int: 0,
  bool: false,
  real: /* @__PURE__ */ new Real(0),
  mixed: /* @__PURE__ */ new Real(0),
};

/** Numbers or booleans with a tag for each: a column with gaps, say. Both parts are rearranged and edited alike. */
export class Tagged extends List {
  readonly length: number;

  /** The numbers of a `mixed` list are all held as reals. The tags are integers of one byte. */
  constructor(
    private readonly type: NumberType,
    private readonly numbers: Typed,
    private readonly tags: Typed,
  ) {
    super();
    this.length = numbers.length;
  }

  override get storedNumberType(): NumberType {
    return this.type;
  }

  at(index: number): Value {
    const tag = this.tags.at(index);
    if (tag === NULL_TAG) return null;
    return tag === INTEGER_TAG ? this.numbers.storedAt(index) : this.numbers.at(index);
  }

  override viewNumbers(): Numbers {
    return { type: this.type, data: this.numbers.data, tags: this.tags.data as Uint8Array };
  }

  override sliceStored(start: number, end: number): List | undefined {
    return this.changed(null, (part) => part.sliceStored(start, end));
  }

  override gatherStored(indices: ArrayLike<number>): List | undefined {
    return this.changed(null, (part) => part.gatherStored(indices));
  }

  override appendInPlace(value: Value): List | undefined {
    return this.changed(value, (part, item) => part.appendInPlace(item));
  }

  override prependInPlace(value: Value): List | undefined {
    return this.changed(value, (part, item) => part.prependInPlace(item));
  }

  override replaceInPlace(index: number, value: Value): List | undefined {
    return this.changed(value, (part, item) => part.replaceInPlace(index, item));
  }

  override get editedBuffer(): object {
    return this.numbers.editedBuffer;
  }

  override overwrite(index: number, value: Value): boolean {
    return this.numbers.overwrite(index, this.numberFor(value)) && this.tags.overwrite(index, this.tagFor(value));
  }

  /** `change` gets each part, and what stands for `value` in it. */
  private changed(value: Value, change: (part: Typed, item: Value) => List | undefined): List | undefined {
    const numbers = change(this.numbers, this.numberFor(value));
    const tags = numbers && change(this.tags, this.tagFor(value));
    return tags && new Tagged(this.type, numbers as Typed, tags as Typed);
  }

  private numberFor(value: Value): Value {
    return this.type === "mixed" && typeof value === "number" ? new Real(value) : (value ?? PLACEHOLDERS[this.type]);
  }

  private tagFor(value: Value): number {
    return this.type === "mixed" && typeof value === "number" ? INTEGER_TAG : value === null ? NULL_TAG : 0;
  }
}

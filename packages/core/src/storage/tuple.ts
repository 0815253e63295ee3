import { checkItems } from "../supervisor.js";
import type { Value } from "../values/value.js";
import { List, weightOf } from "./list.js";

export const MAX_TUPLE = 4;

/** One to four values in the list itself: a point, an edge, a node. That is one object to make and to collect, not three. */
export abstract class Tuple extends List {
  protected abstract totalWeight: number;

  override get weight(): number {
    return this.totalWeight;
  }

  override get editedBuffer(): object {
    return this;
  }

  override appendInPlace(value: Value): List | undefined {
    const { length } = this;
    return length < MAX_TUPLE ? this.copyWith(length, value, length + 1) : undefined;
  }

  override replaceInPlace(index: number, value: Value): List {
    return this.copyWith(index, value, this.length);
  }

  override overwrite(index: number, value: Value): true {
    const weight = this.totalWeight - weightOf(this.at(index)) + weightOf(value);
    checkItems(weight);
    this.totalWeight = weight;
    this.set(index, value);
    return true;
  }

  protected abstract set(index: number, value: Value): void;

  private copyWith(index: number, value: Value, length: number): Tuple {
    const item = (i: number): Value => (i === index ? value : i < this.length ? this.at(i) : 0);
    return tupleOf(length, item(0), item(1), item(2), item(3));
  }
}

/** The commonest by far, so it takes no more room than it needs. */
export class Pair extends Tuple {
  /** `totalWeight` must be within the limit on items. */
  constructor(
    protected totalWeight: number,
    public first: Value,
    public second: Value,
  ) {
    super();
  }

  get length(): number {
    return 2;
  }

  at(index: number): Value {
    return index === 0 ? this.first : this.second;
  }

  protected set(index: number, value: Value): void {
    if (index === 0) this.first = value;
    else this.second = value;
  }
}

export class OtherTuple extends Tuple {
  /** The places past `length` hold 0. */
  constructor(
    readonly length: number,
    protected totalWeight: number,
    private first: Value,
    private second: Value,
    private third: Value,
    private fourth: Value,
  ) {
    super();
  }

  at(index: number): Value {
    return index === 0 ? this.first : index === 1 ? this.second : index === 2 ? this.third : this.fourth;
  }

  protected set(index: number, value: Value): void {
    if (index === 0) this.first = value;
    else if (index === 1) this.second = value;
    else if (index === 2) this.third = value;
    else this.fourth = value;
  }
}

/** The list of the first `length` of these values, from one to four. The rest must be 0. */
export function tupleOf(length: number, first: Value, second: Value, third: Value, fourth: Value): Tuple {
  const weight = weightOf(first) + weightOf(second) + weightOf(third) + weightOf(fourth) + length - MAX_TUPLE;
  checkItems(weight);
  return length === 2 ? new Pair(weight, first, second) : new OtherTuple(length, weight, first, second, third, fourth);
}

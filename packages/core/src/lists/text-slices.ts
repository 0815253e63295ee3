import { List } from "./list.js";

/** Strings that are stretches of one text, such as its lines. Each is cut out only when it is asked for. */
export class TextSlices extends List {
  readonly length: number;

  /** `bounds` holds a start and an end, in UTF-16 units, for each item. */
  constructor(
    readonly text: string,
    readonly bounds: Int32Array,
  ) {
    super();
    this.length = bounds.length / 2;
  }

  at(index: number): string {
    return this.text.slice(this.bounds[2 * index], this.bounds[2 * index + 1]);
  }
}

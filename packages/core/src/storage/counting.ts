import { List } from "./list.js";

/** The integers from 0 below a length, for a loop that will only count through them. */
export class Counting extends List {
  constructor(readonly length: number) {
    super();
  }

  at(index: number): number {
    return index;
  }
}

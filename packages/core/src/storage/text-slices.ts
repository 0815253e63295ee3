import { checkItems } from "../supervisor.js";
import { allocateIndices } from "./buffers.js";
import { List } from "./list.js";
import type { Slices } from "./views.js";

/** Strings that are stretches of one text, such as its lines. Each is cut out only when it is asked for. */
export class TextSlices extends List implements Slices {
  readonly length: number;

  constructor(
    readonly text: string,
    readonly bounds: Int32Array,
  ) {
    super();
    this.length = bounds.length / 2;
  }

  at(index: number): string | null {
    const start = this.bounds[2 * index];
    return start < 0 ? null : this.text.slice(start, this.bounds[2 * index + 1]);
  }

  override viewSlices(): Slices {
    return this;
  }

  override sliceStored(start: number, end: number): List {
    return new TextSlices(this.text, this.bounds.subarray(2 * start, 2 * end));
  }

  override gatherStored(indices: ArrayLike<number>): List {
    const { bounds } = this;
    checkItems(indices.length);
    const chosen = allocateIndices(indices.length * 2);
    for (let i = 0; i < indices.length; i++) {
      chosen[2 * i] = bounds[2 * indices[i]];
      chosen[2 * i + 1] = bounds[2 * indices[i] + 1];
    }
    return new TextSlices(this.text, chosen);
  }
}

/** The list of these stretches of text. It takes `bounds` over. */
export function listOfSlices({ text, bounds }: Slices): List {
  return new TextSlices(text, bounds);
}

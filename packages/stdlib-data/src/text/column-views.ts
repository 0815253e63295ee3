import type { List, NumberArray } from "@xs-lang/core";
import { Pieces } from "./byte-output.js";

export const INTEGERS = 0;
export const REALS = 1;
export const CODES = 2;
export const SLICES = 3;
export const VALUES = 4;

/** A shorter table is written sooner than its columns are looked at. */
export const LONG_TABLE = 32;

const NO_DATA: NumberArray = /* @__PURE__ */ new Uint8Array(0);

/** A column as a writer reads it without boxing its cells. One class for every storage keeps the writer's loop quick. */
export class ColumnView {
  readonly kind: number = VALUES;
  /** The numbers, the codes, or the bounds of the slices. */
  readonly data: NumberArray = NO_DATA;
  /** A number with a tag has to be read from the list. */
  readonly tags: Uint8Array | undefined = undefined;
  readonly text: string = "";
  /** What is written for each code, once it has been met. */
  readonly written: Pieces | undefined = undefined;

  constructor(readonly list: List) {
    const numbers = list.viewNumbers();
    const coded = numbers ? undefined : list.viewCodes();
    const slices = numbers || coded ? undefined : list.viewSlices();
    if (numbers && numbers.type !== "bool") {
      this.kind = numbers.type === "int" ? INTEGERS : REALS;
      this.data = numbers.data;
      this.tags = numbers.tags;
    } else if (coded) {
      this.kind = CODES;
      this.data = coded.codes;
      this.written = new Pieces(coded.values.length);
    } else if (slices) {
      this.kind = SLICES;
      this.data = slices.bounds;
      this.text = slices.text;
    }
  }
}

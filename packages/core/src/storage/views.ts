// What words see of a list's storage. The arrays are to read and never to write.
import type { List } from "./list.js";

/** Small whole numbers, such as positions or codes, in the narrowest array that their maker knew to be enough. */
export type Indices = Uint8Array | Int16Array | Int32Array;

/** An array of numbers. There are four kinds and no more, since V8 gives up on a loop that meets a fifth. */
export type NumberArray = Indices | Float64Array;

/** Safe integers, reals, booleans as 0 and 1, or reals with integers among them. */
export type NumberType = "int" | "real" | "bool" | "mixed";

/** The tag of a null. What `data` holds in its place has no meaning. */
export const NULL_TAG = 1;

/** The tag of an integer where the type is `mixed`. */
export const INTEGER_TAG = 2;

/** A list of numbers or of booleans, perhaps with nulls. */
export interface Numbers {
  readonly type: NumberType;
  /** A `Float64Array` for `real` and `mixed`, and a `Uint8Array` for `bool`. No integer is -0. */
  readonly data: NumberArray;
  /** For each item 0, `NULL_TAG` or `INTEGER_TAG`. It may be left out if all are 0. */
  readonly tags?: Uint8Array;
}

/** A list whose item `i` is `values.at(codes[i])`. A value may be null, be there twice, or have no item. */
export interface Codes {
  readonly codes: Indices;
  readonly values: List;
}

/** Strings that are stretches of one text. `bounds` has a start and an end for each, in UTF-16 units; -1 for null. */
export interface Slices {
  readonly text: string;
  readonly bounds: Int32Array;
}

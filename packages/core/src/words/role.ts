import type { Fold } from "./fold.js";
import type { Kernel } from "./kernel.js";

/**
 * A promise about what a word's `run` does in its common case, which lets the compiler do that case without calling
 * it. In every other case, errors included, `run` is called. A word made with `broadcast1`, `broadcast2`, `reduction` or `scan` needs none.
 */
export type Role =
  /** Given numbers, it gives what this kernel does. */
  | { readonly is: "scalar"; readonly kernel: Kernel }
  /**
   * Given a list of numbers of one type that `stepFor` finds a step for, it gives what `reduction` or `scan` would with
   * this fold. That includes lists with nulls, unless the kernel takes only booleans.
   */
  | { readonly is: "reduce" | "scan"; readonly fold: Fold }
  /** Given a list, it gives its length. */
  | { readonly is: "length" }
  /** Given a list, it gives the items in order. */
  | { readonly is: "sort"; readonly descending: boolean }
  /** Given n ≥ 0 and a list, it gives the first n items, or all if there are fewer. */
  | { readonly is: "head" }
  /** Given n ≥ 0, it gives the integers from 0 below n. */
  | { readonly is: "range" }
  /** Given a list of booleans, it gives the indices of the true ones. */
  | { readonly is: "where" }
  /** Given an index in range, or a list of them, and a list, it gives those items. */
  | { readonly is: "index" }
  /** It leaves these of its arguments, top first; 0 is the first argument. */
  | { readonly is: "shuffle"; readonly leaves: readonly number[] }
  /** Given a boolean and functions, it calls the argument with this number, or nothing. */
  | { readonly is: "branch"; readonly ifTrue?: number; readonly ifFalse?: number }
  /**
   * Given a boolean and a function, it gives the boolean if that is `settledBy`. Otherwise it calls the function on the
   * real stack, and fails unless that leaves a boolean on top.
   */
  | { readonly is: "shortCircuit"; readonly settledBy: boolean }
  /** Given an odd number of functions in a list, it is `scheduleCases`. */
  | { readonly is: "cases" }
  /** Given a count or a function, and a function, it is a `times` or a `while` loop. */
  | { readonly is: "repeat" }
  /** Given a function and a list, which for `fold` and `scan` is not empty, it is this loop. */
  | { readonly is: "loop"; readonly kind: "each" | "map" | "splice" | "filter" | "fold" | "scan" }
  /** The words that are the language itself: `:`, `~`, `::`, `.`, `$`, `]`, `[` and `return`. */
  | { readonly is: "bind" | "bindAndKeep" | "assign" | "apply" | "swapAndApply" | "mark" | "collect" | "return" };

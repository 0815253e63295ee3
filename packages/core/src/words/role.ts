import type { Span } from "@xs-lang/parser";
import type { XsError } from "../errors.js";
import type { Dict } from "../values/dict.js";
import type { Value } from "../values/value.js";
import type { Fold } from "./fold.js";
import type { Kernel } from "./kernel.js";

/**
 * A promise about what a word's `run` does in its common case, which lets the compiler do that case without calling
 * it. In every other case, errors included, `run` is called. A word made with `broadcast1`, `broadcast2`, `reduction` or `scan` needs none.
 */
export type Role =
  /** Given numbers, it gives what this kernel does. With `comparesText`, given a string and a string or a number, two booleans, two symbols, or null and anything, whether they are the same. */
  | { readonly is: "scalar"; readonly kernel: Kernel; readonly comparesText?: boolean }
  /**
   * Given a list of numbers of one type that `stepFor` finds a step for, it gives what `reduction` or `scan` would with
   * this fold. That includes lists with nulls, unless the kernel takes only booleans.
   */
  | { readonly is: "reduce" | "scan"; readonly fold: Fold }
  /** Given a list or a string, it gives its length. */
  | { readonly is: "length" }
  /** Given a list, it gives the items in order. */
  | { readonly is: "sort"; readonly descending: boolean }
  /** Given n ≥ 0 and a list, it gives the first n items, or all if there are fewer. */
  | { readonly is: "head" }
  /** Given n ≥ 0, it gives the integers from 0 below n. */
  | { readonly is: "range" }
  /** Given two integers, it gives those from the first to the second. Unless it includes that one, it never counts down. */
  | { readonly is: "interval"; readonly includesEnd: boolean }
  /** Given a list of booleans, it gives the indices of the true ones. */
  | { readonly is: "where" }
  /** Given an index in range, or a list of them, and a list, it gives those items. One index or key does for a string or a dictionary too. */
  | { readonly is: "index" }
  /** Given a list of steps and a value, it takes each step in turn: an index in range of a list or a string, or a dictionary's key. */
  | { readonly is: "follow" }
  /** Given such steps, an item and a value, it gives the value with that item at the end of the steps. */
  | { readonly is: "replace" }
  /** Given an index in range or a key that is an atom, an item that is no function, and a list or a dictionary, it gives that with the item there. */
  | { readonly is: "put" }
  /** Given a list that is not empty, it gives its first or its last item. */
  | { readonly is: "first" | "last" }
  /** Given two strings it joins them, and given two numbers it lists them. Given a list and then a list or an atom, it gives the list with those items, or that one, at its end. */
  | { readonly is: "join" }
  /** Given n and a longer list or string, it gives its first n items, or the last if n is negative; or all but those. */
  | { readonly is: "take" | "drop" }
  /** Given a list of different strings that alternate with values, it gives the dictionary of those. */
  | { readonly is: "record" }
  /** Given a dictionary, it gives the list of its keys. */
  | { readonly is: "keys" }
  /** Given a string or an integer, and a list, it gives whether `positionOf` finds it. */
  | { readonly is: "member" }
  /** Given integers, it multiplies, adds or subtracts them. */
  | { readonly is: "product" | "sum" | "difference" }
  /**
   * Given the integers a × b + c and m, it gives what `of` does, unless that is NaN. All four are safe integers, though
   * the product need not be.
   */
  | {
      readonly is: "residue";
      readonly of: (a: number, b: number, c: number, m: number) => number;
      /** Whether its arguments may come in either order. */
      readonly isSymmetric?: boolean;
    }
  /** Given a list, it leaves the items, the first on top. */
  | { readonly is: "spread" }
  /** Given a string that `read` accepts, it joins the pieces. */
  | { readonly is: "template"; readonly read: (template: string) => readonly TemplatePiece[] | undefined }
  /** It prints this text. */
  | { readonly is: "print"; readonly text: (value: Value) => string }
  /** It always fails. Given a string or a dictionary, that is with this error. */
  | { readonly is: "fail"; readonly failureOf: (raised: string | Dict) => Failure }
  /** Given a string and a dictionary in which `find` finds a literal, it calls that by this name, with the dictionary on the stack. */
  | { readonly is: "send"; readonly find: (receiver: Dict, key: Value) => Value | undefined }
  /**
   * Given a number or a string, a function, and a list or a dictionary, it calls the function on what `read` gives, as
   * `Caller.one` does, and gives what `write` makes of the result.
   */
  | {
      readonly is: "update";
      read(container: Value, place: Value): Value;
      write(container: Value, place: Value, item: Value): Value;
    }
  /**
   * Given two functions, it starts a task that calls the first. If that fails, it puts the stack back and calls the second on
   * what `caughtAt` makes of the error and its place.
   */
  | { readonly is: "attempt"; readonly caughtAt: (span: Span) => (failure: Failure) => Dict }
  /** Given a dictionary with names for keys, and a function, it calls that with the entries bound. */
  | { readonly is: "scoped" }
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
  /** Given a function and a list, which for `fold` and `scan` is not empty, it is this loop. `each` and `map` take a string as its characters. A third argument is as many `others`. */
  | { readonly is: "loop"; readonly kind: "each" | "map" | "splice" | "filter" | "fold" | "scan" }
  /** The words that are the language itself: `:`, `~`, `::`, `.`, `$`, `]`, `[` and `return`. */
  | { readonly is: "bind" | "bindAndKeep" | "assign" | "apply" | "swapAndApply" | "mark" | "collect" | "return" };

/** What a program can see of an error that it catches, besides the place. */
export type Failure = Pick<XsError, "kind" | "message" | "raised">;

/** Fixed text, or the text of a variable. */
export type TemplatePiece = string | { readonly name: string; readonly write: (value: Value) => string };

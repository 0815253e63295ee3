import type { Groups } from "../distinct/groups.js";
import type { Machine } from "../machine.js";
import type { List } from "../storage/list.js";
import type { Dict } from "../values/dict.js";
import type { Fn } from "../values/functions.js";
import type { Value } from "../values/value.js";

/**
 * A function with a table's columns as its variables, and the table itself as `rows`. It runs on an empty stack. Its
 * result is what it binds, and a variable that stands for a column comes back under that column's name.
 */
export interface TableFunction {
  /** Calls it on the whole table, and gives what it bound. Leaving a value is a `stack` error. */
  bindings(): Dict;
  /** The same for a function that may leave values, top first. An error of `use` gets the advice that its own would. */
  call<Result>(use: (bound: Dict, left: Value[]) => Result): Result;
  /**
   * Gives what calling it on each group in turn would bind, in order of first binding.
   * A function made only of words without effects does all the groups at once.
   */
  callByGroup(groups: Groups): [name: Value, values: GroupValues][];
}

/** What a variable was in every group. */
export interface GroupValues {
  /** By `group` there is a value for each group. By `row`, each group's value was the list of the items at its rows. */
  readonly by: "group" | "row";
  readonly values: List;
}

/** For calling `fn` while a word runs, with the columns of a table as variables. */
export function tableFunction(machine: Machine, fn: Fn, table: List): TableFunction {
  return machine.tableFunction(fn, table);
}

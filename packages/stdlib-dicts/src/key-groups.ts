import { Dict, Groups, gather, type List, makeList, reserveValues, Sym, type Value } from "@xs-lang/core";
import { asKey, toArray, ValueIndex } from "@xs-lang/core/internal";

/** A list's items in groups, one for each key that a dictionary would make of them. */
export class KeyGroups {
  readonly groups: Groups;
  private readonly index: ValueIndex;

  private constructor(groups: Groups, keys: Value[]) {
    this.groups = groups;
    this.index = new ValueIndex(keys);
  }

  static of(items: List): KeyGroups {
    const groups = Groups.of([items], items.length);
    const keys = toArray(gather(items, groups.firsts));
    // As a key, a symbol is its string. Looking among the distinct values spares the usual list a pass.
    const hasSymbols = keys.some((key) => key instanceof Sym);
    return hasSymbols ? KeyGroups.of(makeList(items.length, (i) => asKey(items.at(i)))) : new KeyGroups(groups, keys);
  }

  /** Each key is the list of a row's cells in these columns. */
  static ofRows(columns: readonly List[], length: number): KeyGroups {
    const groups = Groups.of(columns, length);
    reserveValues(groups.count, 64 + 16 * columns.length);
    const keyAt = (row: number): List => makeList(columns.length, (column) => columns[column].at(row));
    return new KeyGroups(groups, Array.from(groups.firsts, keyAt));
  }

  /** The dictionary from these keys to as many values. */
  keying(values: List): Dict {
    return new Dict(this.index, values);
  }
}

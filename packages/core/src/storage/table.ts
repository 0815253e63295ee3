import { checkItems } from "../supervisor.js";
import type { Dict } from "../values/dict.js";
import { isDict, type Value } from "../values/value.js";
import { ValueList } from "./boxed.js";
import { List, weightOf } from "./list.js";
import { Spelled, spellingsOf, withoutSpellings } from "./spelled.js";

/** The columns of a table that has spellings, with those set apart. */
interface ColumnsApart {
  readonly values: readonly List[];
  readonly spellings: readonly List[];
}

/** A list of dictionaries that have the same keys in the same order, stored by column. It may have no rows. */
export class Table extends List {
  readonly length: number;
  readonly columnLists: readonly List[];
  /** How many rows have been replaced one by one, up to this version, since a column was last asked for. */
  rowEdits = 0;
  private knownApart: ColumnsApart | null | undefined = undefined;

  /** `columns` must have at least one entry, lists of one length as its values, and no parent. */
  constructor(readonly columns: Dict) {
    super();
    const lists = new Array<List>(columns.size);
    for (let i = 0; i < lists.length; i++) lists[i] = columns.values.at(i) as List;
    this.columnLists = lists;
    this.length = this.columnLists[0].length;
    checkItems(this.weight);
  }

  override get weight(): number {
    const { values, index, size } = this.columns;
    return this.length === 0 ? 0 : values.weight + this.length * index.nestedWeight(size);
  }

  at(row: number): Dict {
    return this.columns.withValues(new Row(this.columnLists, row, this.apart));
  }

  private get apart(): ColumnsApart | null {
    const { columnLists: columns } = this;
    if (this.knownApart === undefined) {
      const isSpelled = columns.some((column) => column instanceof Spelled);
      this.knownApart = isSpelled
        ? { values: columns.map(withoutSpellings), spellings: columns.map(spellingsOf) }
        : null;
    }
    return this.knownApart;
  }

  /** Whether a value is a dictionary that could be one of the rows. */
  fits(value: Value): value is Dict {
    return isDict(value) && sameLayout(this.columns, value);
  }
}

/** Whether `other` could be a row beside `model` with nothing about it lost. */
export function sameLayout(model: Dict, other: Dict): boolean {
  if (other.parent !== undefined || other.size !== model.size) return false;
  if (other.index === model.index) return true;
  for (let i = 0; i < model.size; i++) if (model.keyAt(i) !== other.keyAt(i)) return false;
  return true;
}

/** The cells of one row, fetched only when asked for. */
export class Row extends List {
  readonly length: number;

  constructor(
    private readonly columns: readonly List[],
    private readonly row: number,
    private readonly apart: ColumnsApart | null = null,
  ) {
    super();
    this.length = columns.length;
  }

  override get weight(): number {
    let weight = 0;
    for (const column of this.columns) weight += column.weight === column.length ? 1 : weightOf(column.at(this.row));
    return weight;
  }

  at(column: number): Value {
    return this.columns[column].at(this.row);
  }

  override viewSpelled(): Spelled | undefined {
    const { apart, row } = this;
    return apart ? new Spelled(new Row(apart.values, row), new Row(apart.spellings, row)) : undefined;
  }
}

/** A table with each column changed. They must all end up with one length. */
export function mapColumns(table: Table, change: (column: List, position: number) => List): Table {
  return new Table(table.columns.withValues(new ValueList(table.columnLists.map(change))));
}

import { Dict, isSequence, List, pollAt, Stream, tableOf, type Value } from "@xs-lang/core";
import { storedColumns, type ValueIndex } from "@xs-lang/core/internal";
import { keyTexts } from "../json/texts.js";
import { forEachItem } from "../text/output.js";

/** Receives a value as rows of cells. */
export interface RowSink {
  /** These columns are coming. It is told of a whole list's columns before the first row. */
  expect(names: readonly string[]): void;
  /** These cells of a list are coming: a row's, or with `column` those below that one of the names. */
  foresee?(cells: List, names: readonly string[], column?: number): void;
  /** With `names` the cells belong to those columns. The same names come as the same array. An array of cells has its spellings apart, and is used again. */
  row(cells: List | readonly Value[], names?: readonly string[], spellings?: readonly Value[]): void;
  /** Takes all the rows of a table but the first, or gives false. `feedRow` sends it one in the ordinary way. */
  laterRows?(columns: readonly List[], names: readonly string[], feedRow: (row: number) => void): boolean;
}

/** Turns results into rows, for the formats that have rows and columns. */
export class RowFeeder {
  private index: ValueIndex | undefined;
  private names: readonly string[] = [];

  constructor(
    private readonly sink: RowSink,
    private readonly format: string,
    private readonly itemwise = false,
  ) {}

  feed(value: Value): void {
    const rows = value instanceof Dict && !this.itemwise && isColumns(value) ? tableOf(value) : value;
    if (!isSequence(rows) || (this.itemwise && isOneRow(rows) && !storedColumns(rows as List))) {
      this.feedRow(rows);
      return;
    }
    const columns = rows instanceof List && storedColumns(rows);
    if (columns) {
      this.feedColumns(columns, rows.length);
      return;
    }
    if (rows instanceof List) forEachItem(rows, (row) => row instanceof Dict && this.announce(row));
    forEachItem(rows, (row) => this.feedRow(row));
  }

  private announce(row: Dict): void {
    const names = this.namesOf(row);
    this.sink.expect(names);
    this.sink.foresee?.(row.values, names);
  }

  private feedColumns(columns: Dict, length: number): void {
    const names = this.namesOf(columns);
    const lists = Array.from(columns.values) as List[];
    const spellings = lists.map((column) => column.viewSpelled()?.spellings);
    this.sink.expect(names);
    for (const [i, column] of lists.entries()) this.sink.foresee?.(column, names, i);
    const cells: Value[] = lists.map(() => null);
    const rowSpellings = spellings.some(Boolean) ? [...cells] : undefined;
    const feedRow = (row: number): void => {
      pollAt(row);
      for (let i = 0; i < lists.length; i++) {
        cells[i] = lists[i].at(row);
        if (rowSpellings) rowSpellings[i] = spellings[i]?.at(row) ?? null;
      }
      this.sink.row(cells, names, rowSpellings);
    };
    if (length > 0) feedRow(0);
    if (!this.sink.laterRows?.(lists, names, feedRow)) for (let row = 1; row < length; row++) feedRow(row);
  }

  private feedRow(row: Value): void {
    if (row instanceof Dict) this.sink.row(row.values, this.namesOf(row));
    else this.sink.row(row instanceof Stream ? row.toList() : row instanceof List ? row : [row]);
  }

  private namesOf(row: Dict): readonly string[] {
    if (row.index !== this.index || row.size !== this.names.length) {
      this.names = keyTexts(row, this.format);
      this.index = row.index;
    }
    return this.names;
  }
}

/** Whether a dictionary holds lists of one length, as a flipped table does. */
export function isColumns({ values }: Dict): boolean {
  const first = values.length > 0 ? values.at(0) : null;
  if (!(first instanceof List) || first.length === 0) return false;
  return Array.from(values).every(
    (column) => column instanceof List && column.length === first.length && isOneRow(column),
  );
}

function isOneRow(items: List | Stream): boolean {
  if (items instanceof Stream) return false;
  if (items.length === 0) return true;
  const first = items.at(0);
  return !(first instanceof List || first instanceof Dict);
}

/** The columns of the output by name, in the order in which they turned up. */
export class Columns {
  readonly names: string[] = [];
  private readonly positions = new Map<string, number>();
  private recentNames: readonly string[] | undefined;
  private recentPositions: number[] = [];
  private areRecentInOrder = true;

  /** Where each of these columns is. New ones are added at the end. */
  place(names: readonly string[]): readonly number[] {
    if (names === this.recentNames) return this.recentPositions;
    for (const name of names) if (!this.positions.has(name)) this.positions.set(name, this.names.push(name) - 1);
    this.recentNames = names;
    this.recentPositions = names.map((name) => this.positions.get(name) as number);
    this.areRecentInOrder = this.recentPositions.every((position, i) => position === i);
    return this.recentPositions;
  }

  /** Whether these are the first columns, in their order. */
  areInOrder(names: readonly string[]): boolean {
    this.place(names);
    return this.areRecentInOrder;
  }

  /** The texts of a row's cells, each in its column. */
  arrange(
    cells: List | readonly Value[],
    names: readonly string[] | undefined,
    cellText: (cell: Value, index: number, column: number) => string,
  ): string[] {
    const positions = names && this.place(names);
    const texts: string[] = [];
    for (let i = positions ? this.names.length : cells.length; i > 0; i--) texts.push("");
    for (let i = 0; i < cells.length; i++) {
      const column = positions ? positions[i] : i;
      texts[column] = cellText(cells.at(i) as Value, i, column);
    }
    return texts;
  }
}

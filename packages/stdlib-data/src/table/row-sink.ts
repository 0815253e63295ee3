import { Dict, List, Stream, tableOf, type Value } from "@xs-lang/core";
import { storedColumns, type ValueIndex } from "@xs-lang/core/internal";
import { keyTexts } from "../json/write.js";
import { forEachItem, isSequence } from "../text/output.js";

/** Receives a value as rows of cells. */
export interface RowSink {
  /** These columns are coming. It is told of a whole list's columns before the first row. */
  expect(names: readonly string[]): void;
  /** With `names` the cells belong to those columns. The same names come as the same array. */
  row(cells: List | readonly Value[], names?: readonly string[]): void;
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
    if (!isSequence(rows) || (this.itemwise && isOneRow(rows))) {
      this.feedRow(rows);
      return;
    }
    const columns = rows instanceof List && rows.length > 0 && storedColumns(rows);
    if (columns) this.sink.expect(this.namesOf(columns));
    else if (rows instanceof List)
      forEachItem(rows, (row) => row instanceof Dict && this.sink.expect(this.namesOf(row)));
    forEachItem(rows, (row) => this.feedRow(row));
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

  /** Where each of these columns is. New ones are added at the end. */
  place(names: readonly string[]): readonly number[] {
    if (names === this.recentNames) return this.recentPositions;
    for (const name of names) if (!this.positions.has(name)) this.positions.set(name, this.names.push(name) - 1);
    this.recentNames = names;
    this.recentPositions = names.map((name) => this.positions.get(name) as number);
    return this.recentPositions;
  }

  /** The texts of a row's cells, each in its column. */
  arrange(
    cells: List | readonly Value[],
    names: readonly string[] | undefined,
    cellText: (cell: Value) => string,
  ): string[] {
    const positions = names && this.place(names);
    const texts: string[] = [];
    for (let i = positions ? this.names.length : cells.length; i > 0; i--) texts.push("");
    for (let i = 0; i < cells.length; i++) texts[positions ? positions[i] : i] = cellText(cells.at(i) as Value);
    return texts;
  }
}

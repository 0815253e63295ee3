// Results as whole columns, for the formats that must know a column's type before they write any of it.

import { Dict, List, ListBuilder, tableOf, type Value, type ValueWriter } from "@xs-lang/core";
import { storedColumns } from "@xs-lang/core/internal";
import { keyTexts } from "../json/texts.js";
import { Columns, isColumns, RowFeeder, type RowSink } from "./row-sink.js";

export interface NamedColumn {
  readonly name: string;
  readonly cells: List;
}

/** Takes what CSV takes, and gives `finish` the columns at the end. A lone table is handed on as it is stored. */
export function columnWriter(
  format: string,
  isItemwise: boolean,
  finish: (columns: readonly NamedColumn[], hasNames: boolean) => void,
): ValueWriter {
  const sink = new ColumnSink();
  const feeder = new RowFeeder(sink, format, isItemwise);
  let lone: Dict | undefined;
  let count = 0;
  return {
    write(value) {
      if (lone) feeder.feed(tableOf(lone));
      lone = count++ === 0 ? columnsIn(value, isItemwise) : undefined;
      if (!lone) feeder.feed(value);
    },
    end() {
      const table = lone;
      const named = table && keyTexts(table, format).map((name, i) => ({ name, cells: table.values.at(i) as List }));
      finish(named ?? sink.finish(), named !== undefined || sink.hasNames);
    },
  };
}

function columnsIn(value: Value, isItemwise: boolean): Dict | undefined {
  if (value instanceof List) return storedColumns(value);
  return value instanceof Dict && !isItemwise && isColumns(value) ? value : undefined;
}

class ColumnSink implements RowSink {
  hasNames = false;
  private readonly columns = new Columns();
  private readonly builders: ListBuilder[] = [];
  private rows = 0;

  expect(names: readonly string[]): void {
    this.hasNames = true;
    this.columns.place(names);
  }

  row(cells: List | readonly Value[], names?: readonly string[]): void {
    const { columns } = this;
    if (names) this.expect(names);
    else while (columns.names.length < cells.length) columns.place([this.freeName()]);
    const positions = names && columns.place(names);
    for (let i = 0; i < cells.length; i++) this.filledUp(positions ? positions[i] : i).push(cells.at(i) as Value);
    this.rows++;
  }

  finish(): NamedColumn[] {
    return this.columns.names.map((name, i) => ({ name, cells: this.filledUp(i).finish() }));
  }

  private freeName(): string {
    const { names } = this.columns;
    let name = `column${names.length + 1}`;
    while (names.includes(name)) name += "_";
    return name;
  }

  /** A column's builder, with null for each row so far that lacked it. */
  private filledUp(column: number): ListBuilder {
    this.builders[column] ??= ListBuilder.forColumn();
    const builder = this.builders[column];
    while (builder.length < this.rows) builder.push(null);
    return builder;
  }
}

import { refuse } from "../errors.js";
import { listOf, makeList } from "../lists/builder.js";
import { cycle } from "../lists/cycle.js";
import { note } from "../notes.js";
import { List } from "../storage/list.js";
import { Dict } from "../values/dict.js";
import { Fn } from "../values/functions.js";
import type { Value } from "../values/value.js";
import { asRow, storedColumns, withColumns } from "./rows.js";

/** The rows with a key set in each: to the items of a list that has one for every row, or else to the one value. */
export function withColumn(rows: List, key: Value, column: Value): List {
  const cells = column instanceof List ? column : cycle(listOf([column]), 0, rows.length);
  if (cells.length !== rows.length) {
    refuse("length", `needs a column with an item for each of the ${rows.length} rows, not ${cells.length}`);
  }
  if (column instanceof Fn && rows.length > 0) noteFunctionInCells();
  const columns = storedColumns(rows);
  if (columns) return withColumns(rows, columns.with(key, cells));
  return makeList(rows.length, (i) => (asRow(rows.at(i)) ?? Dict.from([])).with(key, cells.at(i)));
}

export function noteFunctionInCells(): void {
  note("this stores a function in a table's cells, not what the function gives", {
    hint: "( ) makes a function; call it by writing ( … ). with a dot",
    kind: "type",
  });
}

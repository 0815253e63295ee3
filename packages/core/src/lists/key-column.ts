import type { Value } from "../values/value.js";
import { makeList } from "./builder.js";
import { List } from "./list.js";
import { wrapIndex } from "./position.js";
import { cellOf, columnOf, isByColumn } from "./rows.js";

/** The column to sort or group rows by. It is `columnOf`, but an integer also indexes rows that are lists. */
export function keyColumn(rows: List, key: Value): List {
  if (typeof key !== "number" || isByColumn(rows)) return columnOf(rows, key);
  return makeList(rows.length, (i) => {
    const row = rows.at(i);
    return row instanceof List ? row.at(wrapIndex(key, row.length)) : cellOf(row, key);
  });
}

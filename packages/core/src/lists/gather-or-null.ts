import type { List } from "../storage/list.js";
import { mapColumns, Table } from "../storage/table.js";
import type { Indices } from "../storage/views.js";
import { listOf } from "./builder.js";
import { joined } from "./concatenate.js";
import { gather } from "./rearrange.js";

/** As `gather`, but the list's length is an index too. It gives null, or for a table a row of nulls. */
export function gatherOrNull(list: List, indices: Indices): List {
  if (!indices.includes(list.length)) return gather(list, indices);
  const withNull = (items: List): List => joined([items, listOf([null])]);
  return gather(list instanceof Table ? mapColumns(list, withNull) : withNull(list), indices);
}

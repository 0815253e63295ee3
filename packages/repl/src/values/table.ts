import { columnsOf, Dict, List, pollAt, type Value } from "@xs-lang/core";
import { storedColumns } from "@xs-lang/core/internal";

/** The columns of a value that the table words would take, if it has any. */
export function columnsIfTable(value: Value | undefined): Dict | undefined {
  if (!(value instanceof List)) return undefined;
  const stored = storedColumns(value);
  if (stored) return stored;
  for (let row = 0; row < value.length; row++) {
    pollAt(row);
    const item = value.at(row);
    if (item !== null && !(item instanceof Dict)) return undefined;
  }
  const columns = columnsOf(value);
  return columns.size > 0 ? columns : undefined;
}

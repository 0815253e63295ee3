import { compareTables } from "./lib/compare-tables.mjs";

export const title = "the fifteen questions on two million rows, beside DuckDB on all cores";

export function measure(wanted) {
  return compareTables(wanted, { rows: 2e6, groups: 100, nulls: 0 }, { most: 2.5, mostOnAverage: 1 });
}

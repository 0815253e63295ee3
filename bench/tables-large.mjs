import { compareTables } from "./lib/compare-tables.mjs";

export const title = "the same on twenty million rows";

export function measure(wanted) {
  return compareTables(wanted, { rows: 2e7, groups: 100, nulls: 0 }, { suffix: "-large" });
}

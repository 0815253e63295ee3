import { compareTables } from "./lib/compare-tables.mjs";

export const title = "the same with 5% nulls, and 10 and 200,000 groups in place of 100 and 20,000";

export function measure(wanted) {
  return compareTables(wanted, { rows: 2e6, groups: 10, nulls: 0.05 }, { suffix: "-gaps", mostOnAverage: 1.5 });
}

import { compareWorkloads } from "./lib/compare.mjs";

export const title = "iterators, dictionaries and streams on a million items, against plain CPython";

export function measure(wanted) {
  return compareWorkloads("collections", wanted);
}

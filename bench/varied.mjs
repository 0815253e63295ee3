import { compareWorkloads } from "./lib/compare.mjs";

export const title = "other kinds of data and of code, so that tuning stays general";

export function measure(wanted) {
  return compareWorkloads("varied", wanted, 4);
}

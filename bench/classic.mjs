import { compareWorkloads } from "./lib/compare.mjs";

export const title = "whole-array and scalar work, against NumPy and CPython";

export function measure(wanted) {
  return compareWorkloads("classic", wanted, 5);
}

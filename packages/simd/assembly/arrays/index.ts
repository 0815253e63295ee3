export { runBlock } from "./run";
export { prepareSelection } from "./selection";
export { repeatCounted, repeatedCount, useTable } from "./table";

/** The first address that the module itself does not use. */
export function firstFree(): usize {
  return __heap_base;
}

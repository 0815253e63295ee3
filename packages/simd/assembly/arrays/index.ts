export { dictionaryCount, dictionarySize, moveDictionary } from "../text/dictionary";
export { runChunk } from "./run";
export { prepareSelection } from "./selection";
export { beginSort, hadNegativeZero, largestBucket, placeSort, planBuckets, sortBucket, sortedCount } from "./sort";
export { codeSlices, findUnit, joinPieces, noteFirsts, spanOfSlices } from "./strings";
export { repeatCounted, repeatedCount, useTable } from "./table";

/** The first address that the module itself does not use. */
export function firstFree(): usize {
  return __heap_base;
}

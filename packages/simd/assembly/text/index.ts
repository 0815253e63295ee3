export { learnMarker, mindSpaces, setReading, suspect } from "./cells";
export {
  codeText,
  dictionaryBytes,
  dictionaryCount,
  dictionaryLengths,
  dictionarySize,
  moveDictionary,
} from "./dictionary";
export { itemCount, metNewKeys, tapeJson, tapeLength } from "./json";
export { keyBefore, keyEnd, keyStart, setKeys } from "./json-keys";
export { narrow, takeIntegers, takeNumbers } from "./number-cells";
export { codePacked, preparePacked } from "./packed-texts";
export { printReal, printWhole } from "./print-numbers";
export { printRows, printTexts } from "./print-rows";
export { runBytes, runFlags, runGaps, runMarkers } from "./run";
export { countByte, countCharacters, countUnits, pastLast } from "./search";
export { splitRows } from "./split";
export { tapeRows } from "./tape-rows";
export { codeTexts, packTexts, prepareCodes } from "./text-cells";

/** The first address that the module itself does not use. */
export function firstFree(): usize {
  return __heap_base;
}

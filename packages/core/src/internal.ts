// What the xs packages share about how values are stored. It may change in any release.

export { DecimalScanner, EXACT_DIGITS } from "./decimal-scanner.js";
export { describeSpan } from "./describe-span.js";
export { displayWidth, isOneCellEach } from "./display-width.js";
export { Refusal, Return, Signal } from "./errors.js";
export { filesOf, filesToRead } from "./file-access.js";
export { LineReader } from "./line-reader.js";
export { SHORT_LIST } from "./lists/builder.js";
export { characterList } from "./lists/character-list.js";
export { allocateIndices, type Classes, inRuns } from "./lists/classes.js";
export { classify } from "./lists/classify.js";
export { cycle } from "./lists/cycle.js";
export {
  allocateBytes,
  allocateNumbers,
  BoolList,
  IntList,
  isTyped,
  RealList,
  type TypedList,
  ValueList,
} from "./lists/dense.js";
export { append, mapColumns, replaceAt, toArray } from "./lists/edit.js";
export { keyColumn } from "./lists/key-column.js";
export { weightOf } from "./lists/list.js";
export { INT_TAG, MixedList, NULL_TAG, REAL_TAG } from "./lists/mixed.js";
export { type IntegerRange, narrowRange, widened } from "./lists/number-classes.js";
export { partition } from "./lists/partition.js";
export { wholeNumber, wrapIndex } from "./lists/position.js";
export { compress, concatenate, select, slice } from "./lists/rearrange.js";
export { asRow, cellOf, columnNames, columnOf, isByColumn, withColumn } from "./lists/rows.js";
export { recycle } from "./lists/spare-buffer.js";
export { Table } from "./lists/table.js";
export { TextSlices } from "./lists/text-slices.js";
export { SCHEDULED } from "./machine.js";
export { checkItems, checkTextLength, type Supervisor, supervise } from "./supervisor.js";
export { asKey } from "./values/dict.js";
export {
  Builtin,
  Chain,
  type ChainLink,
  Checked,
  type CheckedName,
  Literal,
  parseProgram,
} from "./values/functions.js";
export { bitLength, clearlyLess, nearlyEqual, toCount } from "./values/numbers.js";
export { asPieceOfText, putCharacter } from "./values/put-character.js";
export { showReal } from "./values/show-real.js";
export {
  Characters,
  characterAt,
  characterCount,
  codePointRank,
  compareText,
  joinText,
  sliceText,
} from "./values/text.js";
export { hasType, lettersOf } from "./values/type-check.js";
export { TYPE_NAMES } from "./values/value.js";
export { ValueIndex } from "./values/value-index.js";
export { sharedLength } from "./words/broadcast.js";
export { wordsInForce } from "./words/in-force.js";
export { applyToAtoms, type KernelCase, kernelCase, type Unboxed } from "./words/kernel.js";
export { unboxedType } from "./words/kernel-loops.js";
export type { Role } from "./words/role.js";
export { type Parameter, type ParameterType, readSignature, type Signature } from "./words/signature.js";

// What the xs packages share about how values are stored. It may change in any release.

export { membership, positionOf, positionsOf } from "./distinct/search.js";
export { Refusal, Return, Signal, withoutTrace } from "./errors.js";
export type { Utf8Reader } from "./host.js";
export { readRows } from "./lists/by-row.js";
export { characterList } from "./lists/character-list.js";
export { isFlat } from "./lists/columns.js";
export { joined } from "./lists/concatenate.js";
export { cycle } from "./lists/cycle.js";
export { append, appendAlone, prepend, replaceAgain, replaceAt, toArray } from "./lists/edit.js";
export { KeyList } from "./lists/key-list.js";
export { NumberBuilder } from "./lists/number-builder.js";
export { boundsAtUnit, boundsWithRoom, firstBounds } from "./lists/piece-bounds.js";
export { wholeNumber, wrapIndex } from "./lists/position.js";
export { chooseNumbers, putNumbers } from "./lists/put-and-choose.js";
export { asPieceOfText, putCharacter } from "./lists/put-character.js";
export { compress } from "./lists/rearrange.js";
export { SoleHolder } from "./lists/sole-holder.js";
export { SCHEDULED } from "./machine.js";
export { wantsNote } from "./notes.js";
export { DecimalScanner, EXACT_DIGITS } from "./reading/decimal-scanner.js";
export { filesOf, filesToRead } from "./reading/file-access.js";
export { LineReader } from "./reading/line-reader.js";
export { describeSpan } from "./reporting/describe-span.js";
export { displayWidth, isOneCellEach } from "./reporting/display-width.js";
export { groupHeads } from "./sorting/group-heads.js";
export { orderByComparing, orderOf } from "./sorting/order.js";
export { distinctItems, sorted, sortedSet } from "./sorting/sorted.js";
export { ValueList } from "./storage/boxed.js";
export {
  allocate,
  allocateBytes,
  allocateIndices,
  allocateScratch,
  countOnes,
  fitted,
  narrowRange,
  presentData,
  resized,
  type Width,
  widthFor,
  widthOf,
} from "./storage/buffers.js";
export { Characters } from "./storage/characters.js";
export { Coded } from "./storage/coded.js";
export { Counting } from "./storage/counting.js";
export { Deferred } from "./storage/deferred.js";
export { MODEST_LIST, SHORT_LIST, weightOf } from "./storage/list.js";
export { listOfIntegers } from "./storage/numbers.js";
export { Spelled } from "./storage/spelled.js";
export { listOfSlices } from "./storage/text-slices.js";
export { MAX_TUPLE, OtherTuple, Pair, tupleOf } from "./storage/tuple.js";
export type { Slices } from "./storage/views.js";
export {
  characterAt,
  characterCount,
  compareText,
  joinText,
  LONG_TEXT,
  SHORT_SUM,
  sliceText,
} from "./strings/text.js";
export {
  checkItems,
  checkTextLength,
  inRuns,
  type Supervisor,
  specialised,
  supervise,
} from "./supervisor.js";
export { mapWatchingKeys, noteMissingColumn, noteMissingFromRow, RowKeys } from "./tables/missing-keys.js";
export { type ColumnTokens, placeOnColumns, withColumnTokens } from "./tables/on-columns.js";
export { partition } from "./tables/partition.js";
export {
  asRow,
  cellOf,
  columnNames,
  columnOf,
  emptiedTable,
  keyColumn,
  showsColumns,
  storedColumns,
  withColumns,
} from "./tables/rows.js";
export { noteFunctionInCells, withColumn } from "./tables/with-column.js";
export { asKey } from "./values/dict.js";
export {
  Builtin,
  Chain,
  Checked,
  type CheckedName,
  Enclosed,
  Literal,
  parseProgram,
} from "./values/functions.js";
export { withoutKey } from "./values/gapped-dict.js";
export { settleLayouts } from "./values/layouts.js";
export { bitLength, clearlyLess, nearlyEqual, toCount } from "./values/numbers.js";
export { quote } from "./values/quote.js";
export { LiveScope, type LiveScopes, RefCell, type RefCells } from "./values/references.js";
export { describeItems, showResult } from "./values/show.js";
export { showReal } from "./values/show-real.js";
export { hasType, lettersOf } from "./values/type-check.js";
export { TYPE_NAMES } from "./values/value.js";
export { ValueIndex } from "./values/value-index.js";
export { runProgram, vectorsFor } from "./vectors/start.js";
export { rankedByVectors, sumByVectors } from "./vectors/statistics.js";
export { runsOfPieces } from "./vectors/string-pieces.js";
export { noteNulls, sharedLength } from "./words/broadcast.js";
export { type Fold, foldOf, Reducer, reduce, stepFor, unfinished } from "./words/fold.js";
export { reduceGroups } from "./words/fold-groups.js";
export { foldByKernel, scanByKernel } from "./words/fold-kernel.js";
export { wordsInForce } from "./words/in-force.js";
export {
  applyToAtoms,
  boxNumber,
  compareNulls,
  type KernelCase,
  kernelCase,
  nullNoteOf,
  nullRule,
  type Unboxed,
  unboxedType,
} from "./words/kernel.js";
export type { Failure, Role, TemplatePiece } from "./words/role.js";
export { type Parameter, type ParameterType, readSignature, type Signature } from "./words/signature.js";
export { type VectorName, vectorised, vectorNameOf } from "./words/vectorised.js";

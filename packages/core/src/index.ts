export { Groups } from "./distinct/groups.js";
export { findEach } from "./distinct/search.js";
export { type Call, type ErrorKind, Exit, inRow, refuse, XsError, type XsErrorOptions } from "./errors.js";
export type {
  Format,
  FormatInput,
  FormatOption,
  FormatOptions,
  FormatOutput,
  Reading,
  ValueWriter,
  Writing,
} from "./format.js";
export type { Files, FileWriter, Host, MemoryArea, Store, TextReader, TextWriter } from "./host.js";
export { DEFAULT_LIMITS, type Limits } from "./limits.js";
export { ListBuilder, listOf, makeList } from "./lists/builder.js";
export { codesOf, listOfCodes, numbersOf } from "./lists/columns.js";
export { concatenate } from "./lists/concatenate.js";
export { type DeferredPart, deferredList } from "./lists/deferred-list.js";
export { findInAtoms } from "./lists/find-in-atoms.js";
export { gatherOrNull } from "./lists/gather-or-null.js";
export { mapAtoms, mapDistinct } from "./lists/map-distinct.js";
export { gather, slice } from "./lists/rearrange.js";
export type { Caller, Loop, Machine, Scheduled, ScheduleOptions, Setting, Stack, Variables } from "./machine.js";
export { type Note, type NoteOptions, note } from "./notes.js";
export { isMissingText } from "./reading/missing-text.js";
export { escapeControls, formatError, formatNote } from "./reporting/format-error.js";
export { nearestName } from "./reporting/nearest-name.js";
export { orderOfRows, type SortKey } from "./sorting/order.js";
export { allocateIntegers, allocateNumbers, trueIndices } from "./storage/buffers.js";
export { List } from "./storage/list.js";
export { listOfNumbers } from "./storage/numbers.js";
export {
  type Codes,
  INTEGER_TAG,
  type Indices,
  NULL_TAG,
  type NumberArray,
  type Numbers,
  type NumberType,
} from "./storage/views.js";
export {
  countStep,
  poll,
  pollAt,
  remembered,
  reserveBits,
  reserveNumbers,
  reserveText,
  reserveValues,
} from "./supervisor.js";
export { columnHint } from "./tables/column-hint.js";
export { columnsOf, tableOf } from "./tables/rows.js";
export { type GroupValues, type TableFunction, tableFunction } from "./tables/table-function.js";
export { Handle, Real, Sym } from "./values/atoms.js";
export { Dict } from "./values/dict.js";
export { Fn } from "./values/functions.js";
export { integer, isNumeric, type Numeric, toDouble } from "./values/numbers.js";
export { compare, equal } from "./values/order.js";
export { isSequence, resolved } from "./values/sequence.js";
export { DIGITS, type ShowOptions, show, textOf } from "./values/show.js";
export { type Cursor, Stream } from "./values/stream.js";
export { describeType, type TypeLetter, typeOf, type Value } from "./values/value.js";
export { type Broadcast, broadcast1, broadcast2 } from "./words/broadcast.js";
export { type FoldDefinition, reduction, scan } from "./words/fold.js";
export type { Kernel } from "./words/kernel.js";
export type { ParameterTypes, Run } from "./words/signature-types.js";
export {
  type Effects,
  type Example,
  type Module,
  operator,
  type Word,
  type WordDefinition,
  word,
} from "./words/word.js";

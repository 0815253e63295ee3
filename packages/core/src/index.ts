export { type Call, type ErrorKind, Exit, refuse, XsError, type XsErrorOptions } from "./errors.js";
export { escapeControls, formatError } from "./format-error.js";
export type { Files, FileWriter, Host, MemoryArea, Store, TextReader, TextWriter } from "./host.js";
export { DEFAULT_LIMITS, type Limits } from "./limits.js";
export { ListBuilder, listOf, makeList } from "./lists/builder.js";
export { List } from "./lists/list.js";
export type { Caller, Loop, Machine, Scheduled, ScheduleOptions, Setting, Stack, Variables } from "./machine.js";
export { countStep, poll, reserveBits, reserveNumbers, reserveText, reserveValues } from "./supervisor.js";
export { Handle, Real, Sym } from "./values/atoms.js";
export { Dict } from "./values/dict.js";
export { Fn } from "./values/functions.js";
export { integer, isNumeric, type Numeric, toDouble } from "./values/numbers.js";
export { compare, equal } from "./values/order.js";
export { DIGITS, type ShowOptions, show, textOf } from "./values/show.js";
export { type Cursor, Stream } from "./values/stream.js";
export { describeType, type TypeLetter, typeOf, type Value } from "./values/value.js";
export { type Broadcast, broadcast1, broadcast2, mapAtoms } from "./words/broadcast.js";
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

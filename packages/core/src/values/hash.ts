// Keys, sets and groups take two values as the same when `compare` gives 0. These find such values without comparing.
import type { Setting } from "../machine.js";
import { List } from "../storage/list.js";
import { Pair } from "../storage/tuple.js";
import { countedText } from "../strings/text.js";
import { pollAt, remembered } from "../supervisor.js";
import { Real, Sym } from "./atoms.js";
import type { Dict } from "./dict.js";
import { identityOf } from "./identity.js";
import { isNumeric, toDouble } from "./numbers.js";
import type { Value } from "./value.js";

const LARGE_PRIME = 2n ** 53n - 111n;
/** The hashes of strings and lists this long are worth remembering. */
const LONG_TEXT = 2 ** 13;
const LONG_LIST = 256;
const LIST_HASHES: Setting<WeakMap<List, number>> = { initial: () => new WeakMap() };

const scratch = /* @__PURE__ */ new Float64Array(1);
const scratchHalves = /* @__PURE__ */ new Int32Array(scratch.buffer);

/** Thirty-two well-mixed bits, shared by values for which `compare` gives 0. */
export function hashValue(value: Value): number {
  if (typeof value === "string")
    return value.length < LONG_TEXT ? hashText(value, 0, value.length) : hashLongText(value);
  if (typeof value === "number") return hashDouble(value);
  return value instanceof Pair ? hashTwo(value.first, value.second) : hashOther(value);
}

/**
 * The same for a dictionary's key. Integers or points that follow one another get hashes that differ only in their last
 * three bits, since a program mostly asks for such keys together, and a large table is far from the processor.
 */
export function hashKey(value: Value): number {
  if (typeof value === "string") return hashValue(value);
  const packed = typeof value === "number" ? value : asPacked(value);
  if (packed === undefined || (packed | 0) !== packed) return hashValue(value);
  // Each step is one to one on 29 bits.
  const spread = Math.imul((packed >>> 3) ^ (packed >>> 17), 0x9e3779b1) & 0x1fffffff;
  const again = Math.imul(spread ^ (spread >>> 15), 0x85ebca6b) & 0x1fffffff;
  return ((again ^ (again >>> 13)) << 3) | ((packed + (again >>> 26)) & 7);
}

/** A number as a double, or a point as one integer. */
function asPacked(value: Value): number | undefined {
  if (value instanceof Pair) return packedPoint(value.first, value.second);
  return value instanceof List && value.length === 2 ? packedPoint(value.at(0), value.at(1)) : exactDouble(value);
}

function packedPoint(first: Value, second: Value): number | undefined {
  const x = typeof first === "number" ? first : exactDouble(first);
  if (x === undefined) return undefined;
  const y = typeof second === "number" ? second : exactDouble(second);
  return isCoordinate(x) && isCoordinate(y) ? (x << 16) | (y & 0xffff) : undefined;
}

/** No two pairs of such integers share a hash, and nor do two integers of 32 bits. */
export function isCoordinate(value: Value | undefined): value is number {
  return typeof value === "number" && (value << 16) >> 16 === value;
}

function hashTwo(first: Value, second: Value): number {
  const packed = packedPoint(first, second);
  return packed !== undefined ? mix(packed) : mix(withItem(withItem(2, first), second));
}

function hashOther(value: Exclude<Value, string | number>): number {
  if (typeof value === "boolean") return hashDouble(Number(value));
  if (typeof value === "bigint") return hashDouble(exactDouble(value) ?? Number(value % LARGE_PRIME));
  if (value === null) return 1;
  if (value instanceof Real) return Number.isNaN(value.value) ? 2 : hashDouble(value.value);
  if (value instanceof List) return hashList(value);
  if (value instanceof Sym) return ~hashValue(value.name);
  return value.xsType === "D" ? hashDict(value) : hashValue(identityOf(value));
}

/** The double that is the same value, if there is one. */
export function exactDouble(value: Value): number | undefined {
  if (!isNumeric(value)) return undefined;
  const double = toDouble(value);
  return typeof value !== "bigint" || (Number.isFinite(double) && BigInt(double) === value) ? double : undefined;
}

/** The hash of any double but nan. */
export function hashDouble(double: number): number {
  if ((double | 0) === double) return mix(double | 0);
  scratch[0] = double;
  return mix(scratchHalves[0] ^ mix(scratchHalves[1]));
}

/** The hash of the string that a stretch of text spells. */
export function hashText(text: string, start: number, end: number): number {
  let hash = 0x2f0b4c47;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return mix(hash);
}

function hashLongText(text: string): number {
  const known = countedText(text);
  known.hash ??= hashText(text, 0, text.length);
  return known.hash;
}

function hashList(list: List): number {
  if (list.length === 2) return hashTwo(list.at(0), list.at(1));
  if (list.length < LONG_LIST) return hashItems(list);
  const hashes = remembered(LIST_HASHES);
  const hash = hashes.get(list) ?? hashItems(list);
  hashes.set(list, hash);
  return hash;
}

function hashItems(list: List): number {
  let hash = list.length;
  for (let i = 0; i < list.length; i++) {
    pollAt(i);
    hash = withItem(hash, list.at(i));
  }
  return mix(hash);
}

/** Most items are small integers, which are taken as they are. The result is yet to be mixed. */
function withItem(hash: number, item: Value): number {
  const double = typeof item === "number" ? item : typeof item === "string" ? undefined : exactDouble(item);
  const bits = double !== undefined && (double | 0) === double ? double | 0 : hashValue(item);
  const spread = Math.imul((hash + bits) | 0, 0x9e3779b1);
  return Math.imul(spread ^ (spread >>> 15), 31);
}

/** A sum, since the order of keys does not count. */
function hashDict(dict: Dict): number {
  let hash = 3;
  for (let i = 0; i < dict.size; i++) {
    hash = (hash + mix(hashValue(dict.keyAt(i)) + mix(hashValue(dict.values.at(i))))) | 0;
  }
  return hash;
}

function mix(bits: number): number {
  const spread = Math.imul(bits ^ (bits >>> 16), 0x9e3779b1);
  const again = Math.imul(spread ^ (spread >>> 15), 0x85ebca6b);
  return again ^ (again >>> 13);
}

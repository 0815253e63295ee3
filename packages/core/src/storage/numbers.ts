// From views of numbers to lists, and to other views.
import { allocate, allocateBytes, widthOf } from "./buffers.js";
import { Journal } from "./journal.js";
import { type List, totalLength } from "./list.js";
import { Tagged } from "./tagged.js";
import { BoolList, IntList, RealList, type Typed } from "./typed.js";
import { INTEGER_TAG, NULL_TAG, type NumberArray, type Numbers, type NumberType } from "./views.js";

/** The list that a view describes. It takes the arrays over, so do not change them afterwards. */
export function listOfNumbers({ type, data, tags }: Numbers): List {
  const numbers = typed(type, data, data.length);
  return tags ? new Tagged(type, numbers, new IntList(tags)) : numbers;
}

/** The list of these safe integers. */
export function listOfIntegers(data: NumberArray): List {
  return new IntList(data);
}

/** `length` items of new arrays from `offset` on, as a list that can be edited in place until they are full. */
export function editableNumbers({ type, data, tags }: Numbers, length: number, offset: number): List {
  const journal = (): Journal<number> => new Journal(offset, offset + length, data.length);
  const numbers = typed(type, data, length, journal(), offset);
  return tags ? new Tagged(type, numbers, new IntList(tags, length, journal(), offset)) : numbers;
}

/** The parts end to end from `offset`, in new arrays for `capacity` items, unless they mix booleans and numbers. */
export function joinNumbers(parts: readonly Numbers[], capacity?: number, offset = 0): Numbers | undefined {
  const filled = parts.filter(({ tags }) => !tags?.every((tag) => tag === NULL_TAG));
  const types = new Set(filled.map(({ type }) => type));
  if (types.has("bool") && types.size > 1) return undefined;
  const type = types.size > 1 ? "mixed" : (filled[0]?.type ?? "int");
  const width = filled.reduce((widest, { data }) => Math.max(widest, widthOf(data)), 1);
  const data = allocate(width, capacity ?? totalLength(parts.map((part) => part.data)));
  const tags = type === "mixed" || parts.some((part) => part.tags) ? allocateBytes(data.length) : undefined;
  const hasNumbers = new Set(filled);
  let start = offset;
  for (const part of parts) {
    const end = start + part.data.length;
    if (hasNumbers.has(part)) data.set(part.data, start);
    if (part.tags) tags?.set(part.tags, start);
    if (tags && type === "mixed" && part.type === "int") tagIntegers(tags, start, end);
    start = end;
  }
  return { type, data, tags };
}

/** Marks the items that are not null as integers among reals. */
export function tagIntegers(tags: Uint8Array, start: number, end: number): void {
  for (let i = start; i < end; i++) tags[i] ||= INTEGER_TAG;
}

function typed(type: NumberType, data: NumberArray, length: number, journal?: Journal<number>, offset = 0): Typed {
  if (type === "int") return new IntList(data, length, journal, offset);
  return type === "bool" ? new BoolList(data, length, journal, offset) : new RealList(data, length, journal, offset);
}

import { makeList } from "../lists/builder.js";
import { KeyList } from "../lists/key-list.js";
import { gather } from "../lists/rearrange.js";
import { allocateCodes, allocateIndices, gatherArray, narrowRange } from "../storage/buffers.js";
import { type List, MODEST_LIST } from "../storage/list.js";
import { listOfIntegers, listOfNumbers } from "../storage/numbers.js";
import { type Indices, NULL_TAG } from "../storage/views.js";
import { inRuns, poll, pollAt, RUN, specialised } from "../supervisor.js";
import { exactDouble } from "../values/hash.js";
import { isSame } from "../values/order.js";
import type { Value } from "../values/value.js";
import { membershipByHashing } from "../vectors/hash-set.js";
import { membershipByTable } from "../vectors/table.js";
import { Groups } from "./groups.js";
import { numberDistinct } from "./number-distinct.js";
import type { Searchable } from "./numbering.js";

/** Up to this many comparisons cost less than building a table. */
const FEW_PAIRS = 256;
/** Clearing this many bytes of a table for each item still costs less than hashing it. */
const TABLE_SPREAD = 8;
/** A haystack more than this many times as long as the needles is better read past a table of those. */
const WORTH_HASHING = 8;

/** What a search gives for each needle: a number below `bound` for where it first is, or for -1 if it is nowhere. */
interface Answer {
  readonly bound: number;
  of(place: number): number;
  /** Whether it is the place itself, for a needle that has one. */
  readonly isPlace?: boolean;
}

/** Where a value first is, or the length of the list. */
export function positionOf(needle: Value, haystack: List): number {
  const { length } = haystack;
  if (isIndexed(haystack)) return haystack.positionOf(needle);
  const quickly = length > MODEST_LIST ? positionOfNumber(needle, haystack) : undefined;
  if (quickly !== undefined) return quickly;
  for (let i = 0; i < length; i++) {
    pollAt(i);
    const item = haystack.at(i);
    if (typeof needle === "string" ? item === needle : isSame(item, needle)) return i;
  }
  return length;
}

function positionOfNumber(needle: Value, haystack: List): number | undefined {
  const double = exactDouble(needle);
  const numbers = double === undefined || Number.isNaN(double) ? undefined : haystack.viewNumbers();
  if (!numbers || double === undefined) return undefined;
  const { data, tags } = numbers;
  let place = data.indexOf(double);
  while (place >= 0 && tags?.[place] === NULL_TAG) place = data.indexOf(double, place + 1);
  return place < 0 ? data.length : place;
}

/** For each needle, where it first is in the haystack, or else the haystack's length. */
export function findEach(needles: List, haystack: List): Indices {
  const { length } = haystack;
  return search(needles, haystack, { bound: length + 1, isPlace: true, of: (place) => (place < 0 ? length : place) });
}

/** `findEach`, as a list. */
export function positionsOf(needles: List, haystack: List): List {
  if (isQuick(needles, haystack)) return makeList(needles.length, (i) => positionOf(needles.at(i), haystack));
  return listOfIntegers(findEach(needles, haystack));
}

/** For each needle, whether its being in the haystack is as `wanted`. */
export function membership(needles: List, haystack: List, wanted: boolean): List {
  if (isQuick(needles, haystack)) {
    return makeList(needles.length, (i) => positionOf(needles.at(i), haystack) < haystack.length === wanted);
  }
  const data =
    amongNumbers(needles, haystack, wanted) ??
    search(needles, haystack, { bound: 2, of: (place) => Number(place >= 0 === wanted) });
  return listOfNumbers({ type: "bool", data });
}

function amongNumbers(needles: List, haystack: List, wanted: boolean): Uint8Array | undefined {
  if (!needles.storedNumberType || !haystack.storedNumberType) return undefined;
  const [sought, among] = [needles.viewNumbers(), haystack.viewNumbers()];
  if (!sought || !among || sought.tags || among.tags) return undefined;
  // The shorter list's range holds all that the two share.
  const shorter = needles.length < haystack.length ? sought : among;
  const areIntegers = sought.type === "int" && among.type === "int";
  const range = areIntegers ? narrowRange(shorter, TABLE_SPREAD * (needles.length + haystack.length)) : undefined;
  const marked = range && membershipByTable(sought.data, among.data, range, wanted);
  if (marked || haystack.length > WORTH_HASHING * needles.length) return marked;
  return membershipByHashing(sought.data, among.data, wanted);
}

function isQuick(needles: List, haystack: List): boolean {
  if (needles.length < haystack.length && isIndexed(haystack)) return true;
  return needles.length <= 1 || needles.length * haystack.length <= FEW_PAIRS;
}

function isIndexed(haystack: List): haystack is KeyList {
  return haystack instanceof KeyList && haystack.isIndexed;
}

/** The table is made of the shorter list, so it is small, and the longer one is only read. */
function search(needles: List, haystack: List, answer: Answer): Indices {
  const coded = needles.viewCodes();
  if (coded) return gatherArray(search(coded.values, haystack, answer), coded.codes);
  const among = haystack.viewCodes();
  if (among) {
    const { firsts } = Groups.of([haystack], haystack.length);
    const distinct = gather(among.values, gatherArray(among.codes, firsts));
    return search(needles, distinct, {
      bound: answer.bound,
      of: (place) => answer.of(place < 0 ? place : firsts[place]),
    });
  }
  if (needles.length < haystack.length) {
    const table = numberDistinct(needles, haystack.length);
    return gatherArray(answersFor(placesIn(haystack, table), answer).subarray(1), table.ids);
  }
  const table = numberDistinct(haystack, needles.length);
  // Where all are different, an id is its place.
  const answers = answer.isPlace && table.count === haystack.length ? undefined : answersFor(table.firsts, answer);
  const results = allocateCodes(needles.length, answer.bound);
  const found = allocateIndices(Math.min(RUN, needles.length));
  inRuns(needles.length, (start, end) => {
    table.findRun(needles, start, found.subarray(0, end - start));
    if (answers) specialised(answerLoop, end - start, found, answers, start, end, results);
    else specialised(placeLoop, end - start, found, answer.of(-1), start, end, results);
  });
  return results;
}

/** The answer for no place, and then for each of these, so that the id -1 needs no branch. */
function answersFor(places: Int32Array, answer: Answer): Indices {
  const answers = allocateCodes(places.length + 1, answer.bound);
  answers[0] = answer.of(-1);
  for (let id = 0; id < places.length; id++) answers[id + 1] = answer.of(places[id]);
  return answers;
}

function answerLoop(found: Int32Array, answers: Indices, start: number, end: number, results: Indices): void {
  for (let i = start; i < end; i++) results[i] = answers[found[i - start] + 1];
}

function placeLoop(found: Int32Array, nowhere: number, start: number, end: number, results: Indices): void {
  for (let i = start; i < end; i++) results[i] = found[i - start] + ((found[i - start] >> 31) & (nowhere + 1));
}

/** For each id, where it first occurs in a list, or -1. Reading stops once all are found. */
function placesIn(list: List, table: Searchable): Int32Array {
  const places = allocateIndices(table.count).fill(-1);
  const room = allocateIndices(Math.min(RUN, list.length));
  let missing = table.count;
  for (let start = 0; start < list.length && missing > 0; start += RUN) {
    const found = room.subarray(0, list.length - start);
    missing -=
      table.placeRun?.(list, start, start + found.length, places) ?? notePlaces(list, table, start, found, places);
    poll();
  }
  return places;
}

function notePlaces(list: List, table: Searchable, start: number, found: Int32Array, places: Int32Array): number {
  table.findRun(list, start, found);
  let added = 0;
  for (let i = 0; i < found.length; i++) {
    if (found[i] < 0 || places[found[i]] >= 0) continue;
    places[found[i]] = start + i;
    added++;
  }
  return added;
}

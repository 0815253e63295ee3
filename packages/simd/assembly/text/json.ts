// JSON values as a tape. It stops before the first item that is malformed, unfinished or has keys in a new order, and
// says no more: JavaScript reads that one. Functions give the address after what they read, or 0.

import { ARRAY_ENTRY, AS_JSON, FALSE_ENTRY, NULL_ENTRY, OBJECT_ENTRY, TRUE_ENTRY } from "../../src/text-layout";
import { atomEnd, FAULT, numberHead, stringHead } from "./json-atoms";
import { isAt, Key, keyAfter, NO_LEAD, rootWithin } from "./json-keys";
import { byteAt, CARRIAGE_RETURN, LINE_FEED, QUOTE, SPACE, TAB } from "./search";
import { ENTRY, setEntry } from "./tape";

const COMMA: u32 = 44;
const COLON: u32 = 58;
const OPEN_BRACKET: u32 = 91;
const CLOSE_BRACKET: u32 = 93;
const OPEN_BRACE: u32 = 123;
const CLOSE_BRACE: u32 = 125;
/** The words, as four bytes each. */
const NULL: u32 = 0x6c6c756e;
const TRUE: u32 = 0x65757274;
const FALS: u32 = 0x736c6166;
const LETTER_E: u32 = 101;

let base: usize = 0;
let tape: usize = 0;
let tapeEnd: usize = 0;
let items = 0;
let hasNewKeys = false;
/** How often white space has been passed over. */
let spaces = 0;

// @inline
function pastSpace(at: usize): usize {
  return byteAt(at) > SPACE ? at : pastSomeSpace(at);
}

/** A carriage return on its own is not passed over, since lines are counted by their feeds. */
function pastSomeSpace(start: usize): usize {
  spaces++;
  let at = start;
  while (true) {
    const byte = byteAt(at);
    const isSpace = byte === SPACE || byte === LINE_FEED || byte === TAB;
    if (!isSpace && !(byte === CARRIAGE_RETURN && byteAt(at + 1) === LINE_FEED)) return at;
    at++;
  }
}

/** Whether a value can only be a string or a number. */
// @inline
function isAtom(at: usize): bool {
  return byteAt(at) < COLON;
}

// @inline
function atom(at: usize, entry: usize): usize {
  if (byteAt(at) === QUOTE) {
    const head = stringHead(at + 1);
    setEntry(entry, head, at + 1 - base, atomEnd - base);
    return head === FAULT ? 0 : atomEnd + 1;
  }
  const head = numberHead(entry, at);
  setEntry(entry, head, at - base, atomEnd - base);
  return head === FAULT ? 0 : atomEnd;
}

/** The entries after `entry` hold the value's children until it ends. `place` is where it is among the keys. */
function otherValue(at: usize, entry: usize, place: usize, depthLeft: i32): usize {
  const first = byteAt(at);
  if (first === OPEN_BRACE || first === OPEN_BRACKET) {
    const root = depthLeft > 0 ? rootWithin(place) : 0;
    if (root === 0) return 0;
    return first === OPEN_BRACE ? object(at, entry, root, depthLeft - 1) : array(at, entry, root, depthLeft - 1);
  }
  const word = load<u32>(at);
  const isFalse = word === FALS && byteAt(at + 4) === LETTER_E;
  if (word !== NULL && word !== TRUE && !isFalse) return 0;
  const end = at + 4 + usize(isFalse);
  setEntry(entry, (isFalse ? FALSE_ENTRY : word === TRUE ? TRUE_ENTRY : NULL_ENTRY) | AS_JSON, at - base, end - base);
  return end;
}

/** Moves the entries after `entry` up to `end` to the tape, as its children. Gives `AS_JSON` if they all have it. */
// @inline
function adopt(entry: usize, end: usize): i32 {
  let asJson = AS_JSON;
  let to = tapeEnd;
  store<u32>(entry, (to - tape) / ENTRY, 8);
  for (let child = entry + ENTRY; child < end; child += ENTRY, to += ENTRY) {
    asJson &= load<i32>(child);
    v128.store(to, v128.load(child));
  }
  tapeEnd = to;
  return asJson;
}

function array(start: usize, entry: usize, root: usize, depthLeft: i32): usize {
  const spacesBefore = spaces;
  let child = entry + ENTRY;
  let at = pastSpace(start + 1);
  if (byteAt(at) !== CLOSE_BRACKET) {
    while (true) {
      at = isAtom(at) ? atom(at, child) : otherValue(at, child, root, depthLeft);
      if (at === 0) return 0;
      child += ENTRY;
      at = pastSpace(at);
      if (byteAt(at) !== COMMA) break;
      at = pastSpace(at + 1);
    }
    if (byteAt(at) !== CLOSE_BRACKET) return 0;
  }
  const asJson = adopt(entry, child);
  setEntry(entry, ARRAY_ENTRY | (spaces === spacesBefore ? asJson : 0), start - base, at + 1 - base);
  store<u32>(entry, (child - entry) / ENTRY - 1, 12);
  return at + 1;
}

function unexpectedKey(at: usize, node: usize): usize {
  if (byteAt(at) !== QUOTE) return 0;
  const head = stringHead(at + 1);
  return head === FAULT ? 0 : keyAfter(node, at, atomEnd + 1, head & AS_JSON);
}

/** Where the value starts that `member` last found. */
let valueStart: usize = 0;

/** From the brace, or the end of a value, goes on to the next value. Gives its key's node, or 0. */
function member(start: usize, node: usize, isFirst: bool): usize {
  const sign = pastSpace(start);
  if (!isFirst && byteAt(sign) !== COMMA) return 0;
  const parent = changetype<Key>(node);
  let at = pastSpace(sign + 1);
  const next = parent.after && isAt(parent.after, at) ? parent.after : unexpectedKey(at, node);
  if (next === 0) return 0;
  at = pastSpace(at + changetype<Key>(next).length);
  if (byteAt(at) !== COLON) return 0;
  valueStart = pastSpace(at + 1);
  parent.lead = v128.load(start);
  parent.leadLength = min(valueStart - start, NO_LEAD);
  parent.leadSpaces = i32(valueStart - start > changetype<Key>(next).length + 2);
  return next;
}

function object(start: usize, entry: usize, root: usize, depthLeft: i32): usize {
  const spacesBefore = spaces;
  let child = entry + ENTRY;
  let node = root;
  let at = start;
  while (true) {
    const key = changetype<Key>(node);
    const same: usize = ctz(~i8x16.bitmask(i8x16.eq(v128.load(at), key.lead)));
    if (same >= key.leadLength && byteAt(at + key.leadLength) > SPACE) {
      at += key.leadLength;
      spaces += key.leadSpaces;
      node = key.after;
    } else {
      const isFirst = node === root;
      const end = pastSpace(at + usize(isFirst));
      if (byteAt(end) === CLOSE_BRACE) {
        at = end;
        break;
      }
      node = member(at, node, isFirst);
      if (node === 0) return 0;
      at = valueStart;
    }
    at = isAtom(at) ? atom(at, child) : otherValue(at, child, node, depthLeft);
    if (at === 0) return 0;
    child += ENTRY;
  }
  const last = changetype<Key>(node);
  if (!last.isLast) hasNewKeys = last.isLast = true;
  const asJson = adopt(entry, child) & (node === root ? AS_JSON : last.asJson);
  setEntry(entry, OBJECT_ENTRY | (spaces === spacesBefore ? asJson : 0), start - base, at + 1 - base);
  store<u32>(entry, node, 12);
  return at + 1;
}

/** The line ending after a value, or 0 if something else follows it. */
// @inline
function lineEnd(end: usize): usize {
  let at = end;
  while (byteAt(at) === SPACE || byteAt(at) === TAB) at++;
  return byteAt(at + usize(byteAt(at) === CARRIAGE_RETURN)) === LINE_FEED ? at : 0;
}

/** The end of an item of an array, or 0 unless the next byte shows that it is the end. */
// @inline
function itemEnd(end: usize): usize {
  const next = byteAt(end);
  return next === COMMA || next === CLOSE_BRACKET || next === SPACE || lineEnd(end) ? end : 0;
}

/**
 * Reads items that each end a line or, with `inArray`, each follow a comma. A zero byte
 * must come within 65,535 of `start`. The items' own entries end the tape, and `ends` gets the address after each.
 */
export function tapeJson(
  start: usize,
  inArray: bool,
  depthLeft: i32,
  keys: usize,
  output: usize,
  stack: usize,
  ends: usize,
): void {
  base = start;
  tape = tapeEnd = output;
  hasNewKeys = false;
  let entry = stack + ENTRY;
  for (let at = start, count: usize = 0; ; entry += ENTRY, count++) {
    const tapeBefore = tapeEnd;
    at = pastSpace(at);
    if (inArray) {
      if (byteAt(at) !== COMMA) break;
      at = pastSpace(at + 1);
    }
    at = isAtom(at) ? atom(at, entry) : otherValue(at, entry, keys, depthLeft);
    if (at) at = inArray ? itemEnd(at) : lineEnd(at);
    if (at === 0 || hasNewKeys) {
      tapeEnd = tapeBefore;
      break;
    }
    store<u32>(ends + (count << 2), at);
  }
  items = i32((entry - stack) / ENTRY - 1);
  adopt(stack, entry);
}

export function metNewKeys(): bool {
  return hasNewKeys;
}

export function itemCount(): i32 {
  return items;
}

/** The number of entries. */
export function tapeLength(): i32 {
  return i32((tapeEnd - tape) / ENTRY);
}

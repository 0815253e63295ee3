// The orders of keys that objects have had, as a tree. An object walks down it, mostly by comparing the next bytes with
// the key that came next last time, and the node where it ends stands for all its keys.

import { KEYS_SIZE } from "../../src/text-layout";
import { areEqual } from "./search";

/** Past this many keys in one place, they are data rather than names. */
const MOST_CHOICES = 64;

/** A key's bytes, with their quotes, follow its node. A root has none. */
@unmanaged
export class Key {
  /** All that led up to the value of the latest key after this one, last time: `,"id":`, if that fits 16 bytes. */
  lead: v128;
  /** Its bytes, or `NO_LEAD`. */
  leadLength: usize;
  /** 1 if it has white space. */
  leadSpaces: i32;
  before: usize;
  length: usize;
  /** The keys that have come after this one, the latest first, and the next in that list. */
  after: usize;
  other: usize;
  /** The root for what is inside this key's value or, of a root, inside the items of an array. */
  inner: usize;
  /** `AS_JSON` if all the keys up to here are written as xs would write them. */
  asJson: i32;
  /** Whether an object has ended here. */
  isLast: bool;
}

const NODE: usize = 64;
/** More bytes than can match. */
export const NO_LEAD: usize = 17;

let free: usize = 0;
let limit: usize = 0;

/** Takes a block of `KEYS_SIZE` zeros. */
export function setKeys(block: usize): void {
  free = block + NODE;
  limit = block + KEYS_SIZE;
}

function newNode(length: usize): usize {
  const node = free;
  if (node + NODE + length > limit) return 0;
  free += (NODE + length + 15) & ~15;
  changetype<Key>(node).leadLength = NO_LEAD;
  return node;
}

/** The root inside a node, or 0 if there is no room for one. */
// @inline
export function rootWithin(node: usize): usize {
  const key = changetype<Key>(node);
  if (key.inner === 0) key.inner = newNode(0);
  return key.inner;
}

// @inline
export function isAt(node: usize, at: usize): bool {
  return areEqual(node + NODE, at, changetype<Key>(node).length);
}

/** The node for the key from `start` up to `end` after another, or 0 if there are too many. */
export function keyAfter(node: usize, start: usize, end: usize, asJson: i32): usize {
  const parent = changetype<Key>(node);
  let choices = 0;
  for (let earlier: usize = 0, choice = parent.after; choice; choices++) {
    const key = changetype<Key>(choice);
    if (key.length === end - start && isAt(choice, start)) {
      if (earlier) changetype<Key>(earlier).other = key.other;
      return earlier ? putFirst(parent, choice) : choice;
    }
    earlier = choice;
    choice = key.other;
  }
  const added = choices < MOST_CHOICES ? newNode(end - start) : 0;
  if (added === 0) return 0;
  const key = changetype<Key>(added);
  key.before = node;
  key.length = end - start;
  key.asJson = (parent.length === 0 || parent.asJson) && !isRepeated(node, start, end) ? asJson : 0;
  memory.copy(added + NODE, start, key.length);
  return putFirst(parent, added);
}

function putFirst(parent: Key, node: usize): usize {
  changetype<Key>(node).other = parent.after;
  parent.after = node;
  parent.leadLength = NO_LEAD;
  return node;
}

function isRepeated(last: usize, start: usize, end: usize): bool {
  for (let node = last; node; node = changetype<Key>(node).before) {
    if (changetype<Key>(node).length === end - start && isAt(node, start)) return true;
  }
  return false;
}

/** The node before a key's, or 0 for a root. */
export function keyBefore(node: usize): usize {
  return changetype<Key>(node).before;
}

export function keyStart(node: usize): usize {
  return node + NODE;
}

export function keyEnd(node: usize): usize {
  return node + NODE + changetype<Key>(node).length;
}

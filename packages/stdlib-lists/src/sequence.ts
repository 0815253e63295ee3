// Most words here treat a string as they do a list, and give a string back.

import { List, listOf, refuse, reserveText, slice, type Value } from "@xs-lang/core";
import { characterCount, cycle, sliceText } from "@xs-lang/core/internal";

export type Sequence = List | string;

/** A list or string as it is, and any other value as a list of one. */
export function asSequence(value: Value): Sequence {
  return value instanceof List || typeof value === "string" ? value : listOf([value]);
}

export function lengthOf(sequence: Sequence): number {
  return typeof sequence === "string" ? characterCount(sequence) : sequence.length;
}

/** The items from `start` up to `end`, both in range. */
export function partOf(sequence: Sequence, start: number, end: number): Sequence {
  return typeof sequence === "string" ? sliceText(sequence, start, end) : slice(sequence, start, end);
}

/** `count` items from the index `start` on, going round as often as that takes. */
export function cycled(sequence: Sequence, start: number, count: number): Sequence {
  const length = lengthOf(sequence);
  if (start + count <= length) return partOf(sequence, start, start + count);
  if (length === 0) refuse("domain", "cannot take items from an empty list or string");
  if (typeof sequence !== "string") return cycle(sequence, start, count);
  const wrapped = count - (length - start);
  const rounds = Math.floor(wrapped / length);
  const head = sliceText(sequence, start, length);
  const tail = sliceText(sequence, 0, wrapped % length);
  reserveText(head.length + rounds * sequence.length + tail.length);
  const text = head + sequence.repeat(rounds) + tail;
  // A repeated string takes its memory only when it is first read. That must be now, while there is known to be room.
  text.charCodeAt(0);
  return text;
}

export function joinAll(texts: readonly string[]): string {
  reserveText(texts.reduce((length, text) => length + text.length, 0));
  return texts.join("");
}

export function checkCount(count: number): void {
  if (count < 0) refuse("domain", `needs a count that is not negative, not ${count}`);
}

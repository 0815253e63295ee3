// Every value is immutable, and the commonest are JavaScript's own:
//
//   Z  a `number` that is a safe integer and not -0, or a `bigint` outside that range (never inside it)
//   R  a `Real`. Boxing every real keeps `2.0` apart from `2` and makes `typeof x === "number"` mean Z.
//      Lists and compiled code hold reals unboxed, so the box is rarely made where it would matter.
//   B  a `boolean`      N  `null`      S  a `string`, counted in code points (see ../strings/text.ts)
//
// `undefined` is never a value, which leaves it free to mean "no more items" or "not found".
//
// Each class says its own letter, so that printing, ordering and hashing can tell them apart without importing them.
import { List } from "../storage/list.js";
import type { Handle, Real, Sym } from "./atoms.js";
import type { Dict } from "./dict.js";
import type { Fn } from "./functions.js";
import { Reference } from "./references.js";
import type { Stream } from "./stream.js";

/** Anything that can be on the stack. */
export type Value = number | bigint | Real | boolean | null | string | Sym | List | Dict | Fn | Stream | Handle;

/** The letter that the word `type` gives. */
export type TypeLetter = "Z" | "R" | "B" | "N" | "S" | "Q" | "L" | "D" | "F" | "T" | "H";

export const TYPE_NAMES: Readonly<Record<TypeLetter, string>> = {
  Z: "an integer",
  R: "a real",
  B: "a boolean",
  N: "null",
  S: "a string",
  Q: "a symbol",
  L: "a list",
  D: "a dictionary",
  F: "a function",
  T: "a stream",
  H: "a handle",
};

/** A value's type. */
export function typeOf(value: Value): TypeLetter {
  if (typeof value === "number" || typeof value === "bigint") return "Z";
  if (typeof value === "string") return "S";
  if (typeof value === "boolean") return "B";
  if (value === null) return "N";
  return value instanceof List ? "L" : value.xsType;
}

export function isDict(value: Value): value is Dict {
  return typeof value === "object" && value?.xsType === "D";
}

/** A value's type in words, for messages: "an integer", "a list". */
export function describeType(value: Value): string {
  return value instanceof Reference ? `a ${value.noun}` : TYPE_NAMES[typeOf(value)];
}

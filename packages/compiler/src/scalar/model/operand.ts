import { Dict, Fn, List, Real, type Value } from "@xs-lang/core";
import type { Unboxed } from "@xs-lang/core/internal";
import { SEEN_BOOL, SEEN_DICT, SEEN_INT, SEEN_LIST, SEEN_REAL, SEEN_TEXT } from "@xs-lang/runtime/internal";
import { asReal, globals } from "../typed-source.js";
import type { Loan } from "./loan.js";

/** How compiled code holds a value: as a bare double (booleans as 0 and 1), or boxed as the interpreter does. */
export type Type = Unboxed | "list" | "text" | "dict" | "any";

/** What is known about a value at compile time. */
export interface Shape {
  readonly type: Type;
  readonly constant?: Value;
}

/** A value in compiled code. */
export interface Operand extends Shape {
  /** A literal, a variable that does not change while the operand is in use, or a deferred expression of those. */
  readonly js: string;
  /** Set if `js` makes the value anew wherever it is written, so that code which needs only its parts never does. */
  readonly isDeferred?: boolean;
  /** For a list that was written out. */
  readonly items?: readonly Operand[];
  /** For a list of integers in a row: source for how many, for the first, and for what each adds. */
  readonly counting?: { readonly count: string; readonly start: string; readonly step: string };
  /** For a list or a dictionary that has just come from a variable, or from an edit of one. */
  readonly loan?: Loan;
  /** For a string: the binding that it has come from. */
  readonly origin?: object;
  /** For the deferred rest of a string or a list: the whole, and how much is dropped. */
  readonly rest?: readonly [whole: Operand, count: Operand];
  /** For the deferred keys of a dictionary. */
  readonly keysOf?: Operand;
  /** For the deferred results of a map: what the word that takes them gives, under a condition. */
  readonly reduced?: { readonly isKnown: string; readonly result: string };
  /** For an integer that may be too large for a double: source for the a, b and c of which it is a × b + c. */
  readonly product?: readonly [a: string, b: string, c?: string];
  /** For one of no known type: whether the interpreter has seen a real here. */
  readonly hasBeenReal?: boolean;
}

/** Whether it could be anything, a function or a symbol included. */
export function isUnknown({ type, constant, product }: Operand): boolean {
  return type === "any" && constant === undefined && !product;
}

export function isUnboxed(type: Type): type is Unboxed {
  return type === "int" || type === "real" || type === "bool";
}

export function typeOfValue(value: Value): Type {
  if (typeof value === "number") return "int";
  if (typeof value === "boolean") return "bool";
  if (value instanceof Real) return "real";
  if (typeof value === "string") return "text";
  if (value instanceof Dict) return "dict";
  return value instanceof List ? "list" : "any";
}

/** The one type that the interpreter has seen, or `any`. */
export function typeSeen(seen: number): Type {
  if (seen === SEEN_INT) return "int";
  if (seen === SEEN_REAL) return "real";
  if (seen === SEEN_BOOL) return "bool";
  if (seen === SEEN_TEXT) return "text";
  if (seen === SEEN_DICT) return "dict";
  return seen === SEEN_LIST ? "list" : "any";
}

/** What to assume about later values from this one: its type or, since calls are inlined, which function it is. */
export function generalise({ type, constant }: Shape): Shape {
  return constant instanceof Fn ? { type, constant } : { type };
}

export function shapeOfValue(value: Value): Shape {
  return generalise({ type: typeOfValue(value), constant: value });
}

/** Whether every value of the second shape has the first. */
export function covers(wide: Shape, narrow: Shape): boolean {
  if (wide.constant !== undefined) return wide.constant === narrow.constant;
  return wide.type === "any" || wide.type === narrow.type;
}

/** The narrowest shape that covers both. */
export function widen(a: Shape, b: Shape): Shape {
  if (covers(generalise(a), b)) return generalise(a);
  return { type: a.type === b.type ? a.type : "any" };
}

/** Source for the operand as the interpreter holds it. */
export function boxed({ js, type }: Operand): string {
  if (type === "real") return `new ${globals.Real}(${js})`;
  return type === "bool" ? `(${js} === 1)` : js;
}

/** Source for the operand as a type that covers its own. */
export function converted(operand: Operand, type: Type): string {
  return operand.type === type ? operand.js : boxed(operand);
}

/** Source that tests whether a boxed value has a type. */
export function hasType(js: string, type: Type): string {
  if (type === "int") return `typeof ${js} === "number"`;
  // `typeof` would branch on which boolean it is, which the processor cannot foresee.
  if (type === "bool") return `(+(${js} === true) | +(${js} === false)) === 1`;
  if (type === "real") return `${js} instanceof ${globals.Real}`;
  if (type === "text") return `typeof ${js} === "string"`;
  if (type === "dict") return `${js} instanceof ${globals.Dict}`;
  return type === "list" ? `${js} instanceof ${globals.List}` : "true";
}

/** Source that tests whether an operand of no known type is a function. */
export function isFunction({ js }: Operand): string {
  return `typeof ${js} === "object" && ${js} instanceof ${globals.Fn}`;
}

/** Source for a boxed value that is known to have a type, as that type. The `+` lets V8 keep a number unboxed too. */
export function unboxed(js: string, type: Type): string {
  if (type === "real") return `+${asReal(js).value}`;
  if (type === "int") return `+${js}`;
  return type === "bool" ? `+((${js}) === true)` : js;
}

// Reads a signature at the type level, so that TypeScript checks each `run` against what its word declares.

import type { Machine, Scheduled } from "../machine.js";
import type { List } from "../storage/list.js";
import type { Handle, Real, Sym } from "../values/atoms.js";
import type { Dict } from "../values/dict.js";
import type { Fn } from "../values/functions.js";
import type { Stream } from "../values/stream.js";
import type { Value } from "../values/value.js";

/** The types that a signature can give a parameter, and what `run` receives for each. */
export interface ParameterTypes {
  Z: number | bigint;
  R: Real;
  B: boolean;
  N: null;
  S: string;
  Q: Sym;
  /** A stream is read into a list, unless `T` is allowed too. */
  L: List;
  D: Dict;
  F: Fn;
  T: Stream;
  H: Handle;
  num: number | bigint | Real | boolean;
  /** A count or an index: an integer or a whole real. */
  int: number;
  /** A symbol or a string, as its text. */
  name: string;
  /** A list, the characters of a string, or a stream read into a list. */
  items: List;
  any: Value;
}

type Received<Type> = Type extends `${infer First}|${infer Rest}`
  ? Received<First> | Received<Rest>
  : Type extends keyof ParameterTypes
    ? ParameterTypes[Type]
    : never;

type Parameter<Part> = Part extends `${infer Name}:${infer Type}` ? (Name extends "" ? [] : [Received<Type>]) : [];

type Arguments<Inputs> = Inputs extends `${infer First} ${infer Rest}`
  ? [...Parameter<First>, ...Arguments<Rest>]
  : Parameter<Inputs>;

type Result<Outputs> = Outputs extends "" | `${string}...${string}`
  ? // biome-ignore lint/suspicious/noConfusingVoidType: such a word may have no return statement at all
    void | Scheduled
  : Outputs extends ` ${string} ${string}`
    ? Value[] | Scheduled
    : Value | Scheduled;

/** The `run` for a signature: its arguments from left to right, then the machine. */
export type Run<Signature extends string> = Signature extends `${infer Inputs} ->${infer Outputs}`
  ? (...args: [...Arguments<Inputs>, Machine]) => Result<Outputs>
  : never;

// All that generated code knows of the interpreter. A path such as `budget.limits.steps` is checked by TypeScript against
// the real class, and prints as that same source, so a renamed member fails the build and costs nothing at run time.

import {
  Dict,
  Fn,
  List,
  ListBuilder,
  listOf,
  type NumberArray,
  Real,
  Stream,
  Sym,
  slice,
  type TypeLetter,
  typeOf,
} from "@xs-lang/core";
import {
  append,
  appendAlone,
  Characters,
  Counting,
  compress,
  joinText,
  OtherTuple,
  Pair,
  replaceAt,
  SCHEDULED,
  type SoleHolder,
  tupleOf,
} from "@xs-lang/core/internal";
import {
  type Cell,
  type Engine,
  type LoadedWord,
  type LoopFrame,
  spliceInto,
  toResult,
} from "@xs-lang/runtime/internal";
import type { TextReader } from "./text-reader.js";

/** Text, or anything that prints as JavaScript. */
type Source = { toString(): string };
type Sources<Args> = { [Position in keyof Args]: Source };
type KeyOfAny<Union> = Union extends unknown ? keyof Union : never;
type MemberOfAny<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;

/** Source for a `Target`. Reading a member or calling it gives the source for that. Of a union, any member will do. */
export type Path<Target> = [Target] extends [(...args: infer Args) => unknown]
  ? (...args: Sources<Args>) => string
  : { readonly [Key in KeyOfAny<Target>]: Path<NonNullable<MemberOfAny<Target, Key>>> };

function path<Target>(source: string): Path<Target> {
  const call = (...args: Source[]): string => `${source}(${args.join(", ")})`;
  const get = (_: unknown, key: string | symbol): unknown =>
    typeof key === "symbol" ? () => source : path(source === "" ? key : `${source}.${key}`);
  return new Proxy(call, { get }) as Path<Target>;
}

/** A list's items unboxed, if they are stored that way, all of this type, and none is null. */
export function plainData(list: List, type: string): NumberArray | undefined {
  const numbers = list.storedNumberType === type ? list.viewNumbers() : undefined;
  return numbers?.tags ? undefined : numbers?.data;
}

const LIBRARY = {
  append,
  appendAlone,
  slice,
  Counting,
  OtherTuple,
  Pair,
  tupleOf,
  plainData,
  Characters,
  Dict,
  joinText,
  replaceAt,
  SCHEDULED,
  Fn,
  List,
  ListBuilder,
  Real,
  Stream,
  Sym,
  compress,
  listOf,
  spliceInto,
  toResult,
  typeOf,
};

type Globals = typeof LIBRARY & Pick<Engine, "stack" | "budget" | "variables"> & { readonly engine: Engine };

/** What generated code can name. */
export function globalsOf(engine: Engine): Globals {
  return { engine, stack: engine.stack, budget: engine.budget, variables: engine.variables, ...LIBRARY };
}

export const globals: Path<Globals> = path<Globals>("");

/** The entry's first argument, when it runs a loop. */
export const loopFrame: Path<LoopFrame> = path<LoopFrame>("at");

export const asCell = (js: string): Path<Cell> => path<Cell>(js);
export const asList = (js: string): Path<List> => path<List>(js);
export const asDict = (js: string): Path<Dict> => path<Dict>(js);
export const asPair = (js: string): Path<Pair> => path<Pair>(js);
export const asHolder = (js: string): Path<SoleHolder> => path<SoleHolder>(js);
export const asTextReader = (js: string): Path<TextReader> => path<TextReader>(js);
export const asFn = (js: string): Path<Fn> => path<Fn>(js);
export const asWord = (js: string): Path<LoadedWord> => path<LoadedWord>(js);
export const asBuilder = (js: string): Path<ListBuilder> => path<ListBuilder>(js);
export const asReal = (js: string): Path<Real> => path<Real>(js);
export const asStackItems = (js: string): Path<Engine["stack"]["items"]> => path<Engine["stack"]["items"]>(js);
export const asLetters = (js: string): Path<ReadonlySet<TypeLetter>> => path<ReadonlySet<TypeLetter>>(js);

// All that generated code knows of the interpreter. An expression such as `budget.limits.steps` is checked by TypeScript against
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
  type Chain,
  Characters,
  Counting,
  compress,
  joinText,
  OtherTuple,
  Pair,
  positionOf,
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
import type { TextReader } from "./fast-paths/text-reader.js";
import type { StackRoom } from "./stack-room.js";
import type { Stretches } from "./stretches.js";

/** Text, or anything that prints as JavaScript. */
type Source = { toString(): string };
type Sources<Args> = { [Position in keyof Args]: Source };
type KeyOfAny<Union> = Union extends unknown ? keyof Union : never;
type MemberOfAny<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;

/** Source for a `Target`. Reading a member or calling it gives the source for that. Of a union, any member will do. */
export type Typed<Target> = [Target] extends [(...args: infer Args) => unknown]
  ? (...args: Sources<Args>) => string
  : { readonly [Key in KeyOfAny<Target>]: Typed<NonNullable<MemberOfAny<Target, Key>>> };

function typed<Target>(source: string): Typed<Target> {
  const call = (...args: Source[]): string => `${source}(${args.join(", ")})`;
  const get = (_: unknown, key: string | symbol): unknown =>
    typeof key === "symbol" ? () => source : typed(source === "" ? key : `${source}.${key}`);
  return new Proxy(call, { get }) as Typed<Target>;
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
  positionOf,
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

export const globals: Typed<Globals> = typed<Globals>("");

/** The entry's first argument, when it runs a loop. */
export const loopFrame: Typed<LoopFrame> = typed<LoopFrame>("at");

export const asCell = (js: string): Typed<Cell> => typed<Cell>(js);
export const asList = (js: string): Typed<List> => typed<List>(js);
export const asDict = (js: string): Typed<Dict> => typed<Dict>(js);
export const asPair = (js: string): Typed<Pair> => typed<Pair>(js);
export const asHolder = (js: string): Typed<SoleHolder> => typed<SoleHolder>(js);
export const asTextReader = (js: string): Typed<TextReader> => typed<TextReader>(js);
export const asStackRoom = (js: string): Typed<StackRoom> => typed<StackRoom>(js);
export const asStretches = (js: string): Typed<Stretches> => typed<Stretches>(js);
export const asFn = (js: string): Typed<Fn> => typed<Fn>(js);
export const asChain = (js: string): Typed<Chain> => typed<Chain>(js);
export const asLink = (js: string): Typed<Chain["links"][number]> => typed<Chain["links"][number]>(js);
export const asWord = (js: string): Typed<LoadedWord> => typed<LoadedWord>(js);
export const asBuilder = (js: string): Typed<ListBuilder> => typed<ListBuilder>(js);
export const asReal = (js: string): Typed<Real> => typed<Real>(js);
export const asSym = (js: string): Typed<Sym> => typed<Sym>(js);
export const asStackItems = (js: string): Typed<Engine["stack"]["items"]> => typed<Engine["stack"]["items"]>(js);
export const asLetters = (js: string): Typed<ReadonlySet<TypeLetter>> => typed<ReadonlySet<TypeLetter>>(js);

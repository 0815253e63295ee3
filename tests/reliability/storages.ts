import { Dict, List, listOf, Real, type Value } from "@xs-lang/core";
import {
  append,
  BoolList,
  Characters,
  INT_TAG,
  IntList,
  MixedList,
  NULL_TAG,
  REAL_TAG,
  RealList,
  replaceAt,
  Table,
  TextSlices,
  ValueList,
} from "@xs-lang/core/internal";

/** A list that no fast path knows. */
class Unfamiliar extends List {
  readonly length: number;

  constructor(private readonly items: List) {
    super();
    this.length = items.length;
  }

  override get weight(): number {
    return this.items.weight;
  }

  at(index: number): Value {
    return this.items.at(index);
  }
}

/** Each way to store items, or `undefined` where it cannot hold them. Any length will do, 0 included. */
export const STORAGES: Readonly<Record<string, (items: Value[]) => List | undefined>> = {
  boxed: (items) => new ValueList([...items]),
  unfamiliar: (items) => new Unfamiliar(new ValueList([...items])),
  integers: (items) => (items.every((item) => typeof item === "number") ? new IntList(view(items)) : undefined),
  reals: (items) => (items.every((item) => item instanceof Real) ? new RealList(view(items)) : undefined),
  booleans: (items) =>
    items.every((item) => typeof item === "boolean") ? new BoolList(Uint8Array.from(items, Number)) : undefined,
  mixed(items) {
    if (!items.every((item) => typeof item === "number" || item instanceof Real || item === null)) return undefined;
    const tags = items.map((item) => (item === null ? NULL_TAG : item instanceof Real ? REAL_TAG : INT_TAG));
    return new MixedList(view(items), Uint8Array.from(tags));
  },
  slices(items) {
    if (!items.every((item) => typeof item === "string")) return undefined;
    let end = 0;
    const bounds = items.flatMap((item) => {
      end += 1 + item.length;
      return [end - item.length, end];
    });
    return new TextSlices(`9${items.join("9")}9`, Int32Array.from(bounds));
  },
  characters: (items) =>
    items.every((item) => typeof item === "string" && [...item].length === 1)
      ? new Characters(items.join(""))
      : undefined,
  columns(items) {
    if (!items.every((item) => item instanceof Dict)) return undefined;
    const model = items[0] ?? Dict.from([["a", 0]]);
    return new Table(Dict.from([...model].map(([key]) => [key, listOf(items.map((row) => row.get(key) ?? null))])));
  },
  "with spare room": grown,
  "since edited"(items) {
    if (items.length === 0) return undefined;
    const list = grown(items);
    replaceAt(append(list, items[0]), 0, items[items.length - 1]);
    return list;
  },
};

function grown(items: Value[]): List {
  return items.reduce<List>(append, listOf([]));
}

/** The items as doubles, in the middle of a larger buffer. */
function view(items: (number | Real | null)[]): Float64Array {
  const doubles = items.map((item) => (item instanceof Real ? item.value : (item ?? 0)));
  return Float64Array.from([7, ...doubles, 7]).subarray(1, -1);
}

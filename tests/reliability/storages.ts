import {
  Dict,
  deferredList,
  Groups,
  gather,
  INTEGER_TAG,
  List,
  listOf,
  listOfNumbers,
  NULL_TAG,
  Real,
  tableOf,
  textOf,
  type Value,
} from "@xs-lang/core";
import {
  append,
  Characters,
  Counting,
  listOfSlices,
  partition,
  prepend,
  replaceAt,
  Spelled,
  storedColumns,
  ValueList,
  withoutKey,
} from "@xs-lang/core/internal";
import { KeyList } from "../../packages/core/src/lists/key-list.js";
import { Coded } from "../../packages/core/src/storage/coded.js";
import { NumberRows } from "../../packages/core/src/storage/number-rows.js";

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

const isInteger = (item: Value) => typeof item === "number";
const isReal = (item: Value) => item instanceof Real;
const isBoolean = (item: Value) => typeof item === "boolean";
const isAtom = (item: Value) => !(item instanceof List || item instanceof Dict);

/** Each way to store items, or `undefined` where it cannot hold them. Any length will do, 0 included. */
export const STORAGES: Readonly<Record<string, (items: Value[]) => List | undefined>> = {
  boxed: (items) => new ValueList([...items]),
  tuple: (items) => (items.length > 0 && items.length <= 4 ? listOf([...items]) : undefined),
  counting: (items) => (items.every((item, i) => item === i) ? new Counting(items.length) : undefined),
  unfamiliar: (items) => new Unfamiliar(new ValueList([...items])),
  ...numbers("integers of 1 byte", "int", Uint8Array, isInteger),
  ...numbers("integers of 2 bytes", "int", Int16Array, isInteger),
  ...numbers("integers of 4 bytes", "int", Int32Array, isInteger),
  ...numbers("integers of 8 bytes", "int", Float64Array, isInteger),
  ...numbers("reals", "real", Float64Array, isReal),
  ...numbers("booleans", "bool", Uint8Array, isBoolean),
  mixed: (items) => unboxed(items, "mixed", Float64Array, (item) => isInteger(item) || isReal(item), true),
  coded: (items) => (items.every(isAtom) ? coded(items) : undefined),
  slices(items) {
    if (!items.every((item) => typeof item === "string" || item === null)) return undefined;
    let end = 0;
    const bounds = items.flatMap((item) => {
      end += 1 + (item?.length ?? 0);
      return item === null ? [-1, -1] : [end - item.length, end];
    });
    return listOfSlices({ text: `9${items.join("9")}9`, bounds: Int32Array.from(bounds) });
  },
  "rows of numbers"(items) {
    const rows = items.map((item) => (item instanceof List ? [...item] : []));
    if (!rows.every((row) => row.length > 0 && row.every((item) => isInteger(item) || isReal(item)))) return undefined;
    const starts = Int32Array.from([...rows, []], (_, i) => rows.slice(0, i).flat().length);
    return new NumberRows(listOf(rows.flat()), starts);
  },
  characters: (items) =>
    items.every((item) => typeof item === "string" && [...item].length === 1)
      ? new Characters(items.join(""))
      : undefined,
  columns: (items) => byColumn(items, listOf),
  "columns that are not made yet": (items) => byColumn(items, (cells) => groupsPart(cells) ?? listOf(cells)),
  "a column that is not gathered yet": gathered,
  "parts that are not decoded yet"(items) {
    const halves = [items.slice(0, items.length >> 1), items.slice(items.length >> 1)].map((half) => listOf(half));
    return deferredList(halves.map((half) => ({ length: half.length, weight: half.weight, make: () => half })));
  },
  "a group's part of a column": groupsPart,
  spelled: (items) =>
    items.every(isAtom)
      ? new Spelled(listOf([...items]), listOf(items.map((item) => (isReal(item) ? textOf(item) : null))))
      : undefined,
  "spelled columns": (items) => byColumn(items, (cells) => STORAGES.spelled(cells) ?? listOf(cells)),
  "with spare room": grown,
  "with room in front": (items) => items.reduceRight<List>(prepend, listOf([])),
  "with gaps"(items) {
    const filler = items[0] ?? null;
    const dict = Dict.from([filler, ...items, filler].map((item, i) => [i, item]));
    return withoutKey(withoutKey(dict, 0), items.length + 1).values;
  },
  keys(items) {
    const dict = Dict.from(items.map((item) => [item, listOf([1, 2])]));
    return dict.size === items.length && items.every((item, i) => item === dict.keyAt(i))
      ? new KeyList(dict)
      : undefined;
  },
  "since edited"(items) {
    if (items.length === 0) return undefined;
    const list = grown(items);
    replaceAt(append(list, items[0]), 0, items[items.length - 1]);
    return list;
  },
};

function numbers(name: string, type, Kind, holds) {
  return {
    [name]: (items: Value[]) => unboxed(items, type, Kind, holds, false),
    [`${name}, with nulls`]: (items: Value[]) => unboxed(items, type, Kind, holds, true),
  };
}

/** In the middle of a larger buffer, and with a number that would matter in place of each null. */
function unboxed(items: Value[], type, Kind, holds, isTagged: boolean): List | undefined {
  if (!items.every((item) => holds(item) || (isTagged && item === null))) return undefined;
  const forNull = (i: number) => (type === "bool" ? i % 2 : type === "int" ? 255 * (i % 2) : Number.NaN);
  const doubles = items.map((item, i) =>
    item instanceof Real ? item.value : item === null ? forNull(i) : Number(item),
  );
  const data = Kind.from([7, ...doubles, 7]).subarray(1, -1);
  if (!doubles.every((double, i) => Object.is(double, data[i]))) return undefined;
  const tagOf = (item: Value) => (item === null ? NULL_TAG : type === "mixed" && isInteger(item) ? INTEGER_TAG : 0);
  return listOfNumbers({ type, data, tags: isTagged ? Uint8Array.from(items, tagOf) : undefined });
}

/** With values that no item has, one of which most words refuse, and the rest out of order and there twice. */
function coded(items: Value[]): List {
  const distinct = [...new Set(items)].reverse();
  const values = distinct.length * 2 + 2 <= items.length ? ["", null, ...distinct, ...distinct] : distinct;
  const codes = (values.length > 256 ? Int16Array : Uint8Array).from(items, (item, i) =>
    i % 2 ? values.indexOf(item) : values.lastIndexOf(item),
  );
  return new Coded(codes, new ValueList(values));
}

function byColumn(items: Value[], store: (cells: Value[]) => List): List | undefined {
  if (items.length === 0 || !items.every((item) => item instanceof Dict)) return undefined;
  return tableOf(Dict.from([...items[0]].map(([key]) => [key, store(items.map((row) => row.get(key) ?? null))])));
}

function onlyColumn(table: Value): List {
  return storedColumns(table as List)?.values.at(0) as List;
}

/** Only a long column waits to be gathered, and so does a long part of it. */
function gathered(items: Value[]): List | undefined {
  if (items.length < 256 || !items.every(isAtom)) return undefined;
  const backwards = Int32Array.from(items, (_, i) => items.length - 1 - i);
  return onlyColumn(gather(tableOf(Dict.from([["a", listOf(items.toReversed())]])), backwards));
}

function groupsPart(items: Value[]): List | undefined {
  if (items.length === 0 || !items.every(isAtom)) return undefined;
  const doubled = listOf(items.flatMap((item) => [items[0], item]));
  const groups = Groups.of([listOf(items.flatMap(() => [0, 1]))], doubled.length);
  return onlyColumn(partition(tableOf(Dict.from([["a", doubled]])), groups).at(1));
}

function grown(items: Value[]): List {
  return items.reduce<List>(append, listOf([]));
}

// The one type that a column is written in, worked out from its cells.

import {
  codesOf,
  Dict,
  describeType,
  List,
  ListBuilder,
  type Machine,
  NULL_TAG,
  numbersOf,
  pollAt,
  Real,
  Sym,
  type Value,
  XsError,
} from "@xs-lang/core";
import {
  glimpse,
  isoParser,
  type NamedColumn,
  type TimeKind,
  timeKindOf,
  wasTimeColumn,
} from "@xs-lang/stdlib-data/internal";
import { UNITS } from "./values/times.js";

export type Shape =
  | { readonly kind: "null" | "bool" | "int" | "unsigned" | "real" | "text" }
  | { readonly kind: TimeKind; readonly unit: bigint }
  | { readonly kind: "list"; readonly item: Shape }
  | { readonly kind: "map"; readonly key: Shape; readonly value: Shape }
  | { readonly kind: "struct"; readonly fields: readonly (readonly [name: string, shape: Shape])[] };

export interface ShapedColumn extends NamedColumn {
  readonly shape: Shape;
}

type Sort = "bool" | "number" | "text" | "list" | "dict";

/** The readers of other programs stop well before xs would. */
const DEEPEST = 60;
/** Nanoseconds fit in 64 bits for about this many seconds either side of 1970. */
const NANOSECOND_RANGE = 9.2e9;

/** Text stays text, unless its column was read as dates or times and still holds only those. */
export function shaped(columns: readonly NamedColumn[], format: string, machine: Machine): ShapedColumn[] {
  return columns.map(({ name, cells }) => {
    const shape = new Shaper(`the column "${name}" cannot be written as ${format}`).of(cells, 0);
    const time = shape.kind === "text" && wasTimeColumn(machine, name) ? timeShape(cells) : undefined;
    return { name, cells, shape: time ?? shape };
  });
}

/** Counts what `shaped` found to be times. */
export function ticksOf({ kind, unit }: Extract<Shape, { unit: bigint }>): (text: string) => bigint {
  const parse = isoParser(kind);
  let last = "";
  let ticks = 0n;
  return (text) => {
    const moment = text === last ? undefined : parse(text);
    if (moment) ticks = (BigInt(moment.seconds) * UNITS.second + BigInt(moment.nanoseconds)) / unit;
    last = text;
    return ticks;
  };
}

/** What the lists or dictionaries among some cells hold, end to end. */
export function contents<Cell extends List | Dict = Dict>(cells: List, partOf: (cell: Cell) => Iterable<Value>): List {
  const builder = new ListBuilder();
  for (const cell of cells) if (cell !== null) for (const item of partOf(cell as Cell)) builder.push(item);
  return builder.finish();
}

function timeShape(cells: List): Shape | undefined {
  let kind: TimeKind | undefined;
  let parse: ReturnType<typeof isoParser> | undefined;
  let needsNanoseconds = false;
  let isFar = false;
  for (const cell of codesOf(cells)?.values ?? cells) {
    if (cell === null) continue;
    if (typeof cell !== "string") return undefined;
    kind ??= timeKindOf(cell);
    parse ??= kind && isoParser(kind);
    const moment = parse?.(cell);
    if (!moment) return undefined;
    needsNanoseconds ||= moment.nanoseconds % 1000 !== 0;
    isFar ||= Math.abs(moment.seconds) > NANOSECOND_RANGE;
  }
  if (!kind || (needsNanoseconds && isFar)) return undefined;
  return { kind, unit: kind === "date" ? UNITS.day : needsNanoseconds ? UNITS.nano : UNITS.micro };
}

class Shaper {
  constructor(private readonly subject: string) {}

  of(cells: List, depth: number): Shape {
    if (depth > DEEPEST) throw new XsError("limit", `${this.subject}: it is nested more than ${DEEPEST} deep`);
    const numbers = numbersOf(cells);
    if (numbers) {
      const isEmpty = cells.length === 0 || numbers.tags?.every((tag) => tag === NULL_TAG);
      return { kind: isEmpty ? "null" : numbers.type === "mixed" ? "real" : numbers.type };
    }
    const distinct = codesOf(cells)?.values;
    const isText = (cell: Value): boolean => typeof cell === "string" || cell === null;
    if (cells.viewSlices() || (distinct && Array.from(distinct).every(isText))) return { kind: "text" };
    switch (this.sharedSort(cells, depth)) {
      case undefined:
        return { kind: "null" };
      case "bool":
        return { kind: "bool" };
      case "text":
        return { kind: "text" };
      case "number":
        return this.ofNumbers(cells);
      case "list":
        return {
          kind: "list",
          item: this.of(
            contents(cells, (list: List) => list),
            depth + 1,
          ),
        };
      case "dict":
        return this.ofDictionaries(cells, depth + 1);
    }
  }

  private sharedSort(cells: List, depth: number): Sort | undefined {
    let shared: Sort | undefined;
    let first: Value = null;
    for (let i = 0; i < cells.length; i++) {
      pollAt(i);
      const cell = cells.at(i);
      if (cell === null) continue;
      const sort = sortOf(cell);
      first ??= cell;
      shared ??= sort;
      if (sort && sort === shared) continue;
      const place = depth === 0 ? `, in row ${i + 1}` : "";
      if (!sort) this.fail("type", `it holds ${describeType(cell)}${place}`);
      const hint =
        "a column has one type; make text of its cells first: choose c=0n 0n `S of c keeps nulls, and tojson map c suits lists";
      this.fail("type", `it holds both ${glimpse(first)} and ${glimpse(cell)}${place}`, hint);
    }
    return shared;
  }

  private ofNumbers(cells: List): Shape {
    const all = Array.from(cells);
    const large = all.filter((cell) => typeof cell === "bigint");
    const fits = {
      real: (whole: bigint) => Number.isFinite(Number(whole)) && BigInt(Number(whole)) === whole,
      unsigned: (whole: bigint) => BigInt.asUintN(64, whole) === whole,
      int: (whole: bigint) => BigInt.asIntN(64, whole) === whole,
    };
    const hasNegative = all.some((cell) => (cell as number) < 0);
    const integers = large.every(fits.int) || hasNegative ? "int" : "unsigned";
    const kind = all.some((cell) => cell instanceof Real) ? "real" : integers;
    const stray = large.find((whole) => !fits[kind](whole));
    if (stray === undefined) return { kind };
    const problem = kind === "real" ? "would be rounded among its reals" : "does not fit in 64 bits";
    return this.fail("domain", `${glimpse(stray)} ${problem}`, "make text or reals of its cells first");
  }

  /** A struct gives every dictionary all the keys, so ones that differ in theirs are a map if their values allow it. */
  private ofDictionaries(cells: List, depth: number): Shape {
    const keys = contents(cells, (dictionary) => dictionary.keys());
    const names = new Set(keys);
    const isNamed = names.size > 0 && [...names].every((name) => typeof name === "string") && !names.has(null);
    let isEven = isNamed;
    for (const cell of cells) isEven &&= cell === null || (cell as Dict).size === names.size;
    try {
      if (!isEven) return this.ofMaps(cells, keys, depth);
    } catch (error) {
      if (!isNamed || !(error instanceof XsError) || error.kind !== "type") throw error;
    }
    const fieldOf = (name: Value): List => contents(cells, (dictionary) => [dictionary.get(name) ?? null]);
    return { kind: "struct", fields: Array.from(names, (name) => [name as string, this.of(fieldOf(name), depth)]) };
  }

  private ofMaps(cells: List, keys: List, depth: number): Shape {
    for (const key of keys) if (key === null) this.fail("type", "a dictionary in it has null as a key");
    const values = contents(cells, (dictionary) => dictionary.values);
    return {
      kind: "map",
      key: keys.length > 0 ? this.of(keys, depth) : { kind: "text" },
      value: this.of(values, depth),
    };
  }

  private fail(kind: string, problem: string, hint?: string): never {
    throw new XsError(kind, `${this.subject}: ${problem}`, { hint });
  }
}

function sortOf(cell: Value): Sort | undefined {
  if (typeof cell === "string" || cell instanceof Sym) return "text";
  if (typeof cell === "number" || typeof cell === "bigint" || cell instanceof Real) return "number";
  if (typeof cell === "boolean") return "bool";
  return cell instanceof List ? "list" : cell instanceof Dict ? "dict" : undefined;
}

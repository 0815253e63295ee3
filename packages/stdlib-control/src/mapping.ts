import {
  type Caller,
  type Cursor,
  Dict,
  type Fn,
  List,
  ListBuilder,
  type Machine,
  makeList,
  operator,
  reserveNumbers,
  type Scheduled,
  Stream,
  type Value,
  type Word,
} from "@xs-lang/core";
import { sharedLength } from "@xs-lang/core/internal";
import { functionsOf, itemsOf } from "./operands.js";

function map(body: Fn, xs: List | string | Dict | Stream, machine: Machine): Value | Scheduled {
  if (xs instanceof Stream) return mapLazily(machine.lazyCaller(body), xs);
  if (xs instanceof Dict) return xs.withValues(mapOne(body, xs.values, machine));
  return machine.scheduleLoop({ kind: "map", body, items: itemsOf(xs) });
}

function mapPairs(body: Fn, items: List, others: List, machine: Machine): Scheduled {
  sharedLength(items, others);
  return machine.scheduleLoop({ kind: "map", body, items, others });
}

function mapOne(body: Fn, items: List, machine: Machine, others?: List): List {
  return machine.runLoop({ kind: "mapOne", body, items, others }) as List;
}

function mapLazily(caller: Caller, items: Stream): Stream {
  return items.through((source) => {
    let results: Value[] = [];
    let next = 0;
    return () => {
      while (next === results.length) {
        const item = source.next();
        if (item === undefined) return undefined;
        results = caller.all(item);
        next = 0;
      }
      return results[next++];
    };
  });
}

/** The items of a stream, with those that are lists or streams replaced by their own. */
function spliced(items: Stream): Stream {
  return new Stream(() => {
    const outer = items.open();
    let inner: Cursor | undefined;
    return {
      next() {
        for (;;) {
          const nested = inner?.next();
          if (nested !== undefined) return nested;
          inner?.close();
          inner = undefined;
          const item = outer.next();
          if (!(item instanceof List || item instanceof Stream)) return item;
          inner = (item instanceof List ? Stream.of(item) : item).open();
        }
      },
      close() {
        inner?.close();
        outer.close();
      },
    };
  });
}

function mapDeeply(f: Fn, x: Value, machine: Machine): Value {
  const caller = machine.caller(f);
  const visit = (value: Value): Value => {
    if (value instanceof Stream) return visit(value.toList());
    if (value instanceof List && value.storedNumberType) return mapOne(f, value, machine);
    return value instanceof List ? makeList(value.length, (i) => visit(value.at(i))) : caller.one(value);
  };
  return visit(x);
}

export const mappingWords: readonly Word[] = [
  operator({
    name: "'",
    signature: "f:F ' xs:L|S|D|T -> L|D|T",
    summary:
      "Calls `f` on each item and collects all that it leaves. A dictionary keeps its keys, and a stream stays lazy.",
    examples: [
      ["(10+)'[1 2]", "[11 12]"],
      ['len\'["one" "three"]', "[3 5]"],
    ],
    effects: "machine",
    role: { is: "loop", kind: "map" },
    run: map,
  }),
  operator({
    name: "map",
    signature: "f:F map xs:L|S|D|T -> L|D|T",
    summary: "The same as `'`, spelled for use inside shell quotes.",
    examples: [['(2*) map dict ["a" 4]', 'dict ["a" 8]']],
    effects: "machine",
    role: { is: "loop", kind: "map" },
    run: map,
  }),
  operator({
    name: "''",
    signature: "f:F '' xs:items ys:items -> L",
    summary: "Calls `f` on each pair of items from two lists of one length, with that of `xs` on top.",
    examples: [["#''[2 3] \"ab\"", '["aa" "bbb"]']],
    effects: "machine",
    role: { is: "loop", kind: "map" },
    run: mapPairs,
  }),
  operator({
    name: "map2",
    signature: "f:F map2 xs:items ys:items -> L",
    summary: "The same as `''`, spelled for use inside shell quotes.",
    examples: [[", map2 [1 2] [3 4]", "[[1 3] [2 4]]"]],
    effects: "machine",
    role: { is: "loop", kind: "map" },
    run: mapPairs,
  }),
  operator({
    name: "|",
    signature: "f:F | xs:any -> ...",
    summary:
      "Maps over a list or a stream, splicing in results that are lists or streams. On anything else it just calls `f`.",
    examples: [
      ["til|[2 3]", "[0 1 0 1 2]"],
      ["(1+)|8", "9"],
    ],
    effects: "machine",
    role: { is: "loop", kind: "splice" },
    run(body, xs, machine) {
      const { stack } = machine;
      if (xs instanceof List) machine.scheduleLoop({ kind: "splice", body, items: xs });
      else if (xs instanceof Stream) stack.push(spliced(mapLazily(machine.lazyCaller(body), xs)));
      else for (const result of machine.caller(body).all(xs).reverse()) stack.push(result);
    },
  }),
  operator({
    name: "deep",
    signature: "f:F deep x:any -> any",
    summary: "Calls `f` on every atom of nested lists, and keeps their shape. A string is one atom.",
    examples: [['len deep ["a" ["bc" "def"]]', "[1 [2 3]]"]],
    effects: "machine",
    run: mapDeeply,
  }),
  operator({
    name: "outer",
    signature: "f:F outer xs:items ys:items -> L",
    summary: "Calls `f` on every pair: a row for each item of `xs`, and a column for each of `ys`.",
    examples: [["*outer [1 2] [10 20 30]", "[[10 20 30] [20 40 60]]"]],
    effects: "machine",
    run(f, xs, ys, machine) {
      reserveNumbers(xs.length * ys.length, 1);
      const row = (x: Value): List =>
        mapOne(
          f,
          makeList(ys.length, () => x),
          machine,
          ys,
        );
      return makeList(xs.length, (i) => row(xs.at(i)));
    },
  }),
  operator({
    name: "fan",
    signature: "fs:L fan x:any -> L",
    summary: "Calls each of the functions on `x`, and collects all that they leave.",
    examples: [["[(min) (max)] fan [4 9 2]", "[2 9]"]],
    effects: "machine",
    run(fs, x, machine) {
      const results = new ListBuilder();
      for (const f of functionsOf(fs)) for (const result of machine.caller(f).all(x)) results.push(result);
      return results.finish();
    },
  }),
];

// The words on tables against a model that goes row by row, with nulls, ties, no rows and every storage.
import { compare, Dict, List, listOf, Real, show, tableOf, type Value, XsError } from "@xs-lang/core";
import { createInterpreter } from "@xs-lang/runtime";
import { standardModules } from "@xs-lang/xs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createCompiler } from "../../packages/compiler/src/create-compiler.js";
import { THOROUGHNESS } from "./sandbox.js";
import { STORAGES } from "./storages.js";

type Row = Record<string, Value>;

const quarter = fc.integer({ min: -8, max: 8 }).map((n) => new Real(n / 4));
const CELLS = {
  k: fc.option(fc.constantFrom("a", "b", "é😀", "")),
  g: fc.option(fc.constantFrom(0, 1, 2, 255, 256, -1)),
  v: fc.option(fc.oneof(fc.nat(5), fc.constantFrom(32767, 32768, -(2 ** 31), 2 ** 52))),
  n: fc.nat(3),
  r: fc.option(quarter),
  m: fc.option(fc.oneof(fc.nat(2), quarter)),
};

function tables(cells: Record<string, fc.Arbitrary<Value>>, most = 400) {
  const rows = fc.oneof(...[3, 30, most].map((maxLength) => fc.array(fc.record(cells), { maxLength, size: "max" })));
  return fc.tuple(rows, fc.nat(1000)).map(([rows, pick]) => {
    const stored = (name: string, i: number) => {
      const suitable = Object.values(STORAGES).flatMap((store) => store(rows.map((row) => row[name])) ?? []);
      return [name, suitable[(pick + 7 * i) % suitable.length]] as const;
    };
    const isByRow = pick % 5 === 0 && rows.length > 0;
    return {
      rows: rows as Row[],
      list: isByRow ? STORAGES.boxed(rows.map(toDict)) : tableOf(Dict.from(Object.keys(cells).map(stored))),
    };
  });
}

const toDict = (row: Row) => Dict.from(Object.entries(row));
const exactly = (value: Value) => show(value, { digits: null });
const shown = (rows: Row[]) => exactly(listOf(rows.map(toDict)));
const same = (a: Row, b: Row, keys: string[]) => keys.every((key) => compare(a[key], b[key]) === 0);
const only = (row: Row, keys: string[]) => Object.fromEntries(keys.map((key) => [key, row[key]]));
const written = (keys: string[]) => `[${keys.map((key) => `"${key}"`).join(" ")}]`;
const keyLists = fc.shuffledSubarray(["k", "g", "m", "n"], { maxLength: 3 });

function groupsOf(rows: Row[], keys: string[]): Row[][] {
  const groups: Row[][] = [];
  for (const row of rows) (groups.find(([first]) => same(first, row, keys)) ?? groups[groups.push([]) - 1]).push(row);
  return keys.length === 0 ? [rows] : groups;
}

describe.each([
  ["interpreted", undefined],
  ["compiled", createCompiler({ hotAfter: 2, fuseFrom: 9 })],
])("%s", (_, compiler) => {
  const xs = createInterpreter({ modules: standardModules, compiler });

  function evaluate(program: string, variables: Record<string, Value>): Value {
    for (const [name, value] of Object.entries(variables)) xs.variables.bindGlobal(name, value);
    xs.run(program);
    return xs.stack.pop();
  }

  function outcome(program: string, variables: Record<string, Value>): string {
    try {
      return exactly(evaluate(program, variables));
    } catch (thrown) {
      if (!(thrown instanceof XsError) || thrown.cause) throw thrown;
      return `error: ${thrown.kind}`;
    }
  }

  const holds = (...args) =>
    fc.assert(fc.property(...args), { seed: 13, endOnFailure: true, numRuns: 40 * THOROUGHNESS });

  test("select and derive", () => {
    holds(tables(CELLS), ({ rows, list }) => {
      const kept = rows.filter(({ v, k, r }) => v !== null && v > 1 && k !== "a" && !(r !== null && r.value <= 0));
      const expected = kept.map((row) => ({ ...row, n: row.g === null ? null : row.g + row.n, unit: "m" }));
      const program = 't; (v>1; k ne "a"; not r lq 0) select; (n:g+n; unit:"m") derive';
      expect(outcome(program, { t: list })).toBe(shown(expected));
    });
  });

  test("order", () => {
    holds(tables(CELLS), keyLists, fc.nat(7), ({ rows, list }, keys, bits) => {
      const by = (key, i, a, b) =>
        Number(a[key] === null) - Number(b[key] === null) || compare(a[key], b[key]) * ((bits >> i) & 1 ? -1 : 1);
      const expected = rows.toSorted((a, b) => keys.reduce((order, key, i) => order || by(key, i, a, b), 0));
      const signed = keys.map((key, i) => ((bits >> i) & 1 ? `-${key}` : key));
      expect(outcome(`${written(signed)} order t`, { t: list })).toBe(shown(expected));
    });
  });

  const EXPRESSIONS = [
    ...["sum", "avg", "min", "max", "count", "prod", "len", "med", "sdev", "first"].flatMap((word) =>
      ["v", "r", "m"].map((column) => `${word} ${column}`),
    ),
    ...["len rows", "max k", "count k", "(max v)-min n", "sum v*r", "sum n=1", "any n=3", "7", "n-avg n", "r%%sum n"],
    ...[
      "2 head dsc v",
      "3 head asc r",
      "1 head dsc m",
      "asc n",
      "sums n",
      "1 lag k",
      "rank r",
      "uniq g",
      "[(sum n). 1]",
    ],
    ...["(x:n*2; sum x).", "sum -. dup n", "if 1<len n (0) (sum n)", "(1+)'n", "sum k", "n%g", "v cor n", "n in [1 2]"],
  ];
  const expressions = fc.array(fc.constantFrom(...EXPRESSIONS), { minLength: 1, maxLength: 2 });
  const binding = (parts: string[]) => parts.map((part, i) => `out${i}:${part}`).join("; ");

  /** What the expressions give for a group, by plain variables. */
  function resultsFor(group: Row[], parts: string[]): Value[] {
    const columns = Object.fromEntries(
      Object.keys(CELLS).map((name) => [name, STORAGES.boxed(group.map((row) => row[name]))]),
    );
    return parts.map((part) => evaluate(part, { ...columns, rows: listOf(group.map(toDict)) }));
  }

  function modelled(work: () => Row[]): string {
    try {
      return shown(work());
    } catch (thrown) {
      if (!(thrown instanceof XsError)) throw thrown;
      return `error: ${thrown.kind}`;
    }
  }

  function spread(results: Value[], length: number): Row[] {
    if (results.some((result) => result instanceof List && result.length !== length)) throw new XsError("length", "");
    const cell = (result: Value, row: number) => (result instanceof List ? result.at(row) : result);
    return Array.from({ length }, (_, row) =>
      Object.fromEntries(results.map((result, i) => [`out${i}`, cell(result, row)])),
    );
  }

  // `depth` looks at the stack, so with it the groups are run one by one.
  test.each(["", "drop depth; "])("by and per, starting with %j", (start) => {
    fc.assert(
      fc.property(tables(CELLS), keyLists, expressions, ({ rows, list }, keys, parts) => {
        const groups = groupsOf(rows, keys);
        const byGroup = modelled(() =>
          groups
            .map((group) => resultsFor(group, parts))
            .flatMap((results, id) => {
              const length = results.find((result) => result instanceof List)?.length ?? 1;
              return spread(results, length).map((row) => ({ ...only(groups[id][0], keys), ...row }));
            }),
        );
        expect(outcome(`${written(keys)} by (${start}${binding(parts)}) t`, { t: list })).toBe(byGroup);
        const inPlace = modelled(() => {
          const results = rows.length === 0 ? [] : groups.map((group) => resultsFor(group, parts));
          const made = new Map(
            results.flatMap((own, id) => spread(own, groups[id].length).map((row, i) => [groups[id][i], row])),
          );
          return rows.map((row) => ({ ...row, ...made.get(row) }));
        });
        expect(outcome(`${written(keys)} per (${start}${binding(parts)}) t`, { t: list })).toBe(inPlace);
      }),
      { seed: 13, endOnFailure: true, numRuns: 150 * THOROUGHNESS },
    );
  });

  test.each(["join", "ljoin", "ojoin"])("%s", (word) => {
    const others = tables({ k: CELLS.k, m: fc.option(fc.nat(40)), n: CELLS.n, w: fc.nat(9) }, 20);
    holds(tables(CELLS), others, fc.shuffledSubarray(["k", "m"], { minLength: 1 }), (t, u, keys) => {
      const matches = (a: Row, b: Row) => same(a, b, keys) && keys.every((key) => a[key] !== null);
      const rest = ["k", "m", "n", "w"].filter((name) => !keys.includes(name));
      const added = (row?: Row) =>
        Object.fromEntries(rest.map((name) => [name in CELLS ? `${name}_2` : name, row?.[name] ?? null]));
      const expected = t.rows.flatMap((row) => {
        const found = u.rows.filter((other) => matches(row, other));
        return (found.length === 0 && word !== "join" ? [undefined] : found).map((other) => ({
          ...row,
          ...added(other),
        }));
      });
      const blank = Object.fromEntries(Object.keys(CELLS).map((name) => [name, null]));
      const lonely = word === "ojoin" ? u.rows.filter((other) => !t.rows.some((row) => matches(row, other))) : [];
      expected.push(...lonely.map((other) => ({ ...blank, ...only(other, keys), ...added(other) })));
      expect(outcome(`${written(keys)} ${word} u t`, { t: t.list, u: u.list })).toBe(shown(expected));
    });
  });

  test("melt, and pivot after it", () => {
    holds(tables({ v: CELLS.v, r: CELLS.r, k: CELLS.k }), ({ rows, list }) => {
      const numbered = rows.map((row, id) => ({ id, ...row }));
      const melted = numbered.flatMap((row) => ["v", "r", "k"].map((name) => ({ id: row.id, name, value: row[name] })));
      const program = '["v" "r" "k"] melt (id:til len rows) derive t';
      expect(outcome(program, { t: list })).toBe(shown(melted));
      expect(outcome(`["name" "value"] pivot ${program}`, { t: list })).toBe(shown(numbered));
    });
  });

  test("describe", () => {
    holds(tables(CELLS), ({ rows, list }) => {
      const table = evaluate("describe t", { t: list }) as List;
      for (const [i, name] of Object.keys(CELLS).entries()) {
        const present = rows.map((row) => row[name]).filter((cell) => cell !== null);
        const distinct = present
          .filter((cell, at) => present.findIndex((other) => compare(cell, other) === 0) === at)
          .sort(compare);
        const facts = ["column", "count", "nulls", "distinct", "min", "max"].map((fact) =>
          (table.at(i) as Dict).get(fact),
        );
        expect(facts).toEqual([
          name,
          present.length,
          rows.length - present.length,
          distinct.length,
          distinct[0] ?? null,
          distinct.at(-1) ?? null,
        ]);
      }
    });
  });

  test.each(["sum", "avg", "min", "max", "count"])("moving %s is that of each window", (word) => {
    holds(
      tables(CELLS, 60),
      fc.constantFrom("v", "r", "m", "k", "n"),
      fc.integer({ min: 1, max: 9 }),
      ({ list }, name, size) => {
        const [quick, plain] = [word, `${word} drop 0`].map((f) =>
          outcome(`${size} moving (${f}) "${name}"@t`, { t: list }),
        );
        if (!plain.startsWith("error")) expect(quick).toBe(plain);
      },
    );
  });
});

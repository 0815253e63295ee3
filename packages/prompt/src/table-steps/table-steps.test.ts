import { columnsOf, compare, Dict, escapeControls, listOf, Real, Sym, show, tableOf } from "@xs-lang/core";
import { createXs } from "@xs-lang/xs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lineFor } from "./table-steps.js";

const TOP = { root: 0, path: [] };
const tableFrom = (columns) => tableOf(Dict.from(columns.map(([name, cells]) => [name, listOf([...cells])])));
const noVariables = () => false;

function line(command, columns, { origin = TOP, isVariable = noVariables } = {}) {
  const [[column, [cell]]] = columns;
  return lineFor(command, { origin, columns: columnsOf(tableFrom(columns)), column, cell }, isVariable);
}

test.each([
  ["ascend", "temp_max", 1, '"temp_max" order'],
  ["descend", "temp_max", 1, '"-temp_max" order'],
  ["keep", "weather", "rain", '(weather="rain") select'],
  ["omit", "weather", "rain", '(weather ne "rain") select'],
  ["keep", "US Gross", -5, "(US_Gross=-5) select"],
  ["keep", "a", null, "(a=0n) select"],
  ["keep", "a", new Real(0.1), "(a=0.1) select"],
  ["keep", "2020", 1, '(("2020"@rows)=1) select'],
  ["keep", "a", 'x") select; exit 1; ("', '(a=unescape "x\\u0022) select; exit 1; (\\u0022") select'],
  ["keep", "a!\u0301", 1, '(("a!\u0301"@rows)=1) select'],
  ["drop", "wind", 1, '["wind"]_'],
  ["count", "weather", 1, 'dup; "weather" by (n:len rows); "-n" order'],
  ["count", "n", 1, 'dup; "n" by (n2:len rows); "-n2" order'],
  ["describe", "a", 1, "describe dup"],
])("%s on the column %j at %j writes %s", (command, name, cell, wanted) => {
  expect(
    line(command, [
      [name, [cell]],
      ["other", [1]],
    ]),
  ).toBe(wanted);
});

test("a line is refused where a variable hides its word, or its value cannot be written", () => {
  const isVariable = (name) => name === "order" || name === "a";
  expect(() => line("ascend", [["a", [1]]], { isVariable })).toThrow("the variable order hides");
  expect(line("keep", [["a", [1]]], { isVariable })).toBe("(a=1) select");
  expect(() => line("keep", [["a", [createXs().interpreter.parse("1")]]])).toThrow("cannot be written");
  expect(() => line("keep", [["a", ["x".repeat(20_000)]]])).toThrow("too long");
  expect(() => line("keep", [["a", []]])).toThrow("no rows");
});

test("whatever its names and cells hold, each line does just what its key says", () => {
  const text = fc.oneof(
    fc.string({
      unit: fc.constantFrom(...'a1_ -"\\;!()[]{}`\n\t\x1b\u202e\u0301é界😀', "\ud800", "u0022"),
      maxLength: 5,
    }),
    fc.constantFrom(
      ..."a -a a_1 a_1b a_1e5 n -n n! key len rows ne neg inf nan dict unescape cell value cmp select".split(" "),
    ),
    fc.constantFrom('"; puts 1; "', ""),
  );
  const real = fc
    .constantFrom(0.3, 0.1 + 0.2, 1, -0, 1e-9, 1e21, -2.5, Infinity, -Infinity, Number.NaN)
    .map((x) => new Real(x));
  const atom = fc.oneof(text, real, fc.constantFrom(null, true, false, 1, -7, 2n ** 70n, new Sym("a")));
  const nested = fc.oneof(
    atom,
    fc.array(atom, { maxLength: 2 }).map(listOf),
    fc.tuple(text, atom).map((entry) => Dict.from([entry])),
  );
  const cells = fc.oneof(...[text, real, atom, nested].map((cell) => fc.array(cell, { minLength: 4, maxLength: 4 })));
  const columns = fc.uniqueArray(fc.tuple(fc.oneof({ arbitrary: text, weight: 9 }, fc.nat(2)), cells), {
    selector: ([name]) => name,
    minLength: 2,
    maxLength: 5,
  });
  const origin = fc.constantFrom(
    TOP,
    TOP,
    { root: 1, path: [] },
    { root: 2, path: [] },
    { root: "t", path: [] },
    { root: "d", path: ['k"', 0] },
  );
  const { interpreter } = createXs();
  const clean = interpreter.snapshot();
  const shown = (value) => show(value, { digits: null });

  const property = fc.property(columns, origin, (columns, origin) => {
    const table = tableFrom(columns);
    const [[name, values]] = columns;
    const result = (command, keeps = origin !== TOP) => {
      const text = line(command, columns, { origin });
      expect(escapeControls(text)).toBe(text);
      interpreter.restore(clean);
      interpreter.variables.bind("t", table);
      interpreter.variables.bind("d", Dict.from([['k"', listOf([table])]]));
      const depth = typeof origin.root === "number" ? origin.root + 1 : 0;
      for (let i = 0; i < depth; i++) interpreter.stack.push(i === 0 ? table : i);
      interpreter.run(text, { withoutEffects: true });
      expect(interpreter.stack.depth, text).toBe(depth + Number(keeps));
      return interpreter.stack.pop();
    };
    const rowsAt = (indices) => shown(listOf(indices.map((row) => table.at(row))));
    const all = [...values.keys()];
    const isSame = (a, b) => compare(values[a], values[b]) === 0;
    const sorted = (sign) =>
      all.toSorted((a, b) => (values[a] === null) - (values[b] === null) || sign * compare(values[a], values[b]));

    expect(shown(result("keep"))).toBe(rowsAt(all.filter((row) => isSame(row, 0))));
    expect(shown(result("omit"))).toBe(rowsAt(all.filter((row) => !isSame(row, 0))));
    expect(shown(result("ascend"))).toBe(rowsAt(sorted(1)));
    expect(shown(result("descend"))).toBe(rowsAt(sorted(-1)));
    expect(shown(result("drop"))).toBe(shown(tableFrom(columns.slice(1))));
    expect(result("describe", true).at(0).get("column")).toBe(name);
    const groups = all
      .filter((row) => all.findIndex((other) => isSame(row, other)) === row)
      .map((row) => [values[row], all.filter((other) => isSame(row, other)).length])
      .sort((a, b) => b[1] - a[1]);
    expect(Array.from(result("count", true), (row) => shown(row.values))).toEqual(
      groups.map((pair) => shown(listOf(pair))),
    );
  });
  fc.assert(property, { seed: 18, numRuns: 300 });
});

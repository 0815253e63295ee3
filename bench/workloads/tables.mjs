// The questions of the public db-benchmark, on data of its shape. `t` is the table, `small` has a row for nine in ten
// values of `id3`, and `a` and `b` are large tables that share nine in ten of their unique ids.

import { closeSync, openSync, writeSync } from "node:fs";
import { join } from "node:path";

const grouped = (name, keys, xs, sql) => ({
  name,
  xs: `[${keys.map((key) => `"${key}"`).join(" ")}] by (${xs}) t`,
  sql: `select ${keys}, ${sql} from t group by ${keys}`,
});

export const QUESTIONS = [
  grouped("sum-by-string", ["id1"], "v:sum v1", "sum(v1)"),
  grouped("sum-by-two", ["id1", "id2"], "v:sum v1", "sum(v1)"),
  grouped("by-many-strings", ["id3"], "s:sum v1; v:avg v3", "sum(v1), avg(v3)"),
  grouped("means", ["id4"], "a:avg v1; b:avg v2; v:avg v3", "avg(v1), avg(v2), avg(v3)"),
  grouped("by-many-integers", ["id6"], "a:sum v1; b:sum v2; v:sum v3", "sum(v1), sum(v2), sum(v3)"),
  grouped("median-deviation", ["id4", "id5"], "v:med v3; s:sdev v3", "median(v3), stddev(v3)"),
  grouped("range", ["id3"], "v:(max v1)-min v2", "max(v1) - min(v2)"),
  grouped("by-six", ["id1", "id2", "id3", "id4", "id5", "id6"], "v:sum v3; n:len rows", "sum(v3), count(*)"),
  {
    name: "top-two",
    xs: '"id6" by (v:2 head dsc v3) t',
    sql: "select id6, v3 from t qualify row_number() over (partition by id6 order by v3 desc nulls last) <= 2",
  },
  grouped("correlation", ["id2", "id4"], "v:(v1 cor v2)**2", "pow(corr(v1, v2), 2)"),
  { name: "inner-join", xs: '"id3" join small t', sql: "select t.*, w from t join small using (id3)" },
  { name: "left-join", xs: '"id3" ljoin small t', sql: "select t.*, w from t left join small using (id3)" },
  { name: "large-join", xs: '"id" join b a', sql: "select a.*, y from a join b using (id)" },
  {
    name: "order",
    xs: '["id1" "-v3"] order t',
    sql: "select * from t order by id1 nulls last, v3 desc nulls last",
    sortedBy: "v3",
  },
  {
    name: "select-derive",
    xs: "t; (v1>2; v3<50) select; (z:v3*v2+1) derive",
    sql: "select *, v3 * (v2 + 1) from t where v1 > 2 and v3 < 50",
  },
];

/** The way of release 0.1, which should gain alike. It is not one of the fifteen. */
export const GROUPBY = {
  name: "map-groupby",
  xs: 'd:(sum "v1"@) map "id1" groupby t; flip dict ["id1" (keys d). "v" vals d]',
  sql: QUESTIONS[0].sql,
};

export const TABLES = ["t", "small", "a", "b"];

/** Writes NAME.csv for each of `TABLES`. `nulls` is the share of cells of `t` that are empty. */
export function writeTables(folder, { rows, groups, nulls }) {
  let state = 2026;
  const random = () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((again ^ (again >>> 15)) >>> 0) / 2 ** 32;
  };
  const upTo = (most) => 1 + Math.floor(random() * most);
  const real = () => Math.round(random() * 1e8) / 1e6;
  const label = (number, digits) => `id${String(number).padStart(digits, "0")}`;
  const many = rows / groups;
  const shuffled = (first) => {
    const ids = Int32Array.from({ length: rows }, (_, i) => first + i);
    for (let i = rows - 1; i > 0; i--) {
      const other = upTo(i + 1) - 1;
      [ids[i], ids[other]] = [ids[other], ids[i]];
    }
    return ids;
  };
  const write = (name, header, count, cellsOf) => {
    const file = openSync(join(folder, `${name}.csv`), "w");
    writeSync(file, `${header}\n`);
    for (let start = 0; start < count; start += 10_000) {
      const lines = Array.from({ length: Math.min(10_000, count - start) }, (_, i) => `${cellsOf(start + i)}\n`);
      writeSync(file, lines.join(""));
    }
    closeSync(file);
  };
  write("t", "id1,id2,id3,id4,id5,id6,v1,v2,v3", rows, () => {
    const keys = [label(upTo(groups), 3), label(upTo(groups), 3), label(upTo(many), 10), upTo(groups), upTo(groups)];
    const cells = [...keys, upTo(many), upTo(5), upTo(15), real()];
    return nulls ? cells.map((cell) => (random() < nulls ? "" : cell)) : cells;
  });
  write("small", "id3,w", many * 0.9, (i) => [label(i + 1, 10), real()]);
  const [left, right] = [shuffled(1), shuffled(1 + rows / 10)];
  write("a", "id,x", rows, (i) => [left[i], real()]);
  write("b", "id,y", rows, (i) => [right[i], real()]);
}

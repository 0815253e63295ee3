// Files of about 100 MB, and what is asked of them as whole commands. Each has the columns `key`, `count` and `amount`.

import { closeSync, openSync, writeSync } from "node:fs";

const FILE_BYTES = 100e6;
const ROWS_PER_WRITE = 2000;
const CITIES = ["Oslo", "Zürich", "São Paulo", "Nairobi", "Washington, DC", "Lima", "東京", "Perth"];
const WORDS = ["order", "item", "shipped", "late", "café", "well,", '"urgent"', "again", "naïve", "box"];

/** Each shape makes a row from its number and from `upTo(n)`, a random integer from 1 to n. */
export const SHAPES = {
  /** That of the public db-benchmark. */
  plain: (_, upTo) => ({
    key: padded(upTo(100), 3),
    id2: padded(upTo(100), 3),
    id3: padded(upTo(20_000), 10),
    id4: upTo(100),
    id5: upTo(100),
    id6: upTo(20_000),
    count: upTo(5),
    v2: upTo(15),
    amount: upTo(1e8) / 1e6,
  }),
  /** Unique strings, dates, free text with quotes, nulls, and reals of full length. */
  varied: (row, upTo) => ({
    id: row,
    token: `t${upTo(2 ** 31).toString(36)}-${upTo(2 ** 31).toString(36)}`,
    day: new Date(Date.UTC(2020, 0, upTo(2000))).toISOString().slice(0, 10),
    key: CITIES[upTo(CITIES.length) - 1],
    note: upTo(10) === 1 ? null : Array.from({ length: upTo(6) }, () => WORDS[upTo(WORDS.length) - 1]).join(" "),
    count: upTo(9),
    amount: (100 * upTo(1e9)) / (1e9 + 7),
  }),
};

const SUM = ["-t", "json", "-e", '(sum "count"@) map "key" groupby'];
const SUM_SQL = "select key, sum(count)::integer from 'in.csv' group by key";
const FILTER = ["-t", "jsonl", "-e", '(50<"amount"@) filter'];
const FILTER_SQL = "from 'in.jsonl' where amount > 50";
const CONVERT = ["-t", "jsonl"];
const CONVERT_SQL = "from 'in.csv'";

/** With `writesRows` both write JSON Lines to a file, and otherwise they give totals. */
export const COMMANDS = [
  { name: "sum-csv", reads: "csv", xs: SUM, sql: SUM_SQL },
  { name: "sum-csv-piped", reads: "csv", isPiped: true, xs: SUM, sql: SUM_SQL },
  { name: "filter-jsonl", reads: "jsonl", writesRows: true, xs: FILTER, sql: FILTER_SQL },
  { name: "filter-jsonl-piped", reads: "jsonl", isPiped: true, writesRows: true, xs: FILTER, sql: FILTER_SQL },
  {
    name: "filter-jsonl-each",
    reads: "jsonl",
    writesRows: true,
    xs: ["-l", "-t", "jsonl", "-e", 'r:; when 50<"amount"@r (r)'],
    sql: FILTER_SQL,
  },
  { name: "convert-csv", reads: "csv", writesRows: true, xs: CONVERT, sql: CONVERT_SQL },
  { name: "convert-csv-piped", reads: "csv", isPiped: true, writesRows: true, xs: CONVERT, sql: CONVERT_SQL },
  { name: "convert-csv-each", reads: "csv", writesRows: true, xs: ["-l", ...CONVERT, "-e", ""], sql: CONVERT_SQL },
];

export function writeFile(path, format, makeRow) {
  let state = 1;
  const upTo = (most) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return 1 + Math.floor((state / 2 ** 32) * most);
  };
  const line = format === "csv" ? (row) => Object.values(row).map(cell).join(",") : JSON.stringify;
  const file = openSync(path, "w");
  let size = format === "csv" ? writeSync(file, `${Object.keys(makeRow(0, upTo))}\n`) : 0;
  for (let first = 0; size < FILE_BYTES; first += ROWS_PER_WRITE) {
    const lines = Array.from({ length: ROWS_PER_WRITE }, (_, i) => `${line(makeRow(first + i, upTo))}\n`);
    size += writeSync(file, lines.join(""));
  }
  closeSync(file);
}

function padded(number, width) {
  return `id${String(number).padStart(width, "0")}`;
}

function cell(value) {
  return typeof value === "string" && /[",]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
}

// Files of about 100 MB, and what is asked of them as whole commands. Those use the columns `key`, `count` and `amount`.

import { closeSync, openSync, writeSync } from "node:fs";

const FILE_BYTES = 100e6;
const ROWS_PER_WRITE = 2000;
const CITIES = ["Oslo", "Zürich", "São Paulo", "Nairobi", "Washington, DC", "Lima", "東京", "Perth"];
const WORDS = ["order", "item", "shipped", "late", "café", "well,", '"urgent"', "again", "naïve", "box"];

/** Each makes a row from its number and from `upTo(n)`, a random integer from 1 to n. */
const ROWS = {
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
  /** Timestamps, signed money, and a gap in every tenth cell. */
  gappy: (row, upTo) => {
    const orGap = (value) => (upTo(10) === 1 ? null : value);
    return {
      order: 5e9 + row,
      customer: orGap(`Kundin Nº${upTo(300_000)}`),
      key: CITIES[upTo(CITIES.length) - 1],
      placed: orGap(new Date(1.6e12 + row * 1000).toISOString().slice(0, 19).replace("T", " ")),
      count: orGap(upTo(40)),
      amount: orGap((upTo(12_000) - 1000) / 100),
    };
  },
  nested: (row, upTo) => ({
    id: row,
    user: { name: `user${upTo(50_000)}`, active: upTo(2) === 1, home: { city: CITIES[upTo(CITIES.length) - 1] } },
    tags: Array.from({ length: upTo(4) - 1 }, () => WORDS[upTo(WORDS.length) - 1]),
    items: Array.from({ length: upTo(3) }, () => ({ sku: upTo(9999), price: upTo(9999) / 100 })),
    amount: upTo(10_000) / 100,
  }),
};

/** A shape is asked every command unless it names some. */
export const SHAPES = {
  plain: { makeRow: ROWS.plain },
  varied: { makeRow: ROWS.varied },
  /** As a database on Windows writes it: CRLF, and quotes around every string. */
  exported: { makeRow: ROWS.gappy, isExported: true, commands: ["sum-csv", "filter-jsonl", "convert-csv"] },
  nested: { makeRow: ROWS.nested, commands: ["filter-jsonl"] },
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

export function writeFile(path, format, { makeRow, isExported }) {
  let state = 1;
  const upTo = (most) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return 1 + Math.floor((state / 2 ** 32) * most);
  };
  const ending = isExported ? "\r\n" : "\n";
  const cell = (value) =>
    typeof value === "string" && (isExported || /[",]/.test(value)) ? `"${value.replaceAll('"', '""')}"` : value;
  const line = format === "csv" ? (row) => Object.values(row).map(cell).join(",") : JSON.stringify;
  const file = openSync(path, "w");
  let size = format === "csv" ? writeSync(file, `${Object.keys(makeRow(0, upTo))}${ending}`) : 0;
  for (let first = 0; size < FILE_BYTES; first += ROWS_PER_WRITE) {
    const lines = Array.from({ length: ROWS_PER_WRITE }, (_, i) => line(makeRow(first + i, upTo)) + ending);
    size += writeSync(file, lines.join(""));
  }
  closeSync(file);
}

function padded(number, width) {
  return `id${String(number).padStart(width, "0")}`;
}

// xs reads files that other programs wrote, and they read its own. Their packages are large, so they are installed only here.

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { COMMAND } from "../../apps/xs/test/command.js";
import { enter, open } from "../../apps/xs/test/interface-support.js";
import { newFolder, sh } from "./machine.js";

const PACKAGES = "@duckdb/node-api@1.5.6-r.1 vega-datasets@3.3.1 @e965/xlsx@0.20.3 apache-arrow@21 markdown-it@14";

const folder = newFolder("others");
const at = (name: string) => join(folder, name);
const dataset = (name: string) => at(`node_modules/vega-datasets/data/${name}`);
const library = createRequire(at("package.json"));
const xs = (args: string) => sh(`"${process.execPath}" "${COMMAND}" ${args}`, folder);
const xsJson = async (args: string) => JSON.parse(await xs(`-t json ${args}`));

let connection: { runAndReadAll(sql: string): Promise<{ getRowsJson(): unknown[][] }> };
const sql = async (query: string) => (await connection.runAndReadAll(query)).getRowsJson();

/** The rows that either has and the other lacks, when both are numbered. */
async function differences(a: string, b: string) {
  const [one, other] = [a, b].map((source) => `(SELECT row_number() OVER (), * FROM ${source})`);
  return sql(`(${one} EXCEPT ${other}) UNION ALL (${other} EXCEPT ${one}) LIMIT 3`);
}

beforeAll(async () => {
  writeFileSync(at("package.json"), "{}");
  await sh(`npm install --prefer-offline ${PACKAGES}`, folder);
  connection = await (await library("@duckdb/node-api").DuckDBInstance.create()).connect();
});

describe("DuckDB", () => {
  test.each([
    ["9223372036854775807", "9223372036854775807"],
    ["18446744073709551615::UBIGINT", "18446744073709551615"],
    ["255::UTINYINT", "255"],
    ["0.5::FLOAT", "0.5"],
    ["-1.5::DECIMAL(4,1)", "-1.5"],
    ["19.90::DECIMAL(18,2)", "19.9"],
    ["-0.000000000000000000123::DECIMAL(38,21)", "-1.23e-19"],
    ["'é😀'", '"é😀"'],
    ["'b'::ENUM('a','b')", '"b"'],
    ["'\\xFF'::BLOB", '"\\\\xff"'],
    ["'12345678-1234-1234-1234-123456789abc'::UUID", '"12345678-1234-1234-1234-123456789abc"'],
    ["DATE '1582-10-10'", '"1582-10-10"'],
    ["DATE 'infinity'", '"infinity"'],
    ["TIMESTAMP '-infinity'", '"-infinity"'],
    ["TIME '23:59:59.000001'", '"23:59:59.000001"'],
    ["TIMESTAMP '1969-12-31 23:59:59.25'", '"1969-12-31T23:59:59.250"'],
    ["TIMESTAMP_NS '2024-02-29 01:02:03.123456789'", '"2024-02-29T01:02:03.123456789"'],
    ["TIMESTAMPTZ '2024-03-01 00:30:00+01'", '"2024-02-29T23:30:00Z"'],
    ["INTERVAL '14 months 2 days 3.5 seconds'", '"P14M2DT3.5S"'],
    ["[[1, NULL], [], NULL]", "[[1,null],[],null]"],
    ["{b: [{c: true}], a: NULL::INT}", '{"b":[{"c":true}],"a":null}'],
    ["MAP {'k': [1.5::DOUBLE]}", '{"k":[1.5]}'],
  ])("writes %s", async (expression, json) => {
    await sql(`COPY (SELECT ${expression} AS v UNION ALL SELECT NULL) TO '${at("one.parquet")}'`);
    expect(await xs(`-i one.parquet -t json -e '"v"@'`)).toBe(`[${json},null]\n`);
  });

  const MANY = `(SELECT i, hash(i) AS u, nullif(i % 7, 3) - 2 AS few, nullif(i, 5) / 7 AS r, nullif(i % 3, 2) = 0 AS b, 'é' || md5(i::TEXT) AS s,
    nullif(['a', '', 'b'][i % 3 + 1], 'b') AS k, DATE '1960-01-01' + (i // 9)::INT AS d, TIMESTAMP '1969-12-31' + to_microseconds(i * 999983) AS t,
    range(i % 3) AS l, {x: i, y: [i::TEXT]} AS o FROM range(130000) AS numbers(i))`;

  test.each([
    "COMPRESSION snappy",
    "COMPRESSION gzip",
    "COMPRESSION zstd, PARQUET_VERSION v2",
    "COMPRESSION brotli, ROW_GROUP_SIZE 10000",
    "COMPRESSION lz4",
  ])("reads back what it wrote with %s, after xs has copied it", async (options) => {
    await sql(`COPY ${MANY} TO '${at("many.parquet")}' (${options})`);
    await xs("-i many.parquet -o copy.arrow");
    await xs("-i copy.arrow -o copy.parquet");
    const copy = `'${at("copy.parquet")}'`;
    expect(await differences(MANY, copy)).toEqual([]);
    expect(await sql(`SELECT typeof(d), typeof(t) FROM ${copy} LIMIT 1`)).toEqual([["DATE", "TIMESTAMP"]]);
    // These are answered with the help of the statistics.
    for (const filter of [
      "u > 18446000000000000000",
      "few = -2",
      "r >= 18571",
      "s >= 'éffff'",
      "k = ''",
      "d = '1960-01-01'",
      "r IS NULL",
    ]) {
      const [[count]] = await sql(`SELECT count(*) FROM ${MANY} WHERE ${filter}`);
      expect(Number(count), filter).toBeGreaterThan(0);
      expect(await sql(`SELECT count(*) FROM ${copy} WHERE ${filter}`), filter).toEqual([[count]]);
    }
  });

  test("trades gzip and tables with no rows", async () => {
    await sql(`COPY (SELECT 1 AS a, 'x' AS b LIMIT 0) TO '${at("none.parquet")}'`);
    expect(await xs("-i none.parquet -t csv")).toBe("a,b\n");
    await xs("-i none.parquet -o copy.parquet");
    expect(await sql(`SELECT count(a), count(b) FROM '${at("copy.parquet")}'`)).toEqual([["0", "0"]]);
    await sql(`COPY (FROM range(100000)) TO '${at("a.csv.gz")}'`);
    await xs("-i a.csv.gz -o b.csv.gz");
    expect(await differences("range(100000)", `'${at("b.csv.gz")}'`)).toEqual([]);
  });
});

describe("vega-datasets", () => {
  const flights = dataset("flights-3m.parquet");

  test("xs and DuckDB agree on flights-3m.parquet", async () => {
    const program = '"origin" by (n:len rows; late:sum delay; far:max distance; since:first date); "origin" order';
    const query = `SELECT origin, count(*)::INT, sum(delay)::INT, max(distance)::INT, strftime(min(date), '%Y-%m-%dT%H:%M:%S') FROM '${flights}' GROUP BY 1 ORDER BY 1`;
    const rows = await xsJson(`-i "${flights}" -e '${program}'`);
    expect(rows.map(Object.values)).toEqual(await sql(query));
    await xs(`-i "${flights}" -o flights.parquet`);
    expect(await differences(`'${flights}'`, `'${at("flights.parquet")}'`)).toEqual([]);
  });

  test("the interface opens on it", async () => {
    const terminal = await open({ args: ["-i", flights] });
    await enter(terminal, 'sum "delay"@', "20003603");
  });

  test("xs and Arrow's own library agree on flights-200k.arrow", async () => {
    const rowsIn = (path: string) =>
      JSON.parse(
        JSON.stringify(library("apache-arrow").tableFromIPC(readFileSync(path)).toArray(), (_, value) =>
          typeof value === "bigint" ? Number(value) : value,
        ),
      );
    const original = dataset("flights-200k.arrow");
    const expected = JSON.stringify(rowsIn(original));
    expect(JSON.stringify(await xsJson(`-i "${original}"`)) === expected).toBe(true);
    for (const copy of ["copy.arrow", "copy.arrows"]) {
      await xs(`-i "${original}" -o ${copy}`);
      expect(JSON.stringify(rowsIn(at(copy))) === expected, copy).toBe(true);
    }
  });

  test.each(["airports.csv", "seattle-weather.csv", "penguins.json", "cars.json"])(
    "SheetJS and xs trade %s as a workbook",
    async (name) => {
      const { read, write, utils } = library("@e965/xlsx");
      const rows = await xsJson(`--no-notes -i "${dataset(name)}"`);
      await xs(`--no-notes -i "${dataset(name)}" -o ours.xlsx`);
      expect(utils.sheet_to_json(read(readFileSync(at("ours.xlsx"))).Sheets.Sheet1, { defval: null })).toEqual(rows);
      const book = utils.book_new(utils.json_to_sheet(rows));
      writeFileSync(at("theirs.xlsx"), write(book, { type: "buffer", bookSST: true, compression: true }));
      expect(await xsJson("-i theirs.xlsx")).toEqual(rows);
    },
  );
});

test("a Markdown reader shows each cell as it was", async () => {
  const cells = [
    "a|b",
    "\\|",
    "\\",
    "*a* _b_ __c__ d_e_f",
    "`x`",
    "~~y~~",
    "[a](b) ![c](d)",
    "<b>",
    "&amp; &#65; R&D",
    " padded ",
    "# 1.",
  ];
  writeFileSync(at("cells.json"), JSON.stringify(cells.map((cell) => ({ "a|b": cell }))));
  const tokens = library("markdown-it")({ html: true }).parse(await xs("-i cells.json -t markdown"), {});
  const shown = tokens
    .filter(({ type }) => type === "inline")
    .map(({ children }) => children.map(({ type, content }) => (type === "text" ? content : type)).join(""));
  expect(shown).toEqual(["a|b", ...cells]);
});

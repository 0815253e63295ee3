import { codesOf, columnsOf, numbersOf } from "@xs-lang/core";
import { describe, expect, test } from "vitest";
import { exactly, itemsOutcome, outcome, read } from "../../test/support.js";
import type { ReadOptions } from "../options.js";

/** The first column of a file that has these cells in it. */
function column(cells: string[], delimiter = ",", options?: ReadOptions): string {
  const text = ["a", ...cells].map((cell) => `${cell}${delimiter}b\n`).join("");
  return exactly(columnsOf(read("csv", text, options)).values.at(0));
}

describe("a column's type", () => {
  test.each([
    [["1", "-2", "", "-0", '"4"', " 5 "], "[1 -2 0N 0 4 5]"],
    [["1", "2.50", "1e3", ".5", "0.30000000000000004"], "[1.0 2.5 1000.0 0.5 0.30000000000000004]"],
    [["13911860366432393", "", "1"], "[13911860366432393 0N 1]"],
    [["13911860366432393", "0.5"], "[13911860366432393 0.5]"],
    [["1.5", "NaN", "-inf"], "[1.5 nan -inf]"],
    [["nan", ""], '["nan" 0N]'],
    [["10001", "08540"], '["10001" "08540"]'],
    [['"1,234.50"', '"12,000"', "7"], "[1234.5 12000.0 7.0]"],
    [['" "', "0.5"], '[" " "0.5"]'],
    [["+4915", "1"], '["+4915" "1"]'],
    [["12E345", "0x10", "1."], '["12E345" "0x10" "1."]'],
    [['"1,5"', '"1,234"'], '["1,5" "1,234"]'],
    [["1.10", "1.50", "-0.0", "1e3", " 7", "", " ", "NA", "x"], '["1.10" "1.50" "-0.0" "1e3" " 7" 0N " " "NA" "x"]'],
  ])("%j is %s", (cells, expected) => expect(column(cells)).toBe(expected));

  test.each([
    [["1,5", "2", '"-0,25"'], "[1.5 2.0 -0.25]"],
    [["1,234"], "[1.234]"],
    [["1.234", "1.234.567,5", "1\u00a0234,5"], "[1234.0 1234567.5 1234.5]"],
    [["1,50", "2,50", "x"], '["1,50" "2,50" "x"]'],
    [["1,5", "2.5"], '["1,5" "2.5"]'],
    [["192.168.100.200", "31.01.2024"], '["192.168.100.200" "31.01.2024"]'],
  ])("between semicolons, %j is %s", (cells, expected) => expect(column(cells, ";")).toBe(expected));

  test("a given decimal mark lets the other group thousands", () => {
    expect(column(['"1,234"', "5"], ",", { decimal: "." })).toBe("[1234 5]");
    expect(column(['"1,234"', "5.000"], ",", { decimal: "," })).toBe("[1.234 5000.0]");
  });

  test("numbers are stored unboxed", () => {
    const columns = [...columnsOf(read("csv", "a,b,c\n1,1.5,\n2,2,300")).values].map(numbersOf);
    expect(columns.map(({ type, data }) => `${type} ${data.BYTES_PER_ELEMENT}`)).toEqual(["int 1", "real 8", "int 2"]);
    expect(codesOf(columnsOf(read("csv", `a\n${"x\ny\n".repeat(2000)}`)).get("a")).codes).toBeInstanceOf(Uint8Array);
  });

  test("strings come back right whether they repeat or not", () => {
    const cells = Array.from({ length: 140_000 }, (_, i) => `c${i % 2 === 0 ? i % 700 : i}`);
    const [strings] = columnsOf(read("csv", `a\n${cells.join("\n")}`)).values;
    expect(Array.from(strings).join()).toBe(cells.join());
    expect(column([`"a""b"`, `a""b`, "''=1", "'=1", "'=1"])).toBe(`["a"b" "a""b" "'=1" "=1" "=1"]`);
  });

  test("row by row, the first rows settle it", () => {
    expect(itemsOutcome("csv", "a;b;c\n1;007;7\n2,5;;\nNA;12;1.234,5")).toBe(
      '[{"a":1.0,"b":"007","c":7.0},{"a":2.5,"b":null,"c":null},{"a":null,"b":"12","c":1234.5}]',
    );
  });
});

describe("ways of saving one table", () => {
  const table = '[{"id":1,"city":"Köln","sum":2.5},{"id":2,"city":"San José","sum":null}]';
  test.each([
    "id,city,sum\n1,Köln,2.5\n2,San José,\n",
    "id,city,sum\r1,Köln,2.5\r\n2,San José,",
    "id,city,sum\r\r\n1,Köln,2.5\r\r\n2,San José,\r\r\n",
    '\ufeff"id","city","sum"\n"1","Köln","2.5"\n"2","San José",""\n',
    "id;city;sum\n1;Köln;2,5\n2;San José;\n",
    "id\tcity\tsum\n1\tKöln\t2,5\n2\tSan José\t\n",
    "id | city     | sum\n1  | Köln     | 2.5\n2  | San José |\n",
    'id, "city", sum\n1, "Köln", 2.5\n2, San José, \n',
    "sep=;\r\nid;city;sum\r\n1;Köln;2,5\r\n2;San José;\r\n",
    "\n\nid,city,sum\n\n1,Köln,2.5\n,,\n  \n2,San José,\n,,\n\n",
    "id,city,sum,\n1,Köln,2.5,\n2,San José,,\n",
    "id,city,sum\n1,Köln,2.5,\n2,San José,,,\n",
    ",id,city,sum\n,1,Köln,2.5\n,2,San José,\n",
    "Sales\nid,city,sum\n1,Köln,2.5\n2,San José,\n",
    "Sales, by city\n\nid;city;sum\n1;Köln;2,5\n2;San José;\n",
    "Sales,,\n,,\nid,city,sum\n1,Köln,2.5\n2,San José,\n",
    "Sales,,\nid,city,sum\n1,Köln,2.5\n2,San José,\n",
    "Account,17,\nExported,2024-01-31,\n,,\nid,city,sum\n1,Köln,2.5\n2,San José,\n",
    "Account,17\nBy,Ann\n\nid,city,sum\n1,Köln,2.5\n2,San José,\n",
  ])("%j", (text) => {
    expect(outcome("csv", text)).toBe(table);
    expect(itemsOutcome("csv", text)).toBe(table);
  });
});

test.each<[string, string, ReadOptions?]>([
  ['a,b\n"x, ""y""\r\nz",5" nail', '[{"a":"x, \\"y\\"\\r\\nz","b":"5\\" nail"}]'],
  ["a,a,,a_2,__proto__\n1,2,3,4,5", '[{"a":1,"a_3":2,"column3":3,"a_2":4,"__proto__":5}]'],
  ["a,,\n1,2,3", '[{"a":1,"column2":2,"column3":3}]'],
  ["a,,\nx,y,z\nu,v,w", '[{"a":"x","column2":"y","column3":"z"},{"a":"u","column2":"v","column3":"w"}]'],
  ["Who,,Sum\nid,name,net\n1,a,2\n2,b,3", '[{"id":1,"name":"a","net":2},{"id":2,"name":"b","net":3}]'],
  ["b,2,1\n1,2,3", '[{"b":1,"2":2,"1":3}]'],
  ["2023,2024\n1,2", '[{"2023":1,"2024":2}]'],
  ["note\nyes; no\nmaybe\n", '[{"note":"yes; no"},{"note":"maybe"}]'],
  ["price\n1,5\n2\n3,25\n", '[{"price":1.5},{"price":2.0},{"price":3.25}]'],
  ["item;price, net\ntea;1,5\n", '[{"item":"tea","price, net":1.5}]'],
  ['\'=,";3"\n1,2', '[{"=":1,";3":2}]'],
  ["a,b\n\u00a0,\n", "[]"],
  ["", "[]"],
  ["a,b\n'=1,'tis", '[{"a":"=1","b":"\'tis"}]'],
  ["a\n'=1", '[{"a":"\'=1"}]', { rawCells: true }],
  ["1,x\n2,y", '[{"column1":1,"column2":"x"},{"column1":2,"column2":"y"}]', { header: false }],
  ["1,2\n3,4", '[{"1":3,"2":4}]', { skip: 0 }],
  ['junk "\r\nx,y\na:b\n1:2', '[{"a":1,"b":2}]', { skip: 2, delimiter: ":" }],
])("%j reads as %s", (text, expected, options) => expect(outcome("csv", text, options)).toBe(expected));

test("between tabs, a quote may be only a character", () => {
  expect(outcome("tsv", 'a, b\tc\n"Go" she said\t"x\ty"')).toBe('[{"a, b":"\\"Go\\" she said","c":"x\\ty"}]');
});

test.each([
  ['a,b\n1,"x\n2,y\n', /line 2, column 3: this quote is never closed/],
  ['a,b\r\n"x\r\ny"z,1', /line 3, column 3: the quoted cell from line 2 goes on/],
  ["a,b,c\n1,2,3\n4,5", /line 3, column 4: this row has 2 cells, but the header has 3/],
  ["a,b\n1,2,3\n4,5", /line 2, column 5: this row has 3 cells/],
  ["a,b\n1,2\n\nx,y,z\n1,2,3\n4,5,6", /line 4.*3 cells.*--skip/],
  ["a,b;c\n1,2;3", /both "," and ";".*--delimiter/],
  ["tags\nx;y\nz;w", /line 2.*--skip 1.*--delimiter/],
  ["1,2\n3,4", /line 1.*--no-header/],
  ["1,Oslo,2.5\n2,Rome,4", /--no-header/],
  ["a\tb\nx\t1,234", /line 2, column 3: 1,234 could be 1234.*--decimal/],
  ["a;b\n1,5;1.234", /1\.234 could be 1234.*--decimal/],
])("%j is refused", (text, message) => {
  for (const result of [outcome("csv", text), itemsOutcome("csv", text)]) {
    expect(result).toMatch(/^data: sample, /);
    expect(result).toMatch(message);
  }
});

import { describe, expect, test } from "vitest";
import { itemsOutcome, outcome, withNotes } from "../../../test/support.js";
import type { Format, ReadOptions } from "../../internal.js";

/** The same rows must come whole and one by one, with the same notes. */
function check(format: Format, text: string, rows: string, options?: ReadOptions, note?: RegExp): void {
  for (const reading of [outcome, itemsOutcome]) {
    const { result, notes } = withNotes(() => reading(format, text, options));
    expect(result).toBe(rows);
    expect(notes).toEqual(note ? [expect.stringMatching(note)] : []);
  }
}

type Case = [text: string, rows: string, options?: ReadOptions, note?: RegExp];

describe("remarks", () => {
  test.each<Case>([
    ["# made by hand\n# on Monday, at noon, twice\nx,y\n1,2\n", '[{"x":1,"y":2}]'],
    [`${"# remark\n".repeat(60)}x;y\na;b\n`, '[{"x":"a","y":"b"}]'],
    ["# probe, v2\nx,y\n1,2\n", '[{"x":1,"y":2}]', {}, /line 1: this line was passed over.*--skip 1/],
    ["# of items,name\n1,a\n2,b\n", '[{"# of items":1,"name":"a"},{"# of items":2,"name":"b"}]'],
    ["# probe,v2\nx,y\n1,2\n", '[{"x":1,"y":2}]', {}, /passed over/],
    ["# by Ann, Oslo\nx,y\na,b\n", '[{"x":"a","y":"b"}]', {}, /passed over/],
    ["#id,n\na,b\nc,d\n", '[{"#id":"a","n":"b"},{"#id":"c","n":"d"}]'],
    ["# remark\n#id,n\na,1\n", '[{"#id":"a","n":1}]'],
    ["#id,n\na,b\n1,2\n", '[{"#id":"a","n":"b"},{"#id":"1","n":"2"}]', { text: ["*"] }],
    ["colour,n\n#fff,1\n", '[{"colour":"#fff","n":1}]'],
    ['%a,b\r\nx,y\r\n% "\r\n"%1",2\r\n%end', '[{"x":"%1","y":2}]', { comment: "%" }],
    ['x,y\n"a\n#b",2\n', '[{"x":"a\\n#b","y":2}]', { comment: "#" }],
  ])("%j", (...args) => check("csv", ...args));

  test("one among the rows names the flag", () => expect(outcome("csv", "x,y\n1,2\n# note\n")).toContain("--comment"));
});

describe("rows", () => {
  test.each<Case>([
    ["a,b\n1,2\n,\n3,4\n,\n", '[{"a":1,"b":2},{"a":3,"b":4}]', {}, /line 3: this row is empty/],
    ["a,b\n1,2\n\n3,4\n,\n,\n", '[{"a":1,"b":2},{"a":3,"b":4}]'],
    ["a\n1\n\n3\n", '[{"a":1},{"a":3}]', {}, /line 3: this row is empty/],
    ["a\r\n1\r\n3\r\n\r\n", '[{"a":1},{"a":3}]'],
    ["a\r\r\n1\r\r\n3\r\r\n", '[{"a":1},{"a":3}]'],
    ['a,b\n"",\n"",""\n', '[{"a":null,"b":null}]'],
    [
      "x,y\nr1,a,b\nr2,c,\n",
      '[{"column1":"r1","x":"a","y":"b"},{"column1":"r2","x":"c","y":null}]',
      {},
      /one cell short/,
    ],
    ['"x" "y"\n"r 1" 1 2\n', '[{"column1":"r 1","x":1,"y":2}]', { delimiter: "spaces" }, /one cell short/],
    ["x,y\n1,2,3\n", '[{"x":1,"y":2,"column3":3}]', { ragged: true }],
    ["a,b\nx\ny,z,w\n", '[{"a":"x","b":null,"column3":null},{"a":"y","b":"z","column3":"w"}]', { ragged: true }],
    ["a,b,c\nx\ny,z\n", '[{"a":"x","b":null,"c":null},{"a":"y","b":"z","c":null}]', { ragged: true }],
    ["  a \t b\n  1   2  \n\n", '[{"a":1,"b":2}]', { delimiter: "spaces" }],
    [
      "Account,17\nBy,Ann\n\nx,y,z\n1,2,3\n4,5,6",
      '[{"x":1,"y":2,"z":3},{"x":4,"y":5,"z":6}]',
      {},
      /2 lines from here on.*--skip 3/,
    ],
    ["Sales, by city\n\nx,y,z\n1,2,3\n", '[{"x":1,"y":2,"z":3}]'],
  ])("%j", (...args) => check("csv", ...args));
});

describe("quotes", () => {
  test.each<Case>([
    ["a,b\n'x,''y''',\"z\n", '[{"a":"x,\'y\'","b":"\\"z"}]', { quote: "'" }],
    ['a,b\n"x,y"\n', '[{"a":"\\"x","b":"y\\""}]', { quote: "none" }],
    ['a,b,c\n"x\\"\\\\",y\\,z,C:\\d\n', '[{"a":"x\\"\\\\","b":"y,z","c":"C:\\\\d"}]', { escape: "\\" }],
    ['a,b\n"x""y",1\n', '[{"a":"x\\"y","b":1}]', { escape: '"' }],
  ])("%j", (...args) => check("csv", ...args));

  test.each<Case>([
    ['a\tb\nx\t"open\ny\tplain\n', '[{"a":"x","b":"\\"open"},{"a":"y","b":"plain"}]'],
    ['a\tb\n"x\ty"\n', '[{"a":"\\"x","b":"y\\""}]'],
    ['a\tb\nx\t"\r\ny\t"\r\n', '[{"a":"x","b":"\\""},{"a":"y","b":"\\""}]'],
    ['a\tb\n"x ""y"""\t"p\tq"\n', '[{"a":"x \\"y\\"","b":"p\\tq"}]'],
    ['a\tb\tc\n"x\ty"\t"l\nm"\t1\n', '[{"a":"x\\ty","b":"l\\nm","c":1}]'],
    ['a\n"two\nlines"\n', '[{"a":"two\\nlines"}]'],
    ['a\tb\nx\t"p\nq\tr"\n', '[{"a":"x","b":"p\\nq\\tr"}]', { quote: '"' }],
  ])("between tabs, %j", (...args) => check("tsv", ...args));
});

describe("types", () => {
  const column = (cells: string[], delimiter: string) =>
    ["v", ...cells].map((cell) => `${cell}${delimiter}k\n`).join("");
  test.each<[cells: string[], values: string, delimiter?: string, options?: ReadOptions, note?: RegExp]>([
    [["na", "1", "None", "\\N", ".", "#DIV/0!", " N/A "], "null,1,null,null,null,null,null"],
    [["NA", "-"], '"NA","-"'],
    [["NA", "1.5", "2"], "null,1.5,2.0"],
    [["1", "'-"], '"1","-"'],
    [["'-3", "'+4"], '"-3","+4"'],
    [["-99", "5", "NA"], 'null,"5","NA"', ",", { nulls: ["-99"] }],
    [["NaN", "1"], "null,1", ",", { nulls: ["NaN"] }],
    [["1", "NaN"], "1.0,null", ",", {}, /NaN in the column "v".*--null NaN/],
    [["1.50", "NA", ""], '"1.50","NA",null', ",", { text: ["*"] }],
    [["1", "2"], "1,2", ",", { text: ["V"] }, /no column "V".*did you mean "v"/],
    [["1", "2", "3", "tbd"], '"1","2","3","tbd"', ",", {}, /"v" is text because of "tbd".*--null "tbd"/],
    [["10001", "10002", "10003", "08540"], '"10001","10002","10003","08540"'],
    [['"1,200"', "NA", '"-2,100,000"'], "1200,null,-2100000"],
    [["1 200", "950"], "1200,950"],
    [["1'200.5", "3"], "1200.5,3.0"],
    [["1.200", "2.100.000"], "1200,2100000", ";"],
    [["1,200", "2,100,000"], "1200,2100000", "\t"],
    [['"1,200"', "950"], '"1,200","950"', ",", {}, /"1,200" could be a number.*--decimal \./],
    [["123 456 789", "987 654 321"], '"123 456 789","987 654 321"', ",", {}, /could be a number/],
    [['"1,5"', "2"], '"1,5","2"', ",", {}, /--decimal ,/],
    [["192.168.100.200", "10.100.100.100"], '"192.168.100.200","10.100.100.100"', ";"],
    [["1.200", "3"], "1.2,3.0", ";", {}, /1.200 is read as a number with three decimals.*--decimal/],
    [["+1", "-2", "+3"], "1,-2,3"],
    [["+1,5", "2"], "1.5,2.0", ";"],
    [["+49", "+44"], '"+49","+44"', ",", {}, /"\+49" could be a number/],
    [["+4915112345", "+4412345678"], '"+4915112345","+4412345678"'],
  ])("%j are %s", (cells, values, delimiter = ",", options = {}, note = undefined) => {
    const rows = values.match(/"[^"]*"|[^,]+/g)?.map((value) => `{"v":${value},"k":"k"}`);
    check("csv", column(cells, delimiter), `[${rows}]`, options, note);
  });

  test("row by row, a cell that the sample did not foresee is text, with a note", () => {
    const { result, notes } = withNotes(() => itemsOutcome("csv", `v\n${"1\n".repeat(50)}NA\n2.5\n+3\nx\ny\n`));
    expect(result).toContain('{"v":null},{"v":2.5},{"v":3.0},{"v":"x"},{"v":"y"}]');
    expect(notes).toEqual([expect.stringMatching(/line 55: "x" is read as text/)]);
  });
});

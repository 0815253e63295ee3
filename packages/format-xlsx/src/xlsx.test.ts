import { Dict, listOf, Real, show, type Value } from "@xs-lang/core";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { InMemory } from "../../stdlib-data/test/in-memory.js";
import { xlsx } from "./index.js";

const links = (targets: [string, string][]) =>
  `<Relationships>${targets.map(([kind, path], i) => `<Relationship Id="r${i}" Type="x/${kind}" Target="${path}"/>`).join("")}</Relationships>`;

/** The first sheet is hidden. Style 1 has the number format `format`. */
function workbook(
  rows: string,
  { format = 0 as number | string, settings = "", strings = "", state = "hidden" } = {},
): Uint8Array {
  const own = typeof format === "string" ? `<numFmts><numFmt numFmtId="170" formatCode='${format}'/></numFmts>` : "";
  const parts = {
    "_rels/.rels": links([["officeDocument", "/xl/book.xml"]]),
    "xl/book.xml": `<x:workbook><x:workbookPr ${settings}/><x:sheet name="Old" state="${state}" r:id="r0"/><x:sheet name="R&amp;D" r:id="r1"/></x:workbook>`,
    "xl/_rels/book.xml.rels": links([
      ["worksheet", "old.xml"],
      ["worksheet", "../xl/New.xml"],
      ["styles", "s.xml"],
      ["sharedStrings", "t.xml"],
    ]),
    "xl/old.xml": `<worksheet><sheetData>${grid(["old"], [1])}</sheetData></worksheet>`,
    "xl/new.xml": `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    "xl/s.xml": `<styleSheet>${own}<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="${own ? 170 : format}"/></cellXfs></styleSheet>`,
    "xl/t.xml": `<sst>${strings}</sst>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

/** A cell is a number, a text, null, or XML. */
function grid(...rows: (string | number | null)[][]): string {
  const cell = (content) => {
    if (typeof content === "number") return `<c><v>${content}</v></c>`;
    if (content === null) return '<c s="0"/>';
    return content.startsWith("<c") ? content : `<c t="inlineStr"><is><t>${content}</t></is></c>`;
  };
  return rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
}

function read(bytes: Uint8Array, options = ""): string {
  const xs = new InMemory(xlsx, { "a.xlsx": bytes });
  return [xs.run(`tojson load dict ["path" "a.xlsx" ${options}]`), ...xs.notes].join(" ! ");
}

describe("dates", () => {
  test.each([
    [14, 45351, "2024-02-29"],
    [14, 45351.5, "2024-02-29T12:00:00"],
    [22, 45351, "2024-02-29T00:00:00"],
    [22, 45351.999999999, "2024-03-01T00:00:00"],
    [14, 1, "1900-01-01"],
    [14, 59, "1900-02-28"],
    [14, 60, "1900-02-29"],
    [14, 61, "1900-03-01"],
    [14, 1e9, 1e9],
    [20, 0.395833333333333, "09:30:00"],
    [31, 45351, "2024-02-29"],
    ["mm:ss.000", 0.000005787037, "00:00:00.500"],
    ["[h]:mm", 1.25, "30:00:00"],
    ["[$-409]mmmm;@", 45351, "2024-02-29"],
    ['0 "days"', 3, 3],
    ["[Red]General\\ \\m", 3, 3],
    ["0.00E+00", 3, 3],
  ])("format %s shows %s as %s", (format, serial, value) => {
    expect(JSON.parse(read(workbook(grid(["a"], [`<c s="1"><v>${serial}</v></c>`]), { format })))).toEqual([
      { a: value },
    ]);
  });

  test("may count from 1904", () => {
    const rows = grid(["a"], ['<c s="1"><v>0</v></c>'], ['<c s="1"><v>43889</v></c>']);
    expect(read(workbook(rows, { format: 14, settings: 'date1904="true"' }))).toBe(
      '[{"a":"1904-01-01"},{"a":"2024-02-29"}]',
    );
  });
});

test("a first sheet that may be only a cover gets a note, unless it was asked for", () => {
  const bytes = workbook(grid(["a", "b"], ...Array(9).fill([1, 2])), { state: "visible" });
  expect(read(bytes)).toBe('[{"old":1}] ! a.xlsx, sheet "Old": this is the first sheet, but "R&D" holds more');
  expect(read(bytes, '"sheet" 1')).toBe('[{"old":1}]');
  expect(read(workbook(grid(["a"], [2]), { state: "visible" }))).toBe('[{"old":1}]');
});

const ERROR = '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>';

test.each([
  ["a fraction makes reals", grid(["a"], [1], [2.5]), "", '[{"a":1.0},{"a":2.5}]'],
  ["errors and markers among numbers", grid(["a"], [1], [ERROR], ["n/a"]), "", '[{"a":1},{"a":null},{"a":null}]'],
  ["and among text", grid(["a"], ["EU"], [ERROR], ["NA"]), "", '[{"a":"EU"},{"a":"#DIV/0!"},{"a":"NA"}]'],
  [
    "formulas",
    grid(["a", "b"], ["<c><f>1+1</f><v>2</v></c>", '<c t="str"><f>"x"</f><v>&amp;lt;</v></c>']),
    "",
    '[{"a":2,"b":"&lt;"}]',
  ],
  [
    "a formula with no value",
    grid(["a", "b"], [1, "<c><f>A2</f><v/></c>"]),
    "",
    '[{"a":1,"b":null}] ! a.xlsx, sheet "R&D": the formula in B2 has no stored value, so it is read as null',
  ],
  [
    "a slip among numbers",
    grid(["a"], [1], [2], ["3 kg"]),
    "",
    '[{"a":1},{"a":2},{"a":"3 kg"}] ! a.xlsx, sheet "R&D": the column "a" is numbers but for text such as "3 kg" in A4',
  ],
  [
    "numbers stored as text",
    grid(["a", "b", "c", "d"], ["1.5", "7", "7", "01"], ["2", 8, "8", "2.5"]),
    "",
    '[{"a":"1.5","b":"7","c":"7","d":"01"},{"a":"2","b":8,"c":"8","d":"2.5"}]' +
      ' ! a.xlsx, sheet "R&D": the column "a" has numbers that are stored as text, such as "1.5" in A2' +
      ' ! a.xlsx, sheet "R&D": the column "b" has numbers that are stored as text, such as "7" in B2',
  ],
  [
    "a title",
    grid([null, "Rain"], [], [null, "city ", "mm"], [null, "Oslo", 7], [], [null, "Lima", 1]),
    "",
    '[{"city":"Oslo","mm":7},{"city":"Lima","mm":1}]',
  ],
  ["blank and repeated names", grid(["a", null, "a", null], [1, 2, 3, null]), "", '[{"a":1,"column2":2,"a_2":3}]'],
  ["no header", grid([1, 2], [3, 4]), "", 'data: a.xlsx, sheet "R&D": row 1 looks like data, not like column names'],
  ["--no-header", grid([1, 2]), '"no-header" 1b', '[{"column1":1,"column2":2}]'],
  ["--skip", grid(["a", "b"], ["c", "d"], [1, 2]), '"skip" 1', '[{"c":1,"d":2}]'],
  [
    "--null and --text",
    grid(["a", "b"], [-1, 1.5], ["NA", 2]),
    '"null" [-1] "text" "b"',
    '[{"a":null,"b":"1.5"},{"a":"NA","b":"2"}]',
  ],
  ["--sheet by name", "", '"sheet" "old"', '[{"old":1}]'],
  ["--sheet by number", "", '"sheet" 1', '[{"old":1}]'],
  ["a sheet that is not there", "", '"sheet" 3', 'data: a.xlsx has no sheet "3"'],
  ["an empty sheet", "", "", "[]"],
  [
    "a cell in the far corner",
    `${grid(["a", "b"])}<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>`,
    '"skip" 0',
    '[{"a":null,"b":null,"column16384":1}]',
  ],
])("%s", (_, rows, options, outcome) => expect(read(workbook(rows), options)).toBe(outcome));

test("shared strings are joined from their runs, without the guide to pronunciation", () => {
  const strings = "<si><t/></si><si><r><t>東</t></r><r><t>京_x000A__x005F_x0041_</t></r><rPh><t>トウ</t></rPh></si>";
  expect(read(workbook(grid(["a"], ['<c t="s"><v>1</v></c>']), { strings }))).toBe('[{"a":"東京\\n_x0041_"}]');
});

describe("damage", () => {
  const bytes = workbook(grid(["a"], [1]));

  test("a workbook that is cut anywhere is a data error", () => {
    for (let length = 0; length < bytes.length; length += 13)
      expect(read(bytes.subarray(0, length))).toMatch(/^data: /);
  });

  test("a changed byte never changes the table", () => {
    for (let at = 0; at < bytes.length; at += 5) {
      expect(read(bytes.with(at, bytes[at] ^ 0x11)), `byte ${at}`).toMatch(/^(\[\{"a":1\}\]$|data: |limit: )/);
    }
  });

  test("XML that is not well formed is a data error", () =>
    expect(read(workbook("<row>"))).toMatch(/^data: .*new\.xml/i));

  test("so is a row that goes on naming the same cell", () =>
    expect(read(workbook(`<row>${'<c r="A1"><v>1</v></c>'.repeat(16_385)}</row>`))).toMatch(/^data: .*more cells/));

  test("a part that says it unpacks to far more than sheets do is a limit error", () => {
    const bomb = Buffer.from(bytes);
    bomb.writeUInt32LE(3e9, bomb.lastIndexOf("xl/new.xml") - 22);
    expect(read(bomb)).toMatch(/^limit: .*3000 MB/);
  });
});

describe("writing", () => {
  const written = (program: string) => {
    const xs = new InMemory(xlsx);
    const outcome = xs.run(`(${program}) save "a.xlsx"; tojson load "a.xlsx"`);
    return { outcome, notes: xs.notes, files: xs.files };
  };

  test("a table reads back with every row and cell", () => {
    const texts = fc.string({ unit: fc.constantFrom(...'a1 #=<&"\r\n\t\0é😀', "_x0041_"), minLength: 1 });
    const reals = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((double) => !Number.isSafeInteger(double));
    const cells = [texts, fc.integer(), fc.boolean(), reals.map((double) => new Real(double))] as fc.Arbitrary<Value>[];
    const tables = fc
      .uniqueArray(fc.tuple(texts, fc.constantFrom(...cells)), {
        minLength: 1,
        maxLength: 3,
        selector: ([name]) => name,
      })
      .chain((columns) => {
        const row = fc.tuple(...columns.map(([, cell]) => fc.option(cell, { freq: 3 })));
        return fc.array(
          row.map((values) => Dict.from(values.map((value, i) => [columns[i][0], value]))),
          { minLength: 1 },
        );
      });
    const xs = new InMemory(xlsx);
    const check = (rows: Value[]) => {
      const table = listOf([...rows]);
      xs.interpreter.stack.push(table);
      expect(xs.run('t:; t save "a.xlsx"; load "a.xlsx"')).toBe(show(table, { digits: null }));
    };
    fc.assert(fc.property(tables, check), { seed: 17, numRuns: 150 });
  });

  test("text is never a formula", () => {
    const sheet = strFromU8(
      unzipSync(written('flip dict ["=A1" ["=1+1" "</t><f>1</f>"]]').files.get("a.xlsx"))["xl/worksheets/sheet1.xml"],
    );
    expect(sheet.match(/t="inlineStr"/g)).toHaveLength(3);
    expect(sheet).not.toContain("<f>");
  });

  test("what Excel has no number for gives a note", () => {
    const { outcome, notes } = written('dict ["id" 1234567890123456 "x" (fromjson "1e999"). "tags" [1 2]]');
    expect(outcome).toBe('[{"id":"1234567890123456","x":"#NUM!","tags":"[1,2]"}]');
    expect(notes).toEqual([expect.stringContaining("as text in A2"), expect.stringContaining("#NUM! in B2")]);
  });

  test("dates that were read are written as dates", () => {
    const xs = new InMemory(xlsx, {
      "a.xlsx": workbook(grid(["a"], ['<c s="1"><v>45351.25</v></c>']), { format: 22 }),
    });
    expect(xs.run('((b:a) derive load "a.xlsx") save "b.xlsx"; tojson load "b.xlsx"')).toBe(
      '[{"a":"2024-02-29T06:00:00","b":"2024-02-29T06:00:00"}]',
    );
    expect(strFromU8(unzipSync(xs.files.get("b.xlsx"))["xl/worksheets/sheet1.xml"])).toMatch(
      /<v>45351.25<\/v>.*<t>2024-02-29T06/,
    );
  });

  test.each([
    ["til 1048577", "1,048,576 rows"],
    ['["" sv 32768#["a"]]', "32,767 characters"],
  ])("%s does not fit", (program, limit) => expect(written(program).outcome).toMatch(new RegExp(`^limit: .*${limit}`)));
});

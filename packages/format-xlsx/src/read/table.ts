// Finds the table in a sheet, by the rules for CSV.

import { Dict, type FormatInput, type List, note, type Reading, tableOf, XsError } from "@xs-lang/core";
import { checkItems } from "@xs-lang/core/internal";
import {
  type Dialect,
  dialectOf,
  distinctNames,
  headerIndex,
  looksLikeData,
  mayBeData,
  type Row,
  rememberTimeColumns,
} from "@xs-lang/stdlib-data/internal";
import { columnLetters } from "../cells.js";
import { Archive } from "./archive.js";
import { cellText, SheetColumn } from "./column.js";
import { SheetReader, type SheetRow } from "./sheet.js";
import { Workbook } from "./workbook.js";
import { visitXml } from "./xml.js";

const SAMPLE_ROWS = 40;

export function readXlsx(input: FormatInput, { options, machine }: Reading): List {
  const archive = new Archive(input.bytes(), input.name);
  const workbook = new Workbook(archive);
  const { name, path } = workbook.sheet(options.sheet as string | undefined);
  const total = (archive.sizeOf(path) ?? 0) + (archive.sizeOf(workbook.pathOf("sharedStrings") ?? "") ?? 0);
  let done = 0;
  const advance = (bytes: number): void => {
    done += bytes;
    input.reader.showProgress?.(done, total);
  };
  const table = new SheetTable(`${input.name}, sheet "${name}"`, dialectOf(options), () => sheet.frozenRows);
  const sheet: SheetReader = new SheetReader(workbook, advance, (row) => table.add(row));
  visitXml(archive, path, sheet);
  const columns = table.finish();
  if (sheet.uncomputed) {
    const hint = "open the workbook in a spreadsheet and save it, which works its formulas out";
    table.remark(`the formula in ${sheet.uncomputed} has no stored value, so it is read as null`, hint);
  }
  const larger = options.sheet === undefined ? workbook.largerThan(path) : undefined;
  if (larger) {
    const hint = `--sheet chooses one of "${workbook.sheets.map((each) => each.name).join('", "')}"`;
    table.remark(`this is the first sheet, but "${larger.name}" holds more`, hint);
  }
  const dated = columns.filter(({ hasDates }) => hasDates).map((column) => column.name);
  rememberTimeColumns(machine, dated);
  return tableOf(Dict.from(columns.map((column) => [column.name, column.cells])));
}

class SheetTable {
  /** The first rows, until the header has been found among them. */
  private sample: SheetRow[] | undefined = [];
  /** These two go by a column's place in the sheet. */
  private readonly written = new Map<number, string>();
  private readonly columns = new Map<number, SheetColumn>();
  /** Where the table starts, which `column1` counts from. */
  private left = 0;
  private length = 0;

  constructor(
    private readonly name: string,
    private readonly dialect: Dialect,
    private readonly frozenRows: () => number,
  ) {}

  add(row: SheetRow): void {
    if (row.number <= (this.dialect.skip ?? 0)) return;
    if (!this.sample) this.addData(row);
    else if (this.sample.push(row) === SAMPLE_ROWS) this.takeHeader(this.sample);
  }

  finish(): { name: string; cells: List; hasDates: boolean }[] {
    if (this.sample) this.takeHeader(this.sample);
    const places = [...this.columns.keys()].sort((a, b) => a - b);
    const names = distinctNames(places.map((place) => this.nameAt(place)));
    const stray = this.dialect.text?.find((name) => name !== "*" && !names.includes(name));
    if (stray !== undefined)
      this.remark(`there is no column "${stray}" to keep as text`, `there are ${names.join(" ")}`);
    return places.map((place, i) => {
      const column = this.columnAt(place);
      const { slip, hasDates } = column;
      if (slip) {
        const cell = `"${slip.text}" in ${columnLetters(place)}${slip.row}`;
        const [fault, remedy] = column.hasOnlyNumerals
          ? ["has numbers that are stored as text, such as", "tonumber makes numbers of them"]
          : ["is numbers but for text such as", "--null makes such cells null"];
        this.remark(`the column "${names[i]}" ${fault} ${cell}`, `${remedy}, and --text makes all of the column text`);
      }
      return { name: names[i], cells: column.finish(this.length), hasDates };
    });
  }

  remark(text: string, hint: string): void {
    const message = `${this.name}: ${text}`;
    note(message, { hint, kind: "data", subject: message });
  }

  private takeHeader(sample: readonly SheetRow[]): void {
    this.sample = undefined;
    const filled = sample.filter(({ cells }) => cells.length > 0);
    const header = this.dialect.header === false ? undefined : filled[this.headerAmong(filled)];
    const body = header ? sample.slice(sample.indexOf(header) + 1) : sample;
    const firsts = [header, ...body].flatMap((row) => row?.cells[0]?.column ?? []);
    this.left = firsts.length > 0 ? Math.min(...firsts) : 0;
    for (const { column, value } of header?.cells ?? []) {
      // A name that someone typed may have a stray space, and one that xs wrote is as it should be.
      this.written.set(column, this.frozenRows() === 1 ? cellText(value) : cellText(value).trim());
      this.columnAt(column);
    }
    for (const row of body) this.addData(row);
  }

  private headerAmong(filled: readonly SheetRow[]): number {
    const isFrozen = this.frozenRows() === 1 && filled[0]?.number === 1;
    if (filled.length === 0 || this.dialect.skip !== undefined) return 0;
    const rows = asText(filled);
    if (isFrozen && (rows[0].filled > 1 || rows[0].cells.length === 1)) return 0;
    const index = headerIndex(rows);
    const { number } = filled[index];
    if (mayBeData(rows.slice(0, index), rows[index].cells.length)) {
      const hint = `--skip ${number - 1} says that this is right, and --skip 0 makes the first row the header`;
      this.remark(`the rows above were passed over, and row ${number} taken for the header`, hint);
    }
    if (!looksLikeData(rows.slice(index))) return index;
    const hint = `use --no-header if it is data, or --skip ${number - 1} if it names the columns`;
    throw new XsError("data", `${this.name}: row ${number} looks like data, not like column names`, { hint });
  }

  private addData({ number, cells }: SheetRow): void {
    for (const cell of cells) this.columnAt(cell.column).add(cell, this.length, number);
    checkItems(++this.length * this.columns.size);
  }

  private nameAt(place: number): string {
    return this.written.get(place) || `column${Math.max(place - this.left, 0) + 1}`;
  }

  private columnAt(place: number): SheetColumn {
    let column = this.columns.get(place);
    if (!column) {
      const { text = [], nulls } = this.dialect;
      column = new SheetColumn(text.includes("*") || text.includes(this.nameAt(place)), nulls);
      this.columns.set(place, column);
    }
    return column;
  }
}

/** The rows as a spreadsheet would save them in CSV, without the columns that are empty in all of them. */
function asText(rows: readonly SheetRow[]): Row[] {
  const places = [...new Set(rows.flatMap(({ cells }) => cells.map(({ column }) => column)))].sort((a, b) => a - b);
  return rows.map(({ number, cells }, i) => {
    const texts = new Map(cells.map(({ column, value }) => [column, cellText(value).trim()]));
    return {
      start: number,
      cells: places.map((place) => texts.get(place) ?? ""),
      filled: cells.length,
      hasQuotes: cells.every(({ kind }) => kind === "text"),
      isFirstQuoted: cells.length === places.length,
      isSpaced: false,
      hasStrayQuotes: false,
      followsBlank: i > 0 && number > rows[i - 1].number + 1,
    };
  });
}

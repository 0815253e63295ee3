// Columns as the XML of a sheet. A string is always a cell of text, so nothing that is written can run.

import { type Machine, note, pollAt, Real, Sym, textOf, type Value, XsError } from "@xs-lang/core";
import { DAY_SECONDS, isoParser, jsonText, type NamedColumn, wasTimeColumn } from "@xs-lang/stdlib-data/internal";
import { columnLetters, EPOCH_SERIAL, escaped, FALSE_LEAP_DAY, MOST_COLUMNS, MOST_ROWS } from "../cells.js";
import { DECLARATION, NAMESPACE, type Style, styleAttribute } from "./parts.js";

const LONGEST_TEXT = 32_767;
/** Excel keeps 15 digits of a number, and shows 11 of them unless told otherwise. */
const ROUNDED_FROM = 1e15;
const ABRIDGED_FROM = 1e11;
const WIDTHS = { sampled: 100, least: 9, most: 60 };
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

export function writeSheet(
  columns: readonly NamedColumn[],
  hasHeader: boolean,
  machine: Machine,
  write: (xml: string) => void,
): void {
  const length = columns[0]?.cells.length ?? 0;
  const first = hasHeader ? 2 : 1;
  checkSize(length + first - 1, MOST_ROWS, "rows");
  checkSize(columns.length, MOST_COLUMNS, "columns");
  const writers = columns.map(({ name }, i) => new ColumnWriter(name, columnLetters(i), machine));
  const corner = `${writers.at(-1)?.letters ?? "A"}${Math.max(1, length + first - 1)}`;
  write(
    `${DECLARATION}<worksheet xmlns="${NAMESPACE}"><dimension ref="A1:${corner}"/>${hasHeader ? FROZEN_HEADER : ""}`,
  );
  if (columns.length > 0) write(`<cols>${columns.map(widthOf).join("")}</cols>`);
  write("<sheetData>");
  if (hasHeader) write(`<row r="1">${writers.map((writer) => writer.header()).join("")}</row>`);
  for (let i = 0; i < length; i++) {
    pollAt(i);
    const row = i + first;
    let cells = "";
    for (let column = 0; column < columns.length; column++)
      cells += writers[column].cell(columns[column].cells.at(i), row);
    // A reader passes over a row with no cell.
    write(`<row r="${row}">${cells || `<c r="A${row}"/>`}</row>`);
  }
  write("</sheetData></worksheet>");
}

function checkSize(count: number, most: number, what: string): void {
  if (count <= most) return;
  const [have, allowed] = [count, most].map((number) => number.toLocaleString("en-US"));
  throw new XsError("limit", `a sheet holds ${allowed} ${what}, and this has ${have}`, {
    hint: "write it as csv or parquet",
  });
}

/** A date in a column that is too narrow shows as ####. */
function widthOf({ name, cells }: NamedColumn, column: number): string {
  let longest = name.length;
  for (let i = 0; i < Math.min(cells.length, WIDTHS.sampled); i++) {
    const cell = cells.at(i);
    if (typeof cell !== "object") longest = Math.max(longest, String(cell).length);
  }
  const width = Math.max(WIDTHS.least, Math.min(longest + 2, WIDTHS.most));
  return `<col min="${column + 1}" max="${column + 1}" width="${width}" customWidth="1"/>`;
}

class ColumnWriter {
  private readonly dates: readonly { kind: "date" | "time" | "timestamp"; parse: ReturnType<typeof isoParser> }[];
  private hasNoted = false;

  constructor(
    private readonly name: string,
    readonly letters: string,
    private readonly machine: Machine,
  ) {
    const kinds = wasTimeColumn(machine, name) ? (["date", "timestamp", "time"] as const) : [];
    this.dates = kinds.map((kind) => ({ kind, parse: isoParser(kind) }));
  }

  header(): string {
    return this.text(this.name, `${this.letters}1`, "header");
  }

  cell(value: Value, row: number): string {
    if (value === null) return "";
    const place = this.letters + row;
    if (typeof value === "string") return this.date(value, place) ?? this.text(value, place);
    if (typeof value === "boolean") return `<c r="${place}" t="b"><v>${Number(value)}</v></c>`;
    if (typeof value === "number" || typeof value === "bigint") {
      const size = Math.abs(Number(value));
      if (size < ROUNDED_FROM) return numberCell(Number(value), place, size < ABRIDGED_FROM ? "plain" : "digits");
      this.remark(
        `${value} is written as text in ${place}, since a spreadsheet would round it`,
        "make reals of them to write numbers",
      );
      return this.text(String(value), place);
    }
    if (value instanceof Real) {
      if (Number.isFinite(value.value)) return numberCell(value.value, place, "plain");
      this.remark(
        `${textOf(value)} is written as #NUM! in ${place}, since a spreadsheet has no such number`,
        "it reads back as null",
      );
      return `<c r="${place}" t="e"><v>#NUM!</v></c>`;
    }
    return this.text(
      value instanceof Sym ? value.name : jsonText(value, { nesting: this.machine.limits.nesting }),
      place,
    );
  }

  private text(text: string, place: string, style: Style = /^[\s=+\-@'\d.]/.test(text) ? "guarded" : "plain"): string {
    if (text.length > LONGEST_TEXT) {
      const problem = `a cell holds ${LONGEST_TEXT.toLocaleString("en-US")} characters, and ${place} would have ${text.length.toLocaleString("en-US")}`;
      throw new XsError("limit", problem, { hint: `shorten the column "${this.name}", or write it as csv or parquet` });
    }
    const spaces = /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : "";
    return `<c r="${place}"${styleAttribute(style)} t="inlineStr"><is><t${spaces}>${escaped(text)}</t></is></c>`;
  }

  /** Excel has nothing finer than a millisecond, and its days are sound only from March 1900. */
  private date(text: string, place: string): string | undefined {
    for (const { kind, parse } of this.dates) {
      const moment = parse(text);
      if (!moment || moment.nanoseconds % 1e6 !== 0) continue;
      const serial = (moment.seconds + moment.nanoseconds / 1e9) / DAY_SECONDS + (kind === "time" ? 0 : EPOCH_SERIAL);
      if (kind === "time" || serial >= FALSE_LEAP_DAY + 1) return numberCell(serial, place, kind);
    }
    return undefined;
  }

  private remark(message: string, hint: string): void {
    if (!this.hasNoted) note(message, { hint, subject: `xlsx ${this.name}` });
    this.hasNoted = true;
  }
}

function numberCell(number: number, place: string, style: Style): string {
  // Digits alone would read back as an exact integer.
  const text = Math.abs(number) < ROUNDED_FROM ? String(number) : number.toExponential();
  return `<c r="${place}"${styleAttribute(style)}><v>${text}</v></c>`;
}

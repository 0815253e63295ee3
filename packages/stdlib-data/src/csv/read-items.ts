import type { Value } from "@xs-lang/core";
import { ValueIndex } from "@xs-lang/core/internal";
import { record } from "../table/record.js";
import type { NextItem } from "../text/input.js";
import { couldBeThousands, parseGrouped, parseNumber } from "./cell-numbers.js";
import type { Rows } from "./rows.js";

/** One row at a time as a dictionary, with each cell typed by itself. */
export function rowItems(rows: Rows): NextItem {
  const { names, unnamed, records } = rows;
  const everyCell = names.map((_, cell) => cell);
  // Blank names at the edges are stray delimiters, until a value turns up below one.
  const strays = everyCell.filter((cell) => unnamed[cell]);
  let cells = everyCell.filter((cell) => !unnamed[cell]);
  let index = new ValueIndex(cells.map((cell) => names[cell]));
  return () => {
    if (!rows.next()) return undefined;
    if (cells !== everyCell && strays.some((cell) => !records.isBlank(cell))) {
      cells = everyCell;
      index = new ValueIndex([...names]);
    }
    return record(
      index,
      cells.map((cell) => cellValue(rows, cell)),
    );
  };
}

function cellValue(rows: Rows, cell: number): Value {
  const text = rows.trimmed(cell);
  if (text === "") return null;
  return (/^-?[.\d]/.test(text) ? cellNumber(text, rows, cell) : undefined) ?? rows.text(cell);
}

function cellNumber(text: string, { marks, records }: Rows, cell: number): Value | undefined {
  if (marks.given) return parseGrouped(text, marks.given);
  const mark = text.lastIndexOf(",") > text.lastIndexOf(".") ? "," : ".";
  if (!text.includes(mark)) return parseNumber(text, mark);
  const number = marks.allowed.includes(mark) ? parseGrouped(text, mark) : undefined;
  if (number === undefined) return undefined;
  if (couldBeThousands(text)) marks.confirm(mark, text, records.starts[cell]);
  else marks.prove(mark);
  return number;
}

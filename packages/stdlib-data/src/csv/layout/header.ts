// Tells a header from the title above it and the data below it.

import { looksNumeric } from "../columns/cell-numbers.js";
import { isUsualMarker } from "../columns/missing.js";
import type { Row } from "./sample.js";

/** Columns are often named by years, so those say nothing about a row. */
const YEAR = /^(19|20)\d\d$/;

/** Where the header is, below any remarks and title. */
export function headerIndex(rows: readonly Row[]): number {
  const remarks = countRemarks(rows);
  return remarks + indexBelowTitle(rows.slice(remarks));
}

/** Lines that start with # are remarks if a header follows them. Otherwise one of them is the header, as `#,name` is. */
function countRemarks(rows: readonly Row[]): number {
  const count = rows.findIndex(({ cells, isFirstQuoted }) => isFirstQuoted || !cells[0].startsWith("#"));
  if (count <= 0) return 0;
  const table = rows.slice(count);
  const last = rows[count - 1];
  const width = commonestWidth(table);
  if (last.cells.length !== width) return width > 1 && areNames(table[0]) ? count : 0;
  const [header] = table;
  if (width < 2 || !/^#+\s+\S/.test(last.cells[0]) || header.filled < width || header.cells.some(isFigure)) return 0;
  const isProse = last.isSpaced && !header.isSpaced;
  return isProse || header.cells.every((_, column) => headsColumn(table, column)) ? count : 0;
}

function areNames({ cells }: Row): boolean {
  return cells.every((cell) => !looksNumeric(cell) || YEAR.test(cell));
}

function indexBelowTitle(rows: readonly Row[]): number {
  const width = commonestWidth(rows);
  const index = rows.findIndex(({ cells }, i) => cells.length >= width && !isPaddedTitle(rows.slice(i), width));
  if (index <= 0) return 0;
  const table = rows.slice(index);
  const [header] = table;
  const agreeing = table.filter(({ cells }) => cells.length === header.cells.length).length;
  if (agreeing * 2 <= table.length || looksNumeric(header.cells[0])) return 0;
  // With a blank line after every row, one before the header says nothing.
  const isSetApart = header.followsBlank && !table[1]?.followsBlank;
  const areBareLines = rows.slice(0, index).every(({ cells }) => cells.length === 1);
  if (areBareLines) return header.followsBlank || (areNames(header) && table.length > 1) ? index : 0;
  // Rows that make a table of their own must not be dropped as a title.
  const above = rows.slice(0, index);
  if (above[0].cells.length < width && headsNumbers(above)) return 0;
  return areNames(header) && (isSetApart || headsNumbers(table)) ? index : 0;
}

/** A spreadsheet pads what stands above a table to its width: a title, labels with values, or names for groups of columns. */
function isPaddedTitle([row, ...below]: readonly Row[], width: number): boolean {
  if (row.filled >= width) return false;
  if (row.filled === 1 && row.cells[0] !== "") return true;
  const isLabel = ({ cells }: Row): boolean => cells.slice(2).every((cell) => cell === "");
  if (isLabel(row) && below.find((next) => next.followsBlank || !isLabel(next))?.followsBlank) return true;
  return below.length > 2 && below[0].filled === width && headsNumbers(below);
}

function commonestWidth(rows: readonly Row[]): number {
  const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
  const frequency = (width: number): number => widths.filter((other) => other === width).length;
  return widths.reduce((best, width) => (frequency(width) > frequency(best) ? width : best), 1);
}

/** Whether the first row has a word above a column of numbers, as a header has. */
export function headsNumbers(rows: readonly Row[]): boolean {
  return rows[0].cells.some((_, column) => headsColumn(rows, column));
}

function headsColumn([header, ...body]: readonly Row[], column: number): boolean {
  const name = header.cells[column];
  const cells = body.map((row) => row.cells[column]).filter(isPresent);
  return isPresent(name) && !isFigure(name) && cells.length > 0 && cells.every(isFigure);
}

function isPresent(cell: string | undefined): boolean {
  return cell !== undefined && cell !== "" && !isUsualMarker(cell);
}

function isFigure(cell: string): boolean {
  return looksNumeric(cell.replace(/^\+/, "")) || /^(?:nan|-?inf)$/i.test(cell);
}

/** R writes no name for the column that names the rows. */
export function lacksFirstName([header, ...body]: readonly Row[]): boolean {
  const { length } = header.cells;
  const isOneLonger = ({ cells }: Row): boolean => cells.length === length + 1;
  return length > 1 && body.every(isOneLonger) && body.some(({ cells }) => cells[length] !== "");
}

/** Whether lines above a table of this width could be data, unlike a title or a remark. */
export function mayBeData(above: readonly Row[], width: number): boolean {
  const isProse = ({ cells }: Row): boolean =>
    cells[0].startsWith("#") ? cells.length !== width : cells.length < width && above.length === 1;
  return above.some((row) => row.filled > 1 && !isProse(row));
}

/** Columns may be named by numbers, but hardly all of them, or the first, or by fractions. */
export function looksLikeData(rows: readonly Row[]): boolean {
  const [first, second] = rows;
  const numbers = first.cells.filter((cell) => looksNumeric(cell) && !YEAR.test(cell));
  if (first.hasQuotes || first.cells[0] === "" || numbers.length === 0 || headsNumbers(rows)) return false;
  if (numbers.length === first.filled) return true;
  const isLikeNext = first.cells.every((cell, i) => looksNumeric(cell) === looksNumeric(second?.cells[i] || cell));
  return (
    isLikeNext && second !== undefined && (numbers[0] === first.cells[0] || numbers.some((cell) => /[.,]/.test(cell)))
  );
}

// The ordinary rows of a large table are split and converted as bytes. Any row or cell that the loops are not sure of
// goes through `Records` and the columns' own code, so that alone decides values, notes and errors.

import { COLUMN_SIZE, NO_BYTE } from "@xs-lang/simd/internal";
import { type Block, LONGEST_CARRIED, LONGEST_RUN } from "../../bytes/block.js";
import { NO_QUOTE } from "../../options.js";
import { APOSTROPHE, CARRIAGE_RETURN, LINE_FEED, SPACE } from "../../text/characters.js";
import { BYTES_PER_UNIT, encodeUtf8, SPACE_LEADS } from "../../text/utf8.js";
import { BARE, ESCAPED, QUOTED, type Syntax } from "./records.js";
import type { Rows } from "./rows.js";

/** With more columns, a block has too few rows to repay a call for each. */
const MOST_COLUMNS = 2048;
/** ASCII that cannot be part of a number or be taken for padding. */
const PLAIN_SIGN = /^[\t!-*,/:-@[-`{-~]$/;
/** Room is made for at most so many times the rows that have been seen, since the rest may not be like them. */
const MOST_GROWTH = 48;
const MANY_ROWS = 2 ** 20;
/** In bytes: a usual piece, and what was carried over to it. */
export const LONGEST_SPLIT = LONGEST_RUN + LONGEST_CARRIED;
const SHORTEST_SPLIT = 256;

/** Splits the rows that follow one that `Rows` has read. */
export class RowSplitter {
  private readonly isPossible: boolean;
  private split: SplitRows | undefined = undefined;

  /** It splits at most `longest` bytes at once. */
  constructor(
    private readonly rows: Rows,
    private readonly longest: number,
  ) {
    this.isPossible = rows.records.isRegular && hasPlainSigns(rows.records.syntax);
  }

  /** At least one row, with the window left in bytes; or `undefined`, with the window in text. */
  next(): SplitRows | undefined {
    const { rows } = this;
    const { window } = rows.records;
    const block = this.isPossible && rows.names.length <= MOST_COLUMNS ? window.enterBytes(0) : undefined;
    if (block === undefined) return undefined;
    this.split ??= new SplitRows(block, rows);
    if (this.split.split(this.longest) > 0) return this.split;
    window.leaveBytes();
    return undefined;
  }
}

function hasPlainSigns({ delimiter, quote = '"', comment = "#" }: Syntax): boolean {
  const hasPlainQuote = quote === NO_QUOTE || (PLAIN_SIGN.test(quote) && quote !== delimiter);
  return PLAIN_SIGN.test(delimiter) && hasPlainQuote && comment.charCodeAt(0) < 0x80;
}

/** Whole rows in a block, each with a cell for every column. An edge is the address of the byte before a cell. */
export class SplitRows {
  count = 0;
  /** The bytes from one row's edges to the next's. */
  stride = 0;
  /** Where the loops put a column's cells. */
  readonly numbers: number;
  readonly tags: number;
  readonly spellings: number;
  readonly texts: number;
  readonly lengths: number;
  private readonly edges: number;
  private readonly spareEnd: number;
  private readonly columns: number;
  private readonly quote: number;
  private reach = LONGEST_SPLIT;
  private growth: number | undefined = undefined;
  private isShown = false;
  private isAscii = false;
  /** The last address that was turned into an offset in the window, and that offset. */
  private counted = 0;
  private units = 0;

  constructor(
    readonly block: Block,
    private readonly rows: Rows,
  ) {
    const { quote = '"' } = rows.records.syntax;
    const most = LONGEST_SPLIT + 1;
    this.quote = quote === NO_QUOTE ? NO_BYTE : quote.charCodeAt(0);
    this.edges = block.allocate(4 * most);
    this.spareEnd = block.allocate(8 * most) + 8 * most;
    this.columns = block.allocate(COLUMN_SIZE * MOST_COLUMNS);
    this.numbers = block.allocate(8 * most);
    this.tags = block.allocate(most);
    this.spellings = block.allocate(most);
    this.texts = block.allocate(most);
    this.lengths = block.allocate(most);
    this.nameSuspects(quote);
  }

  /** Finds the rows from the block's position on, and gives their number. */
  split(longest: number): number {
    const { block, rows } = this;
    const { delimiter, comment } = rows.records.syntax;
    const signs = [delimiter.charCodeAt(0), this.quote, comment?.charCodeAt(0) ?? NO_BYTE] as const;
    this.stride = 4 * rows.names.length;
    const end = Math.min(block.end, block.at + Math.min(longest, this.reach));
    this.count = block.loops.splitRows(block.at, end, rows.names.length, ...signs, this.edges, this.spareEnd);
    // All is searched before any row is checked, so odd rows that come often must not each cost a whole block.
    const taken = this.startOf(this.count, 0) - block.at;
    const isCutShort = this.count === 0 ? this.hasWholeRow(end) : end - block.at > 2 * taken;
    this.reach = isCutShort ? Math.max(SHORTEST_SPLIT, 2 * taken, this.reach >> 1) : Math.min(4 * this.reach, longest);
    this.growth = block.growth;
    this.isShown = false;
    return this.count;
  }

  /** Where a cell's edge is listed. */
  edge(row: number, cell: number): number {
    return this.edges + row * this.stride + 4 * cell;
  }

  /** The address of a cell, with any quote. */
  startOf(row: number, cell: number): number {
    return this.block.instance.ints[this.edge(row, cell) >> 2] + 1;
  }

  /** Where the loops keep what they know of a column. */
  column(cell: number): number {
    return this.columns + cell * COLUMN_SIZE;
  }

  /** How many rows to make room for when there are this many. */
  expected(count: number): number {
    const { growth } = this;
    // Room costs nothing until it is used, but it counts against the limits.
    const guess = count < MANY_ROWS ? 4 : 2;
    return Math.ceil(count * (growth === undefined ? guess : Math.min(growth * 1.04, MOST_GROWTH))) + this.count;
  }

  /** Moves the block past this many of the rows. */
  pass(count: number): void {
    this.block.at = this.startOf(count, 0);
  }

  learnMarker(row: number, cell: number, code: number): void {
    this.block.loops.learnMarker(this.column(cell), this.edge(row, cell), code);
  }

  /** Makes a row the current one, as far as one of its cells goes. */
  show(row: number, cell: number): void {
    const { records } = this.rows;
    const { bytes } = this.block.instance;
    if (!this.isShown) this.showAll();
    const outerStart = this.startOf(row, cell);
    const edge = this.startOf(row, cell + 1) - 1;
    const outerEnd = bytes[edge - 1] === CARRIAGE_RETURN ? edge - 1 : edge;
    const quotes = bytes[outerStart] === this.quote ? 1 : 0;
    this.rows.moveTo(this.offsetOf(this.startOf(row, 0)));
    records.starts[cell] = this.offsetOf(outerStart + quotes);
    records.ends[cell] = this.offsetOf(outerEnd - quotes);
    if (quotes === 0) records.styles[cell] = BARE;
    else records.styles[cell] = this.block.loops.countByte(outerStart, outerEnd, this.quote) > 2 ? ESCAPED : QUOTED;
  }

  private hasWholeRow(end: number): boolean {
    return this.block.loops.pastLast(this.block.at, end, LINE_FEED) > this.block.at;
  }

  private showAll(): void {
    const { window } = this.rows.records;
    const end = this.startOf(this.count, 0);
    window.showBytes(end);
    this.counted = this.startOf(0, 0);
    this.units = 0;
    this.isAscii = window.text.length === end - this.counted;
    this.isShown = true;
  }

  private offsetOf(address: number): number {
    const { counted } = this;
    const { loops } = this.block;
    if (this.isAscii) return address - counted;
    this.units += address < counted ? -loops.countUnits(address, counted) : loops.countUnits(counted, address);
    this.counted = address;
    return this.units;
  }

  /** Tells the loops which cells may not be what they spell: guarded, padded, or named by --null. */
  private nameSuspects(quote: string): void {
    const { loops } = this.block;
    const { isPadded, missing, options } = this.rows;
    loops.suspect(APOSTROPHE, 0);
    if (!isPadded && !missing.areGiven) return;
    loops.mindSpaces(isPadded, missing.areGiven);
    for (let byte = 0; byte <= SPACE; byte++) loops.suspect(byte, 0);
    for (const byte of SPACE_LEADS) loops.suspect(byte, 0);
    for (const marker of options.nulls ?? []) {
      const bytes = new Uint8Array(BYTES_PER_UNIT * marker.length + 1);
      const length = encodeUtf8(marker.trim(), bytes, 0);
      loops.suspect(bytes[0], marker.includes(quote) ? 0 : length);
    }
  }
}

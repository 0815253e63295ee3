import { DEFAULT_LIMITS, type Dict, List, pollAt, type Stream } from "@xs-lang/core";
import { Spelled, storedColumns } from "@xs-lang/core/internal";
import { ARRAY_ENTRY, AS_JSON, ASCII_ENTRY, KIND_MASK } from "@xs-lang/simd/internal";
import type { WriteOptions } from "../options.js";
import { type ByteOutput, LONGEST_PUT, Pieces } from "../text/byte-output.js";
import { CODES, ColumnView, INTEGERS, LONG_TABLE, REALS, SLICES } from "../text/column-views.js";
import { checkNesting } from "../text/output.js";
import { type Tape, TapedCells } from "../text/tape.js";
import { encodeCharacter, isSurrogate } from "../text/utf8.js";
import { QUOTE, SPACE } from "../text/window.js";
import { FLUSH_LENGTH, JsonPrinter, type Labels } from "./printer.js";
import { DEEPEST_TAPED } from "./taped-items.js";
import { quoted } from "./texts.js";

const BACKSLASH = 92;
const DELETE = 0x7f;
const LAST_CONTROL = 0x9f;
/** Keys are encoded once they have come this often. */
const REPEATED = 4;
/** Rows of a table are sent on in lots of this many bytes. */
const ROWS_LENGTH = 1 << 16;

/** Puts the same JSON together as UTF-8. It reads tables by column, and copies what was read as it would be written. */
export class BytePrinter extends JsonPrinter {
  /** Lists and dictionaries above this depth may be copied from a tape, however they are nested. */
  private readonly copiesAbove: number;
  /** How much is held before it is sent on. */
  private longest = FLUSH_LENGTH;

  constructor(
    private readonly output: ByteOutput,
    options: WriteOptions,
    indent: string,
  ) {
    super(options, indent);
    this.copiesAbove = indent === "" ? (options.nesting ?? DEFAULT_LIMITS.nesting) - DEEPEST_TAPED : 0;
  }

  override printLines(items: List): void {
    const columns = items.length >= LONG_TABLE ? storedColumns(items) : undefined;
    const views = columns && viewsOf(columns);
    // A row that might fail, or run a stream, has to follow those before it at once.
    if (!columns || !views?.every(isPlain)) {
      super.printLines(items);
      return;
    }
    this.drop();
    this.addRows(columns, views, 0, "\n");
    this.put("\n");
    this.flush();
  }

  protected put(text: string): void {
    this.output.putText(text);
  }

  protected flush(): void {
    this.output.flush();
  }

  protected flushIfLong(): void {
    if (this.output.length > this.longest) this.flush();
  }

  protected drop(): void {
    this.output.length = 0;
    this.longest = FLUSH_LENGTH;
  }

  protected override addString(text: string): void {
    this.addStretch(text, 0, text.length);
  }

  protected override addInteger(whole: number): void {
    this.output.putInteger(whole);
  }

  protected override addReal(double: number): void {
    if (!this.output.putShortReal(double)) super.addReal(double);
  }

  protected override addArray(items: List | Stream, depth: number): void {
    const columns = items instanceof List && items.length >= LONG_TABLE ? storedColumns(items) : undefined;
    if (!columns) {
      super.addArray(items, depth);
      return;
    }
    this.put(`[${this.newLine(depth + 1)}`);
    this.addRows(columns, viewsOf(columns), depth + 1, `,${this.newLine(depth + 1)}`);
    this.put(`${this.newLine(depth)}]`);
  }

  protected override addObject(dict: Dict, depth: number): void {
    const { values } = dict;
    const isAsRead = values instanceof TapedCells && values.whole >= 0 && values.keys === dict.index;
    if (!isAsRead || !values.tape || !this.copy(values.tape, values.whole, depth)) super.addObject(dict, depth);
  }

  protected override addMembers(labels: Labels, values: List, depth: number): void {
    const encoded = labels.encoded ?? (++labels.uses === REPEATED ? encode(labels) : undefined);
    const cells = values instanceof Spelled ? values.values : values;
    const tape = cells instanceof TapedCells ? cells.tape : undefined;
    const first = tape ? (cells as TapedCells).first : 0;
    for (let i = 0, { length } = cells; i < length; i++) {
      if (encoded) this.output.putPiece(encoded, i);
      else this.put(labels.texts[i]);
      if (!tape || !this.copy(tape, first + i, depth + 1)) this.add(cells.at(i), depth + 1);
    }
  }

  /** Gives false unless the entry's bytes are just what is to be written. */
  private copy(tape: Tape, entry: number, depth: number): boolean {
    const { output } = this;
    const head = tape.words[4 * entry];
    const kind = head & KIND_MASK;
    if ((head & AS_JSON) === 0 || (kind >= ARRAY_ENTRY && depth >= this.copiesAbove)) return false;
    const isString = kind >= ASCII_ENTRY && kind < ARRAY_ENTRY;
    if (isString) output.putByte(QUOTE);
    output.putBytes(tape.view, tape.start(entry), tape.end(entry));
    if (isString) output.putByte(QUOTE);
    return true;
  }

  private addRows(columns: Dict, views: readonly ColumnView[], depth: number, between: string): void {
    checkNesting(depth, this.options);
    const { texts } = this.labelsOf(columns, depth);
    const closing = this.closing(depth);
    const all = [...texts.slice(0, views.length), closing + between + texts[0]];
    const labels: Labels = { index: columns.index, texts: all, uses: 0, encoded: undefined };
    encode(labels);
    this.longest = ROWS_LENGTH;
    for (let row = 0, { length } = views[0].list; row < length; row++) {
      pollAt(row);
      this.addRow(labels, views, row, depth);
    }
    this.put(closing);
  }

  /** The last label ends one row and starts the next. */
  private addRow({ encoded, texts }: Labels, views: readonly ColumnView[], row: number, depth: number): void {
    const { output } = this;
    for (let i = 0; i < views.length; i++) {
      const label = i === 0 && row > 0 ? views.length : i;
      if (encoded) output.putPiece(encoded, label);
      else this.put(texts[label]);
      const view = views[i];
      const { kind, data, tags } = view;
      if (kind === CODES) this.addCoded(view, row, depth);
      else if (kind === INTEGERS && !tags?.[row]) output.putInteger(data[row]);
      else if (kind === REALS && !tags?.[row]) this.addReal(data[row]);
      else if (kind === SLICES && data[2 * row] >= 0) this.addStretch(view.text, data[2 * row], data[2 * row + 1]);
      else this.add(view.list.at(row), depth + 1);
    }
    this.flushIfLong();
  }

  private addCoded({ data, list, written }: ColumnView, row: number, depth: number): void {
    const pieces = written as Pieces;
    const code = data[row];
    if (pieces.has(code)) {
      this.output.putPiece(pieces, code);
      return;
    }
    const value = list.at(row);
    const text = typeof value === "string" ? quoted(value) : value === null ? "null" : undefined;
    if (text !== undefined && text.length <= LONGEST_PUT) pieces.set(code, text);
    this.add(value, depth + 1);
  }

  private addStretch(text: string, start: number, end: number): void {
    if (end - start > LONGEST_PUT || !this.addPlainStretch(text, start, end)) super.addString(text.slice(start, end));
  }

  /** Gives false, and adds nothing, if it has a control character or a surrogate. */
  private addPlainStretch(text: string, start: number, end: number): boolean {
    const { output } = this;
    const { bytes } = output;
    let at = output.room(3 * (end - start) + 2);
    bytes[at++] = QUOTE;
    for (let i = start; i < end; i++) {
      const unit = text.charCodeAt(i);
      if (unit >= SPACE && unit < DELETE) {
        if (unit === QUOTE || unit === BACKSLASH) bytes[at++] = BACKSLASH;
        bytes[at++] = unit;
      } else if (unit > LAST_CONTROL && !isSurrogate(unit)) {
        at = encodeCharacter(unit, bytes, at);
      } else {
        return false;
      }
    }
    bytes[at++] = QUOTE;
    output.length = at;
    return true;
  }
}

function viewsOf(columns: Dict): ColumnView[] {
  return Array.from(columns.values, (column) => new ColumnView(column as List));
}

/** Whether a column holds only what can always be written. */
function isPlain({ kind, list }: ColumnView): boolean {
  if (kind === INTEGERS || kind === REALS || kind === SLICES || list.storedNumberType) return true;
  const values = list.viewCodes()?.values ?? list;
  if (values.viewSlices()) return true;
  for (let i = 0; i < values.length; i++) {
    pollAt(i);
    const value = values.at(i);
    if (typeof value === "object" && value !== null) return false;
  }
  return true;
}

function encode(labels: Labels): Pieces | undefined {
  const { texts } = labels;
  if (texts.some((text) => text.length > LONGEST_PUT)) return undefined;
  labels.encoded = new Pieces(texts.length);
  for (const [i, text] of texts.entries()) labels.encoded.set(i, text);
  return labels.encoded;
}

import { DEFAULT_LIMITS, type Dict, List, Real, type Stream, type TextWriter, type Value } from "@xs-lang/core";
import { storedColumns } from "@xs-lang/core/internal";
import {
  ARRAY_ENTRY,
  AS_JSON,
  ASCII_ENTRY,
  DOUBLED_ENTRY,
  type Instance,
  KIND_MASK,
  type TextLoops,
} from "@xs-lang/simd/internal";
import { ByteOutput, CAPACITY, LONGEST_PUT, Pieces } from "../bytes/output.js";
import { type Tape, TapedCells } from "../bytes/tape.js";
import type { WriteOptions } from "../options.js";
import { LONG_TABLE, RowPrinter } from "../table/row-printer.js";
import { BACKSLASH, QUOTE, SPACE } from "../text/characters.js";
import { isPlainReal } from "../text/numbers.js";
import { encodeCharacter, isSurrogate } from "../text/utf8.js";
import { FLUSH_LENGTH, JsonPrinter, type Labels } from "./printer.js";
import { DEEPEST_TAPED } from "./taped-items.js";
import { realText } from "./texts.js";

const DELETE = 0x7f;
const LAST_CONTROL = 0x9f;
/** Keys are encoded once they have come this often. */
const REPEATED = 4;

/** Puts the same JSON together as UTF-8. It reads tables by column, and copies what was read as it would be written. */
export class BytePrinter extends JsonPrinter {
  /** Lists and dictionaries above this depth may be copied from a tape, however they are nested. */
  private readonly copiesAbove: number;
  private readonly output: ByteOutput;
  private readonly rows: RowPrinter;

  constructor(output: TextWriter, loops: Instance<TextLoops>, options: WriteOptions, indent: string) {
    super(options, indent);
    this.output = new ByteOutput(output, loops);
    this.rows = new RowPrinter(loops, output);
    this.copiesAbove = indent === "" ? (options.nesting ?? DEFAULT_LIMITS.nesting) - DEEPEST_TAPED : 0;
  }

  override printLines(items: List): void {
    const columns = longColumns(items);
    if (columns) this.addRows(columns, 0, "", "\n", (row) => this.print(items.at(row), "\n"));
    else super.printLines(items);
  }

  protected put(text: string): void {
    if (text.length === 1 && text.charCodeAt(0) < DELETE) this.output.putByte(text.charCodeAt(0));
    else this.output.putText(text);
  }

  protected flush(): void {
    this.output.flush();
  }

  protected flushIfLong(): void {
    if (this.output.length > FLUSH_LENGTH) this.flush();
  }

  protected drop(): void {
    this.output.length = 0;
  }

  protected override addString(text: string): void {
    if (text.length > LONGEST_PUT || !this.addPlainString(text)) super.addString(text);
  }

  protected override addInteger(whole: number): void {
    this.output.putInteger(whole);
  }

  protected override addReal(double: number): void {
    if (isPlainReal(double)) this.output.putReal(double);
    else super.addReal(double);
  }

  protected override addArray(items: List | Stream, depth: number): void {
    const columns = items instanceof List ? longColumns(items) : undefined;
    if (!columns) {
      super.addArray(items, depth);
      return;
    }
    const newLine = this.newLine(depth + 1);
    this.addRows(columns, depth + 1, `,${newLine}`, "", (row) => {
      this.put(`${row === 0 ? "[" : ","}${newLine}`);
      this.add((items as List).at(row), depth + 1);
      this.flush();
    });
    this.put(`${this.newLine(depth)}]`);
  }

  protected override addObject(dict: Dict, depth: number): void {
    const { values } = dict;
    const isAsRead = values instanceof TapedCells && values.whole >= 0 && values.keys === dict.index;
    if (!isAsRead || !values.tape || !this.copy(values.tape, values.whole, depth)) super.addObject(dict, depth);
  }

  protected override addMembers(labels: Labels, values: List, depth: number): void {
    const encoded = labels.encoded ?? (++labels.uses === REPEATED ? encode(labels) : undefined);
    const cells = values.viewSpelled()?.values ?? values;
    const tape = cells instanceof TapedCells ? cells.tape : undefined;
    const first = tape ? (cells as TapedCells).first : 0;
    for (let i = 0, { length } = cells; i < length; i++) {
      if (encoded && tape) i = this.copyAtoms(encoded, tape, first, i, length);
      if (i === length) return;
      if (encoded) this.output.putPiece(encoded, i);
      else this.put(labels.texts[i]);
      if (!tape || !this.copy(tape, first + i, depth + 1)) this.add(cells.at(i), depth + 1);
    }
  }

  /** Adds members from one on, for as long as they are strings or numbers that can be copied. Gives the next. */
  private copyAtoms({ words: labels, places }: Pieces, tape: Tape, first: number, from: number, count: number): number {
    const { output } = this;
    const { view } = output;
    const { words, view: source } = tape;
    let at = output.length;
    let i = from;
    for (; i < count; i++) {
      const head = words[4 * (first + i)];
      const bounds = words[4 * (first + i) + 1];
      const start = bounds & 0xffff;
      const length = (bounds >>> 16) - start;
      const labelLength = places[2 * i + 1];
      const kind = head & KIND_MASK;
      if ((head & AS_JSON) === 0 || kind >= ARRAY_ENTRY || at + labelLength + length + 2 > CAPACITY) break;
      for (let word = places[2 * i], done = 0; done < labelLength; done += 8)
        view.setFloat64(at + done, labels[word++], true);
      at += labelLength;
      if (kind >= ASCII_ENTRY) view.setUint8(at++, QUOTE);
      for (let done = 0; done < length; done += 8)
        view.setFloat64(at + done, source.getFloat64(start + done, true), true);
      if (kind === DOUBLED_ENTRY) escapePairs(output.bytes, at, at + length);
      at += length;
      if (kind >= ASCII_ENTRY) view.setUint8(at++, QUOTE);
    }
    output.length = at;
    return i;
  }

  /** Gives false unless the entry's bytes are just what is to be written. */
  private copy(tape: Tape, entry: number, depth: number): boolean {
    const { output } = this;
    const head = tape.words[4 * entry];
    const kind = head & KIND_MASK;
    if ((head & AS_JSON) === 0 || kind === DOUBLED_ENTRY || (kind >= ARRAY_ENTRY && depth >= this.copiesAbove))
      return false;
    const isString = kind >= ASCII_ENTRY && kind < ARRAY_ENTRY;
    if (isString) output.putByte(QUOTE);
    output.putBytes(tape.view, tape.start(entry), tape.end(entry));
    if (isString) output.putByte(QUOTE);
    return true;
  }

  private addRows(columns: Dict, depth: number, before: string, after: string, writeRow: (row: number) => void): void {
    writeRow(0);
    const [first, ...others] = this.labelsOf(columns, depth).texts.slice(0, columns.size);
    const labels = [before + first, ...others, this.closing(depth) + after];
    this.rows.print(Array.from(columns.values) as List[], { labels, hasPoint: () => true, textAhead, writeRow });
  }

  /** Gives false, and adds nothing, if it has a control character or a surrogate. */
  private addPlainString(text: string): boolean {
    const { output } = this;
    const { bytes } = output;
    let at = output.room(3 * text.length + 2);
    bytes[at++] = QUOTE;
    for (let i = 0; i < text.length; i++) {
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

/** The columns of a table that is long enough to be printed by column, and holds no list or dictionary. */
function longColumns(items: List): Dict | undefined {
  const columns = items.length >= LONG_TABLE ? storedColumns(items) : undefined;
  const isFlat = (column: Value): boolean => (column as List).weight <= items.length;
  return columns && columns.size > 0 && Array.from(columns.values).every(isFlat) ? columns : undefined;
}

/** Turns CSV's doubled quotes into JSON's escaped ones. */
function escapePairs(bytes: Uint8Array, start: number, end: number): void {
  for (let at = start; at < end; at++) if (bytes[at] === QUOTE) bytes[at++] = BACKSLASH;
}

function textAhead(cell: Value): string | undefined {
  if (cell instanceof Real) return realText(cell.value);
  return typeof cell === "object" && cell !== null ? undefined : String(cell);
}

function encode(labels: Labels): Pieces | undefined {
  const { texts } = labels;
  if (texts.some((text) => text.length > LONGEST_PUT)) return undefined;
  labels.encoded = new Pieces(texts.length);
  for (const [i, text] of texts.entries()) labels.encoded.set(i, text);
  return labels.encoded;
}

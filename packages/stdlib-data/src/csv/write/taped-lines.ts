// A row that is still on the tape that it was read to is written by copying its bytes, where they are what would be written.
import type { List, TextWriter } from "@xs-lang/core";
import {
  ARRAY_ENTRY,
  AS_JSON,
  ASCII_ENTRY,
  KIND_MASK,
  NULL_ENTRY,
  REAL_ENTRY,
  UTF8_ENTRY,
} from "@xs-lang/simd/internal";
import { LONGEST_RUN } from "../../bytes/block.js";
import type { Tape, TapedCells } from "../../bytes/tape.js";
import { QUOTE, SPACE } from "../../text/characters.js";
import { BYTES_PER_UNIT, encodeUtf8, isContinuation, SPACE_LEADS } from "../../text/utf8.js";
import type { CellTexts } from "./cell-texts.js";

const CAPACITY = 2 * LONGEST_RUN;
/** Two quotes, and a delimiter or a line ending. */
const CELL_EXTRAS = 4;
const LEFT = -1;

/** For a usual dialect with no comments, and rows of several cells. */
export class TapedLines {
  private readonly bytes = new Uint8Array(CAPACITY);
  private readonly view = new DataView(this.bytes.buffer);
  private readonly delimiter: number;
  /** 1 for each byte that may start white space, and 2 for each that may start a formula or its guard. */
  private readonly risks = new Uint8Array(256);

  constructor(
    private readonly output: TextWriter,
    private readonly texts: CellTexts,
    private readonly lineEnding: string,
  ) {
    this.delimiter = texts.quoting.separator.charCodeAt(0);
    for (const byte of [SPACE, ...SPACE_LEADS]) this.risks[byte] = 1;
    for (const sign of "'=+-@") this.risks[sign.charCodeAt(0)] = 2;
  }

  /** Takes cells in the order of the columns. Gives false, having written nothing, to leave the row to the writer of text. */
  write(cells: TapedCells, spellings: List | undefined): boolean {
    const { tape, first, length } = cells;
    if (tape === undefined) return false;
    const { bytes } = this;
    let at = 0;
    let isFilled = false;
    for (let i = 0; i < length; i++) {
      const entry = first + i;
      const isNested = (tape.words[4 * entry] & KIND_MASK) >= ARRAY_ENTRY;
      if (isNested || at + tape.end(entry) - tape.start(entry) + CELL_EXTRAS > CAPACITY) return false;
      let end = this.copy(tape, entry, i, at);
      isFilled ||= end > at;
      if (end === LEFT) end = this.put(this.texts.of(cells.at(i), spellings?.at(i) ?? null, i), at);
      if (end === LEFT) return false;
      bytes[end] = this.delimiter;
      at = end + 1;
    }
    if (isFilled) this.output.writeUtf8?.(this.view, encodeUtf8(this.lineEnding, bytes, at - 1));
    return isFilled;
  }

  /** Gives the position after the cell, or `LEFT`. */
  private copy(tape: Tape, entry: number, column: number, start: number): number {
    const head = tape.words[4 * entry];
    const kind = head & KIND_MASK;
    if ((head & ~AS_JSON) === NULL_ENTRY) return start;
    if ((head & AS_JSON) === 0 || kind > UTF8_ENTRY) return LEFT;
    if (kind === REAL_ENTRY && !this.texts.marks.hasPoint(column)) return LEFT;
    const { bytes, delimiter } = this;
    const source = tape.bytes;
    const from = tape.start(entry);
    const to = tape.end(entry);
    if (kind >= ASCII_ENTRY && from < to && this.hasRiskyEnd(source, from, to)) return LEFT;
    let at = start;
    let needsQuotes = false;
    for (let i = from; i < to; i++) {
      const byte = source[i];
      if (byte === delimiter) needsQuotes = true;
      bytes[at++] = byte;
    }
    if (!needsQuotes) return at;
    bytes.copyWithin(start + 1, start, at);
    bytes[start] = bytes[at + 1] = QUOTE;
    return at + 2;
  }

  private hasRiskyEnd(source: Uint8Array, from: number, to: number): boolean {
    let last = to - 1;
    while (isContinuation(source[last])) last--;
    return this.risks[source[from]] !== 0 || this.risks[source[last]] === 1;
  }

  /** A cell of several lines bears on how its row ends. */
  private put(text: string, start: number): number {
    const fits = start + BYTES_PER_UNIT * text.length + CELL_EXTRAS <= CAPACITY;
    return fits && !/[\r\n]/.test(text) ? encodeUtf8(text, this.bytes, start) : LEFT;
  }
}

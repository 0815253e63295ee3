import type { TextReader, Utf8Reader } from "../host.js";
import { checkTextLength, poll, reserveText } from "../supervisor.js";
import { LineFinder } from "./line-finder.js";

const LINE_FEED = 10;
const readers = new WeakMap<TextReader, LineReader>();

/**
 * Text taken by the line, by the character or by the piece, in any mix. A line ends in LF, CRLF or CR. It never waits
 * for more input than the answer needs.
 */
export class LineReader implements TextReader {
  private piece = "";
  private offset = 0;
  /** Where the next LF and CR are: the piece's length if there is none, and below `offset` if not yet known. */
  private nextFeed = -1;
  private nextReturn = -1;
  /** The last line ended in a CR at the end of its piece, so an LF that follows belongs to it. */
  private owesFeed = false;
  private giveBack: (() => string) | undefined;
  private finder: LineFinder | undefined = undefined;
  private unitsInLines = 0;
  /** Where the piece's line feeds are if the finder has read it, and how many of them have been passed. */
  private feeds: Int32Array | undefined = undefined;
  private feedsPassed = 0;

  readonly readInto?: (into: Uint8Array) => number;

  private constructor(private readonly source: TextReader) {
    this.readInto = source.readInto?.bind(source);
  }

  /** The one line reader of a source. All who read standard input go through it, so none takes another's text. */
  static of(source: TextReader): LineReader {
    if (source instanceof LineReader) return source;
    const reader = readers.get(source) ?? new LineReader(source);
    readers.set(source, reader);
    return reader;
  }

  /** The next line without its ending, or `undefined` at the end. */
  line(): string | undefined {
    let line: string | undefined;
    while (this.offset < this.piece.length || this.refill(true)) {
      const { piece, offset, feeds } = this;
      if (feeds) while (this.nextFeed < offset) this.nextFeed = feeds[this.feedsPassed++];
      else if (this.nextFeed < offset) this.nextFeed = indexOrEnd(piece, "\n", offset);
      if (this.nextReturn < offset) this.nextReturn = indexOrEnd(piece, "\r", offset);
      const end = Math.min(this.nextFeed, this.nextReturn);
      line = line === undefined ? piece.slice(offset, end) : joined(line, piece.slice(offset, end));
      this.offset = end;
      if (end === piece.length) continue;
      this.offset++;
      if (end === this.nextReturn) {
        if (this.offset === piece.length) this.owesFeed = true;
        else if (this.offset === this.nextFeed) this.offset++;
      }
      break;
    }
    return line;
  }

  /** The next `count` characters, or as many as are left. */
  take(count: number): string {
    let text = "";
    let wanted = count;
    while (wanted > 0 && (this.offset < this.piece.length || this.refill())) {
      const { piece, offset } = this;
      let end = offset;
      for (; wanted > 0 && end < piece.length; wanted--) end += (piece.codePointAt(end) as number) > 0xffff ? 2 : 1;
      text = joined(text, piece.slice(offset, end));
      this.offset = end;
    }
    return text;
  }

  /** All that is left. */
  rest(): string {
    let text = "";
    for (let piece = this.read(); piece !== undefined; piece = this.read()) text = joined(text, piece);
    reserveText(text.length);
    return text;
  }

  read(): string | undefined {
    if (this.offset === this.piece.length && !this.refill()) return undefined;
    const text = this.piece.slice(this.offset);
    this.offset = this.piece.length;
    return text;
  }

  /**
   * Like `read`, for a parser that works ahead in a buffer of its own. If anyone else reads next, `giveBack` is first
   * asked for the text that the parser has not used. Pass the same function each time.
   */
  borrow(giveBack: () => string): string | undefined {
    if (this.giveBack === giveBack) this.giveBack = undefined;
    const text = this.read();
    this.giveBack = giveBack;
    return text;
  }

  /** Like `borrow`, for a parser that reads bytes: gives the source's, unless there is text that has to be read first. */
  borrowBytes(giveBack: () => string): Utf8Reader | undefined {
    if (this.offset < this.piece.length || this.owesFeed || this.giveBack !== giveBack) return undefined;
    poll();
    return this.source.utf8;
  }

  bytesLeft(): number | undefined {
    return this.source.bytesLeft?.();
  }

  /** Forgets what was read ahead, after the source has moved. */
  discard(): void {
    this.reclaim();
    this.offset = this.piece.length;
    this.owesFeed = false;
  }

  close(): void {
    this.source.close();
  }

  private reclaim(): string | undefined {
    const { giveBack } = this;
    this.giveBack = undefined;
    return giveBack?.();
  }

  private readForLines(): string | undefined {
    const { source } = this;
    const { utf8 } = source;
    // The first piece comes as text, since many readings want no more.
    if (utf8 && this.unitsInLines > 0)
      this.finder ??= LineFinder.start(utf8, source.bytesLeft?.() ?? this.unitsInLines);
    const piece = (this.finder ?? source).read();
    this.unitsInLines += piece?.length ?? 0;
    this.feeds = this.finder?.feeds;
    this.feedsPassed = 0;
    return piece;
  }

  private refill(isForLines = false): boolean {
    do {
      poll();
      this.feeds = undefined;
      const piece = this.reclaim() || (isForLines ? this.readForLines() : this.source.read());
      if (piece === undefined) return false;
      this.offset = this.owesFeed && piece.charCodeAt(0) === LINE_FEED ? 1 : 0;
      this.piece = piece;
      this.owesFeed = false;
      this.nextFeed = this.nextReturn = -1;
    } while (this.offset === this.piece.length);
    return true;
  }
}

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}

function joined(text: string, more: string): string {
  checkTextLength(text.length + more.length);
  reserveText(more.length);
  return text + more;
}

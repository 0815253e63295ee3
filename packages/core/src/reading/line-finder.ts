import { type Instance, LazyModule, LINE_LOOPS, type LineLoops } from "@xs-lang/simd/internal";
import type { Utf8Reader } from "../host.js";
import { remembered, reserveNumbers } from "../supervisor.js";

/** In bytes. Searching less text than this line by line takes no longer than the loop does to start. */
const BREAK_EVEN = 2 ** 20;

const MODULE = { initial: () => new LazyModule(LINE_LOOPS, BREAK_EVEN) };

/** Reads the pieces of a long input with a vector loop, which finds all their line feeds at once. */
export class LineFinder {
  /** Where those of the last piece are, and then its length. */
  readonly feeds: Int32Array;
  private readonly room: Uint8Array;
  private isListed = false;
  private units = 0;

  private constructor(
    private readonly instance: Instance<LineLoops>,
    private readonly reader: Utf8Reader,
    address: number,
  ) {
    const { longestPiece } = reader;
    this.feeds = new Int32Array(instance.bytes.buffer, address, longestPiece + 1);
    this.room = new Uint8Array(instance.bytes.buffer, address + this.feeds.byteLength, longestPiece);
  }

  /** One for an input of this size, if that repays it and the loop can be started. */
  static start(reader: Utf8Reader, bytes: number): LineFinder | undefined {
    const module = remembered(MODULE);
    const instance = module.repays(bytes, BREAK_EVEN) ? module.start() : undefined;
    if (instance === undefined) return undefined;
    const size = 5 * (reader.longestPiece + 1);
    reserveNumbers(1, size);
    const address = instance.allocate(size);
    return address === undefined ? undefined : new LineFinder(instance, reader, address);
  }

  /** The next piece, or `undefined` at the end. */
  read(): string | undefined {
    const { reader, room } = this;
    this.isListed = false;
    const length = reader.read(room, this.list);
    if (length === 0) return undefined;
    if (!this.isListed) this.list(length);
    return reader.textsIn(room).toString(this.units === length ? "latin1" : "utf8", 0, length);
  }

  private readonly list = (length: number): [lineFeeds: number, units: number] => {
    const { feeds, room } = this;
    const count = this.instance.exports.listFeeds(room.byteOffset, room.byteOffset + length, feeds.byteOffset);
    this.isListed = true;
    this.units = feeds[count];
    return [count, count === 0 ? this.units : this.units - feeds[count - 1] - 1];
  };
}

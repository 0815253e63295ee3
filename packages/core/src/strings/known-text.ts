import { reserveNumbers } from "../supervisor.js";
import { findOffsets } from "./code-points.js";
import { flattened, joinRopes, type Rope, replaceInRope, ropeOf, sliceRope } from "./rope.js";

/** Pieces added at the end are put together once they are this long, since each join costs a node of 32 bytes. */
const CHUNK = 4096;
/** Reading a character from a rope costs about as much as copying this many. */
const ROPE_READ_COST = 64;

/** A string with its count of characters. One that came of an edit is read by its pieces, and not as a whole. */
export class KnownText {
  hash: number | undefined = undefined;
  private knownOffsets: Uint32Array | undefined = undefined;
  /** How many more reads should go through the rope. */
  private ropeReads: number;

  /** If there is a `body`, the text is that and then `tail`. */
  constructor(
    public text: string,
    readonly count: number,
    private body: Rope | undefined = undefined,
    private tail = "",
  ) {
    this.ropeReads = body ? (count / ROPE_READ_COST) | 0 : 0;
  }

  /** Where each character starts, and the end. */
  get offsets(): Uint32Array {
    if (this.knownOffsets === undefined) {
      reserveNumbers(this.count, 4);
      this.knownOffsets = findOffsets(this.text, new Uint32Array(this.count + 1));
    }
    return this.knownOffsets;
  }

  read(start: number, end: number): string {
    if (this.ropeReads > 0) {
      this.ropeReads--;
      return sliceRope(this.rope, start, end).text;
    }
    if (this.count === this.text.length) return this.text.slice(start, end);
    const { offsets } = this;
    return this.text.slice(offsets[start], offsets[end]);
  }

  sliced(start: number, end: number): KnownText {
    return knownRope(sliceRope(this.rope, start, end));
  }

  /** `piece` has `count` characters and no loose end. So too for the next two. */
  appended(piece: string, count: number): KnownText {
    const body = this.body ?? this.rope;
    const tail = this.tail + piece;
    const longer = new KnownText(body.text + tail, this.count + count, body, tail);
    return tail.length < CHUNK ? longer : knownRope(longer.rope);
  }

  prepended(piece: string, count: number): KnownText {
    return knownRope(joinRopes(ropeOf(piece, count), this.rope));
  }

  replaced(index: number, piece: string, count: number): KnownText {
    return knownRope(replaceInRope(this.rope, index, ropeOf(piece, count)));
  }

  private get rope(): Rope {
    this.body ??= ropeOf(this.text, this.count);
    if (this.tail !== "") {
      const body = joinRopes(this.body, ropeOf(flattened(this.tail), this.count - this.body.count));
      this.body = body;
      this.tail = "";
    }
    return this.body;
  }
}

function knownRope(rope: Rope): KnownText {
  return new KnownText(rope.text, rope.count, rope);
}

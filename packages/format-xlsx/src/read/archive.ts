// The parts of a zip archive, a piece at a time. The library's own reader checks neither their sizes nor their checksums.

import { poll, XsError } from "@xs-lang/core";
import { damaged } from "@xs-lang/stdlib-data/internal";
import { xlsxLibrary } from "../library.js";

interface Entry {
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const ENTRY = 0x02014b50;
const UNSTATED = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
/** It can unpack to a thousand times as much. */
const PIECE_BYTES = 16 * 1024;
/** Real sheets shrink to a tenth or a twentieth. A large part that shrank far more is there to waste time. */
const HARMLESS_SIZE = 2 ** 26;
const MOST_RATIO = 100;

export class Archive {
  private readonly entries = new Map<string, Entry>();
  private readonly view: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    readonly name: string,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (bytes.length === 0) throw new Error("it is empty");
    if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
      const hint = "save it as .xlsx or .csv, without a password";
      throw new XsError("data", `${name} is an old or encrypted Office file, which xs cannot read`, { hint });
    }
    if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw new Error("it is not a zip archive, as a workbook is");
    this.readDirectory();
  }

  /** In lower case, which makes no difference to them. */
  get paths(): string[] {
    return [...this.entries.keys()];
  }

  sizeOf(path: string): number | undefined {
    return this.entries.get(path.toLowerCase())?.size;
  }

  /** Gives `take` a part's bytes in pieces, and fails afterwards if they were not the right ones. */
  read(path: string, take: (piece: Uint8Array) => void): void {
    const { method, crc, size, packedSize, offset } =
      this.entries.get(path.toLowerCase()) ?? damaged(`it lacks ${path}`);
    if (method !== STORED && method !== DEFLATED) throw new Error(`${path} is packed in an unusual way`);
    const start = offset + 30 + this.short(offset + 26) + this.short(offset + 28);
    const packed = this.bytes.subarray(start, start + packedSize);
    if (size > HARMLESS_SIZE && size > MOST_RATIO * packed.length) {
      const amount = `${Math.round(size / 1e6)} MB, over ${MOST_RATIO} times its size`;
      throw new XsError("limit", `${path} in ${this.name} would unpack to ${amount}`);
    }
    const { crc32, Inflate } = xlsxLibrary();
    let sum = 0;
    let length = 0;
    const check = (piece: Uint8Array): void => {
      length += piece.length;
      if (length > size) damaged(`${path} is longer than it says`);
      sum = crc32(piece, sum);
      take(piece);
    };
    const inflate = method === DEFLATED ? new Inflate(check) : undefined;
    for (let at = 0; at < packed.length; at += PIECE_BYTES) {
      poll();
      const piece = packed.subarray(at, at + PIECE_BYTES);
      if (inflate) inflate.push(piece, at + PIECE_BYTES >= packed.length);
      else check(piece);
    }
    if (length !== size || sum >>> 0 !== crc) damaged(`the checksum of ${path} is wrong`);
  }

  private readDirectory(): void {
    let end = this.bytes.length - 22;
    while (end >= 0 && this.int(end) !== END) end--;
    if (end < 0) throw new Error("it is cut off");
    const end64 = end >= 20 && this.int(end - 20) === END_64_LOCATOR ? this.long(end - 12) : undefined;
    let at = end64 === undefined ? this.int(end + 16) : this.long(end64 + 48);
    for (let left = end64 === undefined ? this.short(end + 10) : this.long(end64 + 32); left > 0; left--) {
      if (this.int(at) !== ENTRY) damaged("its list of parts is unreadable");
      const extras = at + 46 + this.short(at + 28);
      const extrasEnd = extras + this.short(at + 30);
      const path = Array.from(this.bytes.subarray(at + 46, extras), (byte) => String.fromCharCode(byte)).join("");
      const [size, packedSize, offset] = this.widened(
        [24, 20, 42].map((field) => this.int(at + field)),
        extras,
        extrasEnd,
      );
      const entry = { method: this.short(at + 10), crc: this.int(at + 16), size, packedSize, offset };
      this.entries.set(path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase(), entry);
      at = extrasEnd + this.short(at + 32);
    }
  }

  /** Numbers that do not fit in 32 bits are in an extra field, in the same order. */
  private widened(numbers: readonly number[], extras: number, end: number): number[] {
    let at = extras;
    while (at < end && this.short(at) !== 1) at += 4 + this.short(at + 2);
    let count = 0;
    return numbers.map((number) => (number === UNSTATED && at < end ? this.long(at + 4 + 8 * count++) : number));
  }

  private short(at: number): number {
    return at + 2 <= this.bytes.length ? this.view.getUint16(at, true) : damaged("it points outside itself");
  }

  private int(at: number): number {
    return this.short(at) + this.short(at + 2) * 2 ** 16;
  }

  private long(at: number): number {
    return this.int(at) + this.int(at + 4) * 2 ** 32;
  }
}

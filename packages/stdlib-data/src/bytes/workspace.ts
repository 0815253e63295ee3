import type { NumberArray } from "@xs-lang/core";
import type { Instance, TextLoops } from "@xs-lang/simd/internal";
import { BYTES_PER_UNIT, encodeUtf8 } from "../text/utf8.js";
import { allocateIn } from "./loops.js";

const SMALLEST_REGION = 2 ** 20;
/** What is taken is this far apart, since a loop may run a little past an end. */
const GAP = 64;

type Mark = readonly [region: number, used: number];

/** Memory of the vector loops that is used over and over: all that was taken after a mark is given back at once. */
export class Workspace {
  /** The bytes of the text that was last put. */
  lastLength = 0;
  private readonly regions: { address: number; size: number }[] = [];
  private region = 0;
  private used = 0;

  constructor(readonly instance: Instance<TextLoops>) {}

  mark(): Mark {
    return [this.region, this.used];
  }

  release(mark: Mark): void {
    [this.region, this.used] = mark;
  }

  /** The address of this many bytes, which are not cleared. It may replace the instance's views. */
  take(wanted: number): number {
    const { regions } = this;
    const size = (Math.ceil(wanted / GAP) + 1) * GAP;
    for (; this.region < regions.length && this.used + size > regions[this.region].size; this.region++) this.used = 0;
    if (this.region === regions.length) {
      const room = Math.max(size, SMALLEST_REGION, Math.ceil(1.5 * (regions.at(-1)?.size ?? 0)));
      regions.push({ address: allocateIn(this.instance, room), size: room });
    }
    this.used += size;
    return regions[this.region].address + this.used - size;
  }

  putText(text: string): number {
    const address = this.take(BYTES_PER_UNIT * text.length);
    this.lastLength = encodeUtf8(text, this.instance.bytes, address) - address;
    return address;
  }

  /** Copies numbers as items of 1, 4 or 8 bytes. */
  putNumbers(numbers: NumberArray, width: 1 | 4 | 8): number {
    const address = this.take(width * numbers.length);
    const { bytes, ints, doubles } = this.instance;
    (width === 1 ? bytes : width === 4 ? ints : doubles).set(numbers, address / width);
    return address;
  }
}

// Items that a vector loop has checked and laid out, from which values are made only when they are asked for.

import { List, Real, reserveNumbers, type Value } from "@xs-lang/core";
import { type Utf8Reader, type ValueIndex, ValueList } from "@xs-lang/core/internal";
import {
  ARRAY_ENTRY,
  ASCII_ENTRY,
  FALSE_ENTRY,
  INTEGER_ENTRY,
  KIND_MASK,
  NULL_ENTRY,
  REAL_ENTRY,
  TRUE_ENTRY,
  UTF8_ENTRY,
  WIDE_INTEGER_ENTRY,
} from "@xs-lang/simd/internal";
import type { Block } from "./block.js";

export const ENTRY_BYTES = 16;
/** Whoever copies bytes eight at a time may read this far past the last. */
const PADDING = 8;

/** A copy of some input and of its entries, which `text-layout.ts` in `@xs-lang/simd` describes. */
export abstract class Tape {
  readonly words: Int32Array;
  readonly doubles: Float64Array;
  readonly bytes: Uint8Array;
  readonly view: DataView;
  private readonly texts: ReturnType<Utf8Reader["textsIn"]>;
  /** A character for each byte, from which ASCII can be sliced. */
  private latin1: string | undefined = undefined;

  /** Copies `count` entries from an address, and the block's bytes from its position up to `end`. */
  constructor(block: Block, entries: number, count: number, end: number) {
    const memory = block.instance.bytes;
    const size = count * ENTRY_BYTES;
    reserveNumbers(1, size + end - block.at);
    const whole = new Uint8Array(size + end - block.at + PADDING);
    whole.set(memory.subarray(entries, entries + size));
    whole.set(memory.subarray(block.at, end), size);
    this.words = new Int32Array(whole.buffer, 0, 4 * count);
    this.doubles = new Float64Array(whole.buffer, 0, 2 * count);
    this.bytes = whole.subarray(size);
    this.view = new DataView(whole.buffer, size);
    this.texts = block.reader.textsIn(this.bytes);
  }

  /** The kinds that only one format has. */
  protected abstract otherValue(entry: number, kind: number): Value;

  value(entry: number): Value {
    const kind = this.words[4 * entry] & KIND_MASK;
    switch (kind) {
      case INTEGER_ENTRY:
        return this.words[4 * entry + 2];
      case REAL_ENTRY:
        return new Real(this.doubles[2 * entry + 1]);
      case ASCII_ENTRY:
        return this.ascii(entry);
      case UTF8_ENTRY:
        return this.text(entry);
      case NULL_ENTRY:
        return null;
      case FALSE_ENTRY:
      case TRUE_ENTRY:
        return kind === TRUE_ENTRY;
      case WIDE_INTEGER_ENTRY:
        return this.doubles[2 * entry + 1];
      default:
        return this.otherValue(entry, kind);
    }
  }

  start(entry: number): number {
    return this.words[4 * entry + 1] & 0xffff;
  }

  end(entry: number): number {
    return this.words[4 * entry + 1] >>> 16;
  }

  /** An entry's bytes as a string. */
  text(entry: number): string {
    return this.texts.toString("utf8", this.start(entry), this.end(entry));
  }

  /** The same, where they are ASCII. */
  ascii(entry: number): string {
    this.latin1 ??= this.texts.toString("latin1", 0, this.bytes.length);
    return this.latin1.slice(this.start(entry), this.end(entry));
  }
}

/** The values of a dictionary, as entries of a tape. */
export class TapedCells extends List {
  /** All the values once the tape has been let go of. Until then, those that are costly to make again. */
  private made: Value[] | undefined = undefined;
  private knownWeight = 0;
  /** Another list on the same tape, which leaves it when this one does. */
  companion: { leaveTape(): void } | undefined = undefined;

  /** `whole` is the entry of the object that has these values under these keys, or -1. */
  constructor(
    public tape: Tape | undefined,
    readonly first: number,
    readonly length: number,
    readonly keys: ValueIndex,
    readonly whole: number,
  ) {
    super();
  }

  at(index: number): Value {
    const { tape } = this;
    if (tape === undefined) return (this.made as Value[])[index];
    const entry = this.first + index;
    if ((tape.words[4 * entry] & KIND_MASK) < ARRAY_ENTRY) return tape.value(entry);
    this.made ??= new Array(this.length);
    this.made[index] ??= tape.value(entry);
    return this.made[index];
  }

  /** It is asked for when the dictionary is put in a list or another one, where it should not keep a whole tape alive. */
  override get weight(): number {
    if (this.tape === undefined) return this.knownWeight;
    const values = new Array<Value>(this.length);
    for (let i = 0; i < values.length; i++) values[i] = this.at(i);
    this.knownWeight = new ValueList(values).weight;
    this.made = values;
    this.tape = undefined;
    this.companion?.leaveTape();
    return this.knownWeight;
  }
}

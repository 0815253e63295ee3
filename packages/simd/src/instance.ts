import type { Memory } from "./web-assembly.js";

const PAGE = 65_536;
/** Blocks start on a cache line, and a loop may read or write this far past the end of one. */
const SLACK = 64;
/** Addresses cross to JavaScript as signed 32-bit integers. */
const MOST_MEMORY = 2 ** 31 - PAGE;

/** A module that is running, with a memory of its own. Data passes through blocks of that, so nothing needs freeing. */
export class Instance<Exports> {
  /** The whole memory. `allocate` may replace these views, and any made from them is then empty. */
  bytes!: Uint8Array;
  ints!: Int32Array;
  doubles!: Float64Array;
  private readonly memory: Memory;
  private free: number;

  constructor(readonly exports: Exports) {
    const { memory, firstFree } = exports as { memory: Memory; firstFree(): number };
    this.memory = memory;
    this.free = firstFree();
    this.view();
  }

  /** The address of a new block of zeros, which lasts as long as the instance; `undefined` if there is no room. */
  allocate(size: number): number | undefined {
    const address = Math.ceil(this.free / SLACK) * SLACK;
    const end = address + size + SLACK;
    if (end > MOST_MEMORY) return undefined;
    if (end > this.bytes.length) {
      try {
        this.memory.grow(Math.ceil((end - this.bytes.length) / PAGE));
      } catch {
        return undefined;
      }
      this.view();
    }
    this.free = end;
    return address;
  }

  private view(): void {
    const { buffer } = this.memory;
    this.bytes = new Uint8Array(buffer);
    this.ints = new Int32Array(buffer);
    this.doubles = new Float64Array(buffer);
  }
}

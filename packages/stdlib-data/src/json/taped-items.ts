import type { Value } from "@xs-lang/core";
import type { RowKeys } from "@xs-lang/core/internal";
import { type Block, LONGEST_RUN } from "../bytes/block.js";
import { ENTRY_BYTES } from "../bytes/tape.js";
import { LINE_ENDING, type TextWindow } from "../text/window.js";
import type { Shapes } from "./shapes.js";
import { JsonTape, KeyTree } from "./tape.js";

/** The loop calls itself for what is nested, and has a small stack. */
export const DEEPEST_TAPED = 64;
/** Each value takes a byte, and one that is not finished takes no more. */
const MOST_ENTRIES = LONGEST_RUN + 2;

/** Where the loop works. */
interface Workspace {
  readonly block: Block;
  readonly keys: KeyTree;
  readonly entries: number;
  readonly stack: number;
  readonly ends: number;
}

/** Takes the items that follow in a window as bytes, for as long as they are well-formed and in one block. */
export class TapedItems {
  private workspace: Workspace | undefined = undefined;
  private tape: JsonTape | undefined = undefined;
  private firstEntry = 0;
  private count = 0;
  private taken = 0;

  constructor(
    private readonly window: TextWindow,
    private readonly shapes: Shapes,
    private readonly rowKeys: RowKeys,
    private readonly maxDepth: number,
  ) {}

  /** The next line's value or, inside `depth` others, the item after the next comma. `undefined` leaves it to the parser. */
  next(depth: number): Value | undefined {
    const { window } = this;
    // Another reader of the same input may have taken the bytes over.
    if (this.taken === this.count || !window.isInBytes) {
      const hasNewKeys = this.tape !== undefined && this.workspace?.block.loops.metNewKeys();
      window.leaveBytes();
      this.tape = undefined;
      if (!hasNewKeys) this.fill(depth);
    }
    const { tape, workspace } = this;
    if (tape === undefined || workspace === undefined) return undefined;
    const { block, ends } = workspace;
    block.at = block.instance.ints[(ends >> 2) + this.taken];
    return tape.item(this.firstEntry + this.taken++);
  }

  private fill(depth: number): void {
    const block = this.window.enterBytes(depth === 0 ? LINE_ENDING : undefined);
    if (block === undefined) return;
    this.workspace ??= {
      block,
      keys: new KeyTree(block, this.shapes, this.rowKeys),
      entries: block.allocate(MOST_ENTRIES * ENTRY_BYTES),
      stack: block.allocate(MOST_ENTRIES * ENTRY_BYTES),
      ends: block.allocate(MOST_ENTRIES * 4),
    };
    const { keys, entries, stack, ends } = this.workspace;
    const { loops, at } = block;
    const runEnd = Math.min(block.end, at + LONGEST_RUN);
    const { bytes, ints } = block.instance;
    const depthLeft = Math.min(this.maxDepth - depth, DEEPEST_TAPED);
    // No token goes on past a zero, so the loop needs no other check for the end.
    const covered = bytes[runEnd];
    bytes[runEnd] = 0;
    loops.tapeJson(at, depth > 0, depthLeft, keys.root, entries, stack, ends);
    bytes[runEnd] = covered;
    this.count = loops.itemCount();
    this.taken = 0;
    this.firstEntry = loops.tapeLength() - this.count;
    if (this.count === 0) this.window.leaveBytes();
    else this.tape = new JsonTape(keys, block, entries, loops.tapeLength(), ints[(ends >> 2) + this.count - 1]);
  }
}

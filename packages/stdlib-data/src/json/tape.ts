import { Dict, ListBuilder, Real, type Value } from "@xs-lang/core";
import type { RowKeys } from "@xs-lang/core/internal";
import { ARRAY_ENTRY, ESCAPED_ENTRY, KEYS_SIZE, KIND_MASK, OBJECT_ENTRY } from "@xs-lang/simd/internal";
import type { Block } from "../bytes/block.js";
import { Tape, TapedCells } from "../bytes/tape.js";
import { exactInteger } from "../text/numbers.js";
import type { Shape, Shapes } from "./shapes.js";

/** The keys of the objects of one input. A tape names an object's keys by the last of them in a tree. */
export class KeyTree {
  readonly root: number;
  private readonly known = new Map<number, Shape | undefined>();
  private recentNode = 0;
  private recent: Shape | undefined = undefined;

  constructor(
    private readonly block: Block,
    private readonly shapes: Shapes,
    readonly rowKeys: RowKeys,
  ) {
    this.root = block.allocate(KEYS_SIZE);
    block.loops.setKeys(this.root);
  }

  /** There is none if a key is repeated. */
  shapeAt(node: number): Shape | undefined {
    if (node === this.recentNode) return this.recent;
    this.recent = this.known.get(node);
    if (this.recent === undefined && !this.known.has(node)) {
      this.recent = this.shapes.shapeOf(this.keysAt(node));
      this.known.set(node, this.recent);
    }
    this.recentNode = node;
    return this.recent;
  }

  keysAt(last: number): string[] {
    const { block } = this;
    const { loops } = block;
    const keys: string[] = [];
    for (let node = last; loops.keyBefore(node) !== 0; node = loops.keyBefore(node)) {
      keys.push(JSON.parse(block.text(loops.keyStart(node), loops.keyEnd(node))));
    }
    return keys.reverse();
  }
}

/** JSON values as a tape. */
export class JsonTape extends Tape {
  constructor(
    readonly keys: KeyTree,
    ...copied: ConstructorParameters<typeof Tape>
  ) {
    super(...copied);
  }

  /** A value that is one of many, and so a row if it is an object. */
  item(entry: number): Value {
    if ((this.words[4 * entry] & KIND_MASK) !== OBJECT_ENTRY) return this.value(entry);
    const row = this.object(entry);
    this.keys.rowKeys.add(row);
    return row;
  }

  protected otherValue(entry: number, kind: number): Value {
    if (kind === OBJECT_ENTRY) return this.object(entry);
    if (kind === ARRAY_ENTRY) return this.array(this.words[4 * entry + 2], this.words[4 * entry + 3]);
    if (kind === ESCAPED_ENTRY) return JSON.parse(`"${this.text(entry)}"`);
    const numeral = this.ascii(entry);
    return /[.eE]/.test(numeral) ? new Real(Number(numeral)) : exactInteger(numeral);
  }

  private object(entry: number): Dict {
    const first = this.words[4 * entry + 2];
    const node = this.words[4 * entry + 3];
    const shape = this.keys.shapeAt(node);
    if (shape === undefined) return this.objectWithRepeats(first, node);
    return new Dict(shape.index, new TapedCells(this, first, shape.keys.length, shape.index, entry));
  }

  private objectWithRepeats(first: number, node: number): Dict {
    return Dict.from(this.keys.keysAt(node).map((key, i) => [key, this.value(first + i)]));
  }

  private array(first: number, count: number): Value {
    const items = new ListBuilder();
    for (let i = 0; i < count; i++) items.push(this.item(first + i));
    return items.finish();
  }
}

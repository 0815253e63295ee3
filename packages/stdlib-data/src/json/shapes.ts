import { Dict, type Value } from "@xs-lang/core";
import { ValueIndex } from "@xs-lang/core/internal";
import { record } from "../table/record.js";

/** The keys that many objects have in common, and the one index that their dictionaries share. */
export interface Shape {
  readonly keys: readonly string[];
  /** Each key as JSON spells it, so that the parser can recognise it without making a string. */
  readonly spellings: readonly string[];
  readonly index: ValueIndex;
}

/** Objects keyed by data never repeat their keys. These bounds keep them from filling memory. */
const MAX_SHAPES = 512;
const MAX_SPELLING = 1 << 15;

const SLOTS = 127;

/** Numbers the place of a value by the positions that lead to it. Two places with one number only cost time. */
export function slotWithin(slot: number, position: number): number {
  return (slot * 29 + position + 1) % SLOTS;
}

/** Makes dictionaries, and remembers their keys for the objects that follow. */
export class Shapes {
  /** The shape last seen in each slot, which the next object there probably has too. */
  readonly expected: (Shape | undefined)[] = new Array(SLOTS).fill(undefined);
  private readonly known = new Map<string, Shape>();

  dictionary(keys: string[], values: Value[], slot: number): Dict {
    const shape = this.shapeOf(keys);
    this.expected[slot] = shape;
    return shape ? record(shape.index, values) : Dict.from(keys.map((key, i) => [key, values[i]]));
  }

  /** The one shape for these keys, unless they repeat or are too long. */
  shapeOf(keys: string[]): Shape | undefined {
    if (keys.reduce((length, key) => length + key.length + 3, 0) > MAX_SPELLING) return undefined;
    const name = JSON.stringify(keys);
    const known = this.known.get(name);
    if (known || new Set(keys).size < keys.length) return known;
    if (this.known.size === MAX_SHAPES) this.known.clear();
    // The keys are slices that would keep their whole piece of the input alive; these are copies.
    const copies: string[] = JSON.parse(name);
    const shape = {
      keys: copies,
      spellings: copies.map((key) => JSON.stringify(key)),
      index: new ValueIndex([...copies]),
    };
    this.known.set(name, shape);
    return shape;
  }
}

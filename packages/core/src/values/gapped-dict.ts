// Dropping a key leaves a gap in a dictionary's keys and values instead of moving the rest, and the gaps are closed up
// when they outnumber the entries. All its lists are edited as any list is, so every earlier version stays whole.
import { makeList } from "../lists/builder.js";
import { append, replaceAt, toArray } from "../lists/edit.js";
import { Gapped } from "../lists/gapped.js";
import { gapsBefore, withGap } from "../storage/gaps.js";
import { type List, weightOf } from "../storage/list.js";
import { running } from "../supervisor.js";
import { asKey, Dict } from "./dict.js";
import type { Value } from "./value.js";
import { ValueIndex } from "./value-index.js";

const DROPPED = -1;

/** Every key since the gaps were last closed, and the slot of each. It owns as many of `keys` as it has `slots`. */
interface Directory {
  readonly keys: ValueIndex;
  readonly slots: List;
}

class GappedDict extends Dict {
  declare readonly values: Gapped;

  constructor(
    private readonly directory: Directory,
    private readonly keyList: Gapped,
    values: Gapped,
    parent: Dict | undefined,
    index = indexOf(keyList),
  ) {
    super(index, values, parent);
  }

  /** The key must be there. */
  static dropping(dict: Dict, key: Value): Dict {
    if (!(dict instanceof GappedDict)) return GappedDict.withFirstGap(dict, dict.positionOf(key));
    const { directory, keyList, values } = dict;
    const id = directory.keys.find(key);
    const slot = directory.slots.at(id) as number;
    const gaps = withGap(values.gaps, slot);
    const rest = new GappedDict(
      { keys: directory.keys, slots: replaceAt(directory.slots, id, DROPPED) },
      new Gapped(vacated(keyList.slots, slot), gaps),
      new Gapped(vacated(values.slots, slot), gaps),
      dict.parent,
    );
    return gaps.count > rest.size ? rest.closedUp() : rest;
  }

  private static withFirstGap(dict: Dict, slot: number): Dict {
    const gaps = withGap(undefined, slot);
    return new GappedDict(
      { keys: dict.index, slots: makeList(dict.size, (id) => (id === slot ? DROPPED : id)) },
      new Gapped(vacated(dict.keys(), slot), gaps),
      new Gapped(vacated(dict.values, slot), gaps),
      dict.parent,
    );
  }

  override get weight(): number {
    return this.values.weight + this.keyList.weight - this.size;
  }

  override keys(): List {
    return this.keyList;
  }

  override keyAt(position: number): Value {
    return this.keyList.at(position);
  }

  override positionOf(key: Value): number {
    const slot = this.slotOf(key);
    return slot === DROPPED ? -1 : slot - gapsBefore(this.values.gaps, slot);
  }

  override get(key: Value): Value | undefined {
    const slot = this.slotOf(key);
    return slot === DROPPED ? undefined : this.values.slots.at(slot);
  }

  override with(key: Value, value: Value): Dict {
    const { directory, keyList, parent } = this;
    const { slots, gaps } = this.values;
    // Gaps must not count against the limit on size.
    const heaviest = Math.max(slots.weight + weightOf(value), keyList.slots.weight + weightOf(key));
    if (heaviest > running.supervisor.limits.items) return this.closedUp().with(key, value);
    const slot = this.slotOf(key);
    if (slot !== DROPPED) {
      return new GappedDict(directory, keyList, new Gapped(replaceAt(slots, slot, value), gaps), parent, this.index);
    }
    return new GappedDict(
      listing(directory, asKey(key), slots.length),
      new Gapped(append(keyList.slots, asKey(key)), gaps),
      new Gapped(append(slots, value), gaps),
      parent,
    );
  }

  private slotOf(key: Value): number {
    const { keys, slots } = this.directory;
    const id = keys.find(asKey(key));
    return id < 0 || id >= slots.length ? DROPPED : (slots.at(id) as number);
  }

  private closedUp(): Dict {
    const index = new ValueIndex(toArray(this.keyList.column));
    index.hasLostKey = true;
    return new Dict(index, this.values.column, this.parent);
  }
}

/** A dictionary without a key. A run of these and of `with` costs logarithmic time each. */
export function withoutKey(dict: Dict, key: Value): Dict {
  return dict.get(key) === undefined ? dict : GappedDict.dropping(dict, asKey(key));
}

function listing({ keys, slots }: Directory, key: Value, slot: number): Directory {
  const id = keys.find(key);
  if (id >= 0 && id < slots.length) return { keys, slots: replaceAt(slots, id, slot) };
  return { keys: keys.extend(slots.length, key), slots: append(slots, slot) };
}

function indexOf(keyList: Gapped): ValueIndex {
  const index = new ValueIndex(() => toArray(keyList.column));
  index.hasLostKey = true;
  return index;
}

/** A light item stays where it is, so that its list keeps its storage. */
function vacated(slots: List, slot: number): List {
  return slots.weight === slots.length || weightOf(slots.at(slot)) === 1 ? slots : replaceAt(slots, slot, null);
}

import type { Value } from "../values/value.js";
import { List } from "./list.js";
import type { Codes, Numbers, NumberType, Slices } from "./views.js";

/**
 * Items that remember how a file spelled them, as `19.90` or `NA`. Only a writer looks. `spellings` is as long as
 * `values`: null means nothing to remember, and anything else is between the reader and the writer.
 *
 * It is always the outermost storage, so whatever moves items can move both lists alike, with `carrying`.
 */
export class Spelled extends List {
  readonly length: number;

  constructor(
    readonly values: List,
    readonly spellings: List,
  ) {
    super();
    this.length = values.length;
  }

  at(index: number): Value {
    return this.values.at(index);
  }

  override get weight(): number {
    return this.values.weight;
  }

  override get storedNumberType(): NumberType | undefined {
    return this.values.storedNumberType;
  }

  override viewNumbers(): Numbers | undefined {
    return this.values.viewNumbers();
  }

  override viewCodes(): Codes | undefined {
    return this.values.viewCodes();
  }

  override viewSlices(): Slices | undefined {
    return this.values.viewSlices();
  }

  override viewBoxed(): readonly Value[] | undefined {
    return this.values.viewBoxed();
  }

  override viewSpelled(): Spelled {
    return this;
  }
}

/** The spellings of items that have none. */
class Unspelled extends List {
  constructor(readonly length: number) {
    super();
  }

  at(): null {
    return null;
  }
}

/** `move` of a list, and of its spellings if it has any. `move` must only choose and arrange items. */
export function carrying(list: List, move: (list: List) => List): List {
  const spelled = list.viewSpelled();
  return spelled ? new Spelled(move(spelled.values), move(spelled.spellings)) : move(list);
}

export function withoutSpellings(list: List): List {
  return list.viewSpelled()?.values ?? list;
}

/** A list's spellings, which are all null if it has none. */
export function spellingsOf(list: List): List {
  return list.viewSpelled()?.spellings ?? new Unspelled(list.length);
}

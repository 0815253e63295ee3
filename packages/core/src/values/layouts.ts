// V8 bets on what each field of a class has held so far, and discards optimised code when it loses, as it does whenever
// a program starts on another kind of work. One spoilt specimen of each class leaves it nothing to bet on.

import { ListBuilder } from "../lists/builder.js";
import { NumberBuilder } from "../lists/number-builder.js";
import { ValueList } from "../storage/boxed.js";
import { Journal } from "../storage/journal.js";
import { OtherTuple, Pair } from "../storage/tuple.js";
import { BoolList, IntList, RealList } from "../storage/typed.js";
import { Dict } from "./dict.js";
import { HashedPositions } from "./hashed-positions.js";
import { ValueIndex } from "./value-index.js";

/** Kept, since V8 forgets a layout that no object has. */
const specimens: object[] = [];

/** Call before the first code that is meant to be optimised runs. */
export function settleLayouts(): void {
  if (specimens.length > 0) return;
  const bytes = new Uint8Array(0);
  specimens.push(
    new Pair(2, null, null),
    new OtherTuple(4, 4, null, null, null, null),
    new ValueList([]),
    new IntList(bytes),
    new RealList(bytes),
    new BoolList(bytes),
    new Journal(0, 0, 0),
    new ListBuilder(),
    new NumberBuilder(),
    new ValueIndex(),
    new HashedPositions([]),
    new Dict(new ValueIndex(), new ValueList([])),
  );
  for (const specimen of specimens as Record<string, unknown>[]) {
    for (const [field, content] of Object.entries(specimen)) {
      specimen[field] = typeof content === "number" ? content + 1 : content === null ? 0 : null;
    }
  }
}

import { Dict, type Value } from "@xs-lang/core";
import { Spelled, type ValueIndex, ValueList } from "@xs-lang/core/internal";

/** One row as a dictionary. Its values are mostly of mixed types, so looking for a typed storage would not pay. */
export function record(index: ValueIndex, values: Value[], spellings?: Value[]): Dict {
  const cells = new ValueList(values);
  return new Dict(index, spellings ? new Spelled(cells, new ValueList(spellings)) : cells);
}

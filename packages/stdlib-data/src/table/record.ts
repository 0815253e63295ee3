import { Dict, type Value } from "@xs-lang/core";
import { type ValueIndex, ValueList } from "@xs-lang/core/internal";

/** One row as a dictionary. Its values are mostly of mixed types, so looking for a typed storage would not pay. */
export function record(index: ValueIndex, values: Value[]): Dict {
  return new Dict(index, new ValueList(values));
}

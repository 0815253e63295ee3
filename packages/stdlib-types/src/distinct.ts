import { mapAtoms, type Value } from "@xs-lang/core";

/** Applies a pure `change` to the atoms of nested lists. Every pass over a column of text goes through here. */
export function mapDistinct(value: Value, change: (atom: Value) => Value): Value {
  return mapAtoms(value, change);
}

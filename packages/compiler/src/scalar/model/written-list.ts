// A list that is written out, as in `[x y]`, whose items are operands.

import { MAX_TUPLE, SHORT_LIST } from "@xs-lang/core/internal";
import { globals } from "../typed-source.js";
import { boxed, isUnboxed, type Operand } from "./operand.js";

/** Source that makes the list. */
export function listSource(items: readonly Operand[]): string {
  const weight = weightOf(items);
  const values = items.map(boxed);
  if (items.length > MAX_TUPLE) return globals.listOf(`[${values.join(", ")}]`);
  const [a, b = "0", c = "0", d = "0"] = values;
  if (weight > SHORT_LIST) return globals.tupleOf(items.length, a, b, c, d);
  if (items.length === 2) return `new ${globals.Pair}(${weight}, ${a}, ${b})`;
  return `new ${globals.OtherTuple}(${[items.length, weight, a, b, c, d].join(", ")})`;
}

/** What these items count towards the limit on a list's size, or infinity if that is not known. */
export function weightOf(items: readonly Operand[]): number {
  const weightOfOne = ({ type, items }: Operand): number => {
    if (items) return Math.max(1, weightOf(items));
    return isUnboxed(type) || type === "text" ? 1 : Number.POSITIVE_INFINITY;
  };
  return items.reduce((total, item) => total + weightOfOne(item), 0);
}

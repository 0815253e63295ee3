import { refuse } from "../errors.js";
import { toCount } from "../values/numbers.js";
import { show } from "../values/show.js";
import { describeType, typeOf, type Value } from "../values/value.js";

/** Where an index points among `length` items. Indices wrap, in both directions. */
export function wrapIndex(index: Value, length: number): number {
  const whole = typeof index === "bigint" ? Number(index % BigInt(length || 1)) : wholeNumber(index, "an index");
  if (whole >= 0 && whole < length) return whole;
  if (length === 0) refuse("domain", "cannot index an empty list or string");
  const remainder = whole % length;
  return remainder < 0 ? remainder + length : remainder + 0;
}

/** A value as a count or an index. `purpose` names it in the `type` error if it is not whole. */
export function wholeNumber(value: Value, purpose: string): number {
  const whole = toCount(value);
  if (whole !== undefined) return whole;
  const given = typeOf(value) === "R" ? show(value, { digits: null }) : describeType(value);
  return refuse("type", `needs a whole number as ${purpose}, not ${given}`);
}

// Work on the items of `a` by group. Each item of `b` is the slot of a group, and the table has an entry for every slot.
import { MAX_SAFE, magnitudeOf, Step } from "./step";
import { tableAddress } from "./table";
import { asDoubles, asInts, FIRST, measure, SECOND } from "./widths";

/** Fails unless no total can outgrow a double, even if one group has every item. */
export function sumsByGroup(step: Step): bool {
  if (step.a.width === 8 && !measure(step.a)) return false;
  step.carried += magnitudeOf(step.a) * f64(step.length);
  return step.carried <= MAX_SAFE && realSumsByGroup(step);
}

export function realSumsByGroup(step: Step): bool {
  const totals = tableAddress() + usize(step.value);
  let from = asDoubles(step.a, FIRST);
  let slots = asInts(step.b, SECOND);
  for (const end = slots + step.length * 4; slots < end; slots += 4, from += 8) {
    const total = totals + load<i32>(slots) * 8;
    store<f64>(total, load<f64>(total) + load<f64>(from));
  }
  return true;
}

export function deal(step: Step): bool {
  const width = step.a.width;
  if (width === 1) dealItems<u8>(step);
  else if (width === 2) dealItems<u16>(step);
  else if (width === 4) dealItems<u32>(step);
  else dealItems<u64>(step);
  return true;
}

// @inline
function dealItems<T>(step: Step): void {
  const places = tableAddress();
  const to = places + usize(step.value);
  let from = step.a.data;
  let slots = asInts(step.b, SECOND);
  for (const end = slots + step.length * 4; slots < end; slots += 4, from += sizeof<T>()) {
    const place = places + load<i32>(slots) * 4;
    const index = load<i32>(place);
    store<i32>(place, index + 1);
    store<T>(to + index * sizeof<T>(), load<T>(from));
  }
}

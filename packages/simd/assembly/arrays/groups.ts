// Work on the items of `a` by group. Each item of `b` is the slot of a group, and the table has an entry for every slot.
import { scatter, takePlaces } from "./dealing";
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
  const end = slots + step.length * 4;
  for (; slots + 16 <= end; slots += 16, from += 32) {
    const a = totals + load<i32>(slots) * 8;
    const b = totals + load<i32>(slots, 4) * 8;
    const c = totals + load<i32>(slots, 8) * 8;
    const d = totals + load<i32>(slots, 12) * 8;
    addTo(a, from);
    addTo(b, from + 8);
    addTo(c, from + 16);
    addTo(d, from + 24);
  }
  for (; slots < end; slots += 4, from += 8) addTo(totals + load<i32>(slots) * 8, from);
  return true;
}

// @inline
function addTo(total: usize, item: usize): void {
  store<f64>(total, load<f64>(total) + load<f64>(item));
}

export function deal(step: Step): bool {
  const a = step.a;
  const length = step.length;
  const slots = asInts(step.b, SECOND);
  const table = i32x4.splat(i32(tableAddress()));
  for (let offset = 0; offset < length * 4; offset += 16) {
    v128.store(FIRST + offset, i32x4.add(table, i32x4.shl(v128.load(slots + offset), 2)));
  }
  takePlaces(FIRST, length);
  const to = tableAddress() + usize(step.value);
  if (a.width === 1) scatter<u8>(a.data, FIRST, length, to);
  else if (a.width === 2) scatter<u16>(a.data, FIRST, length, to);
  else if (a.width === 4) scatter<u32>(a.data, FIRST, length, to);
  else scatter<u64>(a.data, FIRST, length, to);
  return true;
}

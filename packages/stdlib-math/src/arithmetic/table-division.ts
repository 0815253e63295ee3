// In a table function `%` gives what it always does, but whoever divides two columns seldom wants the remainder dropped.

import { type Broadcast, broadcast2, type Kernel, List, NULL_TAG, type Numbers, note, type Value } from "@xs-lang/core";
import { wantsNote } from "@xs-lang/core/internal";

/** `divide`, with a note at the first remainder that it drops. */
export function notingRemainders(divide: Broadcast<[Value, Value]>): Broadcast<[Value, Value]> {
  const { big } = divide.kernel as Required<Kernel>;
  // Generated loops run `int` themselves, so it hands any remainder over, as it would an overflow.
  const itemByItem = broadcast2({
    ...divide.kernel,
    int: (a, b) => (Math.trunc(a / b) * b === a ? a / b + 0 : Number.NaN),
    big(a, b) {
      const quotient = big(a, b);
      if (a % b !== 0n) noteRemainder(a, b);
      return quotient;
    },
    mayRefuse: () => true,
  });
  const run = (a: Value, b: Value): Value => {
    const [x, y] = [integersOf(a), integersOf(b)];
    if (!x || !y) return itemByItem(a, b);
    const quotients = divide(a, b);
    noteFirstRemainder(x, y);
    return quotients;
  };
  return Object.assign(run, { kernel: itemByItem.kernel });
}

interface Integers {
  readonly data: ArrayLike<number>;
  readonly tags?: Numbers["tags"];
}

function integersOf(value: Value): Integers | undefined {
  if (typeof value === "number") return { data: [value] };
  const type = value instanceof List && value.length > 0 ? value.storedNumberType : undefined;
  return type === "int" || type === "bool" ? (value as List).viewNumbers() : undefined;
}

function noteFirstRemainder(x: Integers, y: Integers): void {
  const [maskX, maskY] = [x, y].map(({ data }) => (data.length === 1 ? 0 : -1));
  for (let i = 0; i < Math.max(x.data.length, y.data.length); i++) {
    const a = x.data[i & maskX];
    const b = y.data[i & maskY];
    if (Math.trunc(a / b) * b === a || x.tags?.[i] === NULL_TAG || y.tags?.[i] === NULL_TAG) continue;
    noteRemainder(a, b);
    return;
  }
}

function noteRemainder(a: number | bigint, b: number | bigint): void {
  if (!wantsNote()) return;
  note(`% of two integers drops the remainder, as it does for ${a}%${b}`, {
    hint: "%% keeps the fraction; for a whole number, write floor a%%b",
  });
}

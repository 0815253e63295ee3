import { integer, type Value } from "@xs-lang/core";
import { wholeNumber } from "@xs-lang/core/internal";

export function successor(whole: number | bigint): number | bigint {
  return typeof whole === "number" && whole < Number.MAX_SAFE_INTEGER ? whole + 1 : integer(BigInt(whole) + 1n);
}

/** An integer to count from or to. `what` names it in an error. */
export function bound(n: Value, what: string): number | bigint {
  return typeof n === "bigint" ? n : integer(wholeNumber(n, what));
}

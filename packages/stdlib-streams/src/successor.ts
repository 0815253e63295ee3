import { integer } from "@xs-lang/core";

export function successor(whole: number | bigint): number | bigint {
  return typeof whole === "number" && whole < Number.MAX_SAFE_INTEGER ? whole + 1 : integer(BigInt(whole) + 1n);
}

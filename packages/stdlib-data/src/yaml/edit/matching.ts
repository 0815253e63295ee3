import { Dict, equal, List, poll, Real, Sym, type Value } from "@xs-lang/core";
import { ValueIndex } from "@xs-lang/core/internal";

/** How many old items an edited one is compared with. */
const CANDIDATES = 64;

/** Whether two values would be written alike, the order of keys apart. Unlike `equal`, it tells 1 from 1.0. */
export function isSame(a: Value | undefined, b: Value | undefined): boolean {
  if (a instanceof Real) return b instanceof Real && Object.is(a.value, b.value);
  if (a === b) return true;
  if (a instanceof List) {
    return b instanceof List && a.length === b.length && Array.from(a).every((item, i) => isSame(item, b.at(i)));
  }
  if (a instanceof Dict) {
    return b instanceof Dict && a.size === b.size && Array.from(a).every(([key, item]) => isSame(item, b.get(key)));
  }
  return (a instanceof Sym ? a.name : a) === (b instanceof Sym ? b.name : b);
}

/** For each item of `now`, the position of the item of `before` that it is or was edited from, if there is one. */
export function matchItems(before: readonly Value[], now: readonly Value[]): (number | undefined)[] {
  const staysPut = (item: Value, i: number): boolean => before.length === now.length && isSame(item, before[i]);
  const sources = now.map((item, i) => (staysPut(item, i) ? i : undefined));
  const taken = new Set(sources);
  const distinct = new ValueIndex();
  const waiting: number[][] = [];
  for (let i = before.length - 1; i >= 0; i--) {
    if (taken.has(i)) continue;
    const position = distinct.add(before[i]);
    waiting[position] ??= [];
    waiting[position].push(i);
  }
  for (const [i, item] of now.entries()) {
    sources[i] ??= waiting[distinct.find(item)]?.pop();
    taken.add(sources[i]);
  }
  let next = 0;
  for (const [i, item] of now.entries()) {
    sources[i] ??= likeliest(item, before, next, taken);
    taken.add(sources[i]);
    next = (sources[i] ?? next - 1) + 1;
  }
  return sources;
}

/** The free item near `next` that has most in common with this one. With nothing in common, only `next` will do. */
function likeliest(item: Value, before: readonly Value[], next: number, taken: Set<unknown>): number | undefined {
  poll();
  let best = next < before.length && !taken.has(next) ? next : undefined;
  let bestScore = 0;
  for (let step = 0; step < Math.min(CANDIDATES, before.length); step++) {
    const i = (next + step) % before.length;
    const score = taken.has(i) ? 0 : inCommon(item, before[i]);
    if (score > bestScore) [best, bestScore] = [i, score];
  }
  return best;
}

function inCommon(a: Value, b: Value | undefined): number {
  if (!(a instanceof Dict && b instanceof Dict)) return Number(b !== undefined && equal(a, b));
  return Array.from(a).reduce((count, [key, item]) => count + inCommon(item, b.get(key)), 0);
}

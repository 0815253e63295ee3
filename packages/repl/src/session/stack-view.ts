import type { Value } from "@xs-lang/core";
import { printable } from "../text/width.js";
import { type Detail, detailOf } from "../values/detail.js";
import { type Extent, type Sample, sampleOf } from "../values/sample.js";
import { type Summary, summarize } from "../values/summary.js";
import { type Holdings, isSame, keptDepth } from "./holdings.js";

/** A value on the stack or in a variable. */
export interface Slot extends Summary {
  /** Its place below the top of the stack, or the variable's name. */
  readonly label: string;
  /** What the line does to it. */
  readonly change?: "new" | "set" | "used";
}

/** As much of the stack and the variables as a window could show. */
export interface StackView {
  readonly depth: number;
  /** The top of the stack, deepest first, with what the line uses up just under what it adds. */
  readonly stack: readonly Slot[];
  readonly variableCount: number;
  /** The newest, with those that the line changes last. */
  readonly variables: readonly Slot[];
  /** Of the top value. */
  readonly sample?: Sample;
  /** @internal The inside of the top value, or of the one that lies just under what a line has pushed. */
  readonly opened?: { readonly label: string; readonly detail: Detail };
}

const MOST_SLOTS = 24;
const MOST_USED = 3;

/** What half of a very large window can show. */
const PANE_EXTENT: Extent = { rows: 40, columns: 36 };
/** An unfinished step, such as `"city" (n:len rows)`, pushes up to this many values over its table. */
const MOST_PUSHED = 2;

export const cachedSummary = remembering(summarize);
const cachedSample = remembering(sampleOf);
const cachedDetail = remembering((value, digits) => detailOf(value, digits, PANE_EXTENT));

/** A view of `now`, marking how it differs from `before`. */
export function viewOf(now: Holdings, before: Holdings = now): StackView {
  const slot = (label: string, value: Value, change?: Slot["change"]): Slot => ({
    ...cachedSummary(value, now.digits),
    label,
    change,
  });
  const depth = now.stack.length;
  const kept = keptDepth(before, now);
  const first = Math.max(0, depth - MOST_SLOTS);
  const stack = now.stack
    .slice(first)
    .map((value, i) => slot(String(depth - 1 - first - i), value, first + i >= kept ? "new" : undefined));
  if (kept >= first) {
    const used = before.stack.slice(Math.max(kept, before.stack.length - MOST_USED));
    stack.splice(kept - first, 0, ...used.map((value) => slot("", value, "used")));
  }

  const changeOf = (name: string, value: Value): Slot["change"] => {
    const old = before.variables.get(name);
    return old === undefined ? "new" : isSame(old, value) ? undefined : "set";
  };
  const variables = [...now.variables]
    .map(([name, value]) => ({ name, value, change: changeOf(name, value) }))
    .sort((a, b) => Number(a.change !== undefined) - Number(b.change !== undefined))
    .slice(-MOST_SLOTS)
    .map(({ name, value, change }) => slot(printable(name.slice(0, 100)), value, change));
  const sample = depth > 0 ? cachedSample(now.stack[depth - 1], now.digits) : undefined;
  const opened = openedIn(now, Math.min(MOST_PUSHED, depth - kept));
  return { depth, stack, variableCount: now.variables.size, variables, sample, opened };
}

function openedIn({ stack, digits }: Holdings, deepest: number): StackView["opened"] {
  for (let index = 0; index <= deepest && index < stack.length; index++) {
    const detail = cachedDetail(stack[stack.length - 1 - index], digits);
    if (detail) return { label: String(index), detail };
  }
  return undefined;
}

/** Most values outlive many key presses. What is remembered of one goes when it does. */
function remembering<Glimpse>(
  glimpseOf: (value: Value, digits: number | null) => Glimpse,
): (value: Value, digits: number | null) => Glimpse {
  const glimpses = new WeakMap<object, { readonly digits: number | null; readonly glimpse: Glimpse }>();
  return (value, digits) => {
    if (typeof value !== "object" || value === null) return glimpseOf(value, digits);
    const known = glimpses.get(value);
    if (known?.digits === digits) return known.glimpse;
    const glimpse = glimpseOf(value, digits);
    glimpses.set(value, { digits, glimpse });
    return glimpse;
  };
}

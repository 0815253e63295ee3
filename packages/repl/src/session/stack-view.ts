import { DIGITS, type Machine, Real, type Value } from "@xs-lang/core";
import { printable } from "../text/width.js";
import { type Sample, type Summary, sampleOf, summarize } from "../values/summary.js";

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
}

/** The values in an interpreter at one moment. */
export interface Holdings {
  /** Deepest first. */
  readonly stack: readonly Value[];
  readonly variables: ReadonlyMap<string, Value>;
  readonly digits: number | null;
}

const MOST_SLOTS = 24;
const MOST_USED = 3;

/** Most values outlive many key presses. */
const summaries = new WeakMap<object, { readonly digits: number | null; readonly summary: Summary }>();

export function holdingsOf(machine: Machine): Holdings {
  const { depth } = machine.stack;
  const stack = new Array<Value>(depth);
  for (let i = 0; i < depth; i++) stack[i] = machine.stack.peek(depth - 1 - i);
  const variables = new Map<string, Value>();
  for (const scope of machine.variables.scopes().reverse()) {
    for (const [name, value] of scope) variables.set(name as string, value);
  }
  return { stack, variables, digits: machine.read(DIGITS) };
}

/** How many values at the bottom of the stack are the very same in both. */
export function keptDepth(before: Holdings, after: Holdings): number {
  const most = Math.min(before.stack.length, after.stack.length);
  let kept = 0;
  while (kept < most && isSame(before.stack[kept], after.stack[kept])) kept++;
  return kept;
}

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
  const sample = depth > 0 ? sampleOf(now.stack[depth - 1], now.digits) : undefined;
  return { depth, stack, variableCount: now.variables.size, variables, sample };
}

export function cachedSummary(value: Value, digits: number | null): Summary {
  if (typeof value !== "object" || value === null) return summarize(value, digits);
  const known = summaries.get(value);
  if (known?.digits === digits) return known.summary;
  const summary = summarize(value, digits);
  summaries.set(value, { digits, summary });
  return summary;
}

function isSame(a: Value, b: Value): boolean {
  return a === b || (a instanceof Real && b instanceof Real && Object.is(a.value, b.value));
}

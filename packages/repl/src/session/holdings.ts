import { DIGITS, type Machine, Real, type Value } from "@xs-lang/core";

/** The values in an interpreter at one moment. */
export interface Holdings {
  /** Deepest first. */
  readonly stack: readonly Value[];
  readonly variables: ReadonlyMap<string, Value>;
  readonly digits: number | null;
}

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

export function isSame(a: Value, b: Value): boolean {
  return a === b || (a instanceof Real && b instanceof Real && Object.is(a.value, b.value));
}

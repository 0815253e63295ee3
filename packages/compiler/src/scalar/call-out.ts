// A call that compiled code cannot see into is made by the interpreter, in the very state that it would have had. If
// the call leaves that state as expected, it is taken down again and compiled code goes on.

import type { Fn, Value } from "@xs-lang/core";
import { type Cell, type Engine, type Feedback, type LoopFrame, TaskFrame } from "@xs-lang/runtime/internal";
import type { CallSite } from "./call-site.js";
import { handBack } from "./hand-back.js";
import type { ExitSite } from "./model/unit.js";

/** One call, and what compiled code expects of it. */
export interface CallOut {
  /** The state with the arguments on the stack. */
  readonly site: ExitSite;
  readonly known: CallSite;
  readonly name: string | undefined;
  readonly feedback: Feedback | undefined;
  readonly takes: number;
  readonly gives: number;
  /** The local variables that it leaves alone, and those that it may assign. */
  readonly kept: readonly Cell[];
  readonly assigned: readonly Cell[];
}

/**
 * Gives the results, deepest first, and then the assigned variables. If the call did anything else, the interpreter
 * keeps the state, and this says whether compiling again would do better.
 */
export function callOut(engine: Engine, call: CallOut, fn: Fn, values: readonly unknown[]): Value[] | boolean {
  const { stack, frames, variables } = engine;
  const { site, known, takes, gives, kept } = call;
  const height = frames.length;
  const bottom = stack.items.length;
  const outerMarks = stack.marks.length;
  engine.isInCompiledCode = false;
  handBack(engine, { site, values });

  const { sealCount } = variables;
  const { trail, watchers } = variables.locals;
  const watched = watchers.length;
  const [bindings, lastBinding] = [trail.length, trail.at(-1)];
  const [marks, lastMark] = [stack.marks.length, stack.marks.at(-1)];
  const pushed = stack.items.slice(bottom);
  const contents = kept.map(({ value }) => value);
  engine.callOuts++;
  try {
    engine.callToEnd(fn, call.name, call.feedback);
  } finally {
    engine.callOuts--;
  }

  if (trail.length !== bindings || trail.at(-1) !== lastBinding || variables.sealCount !== sealCount) return false;
  // A scope that has been given a handle has to stay the very same scope.
  if (watchers.length !== watched) return false;
  if (stack.marks.length !== marks || stack.marks.at(-1) !== lastMark) return false;
  let intact = 0;
  while (intact < pushed.length && stack.items[bottom + intact] === pushed[intact]) intact++;
  const growth = stack.items.length - bottom - pushed.length;
  if (growth !== gives - takes || pushed.length - intact > takes) {
    const hasVaried = known.effect !== undefined && known.effect.growth !== growth;
    known.effect = { takes: Math.max(takes, pushed.length - intact, -growth), growth };
    return !hasVaried;
  }
  if (kept.some(({ value }, i) => value !== contents[i])) {
    for (const [i, cell] of kept.entries()) if (cell.value !== contents[i]) known.assigns.add(cell);
    return true;
  }

  const results = stack.items.slice(stack.items.length - gives);
  for (const { value } of call.assigned) results.push(value as Value);
  while (frames.length > height) {
    const frame = frames[frames.length - 1];
    if (frame instanceof TaskFrame) frame.cancel();
    engine.pop();
  }
  stack.take(stack.items.length - bottom);
  if (marks > outerMarks) stack.marks.length = outerMarks;
  const [outermost] = site.state.frames;
  if (outermost?.is === "loop" && outermost.isRoot) (frames[height - 1] as LoopFrame).stage = "round";
  engine.isInCompiledCode = true;
  return results;
}

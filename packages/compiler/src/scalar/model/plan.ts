import type { Fn } from "@xs-lang/core";
import type { Cell } from "@xs-lang/runtime/internal";
import type { Shape } from "./operand.js";

/** Thrown when translation has learnt something that what it wrote earlier should have known. It starts over. */
export class Replan {}

/** What is known about a function that becomes a JavaScript function rather than being inlined. */
export interface ProcedurePlan {
  readonly fn: Fn;
  readonly name: string;
  /** Top first. A shape is missing until a call has been seen. */
  readonly inputs: (Shape | undefined)[];
  /** Deepest first; missing until a way of returning has been seen. */
  results: Shape[] | undefined;
  /** False if it, or a call that it leaves to the interpreter, may read a variable that its callers hold outside the cell. */
  isCallable: boolean;
  /** False for a function that could be inlined, and is only a procedure so that it is not written out many times. */
  isRecursive: boolean;
}

/** What survives from one attempt at translation to the next. It only ever grows, so the attempts end. */
export class Plan {
  /** How many values the compiled code takes from the real stack. */
  inputs = 0;
  /** Outer variables that are assigned values of more than one type. */
  readonly untypedCells = new Set<Cell>();
  readonly procedures: ProcedurePlan[] = [];
}

import { describeType, Fn, type Value, XsError } from "@xs-lang/core";
import type { ValueStack } from "../state/value-stack.js";

/** A function that a word called has left too few or too many values. */
export class ResultCountError extends XsError {}

/** The one value that a function has left on its isolated stack. */
export function takeOnlyResult(stack: ValueStack): Value {
  if (stack.depth === 1) return stack.pop();
  throw new ResultCountError("stack", `the function must leave one value, but left ${stack.depth || "none"}`);
}

/** What a test has left on top of the stack. */
export function takeTestResult(stack: ValueStack): Value {
  if (stack.depth === 0) throw new XsError("stack", "the test must leave a boolean, but the stack is empty");
  return stack.pop();
}

export function asVerdict(result: Value): boolean {
  if (typeof result === "boolean") return result;
  throw new XsError("type", `the test must give a boolean, not ${describeType(result)}`, {
    hint: result instanceof Fn ? "( ) makes a function, which is called only on an operator's left" : undefined,
  });
}

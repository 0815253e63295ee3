import { describeType, type Value, XsError } from "@xs-lang/core";
import type { ValueStack } from "../state/value-stack.js";

/** The one value that a function has left on its isolated stack. */
export function takeOnlyResult(stack: ValueStack): Value {
  if (stack.depth === 1) return stack.pop();
  throw new XsError("stack", `the function must leave one value, but left ${stack.depth || "none"}`);
}

/** What a test has left on top of the stack. */
export function takeTestResult(stack: ValueStack): Value {
  if (stack.depth === 0) throw new XsError("stack", "the test must leave a boolean, but the stack is empty");
  return stack.pop();
}

export function asVerdict(result: Value): boolean {
  if (typeof result === "boolean") return result;
  throw new XsError("type", `the test must give a boolean, not ${describeType(result)}`);
}

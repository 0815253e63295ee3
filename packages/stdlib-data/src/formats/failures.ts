import { XsError } from "@xs-lang/core";
import { Signal } from "@xs-lang/core/internal";

/** Stops reading. Whoever knows the file and the column makes a `data` error of it. */
export function damaged(problem: string): never {
  throw new Error(`it is damaged (${problem})`);
}

/** What a library threw, as an error of this kind about `subject`. */
export function asXsError(thrown: unknown, kind: string, subject: string): unknown {
  // The interpreter knows what to say about a JavaScript stack that ran out.
  const isOverflow = thrown instanceof RangeError && thrown.message.includes("call stack");
  if (thrown instanceof XsError || thrown instanceof Signal || isOverflow) return thrown;
  const [reason] = String(thrown instanceof Error ? thrown.message : thrown).split("\n");
  return new XsError(kind, `${subject}: ${reason}`, { cause: thrown });
}

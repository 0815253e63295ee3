import { type Limits, refuse } from "@xs-lang/core";

/** Call on going into a list or dictionary at this depth, the outermost being 1. Whatever JSON can hold will pass. */
export function checkNesting(depth: number, { nesting }: Limits): void {
  if (depth > nesting)
    refuse("limit", `cannot go into values that nest more than ${nesting.toLocaleString("en-US")} deep`);
}

import { type Limits, refuse, reserveValues } from "@xs-lang/core";

/** About what a short list or dictionary takes. */
const BYTES_PER_CONTAINER = 256;

/**
 * Call on going into a list or dictionary at this depth, the outermost being 1. Whatever JSON can hold will pass.
 * Memory is claimed for each, since a value that holds one part many times over grows when it is made anew.
 */
export function descend(depth: number, { nesting }: Limits): void {
  if (depth > nesting)
    refuse("limit", `cannot go into values that nest more than ${nesting.toLocaleString("en-US")} deep`);
  reserveValues(1, BYTES_PER_CONTAINER);
}

import { type Kernel, List } from "@xs-lang/core";
import { listOfIntegers, vectorNameOf } from "@xs-lang/core/internal";
import type { Term } from "./expression.js";

/** Looking through the values pays only where each comes about this many times. */
const WORTH_LOOKING = 8;

/** A test for equality between coded strings and one string, as the same test between the codes and that one's code. */
export function asCodeTest(kernel: Kernel, a: Term, b: Term, minLength: number): [List, number] | undefined {
  const [list, text] = typeof a === "string" ? [b, a] : [a, b];
  if (typeof text !== "string" || !(list instanceof List) || list.length < minLength) return undefined;
  const name = kernel.int && vectorNameOf(kernel.int);
  const coded = name === "=" || name === "ne" ? list.viewCodes() : undefined;
  if (!coded || coded.values.length * WORTH_LOOKING > list.length) return undefined;
  const { codes, values } = coded;
  let found = -1;
  for (let code = 0; code < values.length; code++) {
    const value = values.at(code);
    if (typeof value !== "string" && value !== null) return undefined;
    if (value !== text) continue;
    if (found >= 0) return undefined;
    found = code;
  }
  // Text that no row has may earn a note, which the word itself gives.
  return found < 0 ? undefined : [listOfIntegers(codes), found];
}

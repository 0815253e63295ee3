import type { Value } from "../values/value.js";
import { mapDistinct } from "./map-distinct.js";

/** Thrown to end a pass early. */
class Found {}

/** The first result of `examine` on the atoms of nested lists that is not `undefined`. It reads no stream. */
export function findInAtoms<Result>(value: Value, examine: (atom: Value) => Result | undefined): Result | undefined {
  let result: Result | undefined;
  try {
    mapDistinct(value, (atom) => {
      result = examine(atom);
      if (result !== undefined) throw new Found();
      return null;
    });
  } catch (thrown) {
    if (!(thrown instanceof Found)) throw thrown;
  }
  return result;
}

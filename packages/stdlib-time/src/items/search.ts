import { mapDistinct, type Value } from "@xs-lang/core";

/** Thrown to end a pass early. */
class Found {}

/** The first result of `examine` on the atoms of nested lists that is not `undefined`. It reads no stream. */
export function findFirst<Result>(value: Value, examine: (atom: Value) => Result | undefined): Result | undefined {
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

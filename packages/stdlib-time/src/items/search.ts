import { compare, List, mapDistinct, typeOf, type Value } from "@xs-lang/core";

/** The indices that lead to an item of nested lists. */
export type Path = readonly number[];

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

/** Where an atom first appears. Only a failure needs to know, so no pass keeps count of rows. */
export function pathTo(atom: Value, value: Value): Path | undefined {
  if (!(value instanceof List)) return typeOf(value) === typeOf(atom) && compare(value, atom) === 0 ? [] : undefined;
  for (let row = 0; row < value.length; row++) {
    const rest = pathTo(atom, value.at(row));
    if (rest) return [row, ...rest];
  }
  return undefined;
}

import { deferredList, type List } from "@xs-lang/core";
import { asXsError, damaged } from "@xs-lang/stdlib-data/internal";

/** A library that is led astray by wrong bytes fails in JavaScript's words, which would tell a user nothing. */
export function decoding<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    const isAstray = thrown instanceof TypeError || thrown instanceof RangeError;
    throw isAstray ? new Error("it is damaged (its parts do not fit together)", { cause: thrown }) : thrown;
  }
}

/** One row group or batch of a column. */
export interface ColumnPart {
  readonly length: number;
  readonly weight?: number;
  decode(): List;
}

/** A column whose parts are decoded when they are read, which may be long after the file was. */
export function lazyColumn(file: string, format: string, name: string, parts: readonly ColumnPart[]): List {
  const subject = `the column "${name}" of ${file} cannot be read as ${format}`;
  const made = ({ length, decode }: ColumnPart): List => {
    try {
      const list = decoding(decode);
      return list.length === length ? list : damaged(`it has ${list.length} rows in place of ${length}`);
    } catch (thrown) {
      throw asXsError(thrown, "data", subject);
    }
  };
  return deferredList(parts.map((part) => ({ length: part.length, weight: part.weight, make: () => made(part) })));
}

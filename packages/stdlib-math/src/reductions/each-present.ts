import { inRow, type List, pollAt, Stream, type Value } from "@xs-lang/core";
import { readRows } from "@xs-lang/core/internal";

/** Visits the items that are not null, first to last. A stream is read in constant memory. */
export function eachPresent(xs: List | Stream, visit: (item: Value) => void): void {
  if (xs instanceof Stream) {
    readRows(xs, (item) => {
      if (item !== null) visit(item);
    });
    return;
  }
  for (let i = 0; i < xs.length; i++) {
    pollAt(i);
    const item = xs.at(i);
    try {
      if (item !== null) visit(item);
    } catch (thrown) {
      throw inRow(thrown, i);
    }
  }
}

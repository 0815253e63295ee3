import { type List, pollAt, Stream, type Value } from "@xs-lang/core";

/** Visits the items that are not null, first to last. A stream is read in constant memory. */
export function eachPresent(xs: List | Stream, visit: (item: Value) => void): void {
  if (xs instanceof Stream) {
    xs.read((item) => {
      if (item !== null) visit(item);
    });
    return;
  }
  for (let i = 0; i < xs.length; i++) {
    pollAt(i);
    const item = xs.at(i);
    if (item !== null) visit(item);
  }
}

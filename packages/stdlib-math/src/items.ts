import { type List, poll, Stream, type Value } from "@xs-lang/core";

const POLL_MASK = 0x3ff;

/** Visits the items that are not null, first to last. A stream is read in constant memory. */
export function eachPresent(xs: List | Stream, visit: (item: Value) => void): void {
  if (xs instanceof Stream) {
    xs.read((item) => {
      if (item !== null) visit(item);
    });
    return;
  }
  for (let i = 0; i < xs.length; i++) {
    if ((i & POLL_MASK) === POLL_MASK) poll();
    const item = xs.at(i);
    if (item !== null) visit(item);
  }
}

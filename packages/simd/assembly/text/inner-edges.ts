// The loops for the commonest cells know nothing of quotes, padding or CRLF. For a column that has those, they are given pairs of
// edges that leave them out.

import { outerEnd, outerStart, quotesAt } from "./cells";

const PAIR: usize = 8;
/** So many cells show whether a column has enough of them to repay that. */
const SAMPLE: usize = 16;

/** The pairs end here. */
let pairsEnd: usize = 0;
/** The column that they are of, as the edge below its last, and for how many of its last cells. */
let column: usize = 0;
let listed: usize = 0;

/** The bytes from one to the next of what `innerEdges` last gave. */
export let innerStride: usize = 0;

/** Call when there are new edges. Before `end` there is room for a pair for each row. */
export function resetInnerEdges(end: usize): void {
  pairsEnd = end;
  column = 0;
}

/** The first edge of a run of cells, for a loop that takes only what is between edges. */
export function innerEdges(firstEdge: usize, stride: usize, count: usize): usize {
  const end = firstEdge + count * stride;
  const first = pairsEnd - count * PAIR;
  innerStride = PAIR;
  if (column === end && count <= listed) return first;
  let isWrapped = false;
  for (let edge = firstEdge; edge < min(end, firstEdge + SAMPLE * stride) && !isWrapped; edge += stride) {
    const start = outerStart(edge);
    isWrapped = quotesAt(start) !== 0 || outerEnd(edge) - start + 1 !== load<u32>(edge, 4) - load<u32>(edge);
  }
  if (!isWrapped) {
    innerStride = stride;
    return firstEdge;
  }
  for (let edge = firstEdge, pair = first; edge < end; edge += stride, pair += PAIR) {
    const start = outerStart(edge);
    const quotes = quotesAt(start);
    store<u32>(pair, start - 1 + quotes);
    store<u32>(pair, outerEnd(edge) - quotes, 4);
  }
  column = end;
  listed = count;
  return first;
}

// JavaScript joins strings lazily, but copies all the pieces into one as soon as any character is read. A rope is a
// balanced tree of the same pieces, so a string that is being edited can be read and cut without that.
import { countCharacters, endsPair, offsetAfter } from "./code-points.js";

export interface Rope {
  /** Only a leaf's is ever read. */
  readonly text: string;
  /** In code points, as are all the indices here. */
  readonly count: number;
  readonly height: number;
  readonly halves: Halves | undefined;
}

type Halves = readonly [left: Rope, right: Rope];

/** A leaf of this many units is quick to copy and to search. One without surrogate pairs may be longer. */
const LEAF = 128;

export function ropeOf(text: string, count: number): Rope {
  if (count === text.length || text.length <= LEAF) return leaf(text, count);
  const middle = (text.length >> 1) + Number(endsPair(text, text.length >> 1));
  const left = text.slice(0, middle);
  const leftCount = countCharacters(left);
  return joinRopes(ropeOf(left, leftCount), ropeOf(text.slice(middle), count - leftCount));
}

/** No surrogate pair may form where the two meet. */
export function joinRopes(a: Rope, b: Rope): Rope {
  if (a.count === 0 || b.count === 0) return a.count === 0 ? b : a;
  // A leaf goes all the way down, where it may merge with its neighbour.
  if (a.halves && (a.height > b.height + 1 || !b.halves)) return balanced(a.halves[0], joinRopes(a.halves[1], b));
  if (b.halves && (b.height > a.height + 1 || !a.halves)) return balanced(joinRopes(a, b.halves[0]), b.halves[1]);
  const areSmallLeaves = !a.halves && a.text.length + b.text.length <= LEAF;
  return areSmallLeaves ? leaf(flattened(a.text + b.text), a.count + b.count) : branch(a, b);
}

export function sliceRope(rope: Rope, start: number, end: number): Rope {
  if (end - start === rope.count) return rope;
  const { text, count, halves } = rope;
  if (!halves) {
    if (count === text.length) return leaf(text.slice(start, end), end - start);
    const from = offsetAfter(text, 0, start);
    return leaf(text.slice(from, end === count ? text.length : offsetAfter(text, from, end - start)), end - start);
  }
  const middle = halves[0].count;
  if (end <= middle) return sliceRope(halves[0], start, end);
  if (start >= middle) return sliceRope(halves[1], start - middle, end - middle);
  return rejoined(sliceRope(halves[0], start, middle), sliceRope(halves[1], 0, end - middle));
}

/** The rope with `piece`, which is not empty and has no loose end, in place of one character. */
export function replaceInRope(rope: Rope, index: number, piece: Rope): Rope {
  const { count } = rope;
  if (!rope.halves && rope.text.length <= LEAF) {
    const text = sliceRope(rope, 0, index).text + piece.text + sliceRope(rope, index + 1, count).text;
    return ropeOf(text, count - 1 + piece.count);
  }
  const halves = rope.halves ?? [sliceRope(rope, 0, count >> 1), sliceRope(rope, count >> 1, count)];
  const middle = halves[0].count;
  if (index < middle) return rejoined(replaceInRope(halves[0], index, piece), halves[1]);
  return rejoined(halves[0], replaceInRope(halves[1], index - middle, piece));
}

/** The same string in one piece, which lets go of the nodes that joined it. */
export function flattened(text: string): string {
  text.charCodeAt(0);
  return text;
}

function rejoined(left: Rope, right: Rope): Rope {
  return Math.abs(left.height - right.height) <= 1 ? branch(left, right) : joinRopes(left, right);
}

/** The two differ in height by two at most. */
function balanced(left: Rope, right: Rope): Rope {
  if (left.height > right.height + 1) {
    const [outer, inner] = left.halves as Halves;
    if (!inner.halves || outer.height >= inner.height) return branch(outer, branch(inner, right));
    return branch(branch(outer, inner.halves[0]), branch(inner.halves[1], right));
  }
  if (right.height > left.height + 1) {
    const [inner, outer] = right.halves as Halves;
    if (!inner.halves || outer.height >= inner.height) return branch(branch(left, inner), outer);
    return branch(branch(left, inner.halves[0]), branch(inner.halves[1], outer));
  }
  return branch(left, right);
}

function branch(left: Rope, right: Rope): Rope {
  const height = Math.max(left.height, right.height) + 1;
  return { text: left.text + right.text, count: left.count + right.count, height, halves: [left, right] };
}

function leaf(text: string, count: number): Rope {
  return { text, count, height: 0, halves: undefined };
}

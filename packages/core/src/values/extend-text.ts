// JavaScript joins strings lazily, with a node for each join. A string built from a million small pieces would be a
// million nodes, thirty times its own size, all for the garbage collector to trace. So the string that is being built
// is followed, and its newest pieces are put together from time to time. That never changes a result.

/** Pieces are put together once they are this long in all. */
const CHUNK = 4096;

export interface Building {
  /** `head` and then `tail`, which is the `pieces` joined lazily. */
  readonly text: string;
  readonly head: string;
  readonly tail: string;
  readonly pieces: string[];
  readonly pieceCount: number;
}

/** `left + right`, in a form that stays compact when it is repeated on its own result. */
export function extendText(left: string, right: string, memo: { building: Building | undefined }): string {
  if (left.length < CHUNK || right.length >= CHUNK || right === "") return left + right;
  if (memo.building?.text.length === left.length) {
    memo.building = memo.building.text === left ? extended(memo.building, right) : undefined;
    return memo.building?.text ?? left + right;
  }
  const text = left + right;
  // Telling two strings of one length apart reads both, so a string is taken up only when its length doubles.
  if (Math.clz32(text.length) < Math.clz32(left.length)) memo.building = settled(text);
  return text;
}

function extended({ head, tail, pieces, pieceCount }: Building, piece: string): Building {
  pieces[pieceCount] = piece;
  if (tail.length + piece.length >= CHUNK) return settled(head + pieces.join(""));
  const longer = tail + piece;
  return { text: head + longer, head, tail: longer, pieces, pieceCount: pieceCount + 1 };
}

function settled(text: string): Building {
  return { text, head: text, tail: "", pieces: [], pieceCount: 0 };
}

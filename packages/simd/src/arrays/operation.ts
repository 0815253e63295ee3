// Both TypeScript and AssemblyScript compile this file, so the two sides cannot disagree.

/** A step takes this many items at a time, which keeps a chain's results in the fastest cache. */
export const BLOCK = 1024;
/** Lists pass in and out this many items at a time, since each pass costs JavaScript as much as a step on a block. */
export const CHUNK = 8 * BLOCK;

/** What a step does to the blocks of its operands, `a` and `b`. Booleans are bytes of 0 and 1. */
export enum Operation {
  Input,
  Constant,
  /** The positions of the block's items in the whole list. */
  Positions,
  /** A whole chunk of `a`, in the narrowest width that has held every block so far. */
  Output,

  // These take safe integers, and fail unless they give them.
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  FlooredRemainder,
  Lesser,
  Greater,
  Abs,
  And,
  Or,
  Xor,

  AddReals,
  SubtractReals,
  MultiplyReals,
  DivideReals,
  LesserReal,
  GreaterReal,
  AbsReal,
  NegateReal,
  SquareRoot,
  Floor,
  Ceil,
  Round,

  Equal,
  Less,
  AtMost,
  NearlyEqual,
  ClearlyLess,
  NearlyAtMost,
  /** Whether `a` lies from the step's own value to the constant `b`. */
  Within,

  /** The items of `a` where `b` is true. */
  Compress,
  Sums,
  SumsOfReals,

  // These leave out the items where `b`, if there is one, is true.
  Count,
  Sum,
  SumOfReals,
  Least,
  Greatest,
  /** `SumOfReals` of `a` times `b`, neither of them a constant. */
  SumOfProducts,

  // These use the table, which has an entry for each of `b` integers from the step's own value up.
  Mark,
  Tally,
  /** The same with four bytes for each. */
  TallyWidely,
  IsMarked,

  // These use the table as a hash set of `b` doubles, a power of two. It must never fill.
  Insert,
  IsInserted,

  // These take the items of `a` by the slots in `b`, and write to the table from the offset that is the step's value.
  SumsByGroup,
  RealSumsByGroup,
  /** The table starts with the next place for each slot. */
  Deal,

  // The two passes of a sort over the items of `a`, which are null where `b` is true.
  CountKeys,
  DealKeys,
}

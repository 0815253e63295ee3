/** How far a program may go before it gets a `limit` error. */
export interface Limits {
  /** Function calls, loop rounds and stream items in one run. `try` cannot catch running out of them. */
  readonly steps: number;
  /** Nested calls of named functions. */
  readonly depth: number;
  /** Items in one value, counted through its nesting. */
  readonly items: number;
  /** UTF-16 units in one string. */
  readonly textLength: number;
  /** Bits in one integer. */
  readonly bits: number;
  /** Nesting of source, JSON or YAML. */
  readonly nesting: number;
  /** Bytes that values may take. Without a host that measures memory, it bounds each value by itself. */
  readonly memory: number;
}

/** The limits of an interpreter that was given none. Its host may allow less memory. */
export const DEFAULT_LIMITS: Limits = Object.freeze({
  steps: Number.POSITIVE_INFINITY,
  depth: 100_000,
  items: 2 ** 28,
  textLength: 2 ** 29 - 24,
  bits: 2 ** 24,
  nesting: 1000,
  memory: Number.POSITIVE_INFINITY,
});

import type { Span } from "@xs-lang/parser";
import type { Dict } from "./values/dict.js";

/** What went wrong, in one word. A program can also `raise` kinds of its own. */
export type ErrorKind =
  | "syntax"
  | "name"
  | "stack"
  | "type"
  | "length"
  | "domain"
  | "io"
  | "data"
  | "limit"
  | "interrupt"
  | "assert"
  | "user"
  | (string & {});

/** One call of a named function that was running when an error happened. */
export interface Call {
  readonly name: string;
  /** Where it was called from. */
  readonly site: Span | undefined;
}

/** Options of {@link XsError}. */
export interface XsErrorOptions {
  readonly hint?: string;
  readonly span?: Span;
  /** The dictionary that a program gave to `raise`. */
  readonly raised?: Dict;
  /** `try` lets the error pass: it is an interrupt or an embedder's budget. */
  readonly fatal?: boolean;
  /** The JavaScript exception that a word let escape. */
  readonly cause?: unknown;
}

/** Every failure of an xs program. The interpreter fills in the place and the calls. */
export class XsError extends Error {
  readonly kind: ErrorKind;
  readonly raised: Dict | undefined;
  readonly fatal: boolean;
  hint: string | undefined;
  span: Span | undefined;
  /** Innermost first. */
  calls: readonly Call[] = [];

  constructor(kind: ErrorKind, message: string, options: XsErrorOptions = {}) {
    super(message, "cause" in options ? { cause: options.cause } : undefined);
    this.name = "XsError";
    this.kind = kind;
    this.hint = options.hint;
    this.span = options.span;
    this.raised = options.raised;
    this.fatal = options.fatal ?? kind === "interrupt";
  }
}

/** An error whose message still lacks its subject, the name of the word that is running. */
export class Refusal extends XsError {}

/** A refusal of one item, with the indices that lead to it. */
class RowRefusal extends Refusal {
  constructor(
    readonly refusal: Refusal,
    readonly path: readonly number[],
  ) {
    const place = path.map((index, depth) => `, ${depth === 0 ? "in row" : "item"} ${index + 1}`).join("");
    super(refusal.kind, refusal.message + place, { hint: refusal.hint });
  }
}

/** For a loop over items to throw again: a `type` or `domain` refusal now says its row. Anything else stays as it is. */
export function inRow(thrown: unknown, index: number): unknown {
  if (thrown instanceof RowRefusal) return new RowRefusal(thrown.refusal, [index, ...thrown.path]);
  const isAboutItem = thrown instanceof Refusal && (thrown.kind === "type" || thrown.kind === "domain");
  return isAboutItem ? new RowRefusal(thrown, [index]) : thrown;
}

/**
 * Fails the running word. The interpreter puts the word's name in front of the message, so write the rest
 * of that sentence: `refuse("domain", "needs a list that is not empty")`.
 */
export function refuse(kind: ErrorKind, predicate: string, hint?: string): never {
  throw withoutTrace(() => new Refusal(kind, predicate, { hint }));
}

/** Makes an error without JavaScript's trace, which is most of the cost of one that `try` catches. The engine adds one if it gets out. */
export function withoutTrace<Made extends XsError>(make: () => Made): Made {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  if (typeof limit !== "number" || !Reflect.set(Error, "stackTraceLimit", 0)) return make();
  try {
    return make();
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
}

/** Unwinds a program without being an error, so `try` never catches it. */
export abstract class Signal {}

/** Thrown by `return`, and caught by the innermost `def` word. */
export class Return extends Signal {}

/** Thrown out of a run when the program calls `exit`. */
export class Exit extends Signal {
  constructor(readonly status: number) {
    super();
  }
}

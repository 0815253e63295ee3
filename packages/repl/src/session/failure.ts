import { type ErrorKind, formatError, type Note, XsError } from "@xs-lang/core";
import type { Source, Span } from "@xs-lang/parser";
import { EffectRefused } from "@xs-lang/runtime";
import { printable } from "../text/width.js";

/** A stretch of the entry, in UTF-16 offsets. */
export interface Place {
  readonly start: number;
  readonly end: number;
}

/** Why a program did not reach its end. Its text is safe to print. */
export interface Failure {
  /** A trial also stops at an `effect`, and when it is over its `budget`. */
  readonly kind: ErrorKind | "effect" | "budget";
  /** In a sentence, with any hint. */
  readonly reason: string;
  /** In full: for an error, with its source line and calls. */
  readonly report: string;
  /** The token of the entry that led to it. */
  readonly place?: Place;
}

/** A note, in a sentence. */
export type Remark = Pick<Failure, "reason" | "place">;

const LONGEST_REASON = 400;

/** What was thrown out of a run of `source`. Anything that xs does not throw is thrown on. */
export function failureOf(thrown: unknown, source?: Source): Failure {
  if (thrown instanceof EffectRefused) {
    return {
      ...stopped("effect", `stops at an effect: this ${thrown.description}`),
      place: placeAmong([thrown.span], source),
    };
  }
  if (!(thrown instanceof XsError)) throw thrown;
  const { kind, message, hint, span, calls } = thrown;
  return {
    kind,
    reason: sentenceOf(message, hint),
    report: formatError(thrown),
    place: placeAmong([span, ...calls.map(({ site }) => site)], source),
  };
}

export function remarkOf({ message, hint, span }: Note, source: Source): Remark {
  return { reason: sentenceOf(message, hint), place: placeAmong([span], source) };
}

export function stopped(kind: Failure["kind"], reason: string): Failure {
  return { kind, reason: printable(reason), report: printable(reason) };
}

function sentenceOf(message: string, hint: string | undefined): string {
  return printable(`${message}${hint ? `; ${hint}` : ""}`.slice(0, LONGEST_REASON));
}

function placeAmong(spans: readonly (Span | undefined)[], source: Source | undefined): Place | undefined {
  const span = spans.find((candidate) => candidate && candidate.source === source);
  return span && { start: span.start, end: span.end };
}

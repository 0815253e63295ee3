// Stepping records one level of calls at a time, and going into a function runs the line again to record that one.
// So a loop of a million rounds costs no memory until someone asks to see inside it.

import type { Machine } from "@xs-lang/core";
import { Signal } from "@xs-lang/core/internal";
import type { Source, Span } from "@xs-lang/parser";
import type { Failure, Place } from "../session/failure.js";
import { type Holdings, holdingsOf } from "../session/holdings.js";
import { type StackView, viewOf } from "../session/stack-view.js";

/** The moment before a token runs. */
export interface Step {
  /** How many tokens ran before it, at any depth. */
  readonly ordinal: number;
  readonly depth: number;
  readonly place: Place;
  /** The text that `place` is in, if that is not the line itself. */
  readonly elsewhere?: string;
  /** Marked with what the step before did. */
  readonly view: StackView;
  /** The token calls a function that can be stepped through. */
  readonly hasInside: boolean;
  /** The token runs out of turn, because the one on its right is an operator. */
  readonly isLeftOperand: boolean;
}

/** The steps of a line, or of the functions that one of its steps calls. */
export interface Trail {
  readonly steps: readonly Step[];
  /** There were more steps than were recorded. */
  readonly isCut: boolean;
  /** The state after the whole line, if it got that far. */
  readonly end?: StackView;
  readonly failure?: Failure;
}

const MOST_STEPS = 500;
/** The text kept on each side of a token from another source. */
const CONTEXT = 600;

/** Ends a run when the recorder has all that it wants. */
export class Recorded extends Signal {}

export class TrailRecorder {
  readonly steps: Step[] = [];
  isCut = false;
  private ordinal = -1;
  private previous: Holdings | undefined;
  private lastSpan: Span | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly source: Source,
    private readonly parent: Pick<Step, "ordinal" | "depth"> = { ordinal: -1, depth: -1 },
  ) {}

  readonly onStep = (span: Span, depth: number): void => {
    const { steps, parent } = this;
    const ordinal = ++this.ordinal;
    if (ordinal <= parent.ordinal) return;
    const last = steps.at(-1);
    if (last && depth > last.depth) {
      if (!last.hasInside) steps[steps.length - 1] = { ...last, hasInside: true };
      return;
    }
    this.isCut = steps.length === MOST_STEPS;
    if (this.isCut || depth <= parent.depth) throw new Recorded();
    // Tokens run right to left, so only an operator comes straight after its neighbour on the left.
    const before = this.lastSpan;
    if (last && before?.source === span.source && before.end <= span.start) {
      const isNeighbour = span.source.text.slice(before.end, span.start).trim() === "";
      steps[steps.length - 1] = { ...last, isLeftOperand: isNeighbour && span.source.text[before.start] !== "[" };
    }
    this.lastSpan = span;
    steps.push({ ordinal, depth, ...this.locate(span), view: this.look(), hasInside: false, isLeftOperand: false });
  };

  /** The state now, marked with what changed since the last look. */
  look(): StackView {
    const now = holdingsOf(this.machine);
    const view = viewOf(now, this.previous);
    this.previous = now;
    return view;
  }

  private locate({ source, start, end }: Span): Pick<Step, "place" | "elsewhere"> {
    if (source === this.source) return { place: { start, end } };
    const from = start > CONTEXT ? source.text.lastIndexOf("\n", start - CONTEXT) + 1 : 0;
    return { place: { start: start - from, end: end - from }, elsewhere: source.text.slice(from, end + CONTEXT) };
  }
}

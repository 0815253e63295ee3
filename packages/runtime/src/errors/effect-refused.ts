import { Signal } from "@xs-lang/core/internal";
import type { Span } from "@xs-lang/parser";

/** Thrown out of a run `withoutEffects`, just before the program would have had one. */
export class EffectRefused extends Signal {
  constructor(
    /** What the program would do there, as in "prints" or "runs writel". */
    readonly description: string,
    readonly span: Span | undefined,
  ) {
    super();
  }
}

import type { Fn } from "@xs-lang/core";
import type { Feedback } from "../calling/feedback.js";
import type { Engine } from "../engine.js";
import { Frame } from "./frame.js";

/** A call that waits for the frames above it, which are mostly working out an operator's left operand. */
export class OperatorFrame extends Frame {
  constructor(
    private readonly fn: Fn,
    private readonly name: string | undefined,
    private readonly feedback: Feedback | undefined,
    /** Whether the operand will be final, as a function's result is, rather than still to be looked up or called. */
    private readonly isResolved: boolean,
  ) {
    super();
  }

  override get defers(): boolean {
    return true;
  }

  resume(engine: Engine): void {
    engine.pop();
    if (engine.onStep && this.feedback) engine.reportStep();
    if (this.isResolved) engine.callAsIs(this.fn, this.name, this.feedback);
    else engine.call(this.fn, this.name, this.feedback);
  }
}

import type { Fn } from "@xs-lang/core";
import type { Engine } from "../engine.js";
import { Frame } from "./frame.js";
import { asVerdict, takeTestResult } from "./results.js";

/** Runs the tests of a `cond` in turn, and then gives way to the chosen action. */
export class CasesFrame extends Frame {
  constructor(
    private readonly cases: readonly Fn[],
    /** The index of the test that has been started, or -2 before the first. */
    private tested = -2,
  ) {
    super();
  }

  resume(engine: Engine): void {
    const holds = this.tested >= 0 && asVerdict(takeTestResult(engine.stack));
    const next = this.tested + (holds ? 1 : 2);
    if (holds || next === this.cases.length - 1) engine.pop();
    else this.tested = next;
    engine.schedule(this.cases[next]);
  }
}

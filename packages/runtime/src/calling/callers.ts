import type { Caller, Fn, Value } from "@xs-lang/core";
import { SCHEDULED } from "@xs-lang/core/internal";
import type { Shortcut } from "../accelerator.js";
import type { Engine } from "../engine.js";
import { asVerdict, takeOnlyResult } from "../frames/results.js";
import type { Cell } from "../state/cell.js";
import { Locals } from "../state/locals.js";
import type { Code } from "./code.js";

/** Calls a function from JavaScript, on a stack that holds only its arguments. */
export class DirectCaller implements Caller {
  private readonly code: Code;
  private shortcut: Shortcut | undefined = undefined;
  private longCalls = 0;
  private patience = 1;

  constructor(
    protected readonly engine: Engine,
    fn: Fn,
  ) {
    this.code = engine.linker.codeOf(fn);
  }

  one(first: Value, second?: Value): Value {
    const result = this.tryShortcut(first, second);
    return result === undefined ? (this.call(first, second, false) as Value) : result;
  }

  test(first: Value): boolean {
    return asVerdict(this.one(first));
  }

  all(first: Value, second?: Value): Value[] {
    const result = this.tryShortcut(first, second);
    return result === undefined ? (this.call(first, second, true) as Value[]) : [result];
  }

  /** Whether the variables that the function should see are those in the cells. */
  protected get isInItsScope(): boolean {
    return true;
  }

  private tryShortcut(first: Value, second: Value | undefined): Value | undefined {
    const { accelerator } = this.engine;
    if (accelerator === undefined || !this.isInItsScope) return undefined;
    const result = this.shortcut?.(first, second);
    if (result !== undefined) return result;
    // One that declines has wasted its work, so it is dropped, and asked for again ever more rarely.
    this.shortcut = undefined;
    if (++this.longCalls === accelerator.hotAfter * this.patience) {
      this.patience *= 2;
      this.shortcut = accelerator.shortcut(this.code, second === undefined ? [first] : [first, second]);
    }
    return undefined;
  }

  protected call(first: Value, second: Value | undefined, wantsAll: boolean): Value | Value[] {
    const { stack } = this.engine;
    const outerBase = stack.isolate();
    try {
      const result = this.engine.apply(this.code, first, second);
      if (result !== SCHEDULED) return wantsAll ? [result] : result;
      return wantsAll ? stack.take(stack.depth) : takeOnlyResult(stack);
    } finally {
      stack.reveal(outerBase);
    }
  }
}

/** A caller for streams: the function sees the local variables of the moment that the caller was made. */
export class LazyCaller extends DirectCaller {
  private readonly captured: readonly (readonly [Cell, Value])[];
  /** Kept for the next call. It is taken while in use, since a function may read its own stream. */
  private idle: Locals | undefined = undefined;

  constructor(engine: Engine, fn: Fn) {
    super(engine, fn);
    this.captured = engine.variables.locals.outermost().map(({ cell }) => [cell, cell.value as Value]);
  }

  protected override get isInItsScope(): boolean {
    const { captured } = this;
    const bound = this.engine.variables.locals.outermost();
    if (bound.length !== captured.length) return false;
    for (let i = 0; i < bound.length; i++) {
      const { cell } = bound[i];
      if (cell !== captured[i][0] || cell.value !== captured[i][1]) return false;
    }
    return true;
  }

  protected override call(first: Value, second: Value | undefined, wantsAll: boolean): Value | Value[] {
    const { variables } = this.engine;
    if (this.captured.length === 0 && variables.locals.trail.length === 0) return super.call(first, second, wantsAll);
    const locals = this.idle ?? Locals.capturing(this.captured);
    this.idle = undefined;
    const outer = variables.switchTo(locals);
    try {
      return super.call(first, second, wantsAll);
    } finally {
      locals.closeTo(1);
      variables.switchTo(outer);
      this.idle = locals;
    }
  }
}

import { Fn, XsError } from "@xs-lang/core";
import type { Code, Op } from "../calling/code.js";
import type { Engine } from "../engine.js";
import { UnknownName } from "../state/scopes.js";
import { Frame } from "./frame.js";
import { OperatorFrame } from "./operator-frame.js";

/** Runs a function's tokens, or the `[ … ]` among them that is an operator's left operand. */
export class CodeFrame extends Frame {
  /** The token that is running, which is where an error points. */
  op: Op | undefined = undefined;

  constructor(
    readonly code: Code,
    public next: number,
    readonly end: number,
    /** The scope depth to go back to, or -1 if the frame opened no scope. */
    readonly outerScope: number,
    /** Set for a call by name. Those are what the limit on depth counts and an error lists. */
    readonly name: string | undefined,
  ) {
    super();
  }

  override get defers(): boolean {
    return true;
  }

  resume(engine: Engine): void {
    const { stack, frames } = engine;
    const { ops } = this.code;
    const height = frames.length;
    while (this.next < this.end) {
      const op = ops[this.next++];
      const { cell } = op;
      const value = cell === undefined ? op.value : cell.value;
      this.op = op;
      if (cell === undefined ? !op.calls : !(value instanceof Fn)) {
        if (engine.onStep) engine.reportStep();
        if (value === undefined) throw new UnknownName(cell?.name ?? "");
        stack.push(value);
        continue;
      }
      const fn = value as Fn;
      if (fn.isOperator && op.statement.length > 1) {
        this.pushLeftAndCall(engine, fn, op);
      } else {
        if (engine.onStep) engine.reportStep();
        engine.call(fn, cell?.name, op);
      }
      if (frames.length !== height) return;
    }
    engine.pop();
  }

  override leave(engine: Engine): void {
    if (this.outerScope >= 0) engine.variables.closeTo(this.outerScope);
    if (this.name !== undefined) engine.callDepth--;
  }

  private pushLeftAndCall(engine: Engine, operator: Fn, op: Op): void {
    const name = op.cell?.name;
    if (!op.hasLeft) {
      throw new XsError("syntax", `${name} is an operator and needs something to its left`, {
        hint: `write its first argument before it, or take both from the stack with ${name}.`,
      });
    }
    const start = this.next++;
    const left = this.code.ops[start];
    if (left.listEnd >= 0) {
      this.next = left.listEnd;
      engine.push(new OperatorFrame(operator, name, op, false));
      engine.push(new CodeFrame(this.code, start, left.listEnd, -1, undefined));
      return;
    }
    if (left.cell?.name === "]") throw new XsError("syntax", "this ] has no [ in its statement", { span: left.span });
    if (engine.onStep) engine.reportStep(left.span);
    engine.stack.push(left.value);
    if (engine.onStep) engine.reportStep();
    engine.call(operator, name, op, left);
  }
}

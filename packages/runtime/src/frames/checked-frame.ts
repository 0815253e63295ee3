import { describeType, show, type Value, XsError } from "@xs-lang/core";
import { type Checked, type CheckedName, hasType, Return } from "@xs-lang/core/internal";
import type { Engine } from "../engine.js";
import { Frame } from "./frame.js";

/** The scope and the private stack of a running `def` word. Its body runs above it, in that scope. */
export class CheckedFrame extends Frame {
  private readonly outerBase: number;
  private readonly outerScope: number;
  private readonly outerMarks: number;

  constructor(
    engine: Engine,
    private readonly fn: Checked,
  ) {
    super();
    this.outerBase = engine.stack.isolate();
    this.outerScope = engine.variables.open();
    this.outerMarks = engine.stack.marks.length;
  }

  static enter(engine: Engine, fn: Checked): void {
    const { stack, variables } = engine;
    const { name, inputs, outputs, body } = fn;
    if (stack.depth < inputs.length) {
      const missing = inputs[stack.depth];
      throw new XsError("stack", `${name} needs ${describe(missing)}, but the stack has no value left for it`);
    }
    const values = stack.take(inputs.length);
    for (const [i, input] of inputs.entries()) check(engine, `${name} needs`, input, values[i]);
    engine.push(new CheckedFrame(engine, fn));
    for (const output of outputs) variables.bind(output.name, null);
    for (const [i, input] of inputs.entries()) variables.bind(input.name, values[i]);
    engine.schedule(body, { inCurrentScope: true, name });
  }

  resume(engine: Engine): void {
    const { stack, variables } = engine;
    const { name, outputs } = this.fn;
    if (stack.depth > 0) {
      const left = stack.depth === 1 ? "a value" : `${stack.depth} values`;
      const hint = outputs.length > 0 ? `set results by name, as in ${outputs[0].name}:…` : undefined;
      throw new XsError("stack", `${name} must leave its stack empty, but left ${left}`, { hint });
    }
    const values = outputs.map((output) => variables.get(output.name));
    engine.pop();
    for (const [i, output] of outputs.entries()) {
      const hint = values[i] === null ? `inside if, when or a loop, set it with ${output.name}::` : undefined;
      check(engine, `${name} must give`, output, values[i], hint);
    }
    for (const value of values.reverse()) stack.push(value);
  }

  override leave(engine: Engine): void {
    engine.variables.closeTo(this.outerScope);
    engine.stack.reveal(this.outerBase);
  }

  override intercept({ stack }: Engine, thrown: unknown): boolean {
    if (!(thrown instanceof Return)) return false;
    stack.marks.splice(this.outerMarks);
    return true;
  }
}

function check(engine: Engine, demand: string, expected: CheckedName, value: Value, hint?: string): void {
  if (hasType(value, expected.type, engine)) return;
  const came = value === null ? "null" : `${describeType(value)}, ${show(value, { maxLength: 40 })}`;
  throw new XsError("type", `${demand} ${describe(expected)}, but got ${came}`, { hint });
}

function describe({ name, type }: CheckedName): string {
  return `${name}:${type.join("|")}`;
}
